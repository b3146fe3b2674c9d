import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { App } from "../support/app.js";
import { violations } from "../support/axe.js";

test.each(["dark", "light"])(
  "axe-core finds no violation in the default theme's %s mode",
  async (mode) => {
    const app = await App.launch({ "config.json": JSON.stringify({ mode }), "themes/broken.yaml": "Base: nope" });
    const audit = async (text) => {
      await app.shows(text);
      expect(await violations(app), text).toEqual([]);
    };
    await audit("author: Redye");
    await app.click("broken.yaml");
    await audit("unknown-base");
    await app.click("Tokens");
    await audit("--chart-10");
    await app.click("Specimen");
    await audit("Gruvbox");
    await app.openPreferences();
    await app.driver.click('[data-key="broken"]');
    await app.click("Separate day and night themes");
    await audit("Night: default");
    await app.click("New theme");
    await audit("Based on");
    await app.driver.press(Key.escape);
    await app.driver.press(Key.control, "k");
    await audit("Catppuccin");
  },
  180_000,
);

test("Tab reaches every control, and the menu's shortcut opens Preferences", async () => {
  const app = await App.launch();
  await app.shows("author: Redye");
  const tour = async (steps) => {
    const reached = [];
    for (let n = 0; n < steps; n++) {
      await app.driver.press(Key.tab);
      reached.push(
        await app.driver.run(
          "const e = document.activeElement; return e.closest('[role=radiogroup]')?.ariaLabel ?? e.ariaLabel ?? (e.title || e.innerText)",
        ),
      );
    }
    return reached;
  };
  await app.focus("Redye");
  expect(await tour(12)).toEqual(
    expect.arrayContaining(["Open folder…", "Tokens", "Preferences", "Files", "Tree width", "default.yaml"]),
  );
  app.xdotool("key", "ctrl+comma");
  await app.focus("Preferences");
  await app.shows("Duplicate");
  const controls = [
    "Import…",
    "New theme",
    "Search themes",
    "Show",
    "Themes",
    "Duplicate",
    "Export",
    "Mode",
    "Accent",
    "Custom CSS",
    "Reset to default",
  ];
  expect(await tour(22)).toEqual(expect.arrayContaining(controls));
});

test("nothing moves where the desktop asks for reduced motion", async () => {
  const app = await App.prepare({ "../gtk-3.0/settings.ini": "[Settings]\ngtk-enable-animations=0\n" });
  await app.start();
  await app.openPreferences();
  const durations =
    "return [...new Set([...document.querySelectorAll('*')].map((e) => getComputedStyle(e).transitionDuration))]";
  expect(await app.driver.run(durations)).toEqual(["0s"]);
});
