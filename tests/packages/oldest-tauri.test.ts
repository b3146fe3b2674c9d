import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

import { expect, test } from "vitest";

import { ROOT } from "../../scripts/project.js";
import { App } from "../support/app.js";
import { OUTSIDE_TARGET, scratch, shell } from "../support/scratch.js";

const OLDEST_RUST = "1.88";
/** The crates of the oldest Tauri that the plugin supports. An app with no plugins has no `tauri-plugin` yet. */
const OLDEST_TAURI = {
  tauri: "2.1.0",
  "tauri-build": "2.0.3",
  "tauri-codegen": "2.0.3",
  "tauri-macros": "2.0.3",
  "tauri-runtime": "2.2.0",
  "tauri-runtime-wry": "2.2.0",
  "tauri-utils": "2.1.0",
};
const IDENTIFIER = "dev.redye.oldest";

const manifest = (dependencies) => `[package]
name = "oldest"
version = "0.1.0"
edition = "2021"
rust-version = "${OLDEST_RUST}"

[workspace]

[profile.dev]
debug = false

[build-dependencies]
tauri-build = "2"

[dependencies]
${dependencies}
`;

const SOURCES = {
  "build.rs": "fn main() { tauri_build::build() }",
  "src/main.rs": `fn main() {
    tauri::Builder::default().plugin(tauri_plugin_redye::auto()).run(tauri::generate_context!()).unwrap()
  }`,
  "page/index.html": "<!doctype html><p>An old app",
  "tauri.conf.json": JSON.stringify({
    identifier: IDENTIFIER,
    build: { frontendDist: "page" },
    app: { windows: [{ width: 800, height: 600 }] },
  }),
};

function cargo(cwd, ...args) {
  // Cargo then prefers versions that suit the manifest's `rust-version`. That Tauri cannot read `resolver = "3"`.
  const env = { CARGO_TARGET_DIR: OUTSIDE_TARGET, CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS: "fallback" };
  return shell("cargo", args, { cwd, env });
}

/** An app whose lock file is from the time of that Tauri, while its manifest allows any later one. */
function createLockedApp(cwd) {
  for (const folder of ["src", "page"]) mkdirSync(join(cwd, folder));
  for (const [file, text] of Object.entries(SOURCES)) writeFileSync(join(cwd, file), text);
  cpSync(join(ROOT, "examples/notes/src-tauri/icons"), join(cwd, "icons"), { recursive: true });
  const pins = Object.entries(OLDEST_TAURI).map(([name, version]) => `${name} = "=${version}"`);
  writeFileSync(join(cwd, "Cargo.toml"), manifest(pins.join("\n")));
  cargo(cwd, "generate-lockfile");
  writeFileSync(join(cwd, "Cargo.toml"), manifest('tauri = { version = "2", features = ["custom-protocol"] }'));
  cargo(cwd, "update", "--workspace");
}

/** The build writes the permissions again, in the words of its Tauri, so it must not run in the checkout. */
function copyOfPlugin() {
  const folder = scratch();
  for (const path of ["Cargo.toml", "src-tauri", "themes"]) {
    const filter = (source) => basename(source) !== "node_modules";
    cpSync(join(ROOT, path), join(folder, path), { recursive: true, filter });
  }
  return join(folder, "src-tauri/plugin");
}

function lockedTauri(cwd) {
  const lock = readFileSync(join(cwd, "Cargo.lock"), "utf8");
  const crates = [...lock.matchAll(/name = "(.*)"\nversion = "(.*)"/g)].map(([, name, version]) => [name, version]);
  return Object.fromEntries(crates.filter(([name]) => name in OLDEST_TAURI));
}

function cratesThatNeedNewerRust(cwd) {
  const minor = (version) => Number(version.split(".")[1]);
  const { packages } = JSON.parse(cargo(cwd, "metadata", "--format-version", "1"));
  const tooNew = packages.filter((crate) => crate.rust_version && minor(crate.rust_version) > minor(OLDEST_RUST));
  return tooNew.map((crate) => `${crate.name} ${crate.version} needs ${crate.rust_version}`);
}

test("an app that is locked to the oldest Tauri keeps it, builds with auto(), and is themed", async () => {
  const cwd = scratch();
  createLockedApp(cwd);
  cargo(cwd, "add", "--path", copyOfPlugin());
  expect(cratesThatNeedNewerRust(cwd)).toEqual([]);
  expect(lockedTauri(cwd)).toEqual(OLDEST_TAURI);
  cargo(cwd, "build", "--locked");

  const app = await App.prepare({ "config.json": '{ "theme": "dracula" }' }, { folder: `${IDENTIFIER}/redye` });
  const spot = [700, 500];
  const seen = app.screen.record(...spot);
  app.home.spawn(join(OUTSIDE_TARGET, "debug/oldest"), []);
  await app.paints("#282a36", spot);
  app.home.write("config.json", '{ "theme": "default" }');
  await app.paints("#ffffff", spot);
  expect(seen().slice(0, 2)).toEqual(["#000000", "#282a36"]);
});
