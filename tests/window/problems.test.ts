import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, rmSync } from "node:fs";

import { expect, test } from "vitest";

import { binary } from "../../scripts/project.js";
import { App, CHOSEN, FILE, MAIN, theme } from "../support/app.js";

test("a broken save keeps the last good theme, also after a restart, and shows the error until it is mended", async () => {
  const app = await App.launch(CHOSEN);
  await expect.poll(() => existsSync(app.home.path(".state/last-good.json"))).toBe(true);
  const seen = app.screen.record(...MAIN);
  app.home.write(FILE, theme("#12345"));
  await app.shows("harbour.yaml:4:17", "[role=alert]");
  await app.shows("5 hex digits", "[role=alert]");
  expect(seen()).toEqual(["#12202b"]);

  await app.restart();
  await app.shows("5 hex digits", "[role=alert]");
  expect(await app.variable("--bg-primary")).toBe("#12202b");

  app.home.write(FILE, theme("#301020"));
  await app.paints("#301020");
  await app.hides("5 hex digits");
});

test("a missing theme falls back with a notice, leaves the setting, and comes back with its file", async () => {
  const app = await App.launch(CHOSEN);
  rmSync(app.home.path(FILE));
  await app.shows("no theme harbour", "[role=alert]");
  await app.paints("#ffffff");
  expect(app.home.read("config.json")).toBe(CHOSEN["config.json"]);

  app.home.write(FILE, theme("#12202b"));
  await app.paints("#12202b");
  await app.hides("no theme");
});

test("the window shows the diagnostics that `redye check` gives", async () => {
  const app = await App.launch(CHOSEN);
  app.home.write(FILE, "colours:\n  --accent: rde\n  --eror: red\n");
  await app.shows("rde", "[role=alert]");
  const { stdout } = spawnSync(binary("redye"), ["check", "--json", app.home.path(FILE)], { env: app.home.env });
  const { diagnostics } = JSON.parse(stdout)[0];
  expect(diagnostics).toHaveLength(3);
  for (const { line, column, message, code } of diagnostics)
    await app.shows(`harbour.yaml:${line}:${column}${message.replaceAll("`", "")} ${code}`, "[role=alert]");
});

test("a choice that cannot be saved applies, and the window says so", async () => {
  const app = await App.launch(CHOSEN);
  chmodSync(app.home.path("config.json"), 0o444);
  await app.openPreferences();
  await app.pick("dracula");
  await app.paints("#282a36");
  await app.shows("was not saved", "[role=alert]");
  expect(app.settings().theme).toBe("harbour");
});
