import { chmodSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

import { expect, test } from "vitest";

import { App } from "../support/app.js";
import { windowsTitled } from "../support/window-manager.js";

const SEARCH = '[role=searchbox][aria-label="Search themes"]';

const closes = (app) => expect.poll(() => windowsTitled(app, "Preferences")).toEqual([]);
const count = (app, selector) => app.driver.run("return document.querySelectorAll(args[0]).length", selector);

test("Escape closes a dialog, a menu or a search first, and then Preferences", async () => {
  const app = await App.launch();
  await app.openPreferences();
  app.xdotool("key", "ctrl+k");
  await expect.poll(() => count(app, "dialog[open]")).toBe(1);
  app.xdotool("key", "Escape");
  await expect.poll(() => count(app, "dialog[open]")).toBe(0);

  await app.click("Export");
  await expect.poll(() => count(app, "[role=menu]")).toBe(1);
  app.xdotool("key", "Escape");
  await expect.poll(() => count(app, "[role=menu]")).toBe(0);

  await app.driver.type(SEARCH, "nord");
  app.xdotool("key", "Escape");
  await expect.poll(() => app.driver.run("return document.querySelector(args[0]).value", SEARCH)).toBe("");
  await sleep(1000);
  expect(windowsTitled(app, "Preferences")).toHaveLength(1);

  app.xdotool("key", "Escape");
  await closes(app);
  await app.driver.switchTo("Redye");
  await expect.poll(() => windowsTitled(app, "Redye")).toHaveLength(1);
});

test("Ctrl+W saves the last keystrokes", async () => {
  const app = await App.launch();
  await app.openPreferences();
  await app.driver.click("textarea");
  app.xdotool("type", "--delay", "1", "a { color: red }");
  app.xdotool("key", "ctrl+w");
  await closes(app);
  expect(app.home.read("custom.css")).toBe("a { color: red }");
  expect(() => app.home.read("custom.unsaved.css")).toThrow("ENOENT");
});

test("what is typed during a conflict is kept beside custom.css, and replaces no file", async () => {
  const app = await App.launch({ "custom.unsaved.css": "old {}" });
  await app.openPreferences();
  await app.driver.type("textarea", "a {}");
  await expect.poll(() => app.home.read("custom.css")).toBe("a {}");
  app.home.write("custom.css", "q {}");
  await app.shows("Another program changed custom.css");
  await app.driver.type("textarea", " b {}");
  app.xdotool("key", "Escape");
  await closes(app);

  const files = ["custom.css", "custom.unsaved.css", "custom.unsaved-2.css"];
  expect(files.map((file) => app.home.read(file))).toEqual(["q {}", "old {}", "a {} b {}"]);
  await app.driver.switchTo("Redye");
  await app.shows("custom.unsaved-2.css", '[aria-label="Notices"]');
});

test("what could not be saved in a read-only custom.css is kept beside it", async () => {
  const app = await App.launch({ "custom.css": "" });
  chmodSync(app.home.path("custom.css"), 0o444);
  await app.openPreferences();
  await app.driver.type("textarea", "a {}");
  app.xdotool("key", "ctrl+w");
  await closes(app);
  expect(["custom.css", "custom.unsaved.css"].map((file) => app.home.read(file))).toEqual(["", "a {}"]);
});
