import { renameSync } from "node:fs";

import { expect, onTestFinished, test } from "vitest";

import { Driver } from "../../scripts/display/driver.js";
import { Home } from "../../scripts/display/home.js";
import { binary } from "../../scripts/project.js";
import { CHOSEN, FILE, MAIN, theme } from "../support/app.js";
import { Sway } from "../support/sway.js";

async function prepare(files) {
  const sway = await Sway.start();
  const home = new Home({ display: "" });
  onTestFinished(() => home.remove());
  // The app has to find Wayland by itself, and has no X server to fall back on.
  delete home.env.DISPLAY;
  delete home.env.GDK_BACKEND;
  home.env.WAYLAND_DISPLAY = sway.socket;
  for (const [file, content] of Object.entries<string>(files)) home.write(file, content);
  return { sway, home };
}

async function launch(home) {
  const driver = await Driver.launch(home, binary("redye-app"));
  await expect.poll(() => driver.run("return document.body?.innerText ?? ''")).toContain("Redye");
  await driver.run("for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame)");
  return driver;
}

const paints = (sway, color) => expect.poll(() => sway.pixel(...MAIN)).toBe(color);

test.each(["#12202b", "#fdf6e3"])("from launch on, the window shows only the theme's %s", async (background) => {
  const { sway, home } = await prepare({ ...CHOSEN, [FILE]: `colors:\n  --bg-primary: "${background}"\n` });
  const desktop = await sway.pixel(...MAIN);
  const seen = await sway.record(...MAIN);
  await launch(home);
  await paints(sway, background);
  expect(await seen()).toEqual([desktop, background]);
});

test("a theme saved in place or by rename, and a changed choice, reach the screen", async () => {
  const { sway, home } = await prepare(CHOSEN);
  await launch(home);
  await paints(sway, "#12202b");

  home.write(FILE, theme("#301020"));
  await paints(sway, "#301020");
  home.write("themes/.draft", theme("#103020"));
  renameSync(home.path("themes/.draft"), home.path(FILE));
  await paints(sway, "#103020");
  home.write("config.json", '{ "theme": "dracula" }');
  await paints(sway, "#282a36");
});

test("with the compositor's keys, the switcher previews, Escape restores and Enter keeps", async () => {
  const { sway, home } = await prepare(CHOSEN);
  const driver = await launch(home);
  await expect.poll(() => driver.run("return document.hasFocus()")).toBe(true);
  const isOpen = () => driver.run("return document.activeElement.matches('dialog[open] input')");
  const previewDracula = async () => {
    await sway.keys("-M", "ctrl", "k", "-m", "ctrl");
    await expect.poll(isOpen).toBe(true);
    await sway.keys("dracula");
    await paints(sway, "#282a36");
  };

  await previewDracula();
  await sway.keys("-k", "Escape");
  await paints(sway, "#12202b");
  await expect.poll(isOpen).toBe(false);
  expect(home.read("config.json")).toBe(CHOSEN["config.json"]);

  await previewDracula();
  await sway.keys("-k", "Return");
  await expect.poll(() => JSON.parse(home.read("config.json")).theme).toBe("dracula");
  await paints(sway, "#282a36");
});
