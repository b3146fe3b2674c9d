/** A dyed app looks as if it had been designed in the theme. */

import { describe, expect, test } from "vitest";

import { contrast, DRACULA, Dyed, luminance, PAPER } from "../support/dyed.js";

const LIGHT = "--page: #f4f4f5; --card: #fff; --line: #d4d4d8; --ink: #18181b; --muted: #6b6b74;";
const DARK = "--page: #101014; --card: #1e1e24; --line: #3a3a44; --ink: #fff; --muted: #9a9aa6;";
const RULES = `
  :root { --white: #fff; --black: #000; --pink: #db2777 }
  body { margin: 0; background: var(--page); color: var(--ink) }
  .card { width: 300px; background: var(--card); border: 1px solid var(--line); box-shadow: 0 2px 8px var(--black) }
  .muted { color: var(--muted) }
  .faded { opacity: 0.5 }
  button { border: 0; color: inherit }
  .pink { background: var(--pink) }
  .white { color: var(--white) }
  .chip { background: var(--card) }
  #red { background: #dc2626; color: #fff }
  #amber { background: #fbbf24; color: #000 }
  #green { background: #16a34a; color: #fff }
  #badge { background: #dcfce7; color: #166534 }
  #scrim { background: rgb(0 0 0 / 50%); color: #fff }
  #mixed-scrim { background: color-mix(in srgb, var(--black) 50%, transparent) }
  .bg-black { --bg-opacity: 1; background-color: rgb(0 0 0 / var(--bg-opacity)) }
  .bg-opacity-50 { --bg-opacity: 0.5 }`;
const BODY = `<p id="text">The page's own text, of which there is most.</p><p class="faded">Faded</p>
  <div class="card"><span class="muted">Muted</span></div>
  <button id="labelled" class="pink white">Save</button>
  <button id="inheriting" class="pink"><b>Save</b> <i class="chip">2</i></button>
  <span id="red">Failed</span><span id="amber">Slow</span><span id="green">Done</span><span id="badge">New</span>
  <p id="scrim">Caption</p><p id="mixed-scrim"></p><p class="bg-black bg-opacity-50"></p>`;

describe.each([
  ["light", LIGHT],
  ["dark", DARK],
])("a %s app", (_, colors) => {
  test.each([DRACULA, PAPER])("in $id", async (theme) => {
    const app = await Dyed.show(`:root { ${colors} } ${RULES}`, BODY, { theme: theme.id });
    const { vars } = await app.driver.run("return __REDYE__.theme");

    await app.paints(theme.page, [700, 500]);
    expect(await app.color("#text")).toBe(theme.text);
    const [card, line] = [await app.ground(".card"), await app.color(".card", "border-top-color")];
    expect(contrast(card, theme.page)).toBeGreaterThan(1.04);
    expect(contrast(line, card)).toBeGreaterThan(1.15);

    const fills = { ".pink": theme.accent, "#red": vars["--error"], "#green": vars["--success"] };
    await app.expectColors({ ...fills, "#amber": vars["--warning"] }, "background-color");
    for (const label of ["#labelled", "#red", "#amber", "#green", "#badge", ".chip"]) {
      expect(await app.legibility(label), label).toBeGreaterThan(4.2);
    }
    expect(await app.legibility("#inheriting b", "#inheriting")).toBeGreaterThan(4.5);
    expect(await app.legibility(".muted", ".card")).toBeGreaterThan(4.2);
    expect(Number(await app.style(".faded", "opacity"))).toBeGreaterThan(theme === PAPER ? 0.7 : 0.49);

    expect(await app.color(".card", "box-shadow")).toBe("#000000");
    for (const scrim of ["#scrim", "#mixed-scrim", ".bg-black"]) expect(await app.ground(scrim)).toBe("#00000080");
    expect(luminance(await app.color("#scrim"))).toBeGreaterThan(0.8);
  });
});

test("the app's own dark switch changes no frame, however it is made", async () => {
  const app = await Dyed.show(
    `:root { ${LIGHT} } .dark, [data-theme=night] { ${DARK} } ${RULES} body { transition: background-color 1s }`,
    BODY,
  );
  await app.paints(DRACULA.page, [700, 500]);
  const seen = app.screen.record(700, 500);
  for (const script of [
    `document.documentElement.className = "dark"`,
    `await new Promise(requestAnimationFrame); document.documentElement.className = ""`,
    `document.body.dataset.theme = "night"`,
    `delete document.body.dataset.theme`,
    `document.documentElement.style.cssText = "${DARK}"`,
  ]) {
    await app.driver.run(script);
    await app.expectColors({ "#text": DRACULA.text, "#labelled": DRACULA.onAccent });
  }
  expect(seen()).toEqual([DRACULA.page]);
});

