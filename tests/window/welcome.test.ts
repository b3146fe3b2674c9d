import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { App, CHOSEN, FILE, theme } from "../support/app.js";
import { violations } from "../support/axe.js";
import { answerDialog } from "../support/desktop.js";

const VIEWER = '[aria-label="Viewer"]';
const CURRENT_VIEW = 'nav [aria-current="page"]';
const FOOT = { "../foot/foot.ini": "font=monospace:size=11\n" };

const kitty = (background) => `background ${background}\nforeground #f0f0f0\ncolor1 #e06060\ncolor4 #70a0f0\n`;
const INSTALLED = {
  "../kitty/kitty.conf": kitty("#102030"),
  "../kitty/themes/Ash.conf": kitty("#202020"),
  "../kitty/themes/Birch.conf": kitty("#203020"),
  "../alacritty/themes/clay.toml": '[colors.primary]\nbackground = "#302020"\nforeground = "#f0f0f0"\n',
};

const card = (id) => `[data-card="${id}"]`;
const cardsOf = (app, selector) =>
  app.driver.run("return [...document.querySelectorAll(args[0])].map((card) => card.dataset.card)", selector);
const installed = (app) => cardsOf(app, '[aria-label="Installed themes"] [data-card]');
const marked = (app) => cardsOf(app, '[data-card][aria-selected="true"]');
const stored = (app) => JSON.parse(readFileSync(app.viewStore, "utf8"));
const settled = (app) =>
  expect.poll(() => app.driver.run("return document.querySelector('[aria-busy=true]') === null")).toBe(true);

async function firstLaunch(files = {}) {
  const app = await App.prepare(files, { view: null });
  await app.start([], { greeting: "Pick a theme" });
  await settled(app);
  return app;
}

test("the first launch offers each program's setup first, then its other themes, and the bundled ones", async () => {
  const app = await firstLaunch(INSTALLED);
  expect(await installed(app)).toEqual([
    "installed/kitty/current",
    "installed/kitty/ash",
    "installed/alacritty/clay",
    "installed/kitty/birch",
  ]);
  expect(await cardsOf(app, '[aria-label="Bundled themes"] [data-card]')).toHaveLength(12);
  expect(await marked(app)).toEqual(["default"]);
  const background = "return getComputedStyle(document.querySelector(args[0])).backgroundColor";
  expect(await app.driver.run(background, card("installed/kitty/current"))).toBe("rgb(16, 32, 48)");
  expect(await app.driver.run(background, card("dracula"))).toBe("rgb(40, 42, 54)");
  const fonts = "return [...document.fonts].filter(({ status }) => status !== 'unloaded').map(({ family }) => family)";
  expect(await app.driver.run(fonts)).toEqual(["Inter"]);

  await app.driver.click(card("installed/alacritty/clay"));
  await app.paints("#302020");
  await expect.poll(() => marked(app)).toEqual(["installed/alacritty/clay"]);
  expect(app.settings().theme).toBe("installed/alacritty/clay");
});

test("the arrow keys preview from the start, Escape and leaving go back, and Enter keeps", async () => {
  const app = await firstLaunch(CHOSEN);
  await app.focus("Redye");
  for (let n = 0; n < 2; n++) await app.driver.press(Key.right);
  await app.paints("#1e1e2e");
  await app.driver.press(Key.escape);
  await app.paints("#12202b");
  await app.driver.press(Key.down);
  await app.paints("#282828");
  await app.driver.press(Key.tab);
  await app.paints("#12202b");
  expect(app.home.read("config.json")).toBe(CHOSEN["config.json"]);

  for (let n = 0; n < 4; n++) await app.driver.press(Key.right);
  await app.driver.press(Key.enter);
  await expect.poll(() => app.settings().theme).toBe("dracula");
  await app.paints("#282a36");
});

test("the switcher, which is loaded late, gets every key that follows its shortcut", async () => {
  const app = await firstLaunch();
  await app.focus("Redye");
  app.xdotool("key", "--delay", "30", "ctrl+k", ..."nord");
  await expect.poll(() => app.driver.run("return document.querySelector('dialog input')?.value")).toBe("nord");
});

test("a theme that two programs have gets one card", async () => {
  const clay = "background #302020\nforeground #f0f0f0\n";
  const app = await firstLaunch({ ...INSTALLED, "../kitty/themes/Clay.conf": clay });
  expect(await app.text("main")).not.toContain("Show more");
  expect((await installed(app)).filter((id) => id.endsWith("/clay"))).toHaveLength(1);
});

test.each([0, 300])("with %i installed themes nothing moves when they and the programs arrive", async (count) => {
  const themes = Array.from({ length: count }, (_, n) => [`../kitty/themes/t${n}.conf`, kitty("#202020")]);
  const app = await firstLaunch({ ...FOOT, ...Object.fromEntries(themes) });
  await app.click("Tokens");
  const [before, after] = await app.driver.run(`
    const places = () => [...document.querySelectorAll("main section")].map((e) => [e.offsetLeft, e.offsetTop]);
    const until = async (holds) => { while (!holds()) await new Promise(requestAnimationFrame); };
    document.querySelector('[title="Home"]').click();
    await until(() => document.querySelector("[aria-busy=true]"));
    const before = places();
    await until(() => !document.querySelector("[aria-busy=true]") && document.querySelector("[data-card=dracula]"));
    return [before, places()];`);
  expect(before).toHaveLength(4);
  expect(after).toEqual(before);
  await app.shows(count === 0 ? "No installed themes yet" : "4 of 300");
  if (count === 0) return;
  await app.click("Show more");
  await expect.poll(() => installed(app)).toHaveLength(28);
});

