import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

import { buildSync } from "esbuild";
import { expect, test } from "vitest";

import { binary, ROOT } from "../../scripts/project.js";
import { App } from "../support/app.js";
import { answerDialog } from "../support/desktop.js";
import { Host } from "../support/host.js";
import { fixtureFiles } from "../support/release.js";

test("the app opens a config folder and a view state of the release whole", async () => {
  const app = await App.prepare(fixtureFiles("config"));
  const view = fixtureFiles()["view.json"];
  mkdirSync(dirname(app.viewStore), { recursive: true });
  writeFileSync(app.viewStore, view);
  await app.start();
  expect(await app.variable("--bg-primary")).toBe("#12202b");
  expect(await app.variable("--accent")).toBe("#f97316");
  expect(await app.variable("--mine")).toBe("3px");

  const share = `const pane = document.getElementById(args[0]);
    return pane && Math.round((100 * pane.offsetWidth) / pane.parentElement.offsetWidth)`;
  await expect.poll(() => app.driver.run(share, "sidebar")).toBe(25);
  await expect.poll(() => app.driver.run(share, "tree")).toBe(40);

  await app.openPreferences();
  const recent = async () => (await app.text('[aria-label="Recent themes"] button')).trim().split(/\s+/);
  await expect.poll(recent).toEqual(["Harbour", "ember", "Dusk", "Nord"]);

  // Saving the store again loses nothing.
  app.cli("use", "dracula");
  const released = JSON.parse(view.toString());
  await expect
    .poll(() => JSON.parse(readFileSync(app.viewStore, "utf8")))
    .toMatchObject({ ...released, recent: ["dracula", ...released.recent] });

  // The dialog starts in the folder that was opened last, so a relative name is inside that. GTK may
  // complete the name to a folder further down.
  await app.focus("Redye");
  await app.click("Open folder…");
  await answerDialog(app, "Open a folder", "fonts/");
  await expect.poll(() => JSON.parse(readFileSync(app.viewStore, "utf8")).folder).toContain(`${released.folder}/fonts`);
});

test("a page written against the released package runs", async () => {
  const { outputFiles } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: ["tests/release/program.ts"],
    bundle: true,
    globalName: "program",
    write: false,
  });
  const host = await Host.create(
    { "index.html": '<!doctype html><body><script src="program.js"></script>', "program.js": outputFiles[0].text },
    { plugin: "init", permissions: ["redye:default", "redye:read-only", "redye:manage"] },
  );
  const opened = host.recordOpens();
  await host.start();
  expect(await host.driver.run("return program.run()")).toHaveLength(8);
  await expect.poll(opened).toContain(host.home.path("themes"));
});

test("an app written against the released plugin runs", async () => {
  const { home } = await App.prepare();
  const [status] = await once(home.spawn(binary("examples/released-app"), [home.path()], {}, "inherit"), "exit");
  expect(status).toBe(0);
  expect(JSON.parse(home.read("config.json")).theme).toBe("dracula");
});
