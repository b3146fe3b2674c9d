/** Holding the arrow key in the switcher: through dark and light themes in turn, against dark ones only. */

import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

import { milliseconds, ratio, type Row } from "./figures.js";
import { FIRST_COLOR, SPOT, type Stage, until } from "./subjects.js";
import { background, nativeTheme } from "./themes.js";

const KEYS = 60;
const ROUNDS = 5;
const BETWEEN_KEYS = 1000 / 30;
const FOLDER = "themes/hold";

/** Themes that a search finds in this order. Each has a name and a background of its own, so none form a group. */
interface Series {
  search: string;
  colors: string[];
}

const isLightInMixed = (n: number): boolean => n % 2 === 1;
const lightBackground = (n: number): string => `#f8f4${(0xb0 + n).toString(16)}`;
const numbers = Array.from({ length: KEYS + 1 }, (_, n) => n);

const DARK: Series = { search: "qqd", colors: numbers.map((n) => background(7000 + n)) };
const MIXED: Series = {
  search: "qqm",
  colors: numbers.map((n) => (isLightInMixed(n) ? lightBackground(n) : background(7100 + n))),
};

const lightTheme = (color: string, name: string): string =>
  `name: ${name}\nbase: light\ncolors:\n  --bg-primary: "${color}"\n  --text-primary: "#1c242a"\n  --accent: "#1f7399"\n`;

function writeSeries(app: Stage, series: Series): void {
  for (const [n, color] of series.colors.entries()) {
    const name = `${series.search}${100 + n}`;
    const write = series === MIXED && isLightInMixed(n) ? lightTheme : nativeTheme;
    app.home.write(`${FOLDER}/${name}.yaml`, write(color, name));
  }
}

/** Gives for each key the time until its theme, or a later one, is on screen. Keys do not wait for the screen. */
function holdDown(app: Stage, { colors }: Series, pressDown: () => void): number[] {
  const pressedAt: number[] = [];
  const waits: number[] = [];
  const start = performance.now();
  let shown = 0;
  until(() => {
    if (pressedAt.length < KEYS && performance.now() >= start + pressedAt.length * BETWEEN_KEYS) {
      pressedAt.push(performance.now());
      pressDown();
    }
    const color = app.screen.pixel(...SPOT);
    if (colors.indexOf(color) < shown) throw new Error(`${color} showed after ${colors[shown]} in ${app.subject.name}`);
    shown = colors.indexOf(color);
    for (const time of pressedAt.slice(waits.length, shown)) waits.push(performance.now() - time);
    return shown === KEYS;
  }, `the last theme of a held key in ${app.subject.name}`);
  return waits;
}

async function round(app: Stage, series: Series, send: (command: string) => void): Promise<number[]> {
  send("key ctrl+k");
  await sleep(700);
  send(`type ${series.search}`);
  await app.screen.waitFor(...SPOT, series.colors[0] ?? "");
  await sleep(700);
  const waits = holdDown(app, series, () => send("key --delay 0 Down"));
  await sleep(500);
  send("key Escape");
  await app.screen.waitFor(...SPOT, FIRST_COLOR);
  await sleep(500);
  return waits;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

const percentile95 = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(0.95 * values.length) - 1] ?? NaN;

/** The app has the focus and shows its first theme, before and after. */
export async function measureHold(app: Stage): Promise<Row[]> {
  writeSeries(app, DARK);
  writeSeries(app, MIXED);
  await sleep(2000);
  const keyboard = spawn("xdotool", ["-"], { env: app.home.env, stdio: ["pipe", "ignore", "ignore"] });
  const send = (command: string): void => void keyboard.stdin.write(`${command}\n`);
  const dark: number[] = [];
  const mixed: number[] = [];
  try {
    for (let n = 0; n < ROUNDS; n++) {
      dark.push(...(await round(app, DARK, send)));
      mixed.push(...(await round(app, MIXED, send)));
    }
  } finally {
    keyboard.stdin.end();
    rmSync(app.home.path(FOLDER), { recursive: true });
  }
  const row = (figure: string, of: (waits: number[]) => number, target: string): Row => [
    `a held key through dark and light themes, against dark ones, ${figure}, ${app.subject.name}`,
    milliseconds(of(mixed)),
    milliseconds(of(dark)),
    ratio(of(mixed), of(dark)),
    target,
  ];
  return [row("mean", mean, "1.25 ×"), row("95th percentile", percentile95, "")];
}
