/** Builds the system's installer, with the command line tool inside it. */

import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";

import { binary, ROOT, run, TARGET } from "./project.js";

const BUNDLES: Partial<Record<NodeJS.Platform, string>> = { linux: "deb", darwin: "app,dmg", win32: "nsis" };
const COMPLETIONS = {
  bash: "/usr/share/bash-completion/completions/redye",
  zsh: "/usr/share/zsh/vendor-completions/_redye",
  fish: "/usr/share/fish/vendor_completions.d/redye.fish",
};

/** The bundler can only use gzip. With xz the package is little more than half as large. */
function recompressDebs(folder: string): void {
  const unpacked = join(TARGET, "staging", "deb");
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".deb"))) {
    const deb = join(folder, name);
    rmSync(unpacked, { recursive: true, force: true });
    run("dpkg-deb", ["--raw-extract", deb, unpacked]);
    run("dpkg-deb", ["--root-owner-group", "-Zxz", "-z9", "--build", unpacked, deb]);
  }
}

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
if (process.platform === "linux" && existsSync("/usr/bin/dpkg-deb")) recompressDebs(join(TARGET, "release/bundle/deb"));
