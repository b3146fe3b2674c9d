import { expect, test } from "vitest";

import { Host } from "../support/host.js";

const [LIGHT, DARK, DRACULA] = ["rgb(255, 255, 255)", "rgb(0, 0, 51)", "rgb(40, 42, 54)"];

function open(darkSelector, settings = {}) {
  const stylesheet = `:root { --page: 0 0% 100%; --border: 0 0% 80% } ${darkSelector} { --page: 240 100% 10% }
    body { background: hsl(var(--page)); border: 1px solid hsl(var(--border) / 50%) }`;
  return Host.open(
    { "index.html": '<!doctype html><link rel="stylesheet" href="app.css"><p>Hello', "app.css": stylesheet },
    {
      plugin: "init",
      stylesheet,
      map: { "--page": "var(--bg-primary)" },
      files: { "config.json": JSON.stringify({ mode: "light", ...settings }) },
    },
  );
}

const onRoot = (host, code) => host.driver.run(`const root = document.documentElement; ${code}`);
const page = (host) => host.style("body", "background-color");

test.each([
  [".dark", "root.classList.add('dark')", "root.classList.remove('dark')", "default"],
  ["[data-theme=dark]", "root.dataset.theme = 'dark'", "delete root.dataset.theme", "dark"],
])("the app's switch %s decides its own theme, and no other", async (selector, toDark, toLight, attribute) => {
  const host = await open(selector);
  const state = async () => [
    await page(host),
    await host.variable("--bg-primary"),
    await onRoot(host, "return root.dataset.mode"),
  ];
  await onRoot(host, toDark);
  expect(await state()).toEqual([DARK, "#000033", "dark"]);
  await onRoot(host, toLight);
  expect(await state()).toEqual([LIGHT, "#ffffff", "light"]);

  await host.choose("dracula");
  expect(await onRoot(host, "return root.dataset.theme")).toBe("dracula");
  await onRoot(host, toDark);
  expect([await page(host), await host.style("body", "border-top-color")]).toEqual([DRACULA, "rgba(68, 71, 90, 0.5)"]);

  await host.choose("default");
  expect([await page(host), await onRoot(host, "return root.dataset.theme")]).toEqual([DARK, attribute]);
});

test("an app that uses no switch follows Redye's mode", async () => {
  const host = await open(".dark", { mode: "dark" });
  await onRoot(host, "root.classList.add('has-dialog')");
  expect([await page(host), await onRoot(host, "return root.dataset.theme")]).toEqual([DARK, "default"]);
  host.home.write("config.json", '{ "mode": "light" }');
  await expect.poll(() => page(host)).toBe(LIGHT);
});
