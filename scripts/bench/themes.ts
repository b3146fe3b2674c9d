/** Theme files to measure with: the formats in about the shares and sizes that public collections have. */

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const HUES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

const hex = (r: number, g: number, b: number): string => `#${Buffer.from([r, g, b]).toString("hex")}`;

/** A dark colour that no other number has. */
export const background = (n: number): string =>
  hex(8 + (n % 24), 8 + (Math.floor(n / 24) % 24), 16 + (Math.floor(n / 576) % 24));

export const nativeTheme = (color: string, name = "Bench"): string =>
  `name: ${name}\nbase: dark\ncolors:\n  --bg-primary: "${color}"\n  --text-primary: "#e4ecf2"\n  --accent: "#4fb3d9"\n`;

type Writer = (bg: string, ansi: string[], name: string) => string;

const json = (value: unknown): string => JSON.stringify(value, null, 2);
const lines = <T>(items: T[], line: (item: T, n: number) => string): string => items.map(line).join("\n") + "\n";
const byHue = (ansi: string[], from: number, line: (hue: string, color: string) => string): string =>
  lines(HUES, (hue, n) => line(hue, ansi[from + n] ?? ""));

function plistColor(key: string, color: string): string {
  const channels = ["Red", "Green", "Blue"].map(
    (name, n) =>
      `\t\t<key>${name} Component</key>\n\t\t<real>${parseInt(color.slice(1 + 2 * n, 3 + 2 * n), 16) / 255}</real>\n`,
  );
  return `\t<key>${key} Color</key>\n\t<dict>\n\t\t<key>Alpha Component</key>\n\t\t<real>1</real>\n${channels.join("")}\t\t<key>Color Space</key>\n\t\t<string>sRGB</string>\n\t</dict>`;
}

const iterm2: Writer = (bg, ansi) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">\n<dict>\n${lines(ansi, (color, n) => plistColor(`Ansi ${n}`, color))}` +
  `${lines(["Bold", "Cursor", "Cursor Text", "Selected Text", "Selection", "Foreground"], (key) => plistColor(key, "#e4ecf2"))}${plistColor("Background", bg)}\n</dict>\n</plist>\n`;

const manyKeys = (count: number, ansi: string[]): Record<string, string | undefined> =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`someWidget${n}.background`, ansi[n % 16]]));

const vscode: Writer = (bg, ansi, name) =>
  json({
    name,
    colors: { ...manyKeys(300, ansi), "editor.background": bg, "editor.foreground": "#e4ecf2" },
    tokenColors: Array.from({ length: 150 }, (_, n) => ({
      scope: [`meta.part${n}.source`, `keyword.kind${n}`],
      settings: { foreground: ansi[n % 16] },
    })),
  });

const zed: Writer = (bg, ansi, name) =>
  json({ themes: [{ name, appearance: "dark", style: { ...manyKeys(200, ansi), "editor.background": bg } }] });
const kitty: Writer = (bg, ansi) =>
  `background ${bg}\nforeground #e4ecf2\n${lines(ansi, (color, n) => `color${n} ${color}`)}`;
const ghostty: Writer = (bg, ansi) =>
  `background = ${bg}\nforeground = #e4ecf2\n${lines(ansi, (color, n) => `palette = ${n}=${color}`)}`;
const terminal: Writer = (bg, ansi, name) =>
  json({ name, background: bg, foreground: "#e4ecf2", ...Object.fromEntries(HUES.map((hue, n) => [hue, ansi[n]])) });
const base16: Writer = (bg, ansi, name) =>
  `name: ${name}\npalette:\n${lines(ansi, (color, n) => `  base0${n.toString(16).toUpperCase()}: "${n ? color : bg}"`)}`;
const shadcn: Writer = (bg, ansi) =>
  `:root {\n  --background: ${bg};\n  --foreground: 210 40% 92%;\n  --primary: oklch(0.7 0.1 200);\n${lines(ansi, (color, n) => `  --chart-${n}: ${color};`)}}\n`;
const alacritty: Writer = (bg, ansi) =>
  `[colors.primary]\nbackground = "${bg}"\n${lines(["normal", "bright"], (part, n) => `[colors.${part}]\n${byHue(ansi, 8 * n, (hue, color) => `${hue} = "${color}"`)}`)}`;
const warp: Writer = (bg, ansi) =>
  `background: "${bg}"\nforeground: "#e4ecf2"\nterminal_colors:\n${lines(["normal", "bright"], (part, n) => `  ${part}:\n${byHue(ansi, 8 * n, (hue, color) => `    ${hue}: "${color}"`)}`)}`;

/** Each with its extension and its share in 25. */
const FORMATS: [Writer, string, number][] = [
  [iterm2, ".itermcolors", 4],
  [kitty, ".conf", 4],
  [ghostty, "", 4],
  [terminal, ".json", 3],
  [alacritty, ".toml", 2],
  [warp, ".yaml", 2],
  [vscode, ".json", 2],
  [base16, ".yaml", 1],
  [zed, ".json", 1],
  [shadcn, ".css", 1],
  [(bg, _, name) => nativeTheme(bg, name), ".yaml", 1],
];
const CYCLE = FORMATS.flatMap((format) => Array<typeof format>(format[2]).fill(format));

export const nameOf = (n: number): string => `z${10000 + n}`;

/** Writes themes into subfolders of 500, as cloned collections have them. Theme `n` has `background(n)`. */
export function writeThemes(folder: string, count: number): void {
  for (let n = 0; n < count; n++) {
    const [write, extension] = CYCLE[n % CYCLE.length] ?? [kitty, ""];
    const ansi = Array.from({ length: 16 }, (_, k) =>
      hex(110 + ((n * 7 + k * 53) % 140), 110 + ((n * 13 + k * 97) % 140), 110 + ((n * 3 + k * 31) % 140)),
    );
    const subfolder = join(folder, `pack${Math.floor(n / 500)}`);
    mkdirSync(subfolder, { recursive: true });
    writeFileSync(join(subfolder, nameOf(n) + extension), write(background(n), ansi, nameOf(n)));
  }
}
