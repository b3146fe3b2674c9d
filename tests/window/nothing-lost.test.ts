import { chmodSync, existsSync, mkdirSync, readlinkSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { retry } from "../../scripts/display/driver.js";
import { App, CHOSEN, FILE, theme } from "../support/app.js";

const OTHER = "themes/other.yaml";
const DELETE = "[...document.querySelectorAll('button')].find((button) => button.innerText.trim() === 'Delete')";
const isDeleteOff = (app) => app.driver.run(`return ${DELETE}?.disabled`);
const pressInPage = (app, event) =>
  app.driver.run("dispatchEvent(new KeyboardEvent('keydown', { ctrlKey: true, ...args[0] }))", event);

test("a second click on Delete deletes nothing, and Undo brings back a chosen link but replaces no file", async () => {
  const app = await App.prepare({ ...CHOSEN, [OTHER]: "base: drakula" });
  writeFileSync(join(app.home.root, "linked.yaml"), theme("#200000"));
  symlinkSync("../../../linked.yaml", app.home.path("themes/linked.yaml"));
  await app.start();
  await app.openPreferences();

  await app.pick("other");
  await app.shows("drakula", '[aria-label="Details"]');
  await app.click("Delete");
  await app.shows("Harbour", '[aria-label="Details"]');
  expect(await isDeleteOff(app)).toBe(true);
  expect([existsSync(app.home.path(OTHER)), existsSync(app.home.path(FILE))]).toEqual([false, true]);
  app.home.write(OTHER, "base: dark");
  await app.click("Undo");
  await app.shows("Another file is now at");
  expect(app.home.read(OTHER)).toBe("base: dark");

  await app.pick("linked");
  await app.paints("#200000");
  await app.shows("Harbour", '[aria-label="Details"]');
  await expect.poll(() => isDeleteOff(app)).toBe(false);
  await app.click("Delete");
  await expect.poll(() => app.settings().theme).toBe("default");
  await app.click("Undo");
  await expect.poll(() => app.settings().theme).toBe("linked");
  expect(readlinkSync(app.home.path("themes/linked.yaml"))).toBe("../../../linked.yaml");

  await app.invoke("plugin:redye|delete_theme", { theme: "harbour" });
  await app.invoke("plugin:redye|restore_theme", { theme: "harbour" });
  expect(app.home.read(FILE)).toBe(CHOSEN[FILE]);
});

test("scripts, launchers and relative links go to the text editor, and never to the opener", async () => {
  const scripts = { "a.desktop": "[Desktop Entry]\nExec=true", "b.html": "<script></script>", "c.sh": "#!/bin/sh" };
  const app = await App.prepare({ ...scripts, "program.txt": Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0]) });
  const opened = app.recordOpens();
  const edited = app.recordEdits();
  const target = join(app.home.root, "dotfiles/sea.yaml");
  mkdirSync(join(app.home.root, "dotfiles"));
  writeFileSync(target, "base: dark");
  mkdirSync(app.home.path("themes"));
  symlinkSync("../../../dotfiles/sea.yaml", app.home.path("themes/sea.yaml"));
  await app.start();
  await app.shows("c.sh");

  for (const name of Object.keys(scripts)) {
    chmodSync(app.home.path(name), 0o755);
    await app.invoke("open_in_editor", { path: app.home.path(name) });
    await expect.poll(edited).toContain(app.home.path(name));
  }
  await app.click("sea.yaml");
  await app.shows("base: dark");
  await app.click("Open in editor");
  await expect.poll(edited).toContain(target);
  await expect(app.invoke("open_in_editor", { path: app.home.path("program.txt") })).rejects.toThrow("not a text");
  expect(opened()).toBe("");
});

test("the page hears the menu's keys, and the last keystrokes are saved on quitting", async () => {
  const app = await App.launch();
  await pressInPage(app, { key: "X", code: "KeyX", shiftKey: true });
  await expect.poll(() => app.settings().customCss).toBe(false);
  await pressInPage(app, { key: "б", code: "Comma" });
  await app.focus("Preferences");
  await app.driver.click("textarea");

  const text = "a { color: red } b { color: blue }";
  app.xdotool("type", "--delay", "1", text);
  app.xdotool("key", "ctrl+q");
  await expect.poll(() => app.home.read("custom.css")).toBe(text);
  await retry(() => expect(() => app.xdotool("search", "--name", "^Preferences$")).toThrow());
});

test("rules that hide the editor are taken back until they are confirmed", async () => {
  const app = await App.launch();
  await app.openPreferences();
  const display = () => app.driver.run("return getComputedStyle(document.body).display");
  await app.driver.type("textarea", "* { display: none");
  await app.shows("is not closed", "#css-diagnostics");
  expect(await display()).toBe("block");

  await app.driver.type("textarea", " }");
  await app.shows("These rules hid the editor");
  expect(await display()).toBe("block");
  await expect.poll(() => app.settings().customCss).toBe(false);
  await expect.poll(() => app.home.read("custom.css")).toBe("* { display: none }");

  await app.click("Apply anyway");
  await expect.poll(display).toBe("none");
  await expect.poll(() => app.settings().customCss).toBe(true);
});
