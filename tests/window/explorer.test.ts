import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { Key } from "../../scripts/display/driver.js";
import { App, CHOSEN, FILE, theme } from "../support/app.js";
import { answerDialog, clipboard } from "../support/desktop.js";

const VIEWER = '[aria-label="Viewer"]';

test("it opens on the active theme's file, in the theme's syntax colours, and follows saves with their diagnostics", async () => {
  const app = await App.prepare({ ...CHOSEN, [FILE]: theme("#12202b", '  --syntax-property: "#80ff80"\n') });
  const opened = app.recordEdits();
  await app.start();
  await app.shows("harbour.yaml", '[role=treeitem][aria-selected="true"]');
  const colorOfKey = "return getComputedStyle(document.querySelector('.cm-line span') ?? document.body).color";
  await expect.poll(() => app.driver.run(colorOfKey)).toBe("rgb(128, 255, 128)");

  app.home.write(FILE, theme("#12202b", "  --🎨: 1\n  --acent-hover: red\n"));
  await app.shows("did you mean --accent-hover?", ".finding");
  const lines = await app.driver.run(
    "return [...document.querySelectorAll('.finding')].map((e) => e.previousElementSibling.innerText.trim())",
  );
  expect(lines).toEqual(["--🎨: 1", "--acent-hover: red"]);
  expect(await app.text(".fault")).toBe("--🎨\n--acent-hover");

  await app.click("Open in editor");
  await expect.poll(opened).toBe(app.home.path(FILE));
  app.cli("use", "nord");
  await app.shows("Sven Greb", VIEWER);
});

test("binary, huge, non-UTF-8, linked and special files each get a view, by keyboard", async () => {
  const app = await App.prepare({
    "a.bin": Buffer.from([0x52, 0, 0xff]),
    "b.log": "line\n".repeat(2_000_000),
    "c.txt": Buffer.from("Caf\xe9", "latin1"),
    "d.txt": Buffer.from("\ufeffWide", "utf16le"),
  });
  writeFileSync(join(app.home.root, "dotfile"), "From elsewhere");
  symlinkSync(join(app.home.root, "dotfile"), app.home.path("e.txt"));
  execFileSync("mkfifo", [app.home.path("f.pipe")]);
  await app.start();
  await app.click("a.bin");
  await app.shows("52 00 ff", VIEWER);
  for (const expected of ["First 256 KiB of 9.5 MiB", "Café", "Wide", "From elsewhere", "not an ordinary file"]) {
    await app.driver.press(Key.down);
    await app.driver.press(Key.enter);
    await app.shows(expected, VIEWER);
  }
});

test("another folder can be read once the user has opened it, and not before", async () => {
  const app = await App.launch();
  const folder = join(app.home.root, "work");
  const file = join(folder, "draft.yaml");
  mkdirSync(folder);
  writeFileSync(file, theme("#12202b"));
  await expect(app.invoke("plugin:fs|read_dir", { path: folder })).rejects.toThrow("forbidden path");
  await expect(app.invoke("follow_link", { path: `${app.home.path()}/../../work` })).rejects.toThrow("outside");
  await expect(app.invoke("open_in_editor", { path: file })).rejects.toThrow("outside");

  await app.click("Open folder…");
  await answerDialog(app, "Open a folder", `${folder}/`);
  await app.click("draft.yaml");
  await app.shows("Harbour", VIEWER);
  writeFileSync(file, theme("#12345"));
  await app.shows("5 hex digits", ".finding");
});

test("panes keep their size across a restart", async () => {
  const app = await App.launch();
  const width = () => app.driver.run("return Math.round(document.querySelector('[role=tree]').offsetWidth / 4)");
  const before = await width();
  await app.driver.run("document.querySelector('[aria-label=\"Tree width\"]').focus()");
  await app.driver.press(Key.right);
  await expect.poll(width).toBeGreaterThan(before);
  const after = await width();
  await expect.poll(() => JSON.parse(readFileSync(app.viewStore, "utf8")).panes.tree).toBeDefined();
  await app.restart();
  await expect.poll(width).toBe(after);
});

test("Tokens gives each one's value, origin and contrast, and a click copies it", async () => {
  const app = await App.launch(CHOSEN);
  await app.focus("Redye");
  await app.click("Tokens");
  const row = async (name) => (await app.text(`[data-token="${name}"]`)).replace(/\s+/g, " ");
  await expect.poll(() => row("--accent")).toContain("#4fb3d9 stated");
  expect(await row("--text-primary")).toContain("#fafafa inherited 15.87 on --bg-primary");
  expect(await row("--accent-hover")).toContain("derived");
  await app.driver.click('[data-token="--accent"]');
  await app.shows("Copied");
  expect(clipboard(app.home)).toBe('--accent: "#4fb3d9"');
});

test("the Specimen uses every token, has sections in other themes, and the logo follows the theme", async () => {
  const app = await App.launch(CHOSEN);
  const tokens = Object.keys(JSON.parse(app.cli("resolve", "dark")).vars);
  const colors = Object.fromEntries(tokens.map((name, n) => [name, `rgb(1, 2, ${n + 1})`]));
  app.home.write(FILE, JSON.stringify({ colors }));
  await app.click("Specimen");
  await app.shows("Dracula", "[data-specimen]");
  const unused = async () => {
    const used = await app.driver.run(`return [...document.querySelectorAll("[data-specimen] *")].map((element) => {
      const style = getComputedStyle(element);
      return [style.color, style.backgroundColor, style.borderLeftColor, style.outlineColor, style.boxShadow];
    }).join()`);
    return tokens.filter((name) => !used.includes(colors[name]));
  };
  await expect.poll(unused).toEqual([]);

  // Each section gets its theme in its own time.
  const fills = () =>
    app.driver.run(
      "return [...document.querySelectorAll('[data-logo] g path:first-child')].map((e) => getComputedStyle(e).fill)",
    );
  await expect
    .poll(fills)
    .toEqual([colors["--accent"], "rgb(136, 57, 239)", "rgb(189, 147, 249)", "rgb(254, 128, 25)"]);
});
