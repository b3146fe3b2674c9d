import { setTimeout as sleep } from "node:timers/promises";

import { describe, expect, test } from "vitest";

import { DRAWING } from "../../scripts/display/home.js";
import { App, CHOSEN, FILE, MAIN, theme } from "../support/app.js";

describe.each(Object.entries(DRAWING))("drawn %s", (_, env) => {
  // A frame of the desktop's own colour would go unnoticed, so each is tried on both.
  test.each([
    ["black", "#000000", "#12202b", "files"],
    ["white", "#ffffff", "#12202b", "files"],
    ["black", "#000000", "#fdf6e3", "files"],
    ["black", "#000000", "#12202b", "home"],
    ["white", "#ffffff", "#12202b", "home"],
    ["black", "#000000", "#fdf6e3", "home"],
  ])("on a %s desktop (%s), every frame is the theme's %s, opening in %s", async (desktop, bare, background, view) => {
    const app = await App.prepare(
      { ...CHOSEN, "themes/harbour.yaml": `colors:\n  --bg-primary: "${background}"\n` },
      { desktop, env, view },
    );
    const seen = app.screen.record(...MAIN);
    await app.start();
    await sleep(500);
    expect(seen()).toEqual([bare, background]);
  });

  test("a reloaded page and a later window start in the current theme", async () => {
    const app = await App.prepare(CHOSEN, { env });
    await app.start();
    const firstSeen = () => app.driver.run("return performance.getEntriesByName('first-script')[0].detail");
    expect(await firstSeen()).toBe("#12202b");

    app.home.write("themes/harbour.yaml", theme("#301020"));
    await app.paints("#301020");
    const seen = app.screen.record(...MAIN);
    await app.driver.reload();
    await app.shows("Redye");
    expect(await firstSeen()).toBe("#301020");
    expect(seen()).toEqual(["#301020"]);

    await app.openPreferences();
    expect(await firstSeen()).toBe("#301020");
  });

  // GTK may lay a later window out before Tauri tells the plugin of it. That is a race, so one try proves little.
  test("every frame of a later window is the theme's, each time", { repeats: 7 }, async () => {
    const app = await App.prepare({ ...CHOSEN, [FILE]: theme("#301020") }, { env });
    await app.start();
    // Preferences stays on the screen, and so opens above what is left of the main window.
    app.xdotool("search", "--onlyvisible", "--name", "^Redye$", "windowmove", "0", "700");
    await app.paints("#000000", [86, 540]);
    const seen = app.screen.record(86, 540);
    await app.driver.click('[title="Preferences"]');
    await app.driver.switchTo("Preferences");
    await app.shows("Custom CSS");
    expect(seen()).toEqual(["#000000", "#301020"]);
  });
});

test("the page has the theme's id, mode and variables, and keeps its own inline properties", async () => {
  const app = await App.launch({ ...CHOSEN, "themes/harbour.yaml": theme("#12202b", "  --gap: 4px\n") });
  const root = () =>
    app.driver.run(`const { dataset, style } = document.documentElement;
      return [dataset.theme, dataset.mode, style.colorScheme, style.getPropertyValue("--gap"), style.getPropertyValue("--own")]`);
  await app.driver.run("document.documentElement.style.setProperty('--own', '1')");
  expect(await root()).toEqual(["harbour", "dark", "dark", "4px", "1"]);

  await app.driver.run("await __REDYE__.set('Light')");
  await expect.poll(root).toEqual(["light", "light", "light", "", "1"]);
  await app.driver.run("await __REDYE__.toggle()");
  expect(app.settings().theme).not.toBe("light");
  await app.driver.run("await __REDYE__.clear()");
  await expect.poll(root).toContain("default");
});
