/** The dye finds an app's colours wherever they are. In these pages a red is always the mark: it must become `--error`. */

import { expect, test } from "vitest";

import { DRACULA, Dyed } from "../support/dyed.js";

const RED = "#dc2626";
const BASE = "body { background: #fff; color: #111 } p { width: 100px }";
const paragraphs = (ids) => ids.map((id) => `<p id="${id}">${id}</p>`).join("");
const allAre = (ids, color) => Object.fromEntries(ids.map((id) => [`#${id}`, color]));

test("custom properties, whole or as bare channels", async () => {
  const ids = ["whole", "alias", "fallback", "hsl", "rgb", "commas", "oklch", "opacity", "composed", "registered"];
  const app = await Dyed.show(
    `${BASE}
    :root {
      --red: ${RED}; --alias: var(--red); --hsl: 0 72.2% 50.6%; --rgb: 220 38 38; --commas: 220, 38, 38;
      --oklch: 57.7% 0.215 27.3; --hue: 0; --flex: 1 1 0; --curve: 0, 0, 1;
    }
    @property --registered { syntax: "<color>"; inherits: false; initial-value: transparent }
    #whole { background: var(--red) }
    #alias { background-color: var(--alias) }
    #fallback { background: var(--missing, ${RED}) }
    #hsl { background: hsl(var(--hsl)) }
    #rgb { background: rgb(var(--rgb) / 1) }
    #commas { background: rgba(var(--commas), 1) }
    #oklch { background: oklch(var(--oklch)) }
    #opacity { --bg-opacity: 1; background-color: rgb(220 38 38 / var(--bg-opacity)) }
    #composed { background: hsl(var(--hue) 72% 51%) }
    #registered { --registered: ${RED}; background: var(--registered) }`,
    paragraphs(ids),
  );
  await app.expectColors(allAre(ids, DRACULA.error), "background-color");
  expect([await app.style("html", "--flex"), await app.style("html", "--curve")]).toEqual(["1 1 0", "0, 0, 1"]);
});

test("literals in any notation, in shorthands, gradients and nested or imported rules", async () => {
  const ids = ["name", "modern", "mixed", "layer", "media", "supports", "nested", "imported", "broken-up", "animated"];
  const app = await Dyed.show(
    `@import "imported.css";
    ${BASE}
    #name { background: crimson }
    #modern { background: oklch(0.577 0.215 27.3) }
    #mixed { background: color-mix(in srgb, ${RED} 100%, transparent) }
    @layer base { #layer { background: ${RED} } }
    @media (min-width: 1px) { #media { background: ${RED} } }
    @supports (color: red) { #supports { background: ${RED} } }
    body { & #nested { background: ${RED} } }
    #broken-up { --red: ${RED}; background: var(--red); background-size: cover }
    #animated { animation: hold 100s } @keyframes hold { from, to { background: ${RED} } }
    #gradient { background: linear-gradient(${RED}, #fff) }
    #border { --width: 1px; border: var(--width) solid ${RED}; outline: 1px solid ${RED} }`,
    paragraphs([...ids, "gradient", "border"]),
    { pages: { "imported.css": `#imported { background: ${RED} }` } },
  );
  await app.expectColors(allAre(ids, DRACULA.error), "background-color");
  expect(await app.color("#gradient", "background-image")).toBe(DRACULA.error);
  expect(await app.color("#border", "border-left-color")).toBe(DRACULA.error);
  expect(await app.color("#border", "outline-color")).toBe(DRACULA.error);
});

test("styles that scripts add are dyed before they are drawn", async () => {
  const app = await Dyed.show(BASE, `<p id="a">text</p>`, { unsafeInline: true });
  const rule = `"p { background: ${RED} }"`;
  const style = `const style = document.head.appendChild(document.createElement("style"));`;
  const adopted = `const sheet = new CSSStyleSheet();`;
  for (const script of [
    `${style} style.textContent = ${rule}`,
    `${style} style.append("p {}"); await 0; style.firstChild.data = ${rule}`,
    `${style} await 0; style.sheet.insertRule(${rule})`,
    `${style} style.append("@media all {}"); await 0; style.sheet.cssRules[0].insertRule(${rule})`,
    `${style} style.append("p { margin: 0 }"); await 0; style.sheet.cssRules[0].style.background = "${RED}"`,
    `${adopted} sheet.replaceSync(${rule}); document.adoptedStyleSheets = [sheet]`,
    `${adopted} sheet.replaceSync(${rule}); document.adoptedStyleSheets.push(sheet)`,
    `${adopted} document.adoptedStyleSheets.push(sheet); await 0; sheet.replaceSync(${rule})`,
    `${adopted} document.adoptedStyleSheets.push(sheet); await 0; await sheet.replace(${rule})`,
    `a.style.background = "${RED}"`,
    `a.setAttribute("style", "--own: ${RED}; background: var(--own)")`,
    `a.outerHTML = '<div><p id="a" style="background: ${RED}">text</p></div>'`,
  ]) {
    await app.driver.reload();
    await app.loaded();
    expect(await app.inNextFrame(script, "a", "background-color"), script).toBe(DRACULA.error);
  }
});

