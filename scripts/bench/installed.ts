/** How long it takes to search the extensions of VS Code for themes. */

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { median, milliseconds, type Row, timed } from "./figures.js";

const RUNS = 7;
const EXTENSIONS = 300;
const ONE_WITH_A_THEME_IN = 10;

/** A manifest of about 30 kB, most of it settings, and for some a theme of 300 rules. */
function writeExtension(home: string, number: number): void {
  const folder = join(home, ".vscode", "extensions", `bench.extension-${number}-1.0.0`);
  mkdirSync(folder, { recursive: true });
  const configuration = Array.from({ length: 200 }, (_, n) => ({ key: `key${n}`, description: "word ".repeat(24) }));
  const themes = [];
  if (number % ONE_WITH_A_THEME_IN === 0) {
    themes.push({ label: `Theme ${number}`, uiTheme: "vs-dark", path: "./theme.json" });
    const rule = (_: unknown, n: number): object => ({ scope: `keyword.k${n}`, settings: { foreground: "#c0a0f0" } });
    const theme = { colors: { "editor.background": "#101418" }, tokenColors: Array.from({ length: 300 }, rule) };
    writeFileSync(join(folder, "theme.json"), JSON.stringify(theme));
  }
  const manifest = { publisher: "bench", name: `extension-${number}`, version: "1.0.0" };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, contributes: { configuration, themes } }));
}

/** An environment in which the only installed themes are those below `home`. */
export function confinedTo(home: string): NodeJS.ProcessEnv {
  return { HOME: home, XDG_DATA_DIRS: home, XDG_CONFIG_DIRS: home };
}

export function measureInstalled(redye: string, home: string): Row {
  for (let number = 0; number < EXTENSIONS; number++) writeExtension(home, number);
  const list = (): string => execFileSync(redye, ["list"], { env: confinedTo(home), encoding: "utf8" });
  const themes = EXTENSIONS / ONE_WITH_A_THEME_IN;
  const found = list().match(/^installed\/vscode\//gm)?.length ?? 0;
  if (found !== themes) throw new Error(`${found} of the ${themes} installed themes were listed`);
  const time = median(Array.from({ length: RUNS }, () => timed(list)));
  return [
    `\`redye list\` with ${EXTENSIONS} extensions, ${themes} of them themes`,
    milliseconds(time),
    "",
    "",
    "0.2 s",
  ];
}
