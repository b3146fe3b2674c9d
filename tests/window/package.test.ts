import { buildSync } from "esbuild";
import { expect, test } from "vitest";

import { nameOf, writeThemes } from "../../scripts/bench/themes.js";
import { Key } from "../../scripts/display/driver.js";
import { ROOT } from "../../scripts/project.js";
import { App, CHOSEN, FILE, theme } from "../support/app.js";
import { Host } from "../support/host.js";

/** Runs code that imports the npm package in the app's page. */
async function inPage(app, contents) {
  const options = {
    stdin: { contents, loader: "tsx", resolveDir: ROOT },
    bundle: true,
    write: false,
    jsx: "automatic",
    minify: true,
  };
  await app.driver.run(buildSync(options).outputFiles[0].text);
}

test("a theme switch renders no component that does not use the theme", async () => {
  const app = await App.launch(CHOSEN);
  await inPage(
    app,
    `import { createRoot } from "react-dom/client";
    import { tokens } from "tauri-plugin-redye";
    import { useTheme, useThemes, useThemeStatus } from "tauri-plugin-redye/react";
    const renders = (window.renders = {});
    const counted = (name, body) => () => ((renders[name] = (renders[name] ?? 0) + 1), body());
    const Styled = counted("styled", () => <i id="styled" style={{ color: tokens.bgPrimary }} />);
    const Name = counted("name", () => useTheme().name);
    const Mode = counted("mode", () => useTheme((theme) => theme.mode));
    const Lists = () => " " + useThemeStatus()?.chosen + " of " + useThemes()?.[0].id;
    const Parent = counted("parent", () => <p id="probe"><Styled /><Name /><Mode /><Lists /></p>);
    createRoot(document.body.appendChild(document.createElement("div"))).render(<Parent />);`,
  );
  await app.shows("Harbourdark harbour of default", "#probe");
  app.cli("use", "dracula");
  await app.shows("Draculadark dracula of default", "#probe");
  expect(await app.driver.run("return renders")).toEqual({ parent: 1, styled: 1, mode: 1, name: 2 });
  expect(await app.driver.run("return getComputedStyle(styled).color")).toBe("rgb(40, 42, 54)");
});

test("a shadow root can wear a theme, which follows its file until it is taken off", async () => {
  const app = await App.launch({ [FILE]: theme("#12202b") });
  await inPage(
    app,
    `import { applyTheme } from "tauri-plugin-redye";
    const root = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "closed" });
    window.inner = root.appendChild(document.createElement("p"));
    window.wearing = applyTheme(root, "harbour");`,
  );
  const background = () => app.driver.run("return getComputedStyle(inner).getPropertyValue('--bg-primary')");
  await expect.poll(background).toBe("#12202b");
  app.home.write(FILE, theme("#200000"));
  await expect.poll(background).toBe("#200000");
  await app.driver.run("(await wearing)()");
  expect(await background()).toBe("#ffffff");
});

test("the picker chooses, edits custom CSS and explains a broken theme, under the strict policy", async () => {
  const app = await App.launch({ "themes/broken.yaml": "base: drakula" });
  await inPage(
    app,
    `import "tauri-plugin-redye/picker"; window.picker = document.body.appendChild(document.createElement("redye-picker")).shadowRoot;`,
  );
  const enter = (selector, value, event) =>
    app.driver.run(
      "const e = picker.querySelector(args[0]); e.value = args[1]; e.dispatchEvent(new Event(args[2]))",
      selector,
      value,
      event,
    );
  await expect.poll(() => app.driver.run("return picker.querySelector('select').value")).toBe("default");
  await enter("select", "broken", "change");
  await expect
    .poll(() => app.driver.run("return picker.querySelector('ul').textContent"))
    .toContain("did you mean dracula?");
  await enter("select", "nord", "change");
  await app.driver.run("picker.querySelector('input[value=dark]').click()");
  await app.paints("#2e3440");
  await enter("textarea", ":root { --bg-primary: #002000 }", "input");
  await app.paints("#002000");
  await app.driver.run("picker.querySelector('[type=checkbox]').click()");
  await app.paints("#2e3440");

  await app.driver.run("picker.host.style.cssText = 'position: fixed; inset: 0 50% 0 0; z-index: 99'");
  await enter("textarea", "body { opacity: 0 }", "input");
  await expect.poll(() => app.home.read("custom.css")).toBe("body { opacity: 0 }");
  await app.driver.run("picker.querySelector('[type=checkbox]').click()");
  await expect
    .poll(() => app.driver.run("return picker.querySelector('[role=alert]:not([hidden])')?.textContent"))
    .toContain("These rules hid the editor");
  expect(app.settings().customCss).toBe(false);
});

