import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { App, CHOSEN, FILE, theme } from "../support/app.js";
import { answerDialog, drag } from "../support/desktop.js";

const SEARCH = '[aria-label="Search themes"]';
const cards = (app) =>
  app.driver.run("return [...document.querySelectorAll('[role=option]')].map((e) => e.dataset.key)");

test("previews have their own colours, and search, the filter and recent themes find them", async () => {
  const app = await App.launch({ ...CHOSEN, "themes/broken.yaml": "base: drakula" });
  await app.openPreferences();
  const background = (id) =>
    app.driver.run(`return document.querySelector('[data-key="${id}"] rect')?.getAttribute("fill")`);
  await expect.poll(() => background("catppuccin-mocha")).toBe("#1e1e2e");
  await app.shows("Line 1: the base cannot be found", '[data-key="broken"]');
  await app.driver.click('[data-key="broken"]');
  await app.shows("Did you mean dracula?", '[aria-label="Details"]');
  expect(app.settings().theme).toBe("harbour");

  await app.driver.type(SEARCH, "gruv");
  await app.driver.click('//*[@aria-label="Show"]//*[text()="Light"]');
  await expect.poll(() => cards(app)).toEqual(["gruvbox", "gruvbox-light"]);
  await app.driver.click('[data-key="gruvbox-light"]');
  await app.paints("#fbf1c7");
  await app.driver.click('//*[@aria-label="Recent themes"]//*[text()="Harbour"]');
  await app.paints("#12202b");
  await expect.poll(() => JSON.parse(readFileSync(app.viewStore, "utf8")).recent).toEqual(["harbour", "gruvbox-light"]);
});

test("another program's file is a theme like any other, and can be found by its format", async () => {
  const app = await App.launch({
    "themes/pack/Deep Sea": "background = #102030",
    "themes/pack/b.conf": "background navy",
  });
  await app.openPreferences();
  await app.driver.click('button[aria-label="Format"]');
  await app.driver.click('[data-key="ghostty"]');
  await expect.poll(() => cards(app)).toEqual(["pack/deep-sea"]);
  await app.shows("Ghostty", '[data-key="pack/deep-sea"]');
  await app.click("Deep Sea");
  await app.paints("#102030");
  app.home.write("themes/pack/Deep Sea", "background = #200000");
  await app.paints("#200000");
});

test("of 5,000 themes only those in view are in the page, and the keyboard reaches the last", async () => {
  const many = Array.from({ length: 5000 }, (_, n) => [
    `themes/many/t${n}.json`,
    `{"name": "T${10000 + n}", "base": "dracula"}`,
  ]);
  const app = await App.launch(Object.fromEntries(many));
  await app.openPreferences();
  await expect.poll(() => app.text("main [role=status]"), { timeout: 80_000 }).toMatch(/^50\d\d themes/);
  await app.driver.run("document.querySelector('[role=listbox]').focus()");
  await app.driver.press(Key.end);
  await expect.poll(() => cards(app)).toContain("many/t4999");
  expect((await cards(app)).length).toBeLessThan(50);
  await app.driver.press(Key.left);
  await app.driver.press(Key.enter);
  await expect.poll(() => app.settings().theme).toBe("many/t4998");
}, 150_000);

test("a theme can be made, duplicated, exported and moved to the trash", async () => {
  const app = await App.launch();
  await app.openPreferences();
  await app.pick("dracula");
  await app.shows("Zeno Rocha");
  await app.click("New theme");
  await app.driver.type("dialog input", `Night Sea${Key.enter}`);
  await expect.poll(() => app.settings().theme).toBe("night-sea");
  await app.driver.switchTo("Redye");
  await app.shows('base: "dracula"', '[aria-label="Viewer"]');

  await app.focus("Preferences");
  await app.shows("Night Sea", '[aria-label="Details"]');
  await app.click("Duplicate");
  await app.shows("Night Sea copy", '[aria-label="Details"]');
  await app.click("Export");
  await app.click("JSON");
  const exported = join(app.home.root, "out.json");
  await answerDialog(app, "Export the theme", exported);
  await app.shows("Exported to out.json");
  expect(JSON.parse(app.cli("resolve", exported)).vars).toEqual(JSON.parse(app.cli("resolve", "dracula")).vars);

  await app.pick("night-sea");
  await app.shows("Night Sea", '[aria-label="Details"]');
  await app.hides("copy", '[aria-label="Details"]');
  await app.click("Delete");
  await expect.poll(() => app.settings().theme).toBe("default");
  expect(existsSync(app.home.path("themes/night-sea.yaml"))).toBe(false);
  expect(readFileSync(join(app.home.root, ".local/share/Trash/files/night-sea.yaml"), "utf8")).toContain("Night Sea");
});

test("files are imported by the picker and by a drop, and a broken one is explained", async () => {
  const app = await App.launch(CHOSEN);
  const [picked, dropped, broken] = ["harbour.yaml", "dropped.yaml", "broken.yaml"].map((name) =>
    join(app.home.root, name),
  );
  writeFileSync(picked, theme("#200000"));
  writeFileSync(dropped, theme("#002000"));
  writeFileSync(broken, theme("#12345"));
  await app.openPreferences();
  await app.click("Import…");
  await answerDialog(app, "Import themes", picked);
  await expect.poll(() => cards(app)).toContain("harbour-2");
  expect(app.home.read(FILE)).toBe(CHOSEN[FILE]);

  const drop = await drag(app, [dropped, broken], [1600, 400]);
  await app.shows("Drop to import");
  drop();
  await app.shows("5 hex digits", '[aria-label="Notices"]');
  await expect.poll(() => cards(app)).toContain("dropped");
  expect(await cards(app)).not.toContain("broken");
});

test("Reset to default deletes nothing", async () => {
  const app = await App.launch({
    ...CHOSEN,
    "config.json": '{ "theme": "harbour", "accent": "red" }',
    "custom.css": "a {}",
  });
  await app.openPreferences();
  await app.click("Reset to default");
  await app.paints("#ffffff");
  await expect.poll(() => app.settings()).toEqual({ theme: null, accent: null, mode: "system", customCss: false });
  expect([app.home.read("custom.css"), app.home.read(FILE)]).toEqual(["a {}", CHOSEN[FILE]]);
});

test("a theme's name stays text", async () => {
  const name = "<img src=x onerror=alert(1)>";
  const app = await App.launch({ ...CHOSEN, [FILE]: `name: ${name}\nauthor: ${name}\n${name}: 1` });
  await app.shows(name, "nav");
  await app.shows(name, ".finding");
  const images = () => app.driver.run("return document.images.length");
  expect(await images()).toBe(0);
  await app.openPreferences();
  await app.driver.press(Key.control, "k");
  for (const place of ['[data-key="harbour"]', '[aria-label="Details"]', '[aria-label="Recent themes"]', "dialog"])
    await app.shows(name, place);
  expect(await images()).toBe(0);
});
