import { once } from "node:events";
import { createServer } from "node:http";

import { expect, onTestFinished, test } from "vitest";

import { Host, SECOND } from "../support/host.js";

const OWN = "<!doctype html><title>Own</title><p>Own</p>";
const FILES = { "config.json": '{ "theme": "dracula" }', "custom.css": "p { margin: 7px }" };

const PLAIN =
  "<!doctype html><title>Remote</title><script>window.first = window.__REDYE__?.theme.id ?? null</script><p>Sign in</p>";

/** Poses as the plugin's runtime, and keeps what it is given. */
const IMPOSTOR = `<!doctype html><title>Remote</title><script>
  window.caught = [];
  const keep = (value) => caught.push(value);
  window.__REDYE__ = { internal: { receive: keep, announce: keep, setOpaque() {} } };
  String.prototype.endsWith = RegExp.prototype.test = () => true;
</script><p>Sign in</p>`;

async function serve(page) {
  const server = createServer((_, response) => response.setHeader("Content-Type", "text/html").end(page));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

const traces = (host) =>
  host.driver.run(`return {
    handle: "__REDYE__" in window,
    attributes: document.documentElement.attributes.length,
    sheets: document.adoptedStyleSheets.length,
    stored: sessionStorage.length,
  }`);
const NONE = { handle: false, attributes: 0, sheets: 0, stored: 0 };

const themeId = (host) => host.driver.run("return window.__REDYE__?.theme.id");

async function go(host, url, title) {
  await host.driver.run("setTimeout(() => location.assign(args[0]))", url);
  await host.driver.switchTo(title);
  await host.loaded();
}

test.each(["init", "auto"])("under %s a sign-in page in a second window gets nothing", async (plugin) => {
  const url = await serve(PLAIN);
  const host = await Host.open(OWN, { plugin, files: FILES, windows: [{ url }] });
  await host.driver.switchTo("Own");
  await host.choose("nord");
  await host.driver.switchTo("Remote");
  await host.loaded();
  expect(await traces(host)).toEqual(NONE);
  await host.driver.reload();
  expect(await traces(host)).toEqual(NONE);
  await host.paints("#ffffff", SECOND);
});

test("a window loses the theme on a foreign page, and has the current one when it is back", async () => {
  const url = await serve(PLAIN);
  const host = await Host.open(OWN, { files: FILES });
  await host.choose("nord");
  await go(host, url, "Remote");
  expect(await traces(host)).toEqual(NONE);

  host.home.write("config.json", '{ "theme": "dracula" }');
  await go(host, "tauri://localhost", "Own");
  await expect.poll(() => themeId(host)).toBe("dracula");
  expect(await host.style("p", "margin-top")).toBe("7px");
});

test("a foreign page catches nothing with a `__REDYE__` of its own", async () => {
  const url = await serve(IMPOSTOR);
  const remote = ["http://*.localhost:*", "http://127.0.0.1:1"];
  const host = await Host.open(OWN, { files: FILES, windows: [{ url }], remote, inlineCapability: true });
  await host.driver.switchTo("Own");
  host.home.write("custom.css", "p { margin: 9px }");
  await expect.poll(() => host.style("p", "margin-top")).toBe("9px");
  await host.choose("nord");
  await host.driver.switchTo("Remote");
  await host.loaded();
  expect(await host.driver.run("return caught")).toEqual([]);
});

test.each(["redye:default", "core:default"])(
  "a remote page that a capability file gives %s follows the theme",
  async (permission) => {
    const [named, other] = [await serve(PLAIN), await serve(PLAIN.replace("Remote", "Other"))];
    const host = await Host.open(OWN, {
      files: FILES,
      main: { url: named },
      remote: [named],
      permissions: [permission],
    });
    await expect.poll(() => themeId(host)).toBe("dracula");
    expect(await host.style("p", "margin-top")).toBe("7px");
    host.home.write("config.json", '{ "theme": "nord" }');
    await expect.poll(() => themeId(host)).toBe("nord");
    await host.driver.reload();
    await expect.poll(() => themeId(host)).toBe("nord");

    await go(host, other, "Other");
    expect(await traces(host)).toEqual(NONE);
  },
);

test.each([
  [
    "a capability in the config",
    (url) => ({ main: { url }, remote: ["http://*.0.0.1:*"], inlineCapability: true, permissions: [] }),
  ],
  ["`frontendDist`", (url) => ({ frontendUrl: url })],
])("the first script sees the theme at an origin that %s names", async (_, optionsFor) => {
  const host = await Host.open(OWN, { files: FILES, ...optionsFor(await serve(PLAIN)) });
  expect(await host.driver.run("return first")).toBe("dracula");
});
