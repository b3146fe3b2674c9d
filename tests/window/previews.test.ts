import { execFileSync } from "node:child_process";

import { expect, test } from "vitest";

import { FIRST, Host } from "../support/host.js";

const DRACULA = "#282a36";
const NORD = "#2e3440";
const DARK = { "config.json": '{ "mode": "dark" }' };

const page = (title, script = "") =>
  `<!doctype html><title>${title}</title><link rel="stylesheet" href="page.css">${script}`;
const STYLE = { "page.css": "html { background: var(--bg-primary) }" };

const preview = (host, theme) => host.invoke("plugin:redye|preview", { theme });
const shownTheme = (host) => expect.poll(() => host.driver.run("return __REDYE__.theme.id"));

/** The first window previews Dracula, and the second Nord over it. The driver is left in the second. */
async function previewInTwoWindows() {
  const host = await Host.open(
    { ...STYLE, "index.html": page("First"), "second.html": page("Second") },
    { plugin: "init", files: DARK, permissions: ["redye:default", "core:window:allow-destroy"] },
  );
  await preview(host, "dracula");
  await host.openWindow({ label: "second", url: "second.html" });
  await host.driver.switchTo("Second");
  await preview(host, "nord");
  await host.paints(NORD, FIRST);
  return host;
}

test("a reload ends the window's own preview and no other", async () => {
  const host = await previewInTwoWindows();
  await host.driver.run("setTimeout(() => location.reload())");
  await host.paints(DRACULA, FIRST);
  await host.loaded();
  await shownTheme(host).toBe("dracula");

  await host.driver.switchTo("First");
  await preview(host, null);
  await shownTheme(host).toBe("default");
});

test("closing a window ends its preview and no other", async () => {
  const host = await previewInTwoWindows();
  await host.driver.switchTo("First");
  await host.invoke("plugin:window|destroy", { label: "second" });
  await shownTheme(host).toBe("dracula");
  await preview(host, null);
  await shownTheme(host).toBe("default");
});

// Without WebDriver, whose session would end with the crash.
test("a crash of a page's process ends its preview and no other", async () => {
  const pages = {
    ...STYLE,
    "index.html": page("First", '<script type="module" src="first.js"></script>'),
    "first.js": `await __TAURI_INTERNALS__.invoke("plugin:redye|preview", { theme: "dracula" });
      await __TAURI_INTERNALS__.invoke("open_window", { options: { url: "second.html" } });`,
    "second.html": page("Second", '<script type="module" src="second.js"></script>'),
    "second.js": `await __TAURI_INTERNALS__.invoke("plugin:redye|preview", { theme: "nord" });`,
  };
  const host = await Host.create(pages, { plugin: "init", files: DARK });
  const app = host.spawn();
  await host.paints(NORD, FIRST);

  const children = execFileSync("ps", ["--ppid", String(app.pid), "--sort=start_time", "-o", "pid=,comm="], {
    encoding: "utf8",
  });
  const webProcesses = children.split("\n").filter((line) => line.includes("WebKitWebProces"));
  expect(webProcesses).toHaveLength(2);
  process.kill(parseInt(webProcesses[1]), "SIGKILL");
  await host.paints(DRACULA, FIRST);
});
