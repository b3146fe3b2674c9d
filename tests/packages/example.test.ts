import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

import { expect, test } from "vitest";

import { ROOT } from "../../scripts/project.js";
import { App } from "../support/app.js";
import { OUTSIDE_TARGET, scratch, shell } from "../support/scratch.js";

const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const env = { CARGO_TARGET_DIR: OUTSIDE_TARGET };
const SPOT = [500, 400];

function buildFromPackages(folder) {
  const crates = ["redye-themes", "redye-core", "tauri-plugin-redye"];
  shell("cargo", ["package", "--workspace", "--exclude", "redye-app", "--allow-dirty"], { env });
  for (const name of crates)
    shell("tar", ["xmf", join(OUTSIDE_TARGET, `package/${name}-${version}.crate`), "-C", folder]);
  shell("npm", ["pack", "--workspace", "tauri-plugin-redye", "--pack-destination", folder]);

  const cwd = join(folder, "notes");
  cpSync(join(ROOT, "examples/notes"), cwd, {
    recursive: true,
    filter: (path) => !["node_modules", "target", "package-lock.json"].includes(basename(path)),
  });
  shell("npm", ["pkg", "set", `dependencies.tauri-plugin-redye=file:../tauri-plugin-redye-${version}.tgz`], { cwd });
  shell("npm", ["install"], { cwd });
  shell(join(ROOT, "node_modules/.bin/tsc"), ["--noEmit", "--strict", "--jsx", "react-jsx", "src/main.tsx"], { cwd });
  shell("npm", ["run", "build"], { cwd });

  const manifest = join(cwd, "src-tauri/Cargo.toml");
  const patches = crates.map((name) => `${name} = { path = "../../${name}-${version}" }\n`).join("");
  writeFileSync(
    manifest,
    `${readFileSync(manifest, "utf8").replace(/, path = ".*"/, "")}\n[patch.crates-io]\n${patches}`,
  );
  cpSync(join(ROOT, "Cargo.lock"), join(cwd, "src-tauri/Cargo.lock"));
  // Programs that fail stand in front of Node's, since the crate must build without it.
  for (const name of ["node", "npm"]) writeFileSync(join(folder, name), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  shell("cargo", ["build", "--manifest-path", manifest], { env: { ...env, PATH: `${folder}:${process.env.PATH}` } });
  return join(OUTSIDE_TARGET, "debug/notes");
}

test("every crate packages, and the example app that is built from the packages has themes", async () => {
  const options = { program: buildFromPackages(scratch()), greeting: "Dressed in" };
  const app = await App.prepare({ "config.json": '{ "mode": "dark" }' }, { folder: "dev.redye.notes" });
  const seen = app.screen.record(...SPOT);
  await app.start([], options);
  expect(seen()).toEqual(["#000000", "#16181d"]);

  const picker = (body) =>
    app.driver.run(
      `const $ = (selector) => document.querySelector("redye-picker").shadowRoot.querySelector(selector); ${body}`,
    );
  const pick = (id) =>
    picker(`$("select").value = "${id}"; $("select").dispatchEvent(new Event("change")); return $("select").value`);
  await expect.poll(() => picker('return $("[value=dark]:checked") !== null')).toBe(true);
  await picker('$("input[value=light]").click()');
  await app.paints("#fbfaf8", SPOT);
  await expect.poll(() => pick("dracula")).toBe("dracula");
  await app.paints("#282a36", SPOT);
  await app.shows("Dressed in Dracula");

  app.home.write("themes/mine.yaml", "base: dark\ncolors:\n  --color-bg-body: navy\n  --tag-red-bg: teal\n");
  await expect.poll(() => pick("mine")).toBe("mine");
  await app.paints("#000080", SPOT);
  expect([await app.variable("--tag-red-dot"), await app.variable("--tag-red-bg")]).toEqual([
    await app.variable("--tag-red-text"),
    "#008080",
  ]);
  app.home.write("themes/mine.yaml", "base: dark\ncolors:\n  --color-bg-bdoy: navy\n  --color-text: 4px\n");
  await expect.poll(() => picker('return $("ul").innerText')).toContain("did you mean --color-bg-body?");

  await app.driver.kill();
  await app.start([], options);
  await app.paints("#000080", SPOT);
  await expect(app.invoke("plugin:redye|delete_theme", { theme: "mine" })).rejects.toThrow("not allowed");
});
