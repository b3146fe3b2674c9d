import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

import { expect, test } from "vitest";

import { background, nameOf, writeThemes } from "../../scripts/bench/themes.js";
import { Key } from "../../scripts/display/driver.js";
import { Host } from "../support/host.js";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** An app with a modal of its own, styles that would spoil the overlay, and listeners for all input. */
const PAGES = {
  "index.html": `<!doctype html><html lang="en"><title>App</title><link rel="stylesheet" href="app.css">
    <script src="app.js"></script><input id="own" aria-label="Own"><dialog id="modal"><input id="inModal"></dialog>`,
  "app.css": `:root { --accent: 210 40% 96%; --bg-primary: lime; --text-primary: lime }
    * { letter-spacing: 5px !important; text-transform: uppercase }
    :not(:defined) { display: none !important }
    body { height: 100vh; margin: 0; background: #fafafa }
    body.dark { background: oklch(0.2 0.02 260) }
    dialog { width: 100vw; height: 100vh }`,
  "app.js": `window.heard = [];
    for (const type of ["keydown", "keypress", "keyup", "mousedown", "click"])
      document.addEventListener(type, (event) => heard.push(event.type), true);
    addEventListener("keydown", (event) => heard.push(event.key), true);`,
};

const ROOT = `const root = document.querySelector("redye-overlay")?.shadowRoot, $ = (s) => root?.querySelector(s);`;
const inOverlay = (host, body, ...args) => host.driver.run(`${ROOT} ${body}`, ...args);
const poll = (host, expression) => expect.poll(() => inOverlay(host, `return ${expression}`));
const highlighted = (host) => poll(host, `$("#" + $("input").getAttribute("aria-activedescendant"))?.dataset.id`);
const shownTheme = (host) => poll(host, "__REDYE__.theme.id");
const isOpen = (host) => poll(host, "root !== undefined");
const problems = (host) => poll(host, `$(".problems").textContent`);
const chosen = (theme) => ({ "config.json": JSON.stringify({ theme }) });

/** There is no window manager to give the window the keys. */
async function start(host) {
  await host.start();
  host.xdotool("search", "--onlyvisible", "--name", "^main$", "windowfocus", "--sync");
  await poll(host, "document.hasFocus()").toBe(true);
  return host;
}

const launch = async (options) => start(await Host.create(PAGES, options));

async function open(host, expected) {
  await host.driver.run("__REDYE__.openPicker()");
  await highlighted(host).toBe(expected);
}

async function type(host, text) {
  for (const key of text) await host.driver.press(key);
}

/** Moves the real pointer to an element in two steps, as a hand would. */
async function pointAt(host, selector) {
  const box = await inOverlay(host, "return $(args[0]).getBoundingClientRect().toJSON()", selector);
  const x = Math.round(box.x + box.width / 2);
  const y = Math.round(box.y + box.height / 2);
  host.xdotool("mousemove", `${x - 2}`, `${y}`, "sleep", "0.1", "mousemove", `${x}`, `${y}`);
}

async function click(host, selector) {
  await pointAt(host, selector);
  host.xdotool("click", "1");
}

test("keys preview, go back and choose, unheard by the app, and nothing is left behind", async () => {
  const host = await launch({ files: chosen("nord") });
  await host.driver.run("own.focus()");
  const page = () => host.driver.run("return document.documentElement.innerHTML");
  const before = await page();
  await open(host, "nord");
  const next = await inOverlay(host, `return $("[aria-selected=true]").nextElementSibling.dataset.id`);
  await host.driver.press(Key.down);
  await shownTheme(host).toBe(next);
  await host.driver.press(Key.escape);
  await shownTheme(host).toBe("nord");
  expect(await page()).toBe(before);
  expect(await host.driver.run("return document.activeElement.id")).toBe("own");

  await open(host, "nord");
  await type(host, `zzzz`);
  await poll(host, `$("[role=status]").textContent`).toBe("No theme matches");
  await type(host, `${Key.enter}${Key.backspace.repeat(4)}`);
  await highlighted(host).toBe("nord");
  await type(host, `dracula${Key.enter}`);
  await isOpen(host).toBe(false);
  expect(host.settings().theme).toBe("dracula");
  expect(await host.driver.run("return heard")).toEqual([]);
  await type(host, "a");
  expect(await host.driver.run("return heard")).toEqual(["a", "keydown", "keypress", "keyup"]);
});

