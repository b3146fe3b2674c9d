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
