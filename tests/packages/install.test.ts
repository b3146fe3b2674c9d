import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { expect, test } from "vitest";

import { ROOT, TARGET } from "../../scripts/project.js";
import { App } from "../support/app.js";
import { OUTSIDE_TARGET, scratch, shell } from "../support/scratch.js";

async function expectBothToWork(bin) {
  const app = await App.prepare();
  await app.start([], { program: join(bin, "redye-app") });
  shell(join(bin, "redye"), ["use", "dracula"], { cwd: app.home.root, env: { REDYE_CONFIG_DIR: app.home.path() } });
  await app.paints("#282a36");
  await app.shows("Zeno Rocha");
}

test("the .deb is under 10 MiB, installs, and runs outside the checkout", async () => {
  shell("npm", ["run", "package"]);
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const deb = join(TARGET, `release/bundle/deb/Redye_${version}_${shell("dpkg", ["--print-architecture"]).trim()}.deb`);
  expect(statSync(deb).size).toBeLessThan(10 * 2 ** 20);
  expect(shell("dpkg-deb", ["--field", deb, "Depends"])).toContain("libwebkit2gtk-4.1");

  // Into a root of its own, which leaves the system as it is.
  const root = scratch();
  mkdirSync(join(root, "var/lib/dpkg"), { recursive: true });
  shell("dpkg", [`--root=${root}`, "--log=/dev/null", "--force-not-root,depends,bad-path", "--install", deb]);
  const shared = [
    "icons/hicolor/128x128/apps/redye-app.png",
    "bash-completion/completions/redye",
    "zsh/vendor-completions/_redye",
    "fish/vendor_completions.d/redye.fish",
  ];
  expect(shared.filter((file) => !existsSync(join(root, "usr/share", file)))).toEqual([]);
  expect(readFileSync(join(root, "usr/share/applications/Redye.desktop"), "utf8")).toContain("Exec=redye-app");
  await expectBothToWork(join(root, "usr/bin"));
  expect(shell("ldd", [join(root, "usr/bin/redye")])).not.toMatch(/webkit|gtk/);
});

test("`cargo install --git` of the last commit gives a working tool, and an app with its pages", async () => {
  const folder = scratch();
  const clone = join(folder, "clone");
  shell("git", ["clone", "--quiet", ROOT, clone]);
  const args = [
    "install",
    "--locked",
    "--root",
    folder,
    "--target-dir",
    OUTSIDE_TARGET,
    "--git",
    pathToFileURL(clone).href,
  ];
  for (const name of ["redye-cli", "redye-app"]) shell("cargo", [...args, name]);
  await expectBothToWork(join(folder, "bin"));
});
