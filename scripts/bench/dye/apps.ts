/** The frontends to measure: those of a manifest, or else a page of our own. */

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export interface App {
  name: string;
  /** The built frontend. */
  folder: string;
  /** The first page, as a path in `folder` or a route. */
  page: string;
  /** The answer to each of the app's commands. */
  mocks: Record<string, unknown>;
  /** A script that runs before the page's own. */
  init: string;
}

/** The manifest is a JSON list of `{ name, page, mocks, init }`, and `frontends` has a folder for each name. */
export function readApps(manifest: string, frontends: string, names: string[]): App[] {
  const entries = JSON.parse(readFileSync(manifest, "utf8")) as Partial<App>[];
  if (!Array.isArray(entries)) throw new Error(`${manifest} is not a list of apps`);
  const unknown = names.find((name) => !entries.some((entry) => entry.name === name));
  if (unknown !== undefined) throw new Error(`${manifest} has no app called ${unknown}`);

  const apps: App[] = [];
  for (const [index, { name, page = "index.html", mocks = {}, init = "" }] of entries.entries()) {
    if (typeof name !== "string") throw new Error(`entry ${index + 1} of ${manifest} has no name`);
    if (names.length > 0 && !names.includes(name)) continue;
    const folder = resolve(frontends, name);
    if (!existsSync(folder)) throw new Error(`${folder} is missing: build the frontend of ${name} there`);
    apps.push({ name, folder, page, mocks, init });
  }
  return apps;
}

const UTILITY_HUES = 24;
const UTILITY_SHADES = 20;
const CARDS = 200;

const BASE_RULES = `
:root { --page: #ffffff; --card: #f4f5f7; --ink: #1c2430; --line: 220 13% 88%; --brand: #2563eb }
body { margin: 0; background: var(--page); color: var(--ink); font: 14px sans-serif }
article { margin: 8px; padding: 8px; background: var(--card); border: 1px solid hsl(var(--line)) }
button { border: 0; background: var(--brand); color: #fff; box-shadow: 0 1px 2px rgb(0 0 0 / 20%) }
small { color: #6b7280 }`;

/** Writes a list of cards, styled by variables and by 1,440 utility classes of which it uses a few. */
export function writeSampleApp(folder: string): App {
  const rules = [BASE_RULES];
  for (let hue = 0; hue < UTILITY_HUES; hue++) {
    for (let shade = 0; shade < UTILITY_SHADES; shade++) {
      const color = `hsl(${(hue * 360) / UTILITY_HUES} 70% ${96 - shade * 4}%)`;
      for (const property of ["color", "background-color", "border-color"]) {
        rules.push(`.${property}-${hue}-${shade} { ${property}: ${color} }`);
      }
    }
  }
  const cards = Array.from({ length: CARDS }, (_, index) => {
    const hue = index % UTILITY_HUES;
    const tag = `<span class="color-${hue}-17 background-color-${hue}-1">Tag ${hue}</span>`;
    return `<article><b>Card ${index}</b> ${tag} <small>Changed today</small> <button>Open</button></article>`;
  });
  writeFileSync(join(folder, "style.css"), rules.join("\n"));
  writeFileSync(join(folder, "index.html"), `<!doctype html><link rel="stylesheet" href="style.css">${cards.join("")}`);
  return { name: "sample", folder, page: "index.html", mocks: {}, init: "" };
}
