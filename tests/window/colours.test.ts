import { expect, test } from "vitest";

import { App } from "../support/app.js";

/** The same values on every run. */
function values() {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const between = (low, high) => (low + random() * (high - low)).toFixed(3);
  const hex = () => `#${(0x1000000 + Math.floor(random() * 0xffffff)).toString(16).slice(1)}`;
  const units = () => `${between(0.2, 0.6)} ${between(0.2, 0.6)} ${between(0.2, 0.6)}`;
  const round = () => [
    `rgb(${between(0, 100)}% ${between(0, 255)} none / ${between(0.2, 1)})`,
    `hsl(${between(-400, 400)}, ${between(0, 100)}%, ${between(0, 100)}%)`,
    `hsl(calc(${between(0, 1)}turn + 30deg * 2) ${between(0, 100)} clamp(10%, ${between(0, 100)}%, 90%))`,
    `hwb(${between(0, 6)}rad ${between(0, 70)}% ${between(0, 70)}%)`,
    `lab(${between(30, 80)} ${between(-30, 30)} ${between(-20, 20)}%)`,
    `lch(${between(30, 80)}% ${between(0, 35)} ${between(0, 400)}grad)`,
    `oklab(${between(0.4, 0.8)} ${between(-0.08, 0.08)} ${between(-20, 20)}%)`,
    `oklch(${between(40, 80)}% ${between(0, 0.1)} ${between(0, 360)})`,
    ...["srgb", "srgb-linear", "display-p3", "a98-rgb", "prophoto-rgb", "rec2020", "xyz", "xyz-d50"].map(
      (space) => `color(${space} ${units()})`,
    ),
    ...["srgb", "srgb-linear", "lab", "oklab", "xyz", "hsl", "hwb", "lch", "oklch"].flatMap((space) => [
      `color-mix(in ${space}, ${hex()} ${between(0, 100)}%, ${hex()})`,
      `color-mix(in ${space}, ${hex()}80 ${between(20, 60)}%, white ${between(20, 60)}%)`,
      `color-mix(in ${space}, ${hex()}, transparent)`,
    ]),
    ...["longer", "increasing", "decreasing"].map((way) => `color-mix(in hsl ${way} hue, ${hex()}, ${hex()})`),
    `rgb(from ${hex()} b calc(g / 2) r / calc(alpha * 0.8))`,
    `hsl(from ${hex()} calc(h + 120) s calc(l * 0.9))`,
    `hwb(from ${hex()} h b w)`,
    `oklch(from ${hex()} calc(l * 0.9) calc(c / 2) calc(h - 40))`,
    `lab(from ${hex()} l calc(a / 2) calc(b / 2))`,
    `color(from ${hex()} display-p3 g r b)`,
  ];
  return Array.from({ length: 12 }, round).flat();
}

test("colours inside sRGB come out as the webview computes them, to within 1/255", async () => {
  const all = values();
  const colors = Object.fromEntries(all.map((value, n) => [`--c${n}`, value]));
  const app = await App.launch({ "themes/all.json": JSON.stringify({ colors }) });
  const { vars } = JSON.parse(app.cli("resolve", "all"));
  const computed = await app.driver.run(
    `const probe = document.body.appendChild(document.createElement("i"));
    return args[0].map((value) => {
      probe.style.color = "";
      probe.style.color = "color(from " + value + " srgb r g b / alpha)";
      return probe.style.color && getComputedStyle(probe).color;
    })`,
    all,
  );

  const compared = computed.flatMap((text, n) => {
    expect(text, all[n]).toMatch(/^color\(srgb /);
    const [r, g, b, a = 1] = text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);
    if ([r, g, b].some((channel) => channel < 0 || channel > 1)) return [];
    const ours = Buffer.from(`${vars[`--c${n}`].slice(1)}ff`, "hex");
    const distance = Math.max(...[r, g, b, a].map((channel, index) => Math.abs(channel * 255 - ours[index])));
    return [{ value: all[n], ours: vars[`--c${n}`], text, distance }];
  });
  expect(compared.length).toBeGreaterThan(all.length * 0.7);
  expect(compared.filter(({ distance }) => !(distance <= 1))).toEqual([]);
});
