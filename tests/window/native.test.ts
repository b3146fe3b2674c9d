import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

import { expect, onTestFinished, test } from "vitest";

import { FIRST, Host, SECOND } from "../support/host.js";

/** It has no background of its own, so the native one shows. With a dark colour scheme, WebKit's grey would. */
const BARE = {
  "index.html": '<!doctype html><link rel="stylesheet" href="bare.css"><p>Bare',
  "bare.css": "html { color-scheme: normal !important }",
};
const [BLACK, WHITE, OWN, HARBOUR, HARBOUR_MENU] = ["#000000", "#ffffff", "#ffe0b0", "#12202b", "#203444"];
const THEMES = {
  "themes/harbour.yaml": `base: dark\ncolors:\n  --bg-primary: "${HARBOUR}"\n  --bg-secondary: "${HARBOUR_MENU}"\n`,
};
const CHOSEN = { ...THEMES, "config.json": '{ "theme": "harbour" }' };
const MAY_SET_THEME = ["redye:default", "core:window:allow-set-theme"];
const MENU_BAR = [700, 10] as const;

/** What a window manager draws the title bar by. */
function titleBar(host) {
  const hint = execFileSync("xprop", ["-name", "main", "_GTK_THEME_VARIANT"], { env: host.home.env, encoding: "utf8" });
  return hint.includes('"dark"') ? "dark" : "light";
}

/** Keeps the dye from giving the page a background, which would hide the native one. */
async function showNativeBackground(host) {
  await host.driver.run("__REDYE__.internal.setOpaque(false)");
  await host.frames();
}

