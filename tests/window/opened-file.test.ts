import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { binary } from "../../scripts/project.js";
import { App, CHOSEN, FILE, theme } from "../support/app.js";
import { launchAgain } from "../support/window-manager.js";

const BAR = '[aria-label="Opened file"]';
/** Where only the page's background is, with the bar or without. */
const EDGE = [1197, 700] as const;

const press = (app, text) => app.driver.click(`//*[@aria-label="Opened file"]//button[normalize-space()="${text}"]`);
const wears = (app, background) => expect.poll(() => app.variable("--bg-primary")).toBe(background);
const hasNoBar = (app) => expect.poll(() => app.text(BAR)).toBe("");
const themeFiles = (app) => readdirSync(app.home.path("themes")).filter((name) => !name.startsWith("."));

function download(app, name, content) {
  writeFileSync(join(app.home.root, name), content);
  return join(app.home.root, name);
}

test("a file is previewed from the first frame in every window, outlasts the switcher, and is dismissed", async () => {
  const app = await App.prepare(CHOSEN);
  // Its id is also that of the bundled theme which the switcher tries.
  const file = download(app, "dracula.yaml", theme("#301020"));
  const seen = app.screen.record(...EDGE);
  await app.start([file]);
  await app.shows("Previewing Harbour from dracula.yaml", BAR);
  expect(seen()).toEqual(["#000000", "#301020"]);

  await app.focus("Redye");
  await app.driver.press(Key.control, "k");
  await app.driver.type("dialog[open] input", "dracula");
  await wears(app, "#282a36");
  await app.driver.press(Key.escape);
  await wears(app, "#301020");

  await app.openPreferences();
  await wears(app, "#301020");
  await press(app, "Dismiss");
  await wears(app, "#12202b");
  await app.driver.switchTo("Redye");
  await hasNoBar(app);
  expect(app.home.read("config.json")).toBe(CHOSEN["config.json"]);
  expect(themeFiles(app)).toEqual(["harbour.yaml"]);
});

test("a second launch passes on its file, whatever its name, and Add imports and chooses it", async () => {
  const app = await App.launch(CHOSEN);

  download(app, "-sea.yaml", theme("#103020"));
  expect(await launchAgain(app.home, ["--", "-sea.yaml"])).toBe(0);
  await app.shows("from -sea.yaml", BAR);
  await wears(app, "#103020");

  writeFileSync(Buffer.from(join(app.home.root, "caf\xe9.yaml"), "latin1"), theme("#302010"));
  // Node can pass only UTF-8.
  execFileSync("sh", ["-c", '"$0" caf*.yaml', binary("redye-app")], { cwd: app.home.root, env: app.home.env });
  await wears(app, "#302010");
  await press(app, "Add");
  await hasNoBar(app);
  await expect.poll(() => app.settings().theme).toMatch(/^caf/);
  await wears(app, "#302010");
  expect(themeFiles(app)).toHaveLength(2);
});

test("each theme of a file can be tried and added, and one of both modes follows the mode", async () => {
  const app = await App.launch({ "config.json": '{ "mode": "dark" }' });
  const scheme = (name, background) => ({ name, background, foreground: "#eeeeee", red: "#ff5555", blue: "#5599ff" });
  const schemes = [scheme("Moss", "#102010"), scheme("Wine", "#301020")];
  await launchAgain(app.home, [download(app, "pack.json", JSON.stringify({ schemes }))]);
  await app.shows("1 of 2", BAR);
  await wears(app, "#102010");
  await app.driver.click('[aria-label="Next theme in the file"]');
  await wears(app, "#301020");
  await press(app, "Add");
  await expect.poll(() => app.settings().theme).toBe("pack/wine");

  const both = "light:\n  colors:\n    --bg-primary: '#fdf6e3'\ndark:\n  colors:\n    --bg-primary: '#002b36'\n";
  await launchAgain(app.home, [download(app, "both.yaml", both)]);
  await app.shows("Light and dark", BAR);
  await wears(app, "#002b36");
  await app.invoke("plugin:redye|set_mode", { mode: "light" });
  await wears(app, "#fdf6e3");

  await app.invoke("plugin:redye|set_theme", { theme: "nord" });
  await hasNoBar(app);
});

test("a broken or missing file is explained, and one in the themes folder is offered for use", async () => {
  const app = await App.launch({ ...CHOSEN, "themes/more/sea.yaml": theme("#103020") });
  await launchAgain(app.home, [download(app, "good.yaml", theme("#301020"))]);
  await wears(app, "#301020");
  await launchAgain(app.home, [download(app, "bad.yaml", "name: Bad\nbase: drakula\n")]);
  await app.shows("bad.yaml:2:7", BAR);
  await app.shows("dracula", BAR);
  await wears(app, "#12202b");
  await expect(app.invoke("add_opened_file")).rejects.toThrow("no file is being previewed");
  await launchAgain(app.home, ["gone.yaml"]);
  await app.shows("there is no such file", BAR);
  await press(app, "Dismiss");
  await hasNoBar(app);

  await launchAgain(app.home, [".config/../.config/redye/themes/more/sea.yaml"]);
  await app.shows("in your themes folder", BAR);
  await wears(app, "#103020");
  await press(app, "Use");
  await expect.poll(() => app.settings().theme).toBe("more/sea");
  expect(themeFiles(app)).toEqual(["harbour.yaml", "more"]);
  expect(app.home.read(FILE)).toBe(CHOSEN[FILE]);
});

test("linked programs get the file's theme only once it is added", async () => {
  const templates = { bar: { template: "bar.tera", output: "bar.conf" } };
  const app = await App.prepare({
    ...CHOSEN,
    "config.json": JSON.stringify({ theme: "harbour", templates }),
    "bar.tera": "background={{ base.hex }}",
  });
  await app.start([download(app, "wine.yaml", theme("#301020"))]);
  await expect.poll(() => app.home.read("bar.conf")).toContain("12202b");
  await wears(app, "#301020");
  await press(app, "Add");
  await expect.poll(() => app.home.read("bar.conf")).toContain("301020");
});
