import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { App, CHOSEN, MAIN, PREFERENCES } from "../support/app.js";

test("it previews in every window and saves nothing, Escape restores and Enter keeps", async () => {
  const app = await App.launch(CHOSEN);
  await app.openPreferences();
  await app.focus("Redye");
  const paintsBoth = (color) => Promise.all([app.paints(color, MAIN), app.paints(color, PREFERENCES)]);

  await app.driver.press(Key.control, "k");
  await app.driver.type("dialog input", "ctpm");
  await paintsBoth("#24273a");
  await app.driver.press(Key.down);
  await paintsBoth("#1e1e2e");
  await app.driver.press(Key.escape);
  await paintsBoth("#12202b");
  expect(app.home.read("config.json")).toBe(CHOSEN["config.json"]);

  await app.driver.press(Key.control, "k");
  await app.driver.type("dialog input", "dracula");
  await paintsBoth("#282a36");
  const seen = app.screen.record(...MAIN);
  await app.driver.press(Key.enter);
  await expect.poll(() => app.settings().theme).toBe("dracula");
  await app.hides("Esc restore");
  expect(seen()).toEqual(["#282a36"]);
});

test("a preview outlives neither its page nor the app", async () => {
  const app = await App.launch(CHOSEN);
  for (const end of [() => app.driver.reload(), () => app.restart()]) {
    await app.driver.click('[title="Switch theme"]');
    await app.driver.type("dialog input", "dracula");
    await app.paints("#282a36");
    await end();
    await app.paints("#12202b");
  }
});

const TERMINAL_COLORS = ["#21222c", "#ff5555", "#50fa7b", "#f1fa8c", "#bd93f9", "#ff79c6", "#8be9fd", "#f8f8f2"];
const terminalTheme = (background, separator, color) =>
  [
    `background${separator}${background}`,
    `foreground${separator}#f8f8f2`,
    ...[...TERMINAL_COLORS, ...TERMINAL_COLORS].map(color),
  ].join("\n");

/** One theme from two sources, whose backgrounds differ too little to see. */
const TWO_SOURCES = {
  "themes/one/quayside.conf": terminalTheme("#202830", " ", (color, n) => `color${n} ${color}`),
  "themes/two/quayside": terminalTheme("#202831", " = ", (color, n) => `palette = ${n}=${color}`),
};

const rows = (app) =>
  expect.poll(() =>
    app.driver.run(`return [...document.querySelectorAll("dialog [role=option]")].map((row) => row.textContent)`),
  );

async function search(app, text) {
  await app.driver.press(Key.control, "k");
  await app.driver.type("dialog input", text);
}

test("a theme from several sources is one row, which the arrow keys and the mouse open", async () => {
  const app = await App.launch({ ...CHOSEN, ...TWO_SOURCES });
  const closed = ["quayside2 sources"];
  const open = [expect.stringContaining("kitty · "), expect.stringContaining("Ghostty · ")];
  await search(app, "quayside");
  await rows(app).toEqual(closed);
  await app.driver.press(Key.right);
  await rows(app).toEqual(expect.arrayContaining(open));
  await app.driver.press(Key.down);
  await app.driver.press(Key.left);
  await rows(app).toEqual(closed);

  // Inside the text, both keys are the caret's.
  const caret = () => app.driver.run(`return document.querySelector("dialog input").selectionStart`);
  await app.driver.press(Key.left);
  expect(await caret()).toBe(7);
  await app.driver.press(Key.right);
  expect(await caret()).toBe(8);
  await rows(app).toEqual(closed);

  await app.driver.click('dialog [title="Show the sources"]');
  await rows(app).toEqual(expect.arrayContaining(open));
  const member = (await app.text("#switcher-1")).split(" · ")[1].trim();
  await app.driver.press(Key.down);
  await app.driver.press(Key.enter);
  await expect.poll(() => app.settings().theme).toBe(member);

  // The closed row now stands for the chosen member.
  await search(app, "quayside");
  await rows(app).toEqual(closed);
  await app.driver.click("#switcher-0 [aria-label=chosen]");
  await app.hides("Esc restore");
  expect(app.settings().theme).toBe(member);
});

test("rows have swatches, and favourites a star", async () => {
  const app = await App.launch(CHOSEN);
  await search(app, "dracula");
  const swatches = () =>
    app.driver.run(`return getComputedStyle(document.querySelector("#switcher-0 > span")).backgroundColor`);
  const stars = () => app.driver.run(`return document.querySelectorAll("dialog [aria-label=favourite]").length`);
  await expect.poll(swatches).toBe("rgb(40, 42, 54)");
  expect(await stars()).toBe(0);
  await app.invoke("plugin:redye|set_favorite", { theme: "dracula", favorite: true });
  await expect.poll(stars).toBe(1);
});

test("an arrow key paints the next theme, with the accent, and moves the highlight before Rust is asked", async () => {
  const app = await App.launch({ ...CHOSEN, "config.json": '{ "theme": "harbour", "accent": "#ec4899" }' });
  await search(app, "ctpm");
  await app.paints("#24273a");
  const downAndBack = `const press = (key) =>
      document.querySelector("dialog input").dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    const variable = (name) => document.documentElement.style.getPropertyValue(name);
    press("ArrowDown");
    const seen = [variable("--bg-primary"), variable("--accent"), document.querySelector("dialog [aria-selected=true]").id];
    press("ArrowUp");
    return seen;`;
  await expect.poll(() => app.driver.run(downAndBack)).toEqual(["#1e1e2e", "#ec4899", "switcher-1"]);
  // The second key came before the first one's frame, and is not lost.
  await expect
    .poll(() => app.driver.run(`return document.querySelector("dialog [aria-selected=true]").id`))
    .toBe("switcher-0");
  await app.paints("#24273a");
});
