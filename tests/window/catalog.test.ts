import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { App } from "../support/app.js";
import { violations } from "../support/axe.js";

const SEARCH = '[aria-label="Search themes"]';
const GRID = "document.querySelector('[role=listbox]')";

const terminal = (background, more = "") => `background ${background}\nforeground #e4ecf2\ncolor1 #e0605a\n${more}`;
const SEAS = {
  "themes/a/Zeesea.conf": terminal("#12202b"),
  "themes/b/Zeesea.conf": terminal("#13212c", "color2 #8fc46a\n"),
  "themes/c/zeesea.conf": terminal("#14222d", "color2 #8fc46a\ncursor #4fb3d9\n"),
};

const keys = (app, selector) =>
  app.driver.run("return [...document.querySelectorAll(args[0])].map((e) => e.dataset.key)", selector);
const cards = (app) => keys(app, "[role=option]");
const inUse = (app) => keys(app, "[role=option][aria-selected=true]");
const favorites = (app) => app.settings().favoriteThemes;
const isInView = (app, id) =>
  app.driver.run(
    `const card = document.querySelector('[data-key="${id}"]')?.getBoundingClientRect();
    const grid = ${GRID}.getBoundingClientRect();
    return card !== undefined && card.top >= grid.top && card.bottom <= grid.bottom`,
  );

async function open(files) {
  const app = await App.launch(files);
  await app.openPreferences();
  return app;
}

test("a group shows that it holds the theme in use, and opens by mouse and by keyboard", async () => {
  const app = await open({ ...SEAS, "config.json": '{ "theme": "a/zeesea" }' });
  await expect.poll(() => isInView(app, "c/zeesea")).toBe(true);
  await app.driver.type(SEARCH, "zeesea");
  await expect.poll(() => cards(app)).toEqual(["c/zeesea"]);
  expect(await inUse(app)).toEqual(["c/zeesea"]);

  await app.driver.click('[data-control="group"]');
  await expect.poll(() => cards(app)).toEqual(["c/zeesea", "a/zeesea", "b/zeesea"]);
  await app.shows("b/zeesea", '[data-key="b/zeesea"]');
  expect(await inUse(app)).toEqual(["a/zeesea"]);
  expect(app.settings().theme).toBe("a/zeesea");
  expect(await violations(app)).toEqual([]);

  await app.driver.run(`${GRID}.focus()`);
  await app.driver.press("-");
  await expect.poll(() => cards(app)).toEqual(["c/zeesea"]);
  await app.driver.press("+");
  await expect.poll(() => cards(app)).toHaveLength(3);
  await app.driver.press(Key.right);
  await expect.poll(() => keys(app, "[data-pointed]")).toEqual(["b/zeesea"]);
  await app.driver.press(Key.enter);
  await expect.poll(() => app.settings().theme).toBe("b/zeesea");
});

test("a star is saved beside a hand edit, chooses nothing, and outlasts a reset", async () => {
  const app = await open({ ...SEAS, "config.json": '{ "theme": "catppuccin" }' });
  await app.driver.click('[aria-label="Favourites"]');
  await app.shows("No favourites yet");
  expect(await violations(app)).toEqual([]);
  await app.driver.click('[aria-label="Favourites"]');

  await app.driver.click('[data-key="default"] [data-control="favorite"]');
  await expect.poll(() => app.settings()).toEqual({ theme: "catppuccin", favoriteThemes: ["default"] });
  app.home.write("config.json", '{ "theme": "catppuccin", "favoriteThemes": ["default", "a/zeesea", "gone"] }');
  await app.driver.run(`${GRID}.focus()`);
  await app.driver.press("f");
  await expect.poll(() => favorites(app)).toEqual(["default", "a/zeesea", "gone", "catppuccin"]);

  await app.driver.click('[aria-label="Favourites"]');
  await expect.poll(() => cards(app)).toEqual(["default", "a/zeesea", "catppuccin"]);
  await app.driver.click('[aria-label="Favourite"][aria-pressed=true]');
  await expect.poll(() => cards(app)).toEqual(["default", "a/zeesea"]);
  await app.click("Reset to default");
  await expect.poll(() => app.settings().theme).toBe(null);
  expect(favorites(app)).toEqual(["default", "a/zeesea", "gone"]);
});

test("Similar starts with the nearest theme, and Back returns to the search", async () => {
  const app = await open({
    ...SEAS,
    "themes/tide.conf": terminal("#15232e", "color2 #8fc46a\ncursor #4fb3d9\n"),
    "config.json": '{ "theme": "c/zeesea" }',
  });
  await app.driver.type(SEARCH, "zeesea");
  await expect.poll(() => cards(app)).toEqual(["c/zeesea"]);
  await app.click("Similar");
  await app.shows("Similar to zeesea");
  await expect.poll(async () => (await cards(app))[0]).toBe("tide");
  expect((await cards(app)).join()).not.toContain("zeesea");
  expect(await violations(app)).toEqual([]);
  await app.click("Back");
  await expect.poll(() => cards(app)).toEqual(["c/zeesea"]);
  expect(await app.driver.run(`return document.activeElement === ${GRID}`)).toBe(true);
});

test("among 5,000 themes the gallery opens at the one in use, and stays where the user scrolls to", async () => {
  const file = (name) => `{"name": "${name}", "base": "dracula"}`;
  // The names run against the order of reading, so each batch moves the chosen theme further down.
  const many = Array.from({ length: 5000 }, (_, n) => [`themes/many/t${10000 + n}.json`, file(`T${20000 - n}`)]);
  const app = await open({ ...Object.fromEntries(many), "config.json": '{ "theme": "many/t10100" }' });
  const count = () => app.text("main [role=status]");
  await expect.poll(count, { timeout: 80_000 }).toMatch(/^50\d\d themes/);
  await expect.poll(() => isInView(app, "many/t10100")).toBe(true);

  const before = await count();
  await app.driver.run(`${GRID}.scrollTop = 3000`);
  for (let n = 0; n < 12; n++) app.home.write(`themes/new-${n}.json`, file(`New ${n}`));
  await expect.poll(count, { timeout: 30_000 }).toBe(`${parseInt(before) + 12} themes`);
  expect(await app.driver.run(`return ${GRID}.scrollTop`)).toBe(3000);
}, 150_000);