test("an app that follows the system's mode is right in a dark theme and in a light one", async () => {
  const css = `:root { ${LIGHT} } @media (prefers-color-scheme: dark) { :root { ${DARK} } } ${RULES}`;
  const app = await Dyed.show(css, BODY, { theme: PAPER.id });
  for (const [theme, isDark] of [
    [DRACULA, true],
    [PAPER, false],
  ]) {
    await app.choose(theme.id);
    await app.paints(theme.page, [700, 500]);
    const seen = app.screen.record(700, 500);
    await expect.poll(() => app.driver.run("return matchMedia('(prefers-color-scheme: dark)').matches")).toBe(isDark);
    expect(await app.color("#text")).toBe(theme.text);
    expect(seen()).toEqual([theme.page]);
  }
});

test("the page's colour is the one that is seen, not a splash colour under it or a scrim over it", async () => {
  const app = await Dyed.show(
    `body { background: #111; pointer-events: none } main, aside { position: fixed; inset: 0 }
    main { background: #fff; color: #222 } aside { background: rgb(0 0 0 / 40%) }`,
    "<main>Text</main><aside></aside>",
  );
  expect([await app.ground("main"), await app.color("main")]).toEqual([DRACULA.page, DRACULA.text]);
});

test("a dark page is found through a shorthand that no script can read", async () => {
  const css = `:root { ${DARK} } ${RULES} body { background: var(--page); background-size: cover }`;
  const app = await Dyed.show(css, BODY, { theme: PAPER.id });
  expect([await app.ground("body"), await app.color("#text")]).toEqual([PAPER.page, PAPER.text]);
});

test("a lone red button is not taken for the brand, and a green one that is named so is", async () => {
  const body = `<button class="one">Go</button>`;
  const lone = await Dyed.show(`.one { background: #dc2626 }`, body);
  expect(await lone.ground(".one")).toBe(DRACULA.error);

  const named = await Dyed.show(
    `:root { --brand: #16a34a; --success: #16a34a } .one { background: var(--brand) } p { background: var(--success) }`,
    `${body}<p>Saved</p>`,
  );
  await named.expectColors({ ".one": DRACULA.accent, p: DRACULA.success }, "background-color");
});

test("`map` pins a variable in its own notation, and text on it stays readable", async () => {
  const app = await Dyed.show(
    `:root { --accent: 210 40% 96%; --radius: 2px } p { background: hsl(var(--accent)); color: #111; border-radius: var(--radius) }`,
    "<p>Text</p>",
    { map: { "--accent": "var(--accent)", "--radius": "9px" } },
  );
  expect([await app.ground("p"), await app.color("p")]).toEqual([DRACULA.accent, DRACULA.onAccent]);
  expect(await app.style("p", "border-top-left-radius")).toBe("9px");
  await app.choose(PAPER.id);
  expect(await app.ground("p")).toBe(PAPER.accent);
});

test("an app that uses `light-dark()` is right in both modes", async () => {
  const css = "body { color-scheme: light dark; background: light-dark(#fff, #111); color: light-dark(#111, #eee) }";
  const app = await Dyed.show(css, "Text", { theme: null });
  for (const theme of [DRACULA, PAPER, DRACULA]) {
    await app.choose(theme.id);
    expect([await app.ground("body"), await app.color("body")]).toEqual([theme.page, theme.text]);
  }
});

test("soft body text becomes the theme's text, and muted text stays muted however much there is", async () => {
  const descriptions = "<p>A description that is much longer than the title</p>".repeat(3);
  const app = await Dyed.show("body { color: #555 } p { color: #757575 }", `<div>A short title</div>${descriptions}`);
  expect(await app.color("div")).toBe(DRACULA.text);
  expect(contrast(await app.color("p"), DRACULA.page)).toBeLessThan(7);
});

test("a dark app's layers stay apart after a design system's thousands of colours", async () => {
  const scales = Array.from({ length: 2000 }, (_, n) => `--scale-${n}: #${(0x100000 + n * 7001).toString(16)};`);
  const app = await Dyed.show(`html { ${scales.join("")} } :root { ${DARK} } ${RULES}`, BODY);
  expect(await app.ground("body")).toBe(DRACULA.page);
  expect(contrast(await app.ground(".card"), DRACULA.page)).toBeGreaterThan(1.08);
});