test("Make it mine copies the theme in use, chooses the copy and shows its file", async () => {
  const app = await App.prepare({ "config.json": '{ "theme": "dracula" }' }, { view: null });
  const edited = app.recordEdits();
  await app.start();
  await app.click("Make it mine");
  await app.shows("dracula-copy.yaml", '[role=treeitem][aria-selected="true"]');
  await expect.poll(() => app.settings().theme).toBe("dracula-copy");
  await app.click("Open in editor");
  await expect.poll(edited).toBe(app.home.path("themes/dracula-copy.yaml"));
  app.home.write(
    "themes/dracula-copy.yaml",
    app.home.read("themes/dracula-copy.yaml").replaceAll("#282a36", "#301020"),
  );
  await app.paints("#301020");

  for (const command of ["delete_theme", "restore_theme", "create_theme", "import_theme"])
    await expect(app.invoke(`plugin:redye|${command}`, { theme: "dracula-copy" })).rejects.toThrow("not allowed");
});

test("a click on the drop zone browses for a file, and All themes opens the gallery", async () => {
  const app = await firstLaunch();
  const file = join(app.home.root, "harbour.yaml");
  writeFileSync(file, theme("#12202b"));
  await app.click("Drop a file here");
  await answerDialog(app, "Import themes", file);
  await expect.poll(() => existsSync(app.home.path(FILE))).toBe(true);

  await app.click("All themes");
  await app.driver.switchTo("Preferences");
  await app.shows("Themes", "[role=tab][aria-selected=true]");
});

test("a program that was found opens on its change, which is made only once it is agreed to", async () => {
  const app = await firstLaunch(FOOT);
  await app.driver.click('[data-program="foot"]');
  await app.driver.switchTo("Preferences");
  await app.shows("redye.ini", "dialog ins");
  expect(readdirSync(app.home.path("../foot"))).toEqual(["foot.ini"]);
  await app.driver.click('//dialog//button[normalize-space()="Link"]');
  await app.driver.switchTo("Redye");
  await app.shows("Follows", '[data-program="foot"]');
});

test("the app reopens in the view and on the file where it was left", async () => {
  const app = await firstLaunch({ ...CHOSEN, "notes.txt": "Left here" });
  // A resized pane must not pass for the state of a release that had no Home.
  await app.driver.type('[aria-label="Sidebar width"]', Key.right);
  await expect.poll(() => stored(app)).toMatchObject({ view: "home", panes: { sidebar: {} } });
  await app.restart();
  await app.shows("Home", CURRENT_VIEW);

  await app.click("Config folder");
  await app.click("notes.txt");
  await expect.poll(() => stored(app).explorer.picked).toEqual({ path: app.home.path("notes.txt") });
  await app.restart();
  await app.shows("Left here", VIEWER);

  rmSync(app.home.path("notes.txt"));
  await app.restart();
  await app.shows("name: Harbour", VIEWER);

  await app.click("Tokens");
  await expect.poll(() => stored(app).view).toBe("tokens");
  await app.restart();
  await app.shows("--chart-10");
});

test("only the folder that the user opened last can be read again after a restart", async () => {
  const app = await App.launch(CHOSEN);
  const [work, other] = [join(app.home.root, "work"), join(app.home.root, "other")];
  for (const folder of [work, other]) {
    mkdirSync(folder);
    writeFileSync(join(folder, "notes.txt"), "Left here");
  }
  await app.click("Open folder…");
  await answerDialog(app, "Open a folder", `${work}/`);
  await app.click("notes.txt");
  await expect.poll(() => stored(app).explorer).toEqual({ root: work, picked: { path: join(work, "notes.txt") } });
  await app.restart();
  await app.shows("Left here", VIEWER);
  await app.shows("work", CURRENT_VIEW);

  await app.driver.kill();
  app.storeView({
    view: "files",
    folder: other,
    explorer: { root: other, picked: { path: join(other, "notes.txt") } },
  });
  await app.start();
  await app.shows("name: Harbour", VIEWER);
  for (const path of [work, other])
    await expect(app.invoke("plugin:fs|read_dir", { path })).rejects.toThrow("forbidden path");
});

test("a view state that makes no sense opens Home", async () => {
  const app = await App.prepare();
  app.storeView({ view: 7, explorer: null, panes: "wide" });
  await app.start([], { greeting: "Pick a theme" });
  await app.shows("Home", CURRENT_VIEW);
});

test("the sidebar's edge can be dragged", async () => {
  const app = await firstLaunch();
  app.xdotool("mousemove", "201", "400", "mousedown", "1", "mousemove", "250", "400", "mousemove", "300", "400");
  await expect.poll(() => app.driver.run("return document.getElementById('sidebar').offsetWidth")).toBe(300);
  app.xdotool("mouseup", "1");
  await expect.poll(() => stored(app).panes?.sidebar).toEqual({ sidebar: 25, "beside-sidebar": 75 });
});

test.each([
  ["dark", INSTALLED],
  ["light", {}],
])("axe-core finds no violation on Home in %s mode, and it fits the smallest window", async (mode, files) => {
  const app = await firstLaunch({ ...files, ...FOOT, "config.json": JSON.stringify({ mode }) });
  expect(await violations(app)).toEqual([]);
  app.xdotool("search", "--onlyvisible", "--name", "^Redye$", "windowsize", "760", "480");
  await expect.poll(() => app.driver.run("return innerWidth")).toBe(760);
  const tooWide =
    "return [...document.querySelectorAll('main section')].filter((e) => e.getBoundingClientRect().right > innerWidth).length";
  expect(await app.driver.run(tooWide)).toBe(0);
});