test("a sheet that is linked later shows in no frame undyed, even through a transition", async () => {
  const pages = {
    "late.css": `@import "later.css"; p { transition: background-color 5s }`,
    "later.css": `p { background: ${RED} }`,
  };
  const app = await Dyed.show(`${BASE} p { position: fixed; inset: 250px 350px; margin: 0 }`, "<p></p>", { pages });
  await app.paints(DRACULA.page, [400, 300]);
  const seen = app.screen.record(400, 300);
  await app.driver.run(
    `document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: "late.css" }))`,
  );
  await app.frames();
  await expect.poll(() => app.ground("p")).not.toBe("#00000000");
  await app.frames();
  expect(seen().filter((color) => color !== DRACULA.page && color !== DRACULA.error)).toEqual([]);
});

test("open shadow roots, old and new, with their sheets and inline styles", async () => {
  const app = await Dyed.show(BASE, `<div id="old"></div><div id="late"></div>`, { theme: null, unsafeInline: true });
  const fill = (host) => `${host}.attachShadow({ mode: "open" }).innerHTML =
    '<style>b { background: ${RED} }</style><b>b</b><i style="background: ${RED}">i</i><u>u</u>';
    const sheet = new CSSStyleSheet();
    sheet.replaceSync("u { background: ${RED} }");
    ${host}.shadowRoot.adoptedStyleSheets = [sheet]`;
  await app.driver.run(fill("old"));
  await app.choose(DRACULA.id);
  await app.driver.run(fill("late"));
  for (const host of ["old", "late"]) {
    for (const tag of ["b", "i", "u"]) {
      const element = `${host}.shadowRoot.querySelector("${tag}")`;
      expect(await app.inNextFrame("", element, "background-color"), element).toBe(DRACULA.error);
    }
  }
});

test("SVG's attributes, which still lose to the app's layered rules, and its default black", async () => {
  const app = await Dyed.show(
    `@layer base, utilities; @layer base { #ruled { fill: #16a34a } } ${BASE}`,
    `<svg><mask><rect id="masking" fill="#fff"/></mask>
      <path id="filled" fill="#111" stroke="#111"/><path id="ruled" fill="#111"/><path id="bare"/>
      <linearGradient><stop id="stop" stop-color="${RED}"/></linearGradient></svg>`,
  );
  const fills = { "#filled": DRACULA.text, "#bare": DRACULA.text, "#ruled": DRACULA.success, "#masking": "#ffffff" };
  await app.expectColors(fills, "fill");
  expect(await app.color("#filled", "stroke")).toBe(DRACULA.text);
  expect(await app.color("#stop", "stop-color")).toBe(DRACULA.error);
});

test("a page with no styles at all, and the browser's own controls", async () => {
  const app = await Dyed.show("", `<p>text</p><a href="#">link</a><input><button>go</button><input type="checkbox">`);
  const { vars } = await app.driver.run("return __REDYE__.theme");
  await app.paints(DRACULA.page, [400, 300]);
  await app.expectColors({ p: DRACULA.text, a: vars["--link"], input: DRACULA.text, button: DRACULA.text });
  await app.expectColors({ input: vars["--field-bg"], button: vars["--bg-tertiary"] }, "background-color");
  expect(await app.color("[type=checkbox]", "accent-color")).toBe(DRACULA.accent);
  expect(await app.style("html", "color-scheme")).toBe("dark");
});

test("ten thousand rows with colours of their own need a bounded number of variables", async () => {
  const app = await Dyed.show(BASE, "");
  await app.driver.run(`for (let n = 0; n < 10_000; n++) {
    document.body.appendChild(document.createElement("p")).style.background = "#" + (0x100000 + n * 1571).toString(16);
  }
  document.body.lastChild.style.background = "${RED}"`);
  expect(await app.ground("p:last-child")).toBe(DRACULA.error);
  expect(await app.driver.run("return document.documentElement.style.length")).toBeLessThan(3000);
});
