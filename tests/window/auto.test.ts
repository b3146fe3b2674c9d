import { existsSync } from "node:fs";

import { expect, test } from "vitest";

import { Host } from "../support/host.js";

const PAGES = {
  "index.html": `<!doctype html><html data-theme="own"><title>App</title><link rel="stylesheet" href="app.css"><p>Hello</p>`,
  "app.css": ":root { --accent: #ff6600 } body { background: #fafafa }",
};

const rootAttributes = (host) =>
  host.driver.run("return Object.fromEntries([...document.documentElement.attributes].map((a) => [a.name, a.value]))");

test("a theme comes under names of its own, and leaves no trace", async () => {
  const host = await Host.open(PAGES);
  expect(await rootAttributes(host)).toEqual({ "data-theme": "own" });

  await host.choose("dracula");
  expect(await host.variable("--redye-bg-primary")).toBe("#282a36");
  expect(await host.variable("--bg-primary")).toBe("");
  expect(await host.driver.run("return __REDYE__.theme.vars['--bg-primary']")).toBe("#282a36");
  expect(await rootAttributes(host)).toMatchObject({
    "data-theme": "own",
    "data-redye-theme": "dracula",
    "data-redye-mode": "dark",
  });
  await expect.poll(() => host.settings().theme).toBe("dracula");

  await host.choose("default");
  expect(await rootAttributes(host)).toEqual({ "data-theme": "own" });
  expect(await host.variable("--accent")).toBe("#ff6600");
});

test("the app's own config, inline styles and adopted sheets stay as they are", async () => {
  const script = `const sheet = new CSSStyleSheet(); sheet.replaceSync("p { margin: 7px }");
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    document.documentElement.style.setProperty("--gap", "3px");`;
  const pages = { "index.html": `<!doctype html><script src="app.js"></script><p>Hello</p>`, "app.js": script };
  const host = await Host.open(pages, { files: { "../config.json": '{ "theme": "own" }' } });
  expect(existsSync(host.home.path("themes"))).toBe(true);

  await host.choose("dracula");
  host.home.write("custom.css", "p { padding: 5px }");
  await expect.poll(() => host.style("p", "padding-top")).toBe("5px");
  expect(await host.style("p", "margin-top")).toBe("7px");
  await host.choose("default");
  expect(await host.style("p", "padding-top")).toBe("5px");

  host.home.write("custom.css", "");
  await expect.poll(() => host.driver.run("return document.adoptedStyleSheets.length")).toBe(1);
  expect(await rootAttributes(host)).toEqual({ style: "--gap: 3px;" });
  expect(host.home.read("../config.json")).toBe('{ "theme": "own" }');
});

test("a missing theme and a preview of `default` leave the app alone, under its own name", async () => {
  const host = await Host.open(PAGES, { files: { "config.json": '{ "theme": "gone" }' } });
  expect(await rootAttributes(host)).toEqual({ "data-theme": "own" });
  expect(await host.driver.run("return __REDYE__.theme.name")).toBe("Test Host");

  await host.choose("dracula");
  await host.invoke("plugin:redye|preview", { theme: "default" });
  await expect.poll(() => rootAttributes(host)).toEqual({ "data-theme": "own" });
});

test("the first script of a reloaded page sees the current theme, and none of our storage", async () => {
  const host = await Host.open({
    "index.html": `<!doctype html><script src="app.js"></script>`,
    "app.js": "window.first = [document.documentElement.dataset.redyeTheme ?? 'none', sessionStorage.length]",
  });
  for (const [id, seen] of [
    ["dracula", "dracula"],
    ["default", "none"],
  ]) {
    await host.choose(id);
    await host.driver.reload();
    expect(await host.driver.run("return first")).toEqual([seen, 0]);
  }
});