test("the pointer previews, chooses, sets the mode and goes back, above the app's own modal", async () => {
  const host = await Host.create(PAGES);
  const opened = host.recordOpens();
  await start(host);
  await host.driver.run("modal.showModal()");
  await open(host, "default");
  const third = await inOverlay(host, `return $("#theme-2").dataset.id`);
  await pointAt(host, "#theme-2");
  await shownTheme(host).toBe(third);
  host.xdotool("mousemove", "20", "580", "click", "1");
  await isOpen(host).toBe(false);
  await shownTheme(host).toBe("default");

  await open(host, "default");
  await click(host, "[value=dark]");
  await poll(host, `$(":checked").value`).toBe("dark");
  await click(host, "button");
  await expect.poll(opened).toBe(host.home.path("themes"));
  await click(host, "#theme-2");
  await isOpen(host).toBe(false);
  expect(host.settings()).toMatchObject({ theme: third, mode: "dark" });
  expect(await host.driver.run("return [heard, modal.open, document.activeElement.id]")).toEqual([[], true, "inModal"]);
});

test("it has the theme's colours, or with none suits the app, and axe-core finds no violation", async () => {
  const host = await launch({ files: { "config.json": '{ "mode": "dark" }' } });
  const look = async (color) => {
    await poll(host, `getComputedStyle($("dialog")).backgroundColor`).toBe(color);
    const violations = await host.driver.run(`if (!window.axe) { ${AXE} }
      return (await axe.run("redye-overlay")).violations.flatMap(({ id, nodes }) => nodes.map((node) => id + node.html))`);
    expect(violations).toEqual([]);
  };
  await open(host, "default");
  await look("rgb(255, 255, 255)");
  expect(await inOverlay(host, `return getComputedStyle($(".name")).letterSpacing`)).toBe("normal");
  await poll(host, `[0, 1].map((n) => root.querySelectorAll("#theme-" + n + " i").length)`).toEqual([0, 3]);
  await type(host, "dracula");
  await look("rgb(40, 42, 54)");
  await host.driver.press(Key.escape);
  await shownTheme(host).toBe("default");
  await host.driver.run("document.body.className = 'dark'");
  await open(host, "default");
  await look("rgb(28, 28, 31)");
});

test("the shortcut opens and closes it, in an app that has given no permission", async () => {
  const host = await launch({ shortcut: "CmdOrCtrl+K", permissions: [] });
  await host.driver.press(Key.control, "k");
  await type(host, "nord");
  await shownTheme(host).toBe("nord");
  await host.driver.press(Key.control, "k");
  await isOpen(host).toBe(false);
  await shownTheme(host).toBe("default");
});

test("a broken theme is explained and not chosen, and a theme's name stays text", async () => {
  const files = { "themes/broken.yaml": "base: drakula", "themes/odd.yaml": 'name: "<b>Odd</b>"\nbase: dark' };
  const host = await launch({ plugin: "init", files });
  await open(host, "default");
  await poll(host, `$("[data-id=odd] .name").textContent`).toBe("<b>Odd</b>");
  await type(host, `broken${Key.enter}`);
  await problems(host).toMatch(/^the theme broken has an errorLine 1: .*did you mean dracula\?$/);
  await shownTheme(host).toBe("default");

  host.home.write("themes/broken.yaml", "base: dracula");
  await shownTheme(host).toBe("broken");
  await problems(host).toBe("");
});

test.each([[[]], [["redye:read-only"]]])(
  "with the permissions %j it names the one that it lacks",
  async (permissions) => {
    const host = await launch({ permissions });
    await host.driver.run("__REDYE__.openPicker()");
    await type(host, `nord${Key.enter}`);
    await problems(host).toContain("the permission redye:default");
    await host.driver.press(Key.escape);
    await isOpen(host).toBe(false);
  },
);

test("of 5,000 themes it opens at the one in use, and holds only the rows in view", async () => {
  const idOf = (n) => `pack${Math.floor(n / 500)}/${nameOf(n)}`;
  const host = await Host.create(PAGES, { files: chosen(idOf(3000)) });
  writeThemes(host.home.path("themes"), 5000);
  await start(host);
  await host.driver.run("__REDYE__.openPicker()");
  const count = () => inOverlay(host, `return $("[role=status]").textContent`);
  await expect.poll(count, { timeout: 120_000 }).toMatch(/^50\d\d themes$/);
  await highlighted(host).toBe(idOf(3000));
  const isInView = `Math.abs($("[aria-selected=true]").offsetTop - $("#themes").scrollTop - 136) <= 136`;
  await poll(host, isInView).toBe(true);
  await host.driver.press(Key.down);
  await poll(host, `__REDYE__.theme.vars["--bg-primary"]`).toBe(background(3001));

  await inOverlay(host, `$("#themes").scrollTop = 1e6`);
  await poll(host, `root.querySelectorAll("[data-id='${idOf(4999)}'] i").length`).toBe(3);
  expect(await inOverlay(host, `return root.querySelectorAll("[role=option]").length`)).toBeLessThan(20);
  await type(host, `${nameOf(4321)}${Key.enter}`);
  await isOpen(host).toBe(false);
  expect(host.settings().theme).toBe(idOf(4321));
}, 180_000);
