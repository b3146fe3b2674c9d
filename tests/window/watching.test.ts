import { closeSync, mkdirSync, openSync, renameSync, symlinkSync, writeFileSync, writeSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { expect, test } from "vitest";

import { App, CHOSEN, FILE, MAIN, PREFERENCES, theme } from "../support/app.js";

test("a new file appears in Preferences, and once it is picked both windows follow its saves", async () => {
  const app = await App.launch();
  await app.openPreferences();
  app.home.write(FILE, theme("#12202b"));
  await app.click("Harbour");
  await Promise.all([app.paints("#12202b"), app.paints("#12202b", PREFERENCES)]);
  app.home.write(FILE, theme("#301020"));
  await Promise.all([app.paints("#301020"), app.paints("#301020", PREFERENCES)]);
  expect(app.settings().theme).toBe("harbour");
});

test("saves by rename, as vim makes them, and in two halves show no other colour", async () => {
  const app = await App.launch(CHOSEN);
  const [path, seen] = [app.home.path(FILE), app.screen.record(...MAIN)];

  app.home.write(`${FILE}.tmp`, theme("#200000"));
  renameSync(`${path}.tmp`, path);
  await app.paints("#200000");

  renameSync(path, `${path}~`);
  await sleep(10);
  app.home.write(FILE, theme("#002000"));
  await app.paints("#002000");

  // The first half is a valid theme of another colour.
  const [file, text] = [openSync(path, "w"), theme("#000020")];
  writeSync(file, text.slice(0, text.indexOf("colors")));
  await sleep(250);
  writeSync(file, text.slice(text.indexOf("colors")));
  closeSync(file);
  await app.paints("#000020");
  expect(seen()).toEqual(["#12202b", "#200000", "#002000", "#000020"]);
});

test("bases, subfolders and links are followed", async () => {
  const app = await App.launch({
    ...CHOSEN,
    [FILE]: "base: deep/down/parent\n",
    "themes/deep/down/parent.yaml": theme("#12202b"),
  });
  app.home.write("themes/deep/down/parent.yaml", theme("#200000"));
  await app.paints("#200000");

  const dotfiles = join(app.home.root, "dotfiles");
  const relink = (target, file) => {
    symlinkSync(target, app.home.path("themes/.next"));
    renameSync(app.home.path("themes/.next"), app.home.path(file));
  };
  mkdirSync(dotfiles);
  writeFileSync(join(dotfiles, "a.yaml"), theme("#002000"));
  writeFileSync(join(dotfiles, "b.yaml"), theme("#202000"));
  relink(join(dotfiles, "a.yaml"), FILE);
  await app.paints("#002000");
  writeFileSync(join(dotfiles, "a.yaml"), theme("#000020"));
  await app.paints("#000020");
  relink(join(dotfiles, "b.yaml"), FILE);
  await app.paints("#202000");

  symlinkSync(dotfiles, join(dotfiles, "loop"));
  relink(dotfiles, "themes/linked");
  app.cli("use", "linked/a");
  await app.paints("#000020");
  writeFileSync(join(dotfiles, "a.yaml"), theme("#002020"));
  await app.paints("#002020");
});

test("the folder can be deleted, made again, and filled with 1,000 files at once", async () => {
  const app = await App.launch(CHOSEN);
  await rm(app.home.path(), { recursive: true, maxRetries: 3 });
  await app.paints("#ffffff");
  for (let n = 0; n < 1000; n++) app.home.write(`themes/many/t${n}.yaml`, theme("#200000"));
  for (const junk of [".t1.yaml.swp", "t1.yaml~", "#t1.yaml#", "t1.yaml.bak", ".hidden/t.yaml"])
    app.home.write(`themes/many/${junk}`, "name: Harbour");
  app.home.write("config.json", '{ "theme": "many/t999" }');
  await app.paints("#200000");
  await expect
    .poll(async () => (await app.invoke("plugin:redye|list", { query: { search: "harbour", limit: 0 } })).total)
    .toBe(1000);

  app.home.write("custom.css", ":root { --bg-primary: #002000 }");
  await app.paints("#002000");
});

test("under a storm of saves, previews and switches, every window ends on the last one", async () => {
  const app = await App.launch(CHOSEN);
  await app.openPreferences();
  const switching = app.driver.run(`
    for (let n = 0; n < 4; n++) {
      await __TAURI_INTERNALS__.invoke("plugin:redye|preview", { theme: "nord" });
      await Promise.all(["dracula", "light", "harbour"].map(__REDYE__.set));
    }`);
  for (let n = 0; n <= 255; n++) {
    app.home.write(FILE, theme(`#2000${n.toString(16).padStart(2, "0")}`));
    await sleep(4);
  }
  await switching;
  await Promise.all([app.paints("#2000ff", MAIN), app.paints("#2000ff", PREFERENCES)]);
  const { vars } = JSON.parse(app.cli("resolve", "harbour"));
  for (const title of ["Preferences", "Redye"]) {
    await app.driver.switchTo(title);
    await expect.poll(() => app.driver.run("return __REDYE__.theme.vars")).toEqual(vars);
  }
});

test("without a watch the folder is polled, and the window says so", async () => {
  const app = await App.prepare(CHOSEN, { env: { REDYE_POLL: "1" } });
  await app.start();
  await app.shows("polled");
  app.home.write(FILE, theme("#200000"));
  await app.paints("#200000");
});
