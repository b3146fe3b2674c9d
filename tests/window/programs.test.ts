import { chmodSync, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";

import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { App, CHOSEN, FILE, theme } from "../support/app.js";
import { violations } from "../support/axe.js";
import { answerDialog } from "../support/desktop.js";
import { FIRST, Host, IDENTIFIER } from "../support/host.js";

// Neither program is reloaded by a signal or a socket, so a copy that the developer has running is left alone.
const FOOT = "../foot/foot.ini";
const FOOT_THEME = "../foot/redye.ini";
const ZED = "../zed/settings.json";
const ZED_THEME = "../zed/themes/redye.json";
const CONFIGS = {
  [FOOT]: "# My terminal\nfont=monospace:size=11\n",
  [ZED]: '// My editor\r\n{\r\n  "theme": "One Dark", // <b>for now</b>\r\n  "vim_mode": true\r\n}\r\n',
};

const withTemplate = (more = {}) => ({
  "config.json": JSON.stringify({ templates: { bar: { template: "bar.tera", output: "bar.conf", ...more } } }),
  "bar.tera": "background={{ base.hex }}\n",
});

const NOTICES = '[aria-label="Notices"]';
const row = (name) => `[data-program="${name}"]`;
const toggle = (app, name) => app.driver.click(`${row(name)} label`);
const answer = (app, button) => app.driver.click(`//dialog//button[normalize-space()="${button}"]`);
const holds = (app, file, text) => expect.poll(() => app.home.read(file)).toContain(text);

async function openPrograms(app) {
  await app.openPreferences();
  await app.click("Programs");
  await app.shows("Zed", row("zed"));
}

test("a change is shown before it is made, choices reach the program, and Undo gives the bytes back", async () => {
  const app = await App.launch({ ...CHOSEN, ...CONFIGS });
  await openPrograms(app);
  await app.shows("Not linked", row("zed"));

  await toggle(app, "zed");
  await app.shows('"theme": "One Dark", // <b>for now</b>', "dialog del");
  await app.shows("Redye", "dialog ins");
  expect(readdirSync(app.home.path("../zed"))).toEqual(["settings.json"]);
  await answer(app, "Cancel");
  await app.hides("Link Zed");
  expect(app.home.read(ZED)).toBe(CONFIGS[ZED]);

  await toggle(app, "zed");
  await answer(app, "Link");
  await app.shows("Follows live", row("zed"));
  expect(app.home.read(ZED)).toContain("Redye");
  expect(app.home.read(ZED_THEME)).toContain("#12202b");

  await app.click("Themes");
  await app.pick("dracula");
  await holds(app, ZED_THEME, "#282a36");

  await app.click("Undo");
  await expect.poll(() => app.home.read(ZED)).toBe(CONFIGS[ZED]);
  await expect.poll(() => existsSync(app.home.path(ZED_THEME))).toBe(false);
});

test("the launch and a save reach a linked program, and a preview does not", async () => {
  const app = await App.prepare({ ...CHOSEN, ...CONFIGS });
  app.cli("link", "foot");
  app.home.write(FILE, theme("#102030"));
  await app.start();
  await holds(app, FOOT_THEME, "102030");

  await app.driver.click('[title="Switch theme"]');
  await app.driver.type("dialog input", "dracula");
  await app.paints("#282a36");
  expect(app.home.read(FOOT_THEME)).toContain("102030");
  // The save goes out while the preview is on screen, so the program has had its chance to get the wrong one.
  app.home.write(FILE, theme("#301020"));
  await holds(app, FOOT_THEME, "301020");
  expect(await app.variable("--bg-primary")).toBe("#282a36");
});

test("the keyboard alone unlinks a program, and Undo links it again", async () => {
  const app = await App.prepare({ ...CHOSEN, ...CONFIGS });
  app.cli("link", "foot");
  const linked = app.home.read(FOOT);
  await app.start();
  await app.openPreferences();
  const focused = () => app.driver.run("const e = document.activeElement; return e.ariaLabel ?? e.innerText");
  const tabTo = async (name) => {
    for (let n = 0; n < 40 && (await focused()) !== name; n++) await app.driver.press(Key.tab);
    expect(await focused()).toBe(name);
  };

  await tabTo("Themes");
  await app.driver.press(Key.right);
  await app.shows("Follows after a restart", row("foot"));
  await tabTo("foot");
  await app.driver.press(" ");
  await app.shows("include", "dialog del");
  await tabTo("Unlink");
  await app.driver.press(Key.enter);
  await app.shows("Not linked", row("foot"));
  expect(app.home.read(FOOT)).toBe(CONFIGS[FOOT]);
  expect(await focused()).toBe("foot");

  await tabTo("Undo");
  await app.driver.press(Key.enter);
  await expect.poll(() => app.home.read(FOOT)).toBe(linked);
});

test("a config that is edited while its change is on show is not written until the new change is accepted", async () => {
  const app = await App.launch(CONFIGS);
  await openPrograms(app);
  await toggle(app, "foot");
  await app.shows("include", "dialog ins");
  const edited = `${CONFIGS[FOOT]}pad=4x4\n`;
  app.home.write(FOOT, edited);
  await answer(app, "Link");
  await app.shows("pad=4x4", "dialog pre");
  expect(await app.text("dialog [role=status]")).not.toBe("");
  expect(app.home.read(FOOT)).toBe(edited);
  await answer(app, "Link");
  await holds(app, FOOT, "include");
  expect(app.home.read(FOOT)).toContain("pad=4x4");
});

test("a read-only config gets a line to copy, and the list notices on focus that it was added", async () => {
  const app = await App.prepare(CONFIGS);
  chmodSync(app.home.path(FOOT), 0o444);
  await app.start();
  await openPrograms(app);
  await toggle(app, "foot");
  await answer(app, "Copy");
  await app.shows("Copied", "dialog");
  await answer(app, "Link");
  await app.shows("Needs attention", row("foot"));
  expect(app.home.read(FOOT)).toBe(CONFIGS[FOOT]);

  await app.driver.click("textarea");
  app.xdotool("key", "ctrl+v");
  const pasted = () => app.driver.run("return document.querySelector('textarea').value");
  await expect.poll(pasted).toMatch(/^\[main\]\ninclude=.*redye\.ini\n$/);
  const line = await pasted();
  await app.focus("Redye");
  chmodSync(app.home.path(FOOT), 0o644);
  app.home.write(FOOT, CONFIGS[FOOT] + line);
  await app.focus("Preferences");
  await app.shows("Follows after a restart", row("foot"));
});

test("a program that cannot be updated is told of once, and stops no other", async () => {
  const app = await App.prepare({ ...CHOSEN, ...CONFIGS });
  app.cli("link", "foot", "zed");
  rmSync(app.home.path(FOOT_THEME));
  mkdirSync(app.home.path(`${FOOT_THEME}/in-the-way`), { recursive: true });
  await app.start();
  for (const background of ["#301020", "#103020", "#201030"]) {
    app.home.write(FILE, theme(background));
    await holds(app, ZED_THEME, background);
    await app.shows("did not take the theme", NOTICES);
  }
  expect((await app.text(NOTICES)).match(/did not take the theme/g)).toHaveLength(1);
});

test("a Tauri app has a switch, and a template of the user's has none", async () => {
  const app = await App.launch({ ...CONFIGS, ...withTemplate(), "../org.example.notes/redye/config.json": "{}" });
  await openPrograms(app);
  await app.shows("bar", '[aria-label="Your templates"] li');
  expect(await app.driver.run("return document.querySelectorAll(args[0]).length", `${row("bar")} input`)).toBe(0);
  await toggle(app, "org.example.notes");
  await answer(app, "Link");
  await app.shows("Follows live", '[aria-label="Tauri apps"]');
  expect(app.home.read("../org.example.notes/redye/config.json")).toContain('"desktop"');
});

test("a choice that is still waiting for a slow program goes out before the app quits", async () => {
  const app = await App.launch(withTemplate({ command: ["sleep", "0.7"] }));
  await app.invoke("plugin:redye|set_theme", { theme: "dracula" });
  await holds(app, "bar.conf", "282a36");
  await app.invoke("plugin:redye|set_theme", { theme: "catppuccin-mocha" });
  await app.driver.run("setTimeout(() => __TAURI_INTERNALS__.invoke('run_menu_item', { id: 'quit' }), 20)");
  await holds(app, "bar.conf", "1e1e2e");
});

test("only Preferences links, and only by a change that it was given", async () => {
  const app = await App.launch(CONFIGS);
  expect(await app.invoke("list_programs")).toContainEqual(expect.objectContaining({ name: "foot", found: true }));
  for (const command of ["plan_link", "link_program", "plan_unlink", "unlink_program"])
    await expect(app.invoke(command, { name: "foot" })).rejects.toThrow("only Preferences");

  await app.openPreferences();
  await expect(app.invoke("link_program", { name: "foot" })).rejects.toThrow("has not been shown");
  await app.invoke("plan_link", { name: "zed" });
  await expect(app.invoke("link_program", { name: "foot" })).rejects.toThrow("has not been shown");
  await expect(app.invoke("plan_link", { name: "../foot" })).rejects.toThrow("../foot");
  expect(readdirSync(app.home.path("../foot"))).toEqual(["foot.ini"]);
  expect(app.home.read(FOOT)).toBe(CONFIGS[FOOT]);
});

test("Preferences opens on the view that is asked for, also when it is open already", async () => {
  const app = await App.launch(CONFIGS);
  for (const [view, tab] of [
    ["programs", "Programs"],
    ["themes", "Themes"],
    ["programs", "Programs"],
  ]) {
    await app.driver.switchTo("Redye");
    await app.invoke("open_preferences", { view });
    await app.driver.switchTo("Preferences");
    await app.shows(tab, "[role=tab][aria-selected=true]");
  }
});

test.each(["dark", "light"])("axe-core finds no violation in the Programs view in %s mode", async (mode) => {
  const app = await App.prepare({ ...CONFIGS, "config.json": JSON.stringify({ mode }) });
  chmodSync(app.home.path(FOOT), 0o444);
  app.cli("link", "foot");
  await app.start();
  await openPrograms(app);
  await app.hides("Windows Terminal");
  await app.driver.click("summary");
  await app.shows("Not found", row("windows-terminal"));
  expect(await violations(app)).toEqual([]);

  await toggle(app, "zed");
  await app.shows("One Dark", "dialog del");
  expect(await violations(app)).toEqual([]);
  await app.driver.press(Key.escape);
  await app.click("Link again…");
  await app.shows("Copy", "dialog");
  expect(await violations(app)).toEqual([]);
});

test("a Tauri app with `auto()` is linked by its identifier, follows live, and gets its own look back", async () => {
  const host = await Host.open({
    "index.html": `<!doctype html><link rel="stylesheet" href="app.css"><p>Hello</p>`,
    "app.css": "body { background: #fafafa; color: #222222 }",
  });
  await host.paints("#fafafa", FIRST);
  host.cli("use", "dracula");
  host.cli("link", IDENTIFIER);
  await host.paints("#282a36", FIRST);
  host.cli("use", "catppuccin-mocha");
  await host.paints("#1e1e2e", FIRST);
  host.cli("unlink", IDENTIFIER);
  await host.paints("#fafafa", FIRST);
  expect(existsSync(host.home.path("themes/desktop.json"))).toBe(false);
});

test("no variable leads a window test to the real home's configs or sockets", async () => {
  const { env, root } = (await App.prepare()).home;
  expect(env).toMatchObject({ HOME: root, XDG_RUNTIME_DIR: root, TMUX_TMPDIR: root });
  const leadingOut = Object.keys(env).filter(
    (name) => /^(XDG_|TMUX|NVIM|REDYE)/.test(name) && !env[name].startsWith(root),
  );
  expect(leadingOut).toEqual([]);
});

test("Export offers a terminal's format, in the mode that the gallery shows", async () => {
  const app = await App.launch({ "config.json": '{ "theme": "nord", "mode": "light" }' });
  await app.openPreferences();
  await app.click("Export");
  await app.shows("Terminals", "[role=menu]");
  expect((await app.text("[role=menuitem]")).split("\n")).toHaveLength(17);
  await app.click("kitty");
  await answerDialog(app, "Export the theme", app.home.path("nord.conf"));
  await app.shows("Exported to nord.conf");
  expect(app.home.read("nord.conf")).toMatch(/^background +#eceff4$/m);
});
