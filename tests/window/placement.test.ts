import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { expect, test } from "vitest";

import { binary } from "../../scripts/project.js";
import { App, CHOSEN } from "../support/app.js";
import { Sway } from "../support/sway.js";
import { manageWindows, rectangleOf, windowsTitled, windowTitled } from "../support/window-manager.js";

const storeOf = (app) => join(dirname(app.viewStore), "windows.json");
const stored = (app) => JSON.parse(readFileSync(storeOf(app), "utf8"));

function store(app, content) {
  mkdirSync(dirname(storeOf(app)), { recursive: true });
  writeFileSync(storeOf(app), typeof content === "string" ? content : JSON.stringify(content));
}

/** Launches the app, and gives the function that quits it as a user would. */
async function open(app) {
  const child = app.home.spawn(binary("redye-app"));
  const id = await windowTitled(app, "Redye");
  return async () => {
    const exited = once(child, "exit");
    app.xdotool("windowactivate", "--sync", id);
    app.xdotool("key", "ctrl+q");
    await exited;
  };
}

test("a window with a title bar reopens where it was, again and again", async () => {
  const app = await App.prepare(CHOSEN);
  await manageWindows(app);
  let quit = await open(app);
  const id = await windowTitled(app, "Redye");
  app.xdotool("windowsize", "--sync", id, "900", "600", "windowmove", "--sync", id, "150", "90");
  await expect.poll(() => stored(app).main.size).toEqual({ width: 900, height: 600 });
  const left = await rectangleOf(app, "Redye");
  for (let round = 0; round < 2; round++) {
    await quit();
    quit = await open(app);
    expect(await rectangleOf(app, "Redye")).toEqual(left);
  }
});

test("a maximised window opens so at once, and keeps the size to go back to", async () => {
  const app = await App.prepare(CHOSEN);
  await manageWindows(app);
  const size = { width: 900, height: 600 };
  store(app, { main: { size, corner: { x: 100, y: 100 }, is_maximized: true } });
  const seen = app.screen.record(2256, 700);
  const quit = await open(app);
  expect((await rectangleOf(app, "Redye")).width).toBe(2260);
  await app.paints("#12202b", [2256, 700]);
  await sleep(1000);
  expect(seen().filter((color) => color !== "#000000")).toEqual(["#12202b"]);
  await quit();
  expect(stored(app).main).toEqual({ size, corner: { x: 100, y: 100 }, is_maximized: true });

  await open(app);
  const { y } = await rectangleOf(app, "Redye");
  const doubleClickTitle = (x, y) => app.xdotool("mousemove", `${x}`, `${y}`, "click", "--repeat", "2", "1");
  doubleClickTitle(500, y - 8);
  await expect.poll(() => rectangleOf(app, "Redye")).toMatchObject(size);
  await expect.poll(() => stored(app).main.is_maximized).toBe(false);
  doubleClickTitle(500, (await rectangleOf(app, "Redye")).y - 8);
  await expect.poll(() => stored(app).main).toMatchObject({ size, is_maximized: true });
});

test("a lost screen, another scale and a damaged store each give a window that fits", async () => {
  const app = await App.prepare(CHOSEN);
  const placed = (width, height, x, y) => ({
    main: { size: { width, height }, corner: { x, y }, is_maximized: false },
  });
  const first = { x: 0, y: 0, width: 1200, height: 800 };
  for (const [content, expected, env] of [
    [placed(900, 600, 4000, 100), { x: 0, y: 0, width: 900, height: 600 }],
    [placed(1e300, 5000, 0, -3000), { x: 0, y: 0, width: 2260, height: 860 }],
    [placed(800, 480, 30, 0), { x: 60, y: 0, width: 1600, height: 960 }, { GDK_SCALE: "2" }],
    [placed(-5, 0, 10, 10), first],
    [{ main: "wide" }, first],
    ['{ "main": { "si', first],
  ]) {
    store(app, content);
    const child = app.home.spawn(binary("redye-app"), [], env);
    expect(await rectangleOf(app, "Redye")).toEqual(expected);
    await app.home.stop(child);
    await expect.poll(() => windowsTitled(app, "Redye")).toEqual([]);
  }
});

test("Preferences opens over the middle of the main window, at its last size", async () => {
  const app = await App.prepare(CHOSEN);
  await manageWindows(app);
  await app.start();
  const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
  await app.invoke("open_preferences");
  expect(middleOf(await rectangleOf(app, "Preferences"))).toEqual(middleOf(await rectangleOf(app, "Redye")));

  const id = await windowTitled(app, "Preferences");
  app.xdotool("windowsize", "--sync", id, "800", "500", "windowactivate", "--sync", id, "key", "alt+F4");
  await expect.poll(() => windowsTitled(app, "Preferences")).toEqual([]);
  app.xdotool("windowmove", "--sync", await windowTitled(app, "Redye"), "900", "20");
  await app.invoke("open_preferences");
  const preferences = await rectangleOf(app, "Preferences");
  expect(preferences).toMatchObject({ width: 800, height: 500 });
  expect(middleOf(preferences)).toEqual(middleOf(await rectangleOf(app, "Redye")));
});

test("under Wayland a window keeps its size, and Preferences opens over it", async () => {
  const sway = await Sway.start();
  const app = await App.prepare(CHOSEN, {
    env: { GDK_BACKEND: "wayland", WAYLAND_DISPLAY: sway.socket },
  });
  const folder = dirname(sway.socket);
  const socket = readdirSync(folder).find((name) => name.startsWith("sway-ipc."));
  const tell = (...args) => execFileSync("swaymsg", ["--socket", join(folder, socket), ...args], { encoding: "utf8" });
  const floating = () => JSON.parse(tell("-t", "get_workspaces"))[0].floating_nodes;
  const find = (title) => floating().find(({ name }) => name === title);
  const middleOf = ({ rect }) => [rect.x + rect.width / 2, rect.y + rect.height / 2];
  tell('for_window [title="^Redye$"] floating enable');
  const size = { width: 900, height: 600 };
  store(app, { main: { size, corner: { x: 5, y: 5 }, is_maximized: false } });
  await app.start();
  await expect.poll(() => stored(app).main).toEqual({ size, corner: null, is_maximized: false });

  await app.invoke("open_preferences");
  await expect.poll(() => find("Preferences")?.focused).toBe(true);
  const [x, y] = middleOf(find("Preferences"));
  const [mainX, mainY] = middleOf(find("Redye"));
  // Sway may add its title bar after it has placed the window.
  expect(Math.hypot(x - mainX, y - mainY)).toBeLessThan(25);
});
