import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { App } from "../support/app.js";

const LOCKOUT = { "custom.css": "body { display: none } html { background: #200000 }" };
const typed = (app) => app.driver.run("return document.querySelector('textarea').value");

test("it applies as you type, shows its errors by line, and has a switch", async () => {
  const app = await App.launch();
  await app.openPreferences();
  await app.driver.type("textarea", `:root { --bg-primary: #002000 }${Key.enter}a { color red }`);
  await app.paints("#002000");
  await app.shows("custom.css:2:5", "#css-diagnostics");
  await app.click("On");
  await app.paints("#ffffff");
  expect(app.home.read("custom.css")).toContain("#002000");
});

test("an outside edit and what is being typed never replace each other unasked", async () => {
  const app = await App.launch({ "custom.css": "a {}" });
  await app.openPreferences();
  app.home.write("custom.css", "b {}");
  await expect.poll(() => typed(app)).toBe("b {}");

  for (const [choice, kept] of [
    ["Keep mine", "b {} i {} u {}"],
    ["Use the file", "q {}"],
  ]) {
    await app.driver.type("textarea", " i {}");
    await expect.poll(async () => app.home.read("custom.css") === (await typed(app))).toBe(true);
    app.home.write("custom.css", "q {}");
    await app.shows("Another program changed custom.css");
    await app.driver.type("textarea", " u {}");
    expect(app.home.read("custom.css")).toBe("q {}");
    await app.click(choice);
    await expect.poll(async () => [await typed(app), app.home.read("custom.css")]).toEqual([kept, kept]);
  }
});

test("the menu's shortcut, `redye reset` and safe mode each undo a lockout, and keep the text", async () => {
  const app = await App.launch();
  app.home.write("custom.css", LOCKOUT["custom.css"]);
  await app.focus("Redye");
  for (const escape of [
    () => app.xdotool("key", "ctrl+shift+x"),
    () => app.cli("reset"),
    () => app.restart(["--safe-mode"]),
  ]) {
    app.home.write("config.json", "{}");
    await app.paints("#200000");
    await escape();
    await app.paints("#ffffff");
    expect(app.home.read("custom.css")).toBe(LOCKOUT["custom.css"]);
  }
  expect(app.settings()).toEqual({});
});
