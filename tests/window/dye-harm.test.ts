/** The dye takes nothing from an app, and leaves nothing behind. */

import { describe, expect, test } from "vitest";

import { DRAWING } from "../../scripts/display/home.js";
import { DRACULA, Dyed, FILES, page, PAPER } from "../support/dyed.js";
import { FIRST, Host } from "../support/host.js";

const CSS = `
  :root { --brand: #2563eb; --muted: 220 9% 46% }
  body { background: #fff; color: #111 }
  p { color: hsl(var(--muted)); border: 1px solid #ddd; box-shadow: 0 1px 2px #0003; opacity: 0.9 }
  button { background: var(--brand); color: white }`;
const BODY = `<p style="color:#333">Text</p><button>Go</button><svg><path fill="#e11"/></svg>`;

const SNAPSHOT = `return {
  html: document.documentElement.outerHTML,
  rules: [...document.styleSheets[0].cssRules].map((rule) => rule.cssText),
  adopted: document.adoptedStyleSheets.length,
  natives: [CSSStyleSheet.prototype.insertRule, Element.prototype.attachShadow].map(String),
}`;

test("going back to the app's own look restores every rule, attribute and function", async () => {
  const app = await Dyed.show(CSS, BODY, { theme: null, unsafeInline: true });
  const own = await app.driver.run(SNAPSHOT);
  await app.choose(DRACULA.id);
  expect(await app.ground("button")).toBe(DRACULA.accent);
  await app.choose("default");
  expect(await app.driver.run(SNAPSHOT)).toEqual(own);
  await app.choose(PAPER.id);
  expect(await app.ground("button")).toBe(PAPER.accent);
});

test("the app reads back what it writes while dyed, and has it after going back", async () => {
  const app = await Dyed.show(CSS, BODY, { unsafeInline: true });
  await app.driver.run(`
    document.querySelector("p").style.color = "#c00";
    document.documentElement.style.setProperty("--brand", "#7c3aed");
    document.styleSheets[0].cssRules[1].style.backgroundColor = "#fafafa";`);
  expect(await app.ground("button")).toBe(DRACULA.accent);
  expect(await app.ground("body")).toBe(DRACULA.page);
  const read = `return [document.querySelector("p").style.color, document.documentElement.style.getPropertyValue("--brand")]`;
  expect(await app.driver.run(read)).toEqual(["rgb(204, 0, 0)", "#7c3aed"]);

  await app.choose("default");
  expect([await app.color("p"), await app.ground("button"), await app.ground("body")]).toEqual([
    "#cc0000",
    "#7c3aed",
    "#fafafa",
  ]);
});

test("a switch of theme writes to the root element, and reads no rule", async () => {
  const app = await Dyed.show(CSS, BODY, { unsafeInline: true });
  await app.driver.run(`
    window.touched = new Set();
    new MutationObserver((records) => records.forEach(({ target }) => touched.add(target.localName)))
      .observe(document, { subtree: true, attributes: true, childList: true });
    Object.defineProperty(CSSStyleSheet.prototype, "cssRules", { get: () => touched.add("a sheet") && [] });`);
  await app.choose(PAPER.id);
  expect(await app.ground("button")).toBe(PAPER.accent);
  expect(await app.driver.run("return [...touched]")).toEqual(["html"]);
});

test("a kept swatch, an editor's document and a canvas keep their colours", async () => {
  const app = await Dyed.show(
    CSS,
    `<div data-redye-keep style="background: #123456; color: #fedcba"><b>Swatch</b>
      <svg><path id="logo" fill="#e11"/><path id="outline"/></svg></div>
    <div contenteditable><span style="color: #008000"><i>Green</i></span><u>Plain</u></div>
    <canvas></canvas>`,
    { unsafeInline: true },
  );
  expect(await app.ground("[data-redye-keep]")).toBe("#123456");
  await app.expectColors({ b: "#fedcba", i: "#008000", u: DRACULA.text });
  await app.expectColors({ "#logo": "#ee1111", "#outline": "#000000" }, "fill");
  const editor = await app.driver.run("return document.querySelector('[contenteditable]').innerHTML");
  expect(editor).toBe(`<span style="color: #008000"><i>Green</i></span><u>Plain</u>`);
  expect(await app.style("canvas", "filter")).toBe("none");

  await app.driver.run("document.querySelector('[data-redye-keep]').removeAttribute('data-redye-keep')");
  expect(await app.color("#logo", "fill")).toBe(await app.driver.run("return __REDYE__.theme.vars['--error-text']"));
});

test("custom CSS is meant as it is written, and is inherited", async () => {
  const files = { "custom.css": ":root { --brand: #ffff00 } div { color: #00ffff }" };
  const app = await Dyed.show(`${CSS} u { color: var(--brand) }`, `${BODY}<div><b>Bold</b></div><u>Link</u>`, {
    files,
  });
  await app.expectColors({ b: "#00ffff", u: "#ffff00" });
  await app.invoke("plugin:redye|set_custom_css", { text: "div { color: #ff00ff }" });
  await expect.poll(() => app.color("b")).toBe("#ff00ff");
  expect(await app.ground("button")).toBe(DRACULA.accent);
});

test("an app that undoes each change to an element does not freeze", async () => {
  const app = await Dyed.show(CSS, BODY, { unsafeInline: true });
  await app.driver.run(`
    const guarded = document.querySelector("p");
    const undo = () => guarded.style.length > 1 && guarded.setAttribute("style", "color: #333");
    new MutationObserver(undo).observe(guarded, { attributes: true });
    undo();`);
  expect(await app.ground("button")).toBe(DRACULA.accent);
});

describe.each(Object.entries(DRAWING))("drawn %s", (_, env) => {
  test.each([
    ["light", "#fff", DRACULA],
    ["dark", "#15151a", PAPER],
  ])("no frame of a launch or a reload has a %s app's own colour", async (_, own, theme) => {
    const css = `body { background: ${own}; transition: background-color 1s } p { color: gray }`;
    const pages = {
      "index.html": `${page("<p>Text</p>")}<script src="app.js"></script>`,
      "app.css": css,
      "app.js": "document.body.offsetTop",
    };
    const host = await Host.create(pages, {
      env,
      files: { ...FILES, "config.json": JSON.stringify({ theme: theme.id }) },
    });
    const seen = host.screen.record(...FIRST);
    await host.start();
    await host.driver.reload();
    await host.loaded();
    expect(seen()).toEqual(["#000000", theme.page]);
  });
});
