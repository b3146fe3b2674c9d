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
