import { spawnSync } from "node:child_process";

import { expect, test } from "vitest";

import { Host, PROGRAM } from "../support/host.js";

const PAGES = {
  "index.html": `<!doctype html><title>main</title><script src="app.js"></script><p>Hello</p>`,
  "app.js":
    "window.heard = []; addEventListener('keydown', (event) => event.key.length === 1 && heard.push(event.code), true)",
};
const LOCKOUT = { "custom.css": "html { display: none }" };

const heard = (host) => host.driver.run("return heard");
const isPickerOpen = (host) => host.driver.run("return document.querySelector('redye-overlay') !== null");
const display = (host) => host.style("html", "display");

async function press(host, keys) {
  await host.focus("main");
  host.xdotool("key", keys);
}

test.each(["init", "auto"])("under %s the rescue key turns custom CSS off, and is then the page's", async (plugin) => {
  const host = await Host.open(PAGES, { plugin, files: LOCKOUT });
  expect(await display(host)).toBe("none");
  await press(host, "ctrl+shift+x");
  await expect.poll(() => display(host)).toBe("block");
  await expect.poll(() => host.settings().customCss).toBe(false);
  expect(host.home.read("custom.css")).toBe(LOCKOUT["custom.css"]);
  expect(await heard(host)).toEqual([]);

  await press(host, "ctrl+shift+x");
  await expect.poll(() => heard(host)).toEqual(["KeyX"]);
  expect(host.settings().customCss).toBe(false);
});

test("with no permissions the rescue holds through a reload, until the CSS is edited", async () => {
  const host = await Host.open(PAGES, { permissions: [], files: LOCKOUT });
  expect(await display(host)).toBe("none");
  await press(host, "ctrl+shift+x");
  await expect.poll(() => display(host)).toBe("block");
  await host.driver.reload();
  await host.loaded();
  expect(await display(host)).toBe("block");
  host.home.write("custom.css", "p { margin: 7px }");
  await expect.poll(() => host.style("p", "margin-top")).toBe("7px");
});

test("REDYE_SAFE_MODE starts any app without custom CSS", async () => {
  const host = await Host.open(PAGES, { files: LOCKOUT, env: { REDYE_SAFE_MODE: "1" } });
  expect(await display(host)).toBe("block");
  expect(await host.invoke("plugin:redye|current")).toMatchObject({ safeMode: true, settings: { customCss: true } });
});

test("a shortcut needs no capability, and grants no more than the picker needs", async () => {
  const host = await Host.open(PAGES, { shortcut: "CmdOrCtrl+Shift+T", permissions: [] });
  await press(host, "ctrl+t");
  for (const isOpen of [true, false]) {
    await press(host, "ctrl+shift+t");
    await expect.poll(() => isPickerOpen(host)).toBe(isOpen);
  }
  expect(await heard(host)).toEqual(["KeyT"]);
  await host.choose("dracula");
  await expect(host.invoke("plugin:redye|set_custom_css", { text: "" })).rejects.toThrow("not allowed");
});

test("Rust opens the picker, and only then are its permissions granted", async () => {
  const host = await Host.open(PAGES, { permissions: [] });
  await expect(host.invoke("plugin:redye|list")).rejects.toThrow("not allowed");
  await host.invoke("open_picker");
  await expect.poll(() => isPickerOpen(host)).toBe(true);
  await host.choose("dracula");
});

test("a bad shortcut stops the start, and says why", async () => {
  const host = await Host.create(PAGES, { shortcut: "Ctlr+T" });
  const { status, stderr } = spawnSync(PROGRAM, [host.optionsFile], {
    env: host.home.env,
    encoding: "utf8",
    timeout: 30_000,
  });
  expect(status).toBe(1);
  expect(stderr).toContain("the shortcut `Ctlr+T` has the unknown modifier `Ctlr`; write modifiers");
});
