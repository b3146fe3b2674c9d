import { expect } from "vitest";

import { Host } from "./host.js";

/** Some tokens of the two themes that the dye's tests use. */
export const DRACULA = {
  id: "dracula",
  page: "#282a36",
  text: "#f8f8f2",
  accent: "#bd93f9",
  onAccent: "#282a36",
  error: "#ff5555",
  warning: "#ffb86c",
  success: "#50fa7b",
};
export const PAPER = { id: "paper", page: "#fdf6e3", text: "#4d6168", accent: "#b0306a" };

export const FILES = {
  "themes/paper.yaml": `colors:
  --bg-primary: "${PAPER.page}"
  --text-primary: "${PAPER.text}"
  --accent: "${PAPER.accent}"
`,
};

export const page = (body) => `<!doctype html><link rel="stylesheet" href="app.css"><body>${body}</body>`;

/** An app of one page and one style sheet. */
export class Dyed extends Host {
  static async show(css, body, { theme = DRACULA.id, pages = {}, files = {}, ...options } = {}) {
    const chosen = theme ? { "config.json": JSON.stringify({ theme }) } : {};
    const { screen, home } = await Host.create(
      { "index.html": page(body), "app.css": css, ...pages },
      { files: { ...FILES, ...chosen, ...files }, ...options },
    );
    const app = new Dyed(screen, home);
    await app.start();
    return app;
  }

  /** Runs a script, and gives a colour as it is in the first frame after that. `element` is a script too. */
  inNextFrame(script, element, property = "color") {
    return this.driver.run(
      `${script};
      await new Promise((resolve) => requestAnimationFrame(() => new ResizeObserver(resolve).observe(document.body)));
      ${HEX_OF}
      return hexOf(getComputedStyle(${element}).getPropertyValue(args[0]));`,
      property,
    );
  }

  /** A computed colour as `#rrggbb`, or as `#rrggbbaa` if it is translucent. */
  color(selector, property = "color") {
    return this.inNextFrame("", `document.querySelector(${JSON.stringify(selector)})`, property);
  }

  ground(selector) {
    return this.color(selector, "background-color");
  }

  /** The contrast of an element's text with its own background, or with that of `ground`. */
  async legibility(selector, ground = selector) {
    return contrast(await this.color(selector), await this.ground(ground));
  }

  async expectColors(expected, property = "color") {
    const found = {};
    for (const selector of Object.keys(expected)) found[selector] = await this.color(selector, property);
    expect(found).toEqual(expected);
  }
}

/** Takes the first colour of a value, so that it reads gradients and shadows too. */
const HEX_OF = `const hexOf = (value) => {
  const context = document.createElement("canvas").getContext("2d");
  context.fillStyle = /(?:rgba?|oklab|oklch|color)\\([^)]*\\)/.exec(value)[0];
  context.fillRect(0, 0, 1, 1);
  const hex = [...context.getImageData(0, 0, 1, 1).data].map((channel) => channel.toString(16).padStart(2, "0"));
  return "#" + hex.slice(0, hex[3] === "ff" ? 3 : 4).join("");
};`;

export function luminance(hex) {
  const [r, g, b] = [...Buffer.from(hex.slice(1, 7), "hex")].map((channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

export function contrast(first, second) {
  const [darker, lighter] = [luminance(first), luminance(second)].sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}
