import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { expect, onTestFinished } from "vitest";

import { LinkingHome } from "../../scripts/display/linking-home.js";
import { binary } from "../../scripts/project.js";

export const PATIENT = { timeout: 60_000, interval: 100 };

export const DRACULA = { background: "#282a36", red: "#ff5555", accent: "#bd93f9" };
export const SEA = { background: "#12202b", red: "#e0604f", accent: "#4fb3d9" };

export const themeFile = ({ background, red, accent }) =>
  `name: Sea\ncolors:\n  --bg-primary: "${background}"\n  --ansi-1: "${red}"\n  --accent: "${accent}"\n  --syntax-string: "#a0e0b0"\n`;

/** A home folder for one test, with these files below `~/.config`. Dracula is chosen, and `sea` is there too. */
export function homeWith(configs, screen?) {
  const home = new LinkingHome(binary("redye"), screen);
  onTestFinished(() => home.remove());
  for (const [file, text] of Object.entries(configs)) home.writeConfig(file, text);
  home.write("themes/sea.yaml", themeFile(SEA));
  home.redye("use", "dracula");
  return home;
}

/** Every file below a program's config folder, with its bytes. */
export function filesOf(home, folder) {
  const files = {};
  for (const name of readdirSync(home.configPath(folder), { recursive: true })) {
    const path = join(home.configPath(folder), name);
    if (lstatSync(path).isFile()) files[`${folder}/${name}`] = readFileSync(path, "latin1");
  }
  return files;
}

export const stateOf = (home, name) =>
  JSON.parse(home.redye("programs", "--json")).find((program) => program.name === name);

export function link(home, name) {
  home.redye("link", name);
  expect(stateOf(home, name)).toMatchObject({ found: true, linked: true });
}
