/** Builds the system's installer, with the command line tool inside it. */

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";

import { binary, ROOT, run, TARGET } from "./project.js";

const BUNDLES: Partial<Record<NodeJS.Platform, string>> = { linux: "deb", darwin: "app,dmg", win32: "nsis" };
const COMPLETIONS = {
  bash: "/usr/share/bash-completion/completions/redye",
  zsh: "/usr/share/zsh/vendor-completions/_redye",
  fish: "/usr/share/fish/vendor_completions.d/redye.fish",
};

run("cargo", ["build", "--release", "--workspace", "--bins"]);

const [staging, cli] = [join(TARGET, "staging"), binary("redye", "release")];
mkdirSync(staging, { recursive: true });
// The bundler looks for a second program under its target's name.
const host = execFileSync("rustc", ["--print", "host-tuple"], { encoding: "utf8" }).trim();
copyFileSync(cli, join(staging, `redye-${host}${extname(cli)}`));

const files: Record<string, string> = {};
for (const [shell, installed] of Object.entries(COMPLETIONS)) {
  writeFileSync((files[installed] = join(staging, shell)), execFileSync(cli, ["completions", shell]));
}
for (const licence of ["LICENSE-MIT", "LICENSE-APACHE", "CREDITS.md"])
  files[`/usr/share/doc/redye/${licence}`] = join(ROOT, licence);

const config = join(staging, "bundle.json");
writeFileSync(config, JSON.stringify({ bundle: { externalBin: [join(staging, "redye")], linux: { deb: { files } } } }));
const tauri = join(ROOT, "node_modules/@tauri-apps/cli/tauri.js");
run(process.execPath, [tauri, "bundle", "--bundles", BUNDLES[process.platform] ?? "deb", "--config", config]);