/** A page of another origin, from a server that lasts as long as the test. */
async function foreignPage() {
  const server = createServer((_, response) => response.setHeader("content-type", "text/html").end("<p>Sign in"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}/`;
}

test.each([
  ["dark", "light", WHITE],
  ["light", "harbour", HARBOUR],
])("an app's own %s mode, background and menu bar stay, and come back after %s", async (mode, theme, background) => {
  const options = { menu: true, main: { theme: mode, background: OWN } };
  const look = (host) => [titleBar(host), host.screen.pixel(...FIRST), host.screen.pixel(...MENU_BAR)];
  const plain = await Host.open(BARE, { ...options, plugin: "none" });
  await plain.paints(OWN, FIRST);
  const own = look(plain);
  expect(own[0]).toBe(mode);

  const host = await Host.open(BARE, { ...options, files: THEMES });
  await host.paints(OWN, FIRST);
  expect(look(host)).toEqual(own);

  await host.choose(theme);
  await showNativeBackground(host);
  await host.paints(background, FIRST);
  await expect.poll(() => titleBar(host)).not.toBe(mode);

  await host.choose("default");
  await expect.poll(() => look(host)).toEqual(own);
});

test("a themed launch shows only the theme's colours, in the menu bar and its menus too", async () => {
  const host = await Host.create(BARE, { menu: true, main: { theme: "light", background: OWN }, files: CHOSEN });
  const page = host.screen.record(...FIRST);
  const menuBar = host.screen.record(...MENU_BAR);
  await host.start();
  await host.paints(HARBOUR_MENU, MENU_BAR);
  expect(page()).toEqual([BLACK, HARBOUR]);
  // The window's background is there a moment before its widgets are.
  expect(menuBar().filter((color) => color !== HARBOUR)).toEqual([BLACK, HARBOUR_MENU]);
  expect(titleBar(host)).toBe("dark");

  host.xdotool("mousemove", "15", "10", "click", "1");
  await host.paints(HARBOUR_MENU, [8, 40]);
  host.xdotool("key", "Escape");

  await host.choose("default");
  await host.paints(OWN, FIRST);
  await expect.poll(() => titleBar(host)).toBe("light");
});

test("a mode that the app sets while a theme is on waits until the theme is off", async () => {
  const host = await Host.open(BARE, { files: CHOSEN, permissions: MAY_SET_THEME, main: { theme: "dark" } });
  await host.invoke("plugin:window|set_theme", { value: "light" });
  await sleep(500);
  await expect.poll(() => titleBar(host)).toBe("dark");
  await host.choose("default");
  await expect.poll(() => titleBar(host)).toBe("light");

  // This one changes nothing on screen at first.
  await host.choose("harbour");
  await expect.poll(() => titleBar(host)).toBe("dark");
  await host.invoke("plugin:window|set_theme", { value: "dark" });
  await host.choose("default");
  await host.paints(WHITE, FIRST);
  await host.frames();
  expect(titleBar(host)).toBe("dark");
});

test.each(["auto", "init"])("under %s(), an app that insists on its own mode comes to rest", async (plugin) => {
  const permissions = [...MAY_SET_THEME, "core:event:default"];
  const host = await Host.open(BARE, { plugin, permissions, files: CHOSEN });
  await host.driver.run(`window.calls = 0;
    const { invoke, transformCallback } = __TAURI_INTERNALS__;
    const insist = () => { calls++; return invoke("plugin:window|set_theme", { value: "light" }) };
    matchMedia("(prefers-color-scheme: dark)").onchange = (event) => event.matches && insist();
    await invoke("plugin:event|listen", {
      event: "tauri://theme-changed",
      target: { kind: "Window", label: "main" },
      handler: transformCallback((event) => event.payload === "dark" && insist()),
    });
    await insist();`);
  const isAtRest = async () => {
    const before = await host.driver.run("return calls");
    await sleep(2000);
    return before === (await host.driver.run("return calls"));
  };
  await expect.poll(isAtRest, { timeout: 40_000 }).toBe(true);
  expect(await host.driver.run("return calls")).toBeLessThan(20);
});

// There is no compositor, so what is transparent is black.
test.each(["auto", "init"])("under %s(), a window that is made transparent in code stays so", async (plugin) => {
  const page = '<!doctype html><link rel="stylesheet" href="style.css">';
  const style =
    BARE["bare.css"] + "html::before { content: ''; position: fixed; inset: 0 0 50% 0; background: url(dot.svg) }";
  const dot = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0" fill="red"/></svg>';
  const pages = { "index.html": page, "style.css": style, "dot.svg": dot };
  const host = await Host.create(pages, { plugin, files: CHOSEN, main: { transparent: true } });
  const first = host.screen.record(...FIRST);
  const second = host.screen.record(...SECOND);
  await host.start();
  await host.openWindow({ transparent: true });
  await host.openWindow();
  const opaque = [2200, 580];
  for (const x of [FIRST[0], SECOND[0]]) await host.paints("#ff0000", [x, 100]);
  await host.paints(HARBOUR, opaque);
  await host.choose("dracula");
  await host.paints("#282a36", opaque);
  await expect.poll(() => titleBar(host)).toBe("dark");
  await sleep(500);
  expect([first(), second()]).toEqual([[BLACK], [BLACK]]);
});

test.each(["auto", "init"])("under %s(), a page of another origin keeps its own background", async (plugin) => {
  const url = await foreignPage();
  const host = await Host.open(BARE, { plugin, files: CHOSEN, windows: [{ url }] });
  await host.paints(WHITE, SECOND);
  await host.paints(HARBOUR, FIRST);

  await host.driver.run("location.href = args[0]", url);
  await host.paints(WHITE, FIRST);
  await host.loaded();
  await host.driver.run("history.back()");
  await host.paints(HARBOUR, FIRST);
});

test.each([false, true])("a page is told at each load whether it is opaque (transparent: %s)", async (transparent) => {
  const spy = "__REDYE__.internal.setOpaque = (isOpaque) => { window.isOpaque = isOpaque }";
  const pages = { "index.html": '<!doctype html><script src="spy.js"></script>', "spy.js": spy };
  const host = await Host.open(pages, { files: CHOSEN, main: { transparent } });
  const told = () => host.driver.run("return window.isOpaque");
  await expect.poll(told).toBe(!transparent);
  await host.driver.run("delete window.isOpaque; setTimeout(() => location.reload())");
  await expect.poll(told).toBe(!transparent);
});
