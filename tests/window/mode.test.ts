import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { App, MAIN } from "../support/app.js";
import { portal, privateBus } from "../support/desktop.js";

const [DARK, LIGHT] = ["#09090b", "#ffffff"];
const chooseMode = (app, mode) => app.driver.click(`//*[@aria-label="Mode"]//*[text()="${mode}"]`);

/** What a window manager draws the title bar by. */
function titleBar(app) {
  const hint = execFileSync("xprop", ["-name", "Redye", "_GTK_THEME_VARIANT"], { env: app.home.env, encoding: "utf8" });
  return hint.includes('"dark"') ? "dark" : "light";
}

test("System follows the desktop from the first frame on, also after a mode was forced and released", async () => {
  const app = await App.prepare();
  const setSystem = await portal(app.home, "dark");
  const seen = app.screen.record(...MAIN);
  await app.start();
  expect([seen(), titleBar(app)]).toEqual([["#000000", DARK], "dark"]);
  setSystem("light");
  await app.paints(LIGHT);
  await expect.poll(() => titleBar(app)).toBe("light");

  await app.openPreferences();
  await chooseMode(app, "Light");
  await expect.poll(() => app.settings().mode).toBe("light");
  setSystem("dark");
  await expect.poll(async () => (await app.invoke("plugin:redye|current")).systemMode).toBe("dark");
  expect([app.screen.pixel(...MAIN), titleBar(app)]).toEqual([LIGHT, "light"]);
  await chooseMode(app, "System");
  await app.paints(DARK);
  setSystem("light");
  await app.paints(LIGHT);

  await app.pick("dracula");
  await expect.poll(() => titleBar(app)).toBe("dark");
});

// Each restyle is reported to every window, and late. Answering those reports with more restyles froze the app.
test("quick flips between dark and light restyle each window at most once a flip, and end on the last", async () => {
  const [FLIPS, WINDOWS] = [20, 2];
  // A GTK theme that is slow to load, so that the reports are late on any machine.
  const slow = '@import url("resource:///org/gtk/libgtk/theme/Adwaita/gtk-contained.css");\n'.repeat(4);
  const files = { "config.json": '{ "theme": "light" }', "../../.themes/Slow/gtk-3.0/gtk.css": slow };
  const app = await App.prepare(files, { env: { GTK_THEME: "Slow" } });
  await app.start();
  await app.openPreferences();
  await app.driver.run(`window.restyles = 0;
    await __TAURI_INTERNALS__.invoke("plugin:event|listen", {
      event: "tauri://theme-changed",
      target: { kind: "Window", label: "preferences" },
      handler: __TAURI_INTERNALS__.transformCallback(() => restyles++),
    });`);
  for (let n = 1; n <= FLIPS; n++) {
    app.cli("use", n % 2 === 0 ? "light" : "dark");
    await sleep(150);
  }
  await app.paints(LIGHT);
  let [restyles, before] = [0, -1];
  while (restyles !== before) {
    await sleep(1500);
    [before, restyles] = [restyles, await app.driver.run("return restyles")];
  }
  await expect.poll(() => titleBar(app)).toBe("light");
  expect(restyles).toBeGreaterThan(0);
  expect(restyles).toBeLessThanOrEqual(FLIPS * WINDOWS);
});

test("day and night can each have a theme", async () => {
  const app = await App.prepare({ "config.json": '{ "theme": "gruvbox" }' });
  const setSystem = await portal(app.home, "light");
  await app.start();
  await app.openPreferences();
  await app.click("Separate day and night themes");
  await app.click("Night: gruvbox");
  await app.pick("dracula");
  await expect.poll(() => app.settings().theme).toEqual({ light: "gruvbox", dark: "dracula" });
  await app.paints("#fbf1c7");
  setSystem("dark");
  await app.paints("#282a36");
});

// A call that is never answered would block for 25 s, which is longer than the wait for the page.
test.each([
  ["no portal", privateBus],
  ["a portal that never answers", (home) => portal(home, "silent")],
])("with %s the app starts all the same", async (_, setUp) => {
  const app = await App.prepare();
  await setUp(app.home);
  await app.start();
  expect(await app.variable("--bg-primary")).toBe(LIGHT);
});

test("the accent can be a preset or any colour, and what depends on it follows", async () => {
  const app = await App.launch();
  await app.openPreferences();
  const followers = ["--accent-hover", "--focus-ring", "--selection", "--bg-selected", "--accent-text"];
  const read = async () => {
    const values = [];
    for (const name of followers) values.push(await app.variable(name));
    return values;
  };
  const enter = async (text) => {
    await app.driver.click('[aria-label="Any accent"]');
    await app.driver.press(Key.control, "a");
    for (const key of [...text, Key.enter]) await app.driver.press(key);
  };
  const before = await read();
  await app.driver.click('//label[.//input[@aria-label="Green"]]');
  await expect.poll(() => app.variable("--accent")).toBe("#22c55e");
  expect((await read()).filter((value, n) => value === before[n])).toEqual([]);

  await enter("tael");
  await app.shows("tael is not a colour");
  await enter("teal");
  await expect.poll(() => app.settings().accent).toBe("#008080");
  await app.driver.click('//label[.//input[contains(@aria-label, "own")]]');
  await expect.poll(read).toEqual(before);
});