const OWN_COLORS = {
  "index.html": `<!doctype html><title>App</title><link rel="stylesheet" href="app.css"><p id="part" data-theme="own">Hi</p>`,
  "app.css": `:root { --accent: 210 40% 96%; --field-bg: lime; --text-muted: lime }
    body { background: #fafafa; color: #111 }
    redye-picker::part(button) { outline-color: hsl(var(--accent)) }
    body.dark { background: #111; color: #eee }`,
};
const ADD_PICKER = `import "tauri-plugin-redye/picker";
  window.picker = document.body.appendChild(document.createElement("redye-picker")).shadowRoot;`;

test("under auto() tokens and applyTheme use the prefixed names, and openPicker opens the overlay", async () => {
  const host = await Host.open(OWN_COLORS, { files: { "config.json": '{ "theme": "dracula" }' } });
  await inPage(host, `import * as redye from "tauri-plugin-redye"; window.redye = redye;`);
  expect(await host.driver.run("return redye.tokens.textMuted")).toBe("var(--redye-text-muted)");
  const dataset = () => host.driver.run("return { ...part.dataset }");

  await host.driver.run("window.takeOff = await redye.applyTheme(part, 'nord', 'dark')");
  expect(await host.style("#part", "--redye-bg-primary")).toBe("#2e3440");
  expect(await host.driver.run("return part.style.getPropertyValue('--accent')")).toBe("");
  expect(await dataset()).toEqual({ theme: "own", redyeTheme: "nord", redyeMode: "dark" });
  await host.driver.run("takeOff()");
  expect(await host.style("#part", "--redye-bg-primary")).toBe("#282a36");
  expect(await dataset()).toEqual({ theme: "own" });

  expect(await host.driver.run("redye.openPicker(); return document.activeElement.localName")).toBe("redye-overlay");
});

test("under auto() the picker follows the app's own dark switch, and then a theme", async () => {
  const host = await Host.open(OWN_COLORS, { files: { "config.json": '{ "mode": "dark" }' } });
  await inPage(host, ADD_PICKER);
  const field = () => host.driver.run("return getComputedStyle(picker.querySelector('textarea')).backgroundColor");
  await expect.poll(field).toBe("rgb(255, 255, 255)");
  const partOutline = "return getComputedStyle(picker.querySelector('button')).outlineColor";
  expect(await host.driver.run(partOutline)).toBe("rgb(241, 245, 249)");
  await host.driver.run("document.body.className = 'dark'");
  await expect.poll(field).toBe("rgb(28, 28, 31)");
  await host.choose("dracula");
  await expect.poll(field).toBe("rgb(40, 42, 54)");
});

test("with many themes the picker has a search, whose preview ends when it is left", async () => {
  const host = await Host.create(OWN_COLORS, { plugin: "init" });
  writeThemes(host.home.path("themes"), 300);
  await host.start();
  host.xdotool("search", "--onlyvisible", "--name", "^main$", "windowfocus", "--sync");
  await inPage(host, ADD_PICKER);
  const shown = () => host.driver.run("return __REDYE__.theme.id");
  const search = async (text) => {
    await host.driver.run("const input = picker.querySelector('[role=combobox]'); input.focus(); input.select()");
    for (const key of text) await host.driver.press(key);
  };
  await expect
    .poll(() => host.driver.run("return picker.querySelector('[part=theme] [role=status]')?.textContent"))
    .toMatch(/^3\d\d themes$/);
  expect(await host.driver.run("return picker.querySelectorAll('option, [role=option]').length")).toBeLessThan(20);

  await search(nameOf(250));
  await expect.poll(shown).toBe(`pack0/${nameOf(250)}`);
  await host.driver.press(Key.tab);
  await expect.poll(shown).toBe("default");
  await search(nameOf(123) + Key.enter);
  await expect.poll(() => host.invoke("plugin:redye|current")).toMatchObject({ chosen: `pack0/${nameOf(123)}` });
});

test("errors keep their structure, and no command takes a path out of the config folder", async () => {
  const app = await App.launch({ "themes/broken.yaml": "base: drakula", "../outside.yaml": theme("#12202b") });
  const failure = (command, args) =>
    app.invoke(`plugin:redye|${command}`, args).then(JSON.stringify, ({ message }) => JSON.parse(message));
  expect(await failure("set_theme", { theme: "broken" })).toMatchObject({
    code: "broken-theme",
    diagnostics: [{ code: "unknown-base", line: 1, column: 7 }],
  });
  for (const path of ["../../outside.yaml", app.home.path("../outside.yaml")]) {
    for (const command of ["resolve", "source", "preview", "set_theme", "export_theme"])
      expect(await failure(command, { theme: path, format: "json" })).toMatchObject({ code: "unknown-theme" });
    expect(await failure("check_file", { file: path })).toMatchObject({ code: "invalid-value" });
    const content = [...Buffer.from(JSON.stringify({ include: `${path}.json`, tokenColors: [] }))];
    expect(await failure("check", { name: app.home.path("themes/a.json"), content })).toContain(
      "only this one file is at hand",
    );
  }
});
