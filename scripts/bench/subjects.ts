/** The programs under measurement, each alone on a screen of its own. */

import { type ChildProcess, execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { DRAWING, Home } from "../display/home.js";
import { Screen } from "../display/screen.js";
import { binary } from "../project.js";
import { background, nativeTheme, writeThemes } from "./themes.js";

export const THEMES = 5000;
/** Where each program shows its background. */
export const SPOT = [1100, 700] as const;
export const FIRST_COLOR = background(9000);
/** The backgrounds of two cards. */
const DRACULA = "#282a36";
const SOLARIZED_LIGHT = "#fdf6e3";

export interface Subject {
  name: string;
  command: (home: Home) => [string, ...string[]];
  /** The file that is saved, and its content for a colour. */
  file: string;
  content: (color: string) => string;
  hasThemes: boolean;
  env?: NodeJS.ProcessEnv;
  /** The view that the app was left in. */
  view?: string;
  /** Whether the screen shows it ready for use. */
  isReady: (screen: Screen) => boolean;
}

const hasPage = (screen: Screen): boolean => screen.pixel(10, 10) === "#ff00ff";
const themed = { file: "themes/bench.yaml", content: nativeTheme, hasThemes: true };

export const BASELINE: Subject = {
  name: "baseline",
  command: (home) => [binary("examples/bench-bare", "release"), home.path("color")],
  file: "color",
  content: (color) => color,
  hasThemes: false,
  isReady: hasPage,
};

export const PLUGIN: Subject = {
  name: "the plugin",
  command: (home) => [binary("examples/bench-plugin", "release"), home.path()],
  ...themed,
  isReady: hasPage,
};

/** Ready when Home shows its cards: one in the first row, and the last with its name. Installed themes come later. */
export const APP: Subject = {
  name: "the app",
  command: () => [binary("redye-app", "release")],
  ...themed,
  isReady: (screen) =>
    screen.pixel(1050, 540) === SOLARIZED_LIGHT &&
    screen.pixel(1050, 345) === DRACULA &&
    new Set(screen.row(573, 915, 990)).size > 2,
};

/** Ready when the viewer shows the theme's file, by the chip of its accent, and the tree its rows. */
export const EXPLORER: Subject = {
  ...APP,
  name: "the app in the explorer",
  view: "files",
  // The sidebar is checked first, since reading rows all along would slow the launch down.
  isReady: (screen) =>
    screen.pixel(100, 500) !== screen.pixel(...SPOT) &&
    screen.row(194, 590, 630).includes("#4fb3d9") &&
    new Set(screen.row(88, 240, 300)).size > 2,
};

/** The app chooses how it is drawn and the baseline does not, so the two are also compared when drawn alike. */
export const DRAWN_ALIKE: { apps: Subject[]; baseline: Subject }[] = Object.entries(DRAWING).map(([way, env]) => ({
  apps: [APP, EXPLORER].map((app) => ({ ...app, name: `${app.name}, both drawn ${way}`, env })),
  baseline: { ...BASELINE, env },
}));

// Alacritty reads TOML since 0.13, and YAML before.
const readsToml = !/ 0\.1[0-2]\./.test(execFileSync("alacritty", ["--version"], { encoding: "utf8" }));
const alacrittyFile = readsToml ? "alacritty.toml" : "alacritty.yml";

export const ALACRITTY: Subject = {
  name: "Alacritty",
  command: (home) => ["alacritty", "--config-file", home.path(alacrittyFile), "--command", "sleep", "3600"],
  file: alacrittyFile,
  content: (color) =>
    readsToml ? `[colors.primary]\nbackground = "${color}"\n` : `colors:\n  primary:\n    background: "${color}"\n`,
  hasThemes: false,
  isReady: (screen) => screen.pixel(300, 200) === FIRST_COLOR,
};

const cell = new Int32Array(new SharedArrayBuffer(4));

/** Looks twice a millisecond, which timers cannot, and gives the time at which the condition held. */
export function until(condition: () => boolean, what: string): number {
  const deadline = performance.now() + 30_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`${what} never showed`);
    Atomics.wait(cell, 0, 0, 0.5);
  }
  return performance.now();
}

function storeView(home: Home, view: string): void {
  const folder = join(home.root, ".local/share/dev.redye.desktop");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "view.json"), JSON.stringify({ view }));
}

export class Stage {
  #child: ChildProcess | undefined;

  private constructor(
    readonly subject: Subject,
    readonly screen: Screen,
    readonly home: Home,
  ) {}

  static async prepare(subject: Subject): Promise<Stage> {
    const screen = await Screen.start({ width: 1200, height: 800 });
    const home = new Home(screen);
    home.write("config.json", '{ "theme": "bench" }');
    mkdirSync(home.path("themes"));
    if (subject.hasThemes) writeThemes(home.path("themes"), THEMES);
    if (subject.view) storeView(home, subject.view);
    return new Stage(subject, screen, home);
  }

  get pid(): number {
    return this.#child?.pid ?? 0;
  }

  save(color: string): void {
    writeFileSync(join(this.home.path(), this.subject.file), this.subject.content(color));
  }

  /** Gives the time from launch to ready, and the colours that its spot had on the way. */
  launch(): { time: number; colors: Set<string> } {
    this.save(FIRST_COLOR);
    const [[program, ...args], colors, start] = [this.subject.command(this.home), new Set<string>(), performance.now()];
    this.#child = this.home.spawn(program, args, this.subject.env);
    const isReady = (): boolean => {
      colors.add(this.screen.pixel(...SPOT));
      return this.subject.isReady(this.screen);
    };
    return { time: until(isReady, this.subject.name) - start, colors };
  }

  /** Gives the time from `act` to `color` on the screen, and the colours that came before it. */
  change(color: string, act: () => void): { time: number; colors: Set<string> } {
    const [colors, start] = [new Set<string>(), performance.now()];
    act();
    return {
      time: until(() => colors.add(this.screen.pixel(...SPOT)).has(color), `${color} in ${this.subject.name}`) - start,
      colors,
    };
  }

  async quit(): Promise<void> {
    if (this.#child) await this.home.stop(this.#child);
    await this.screen.waitFor(...SPOT, "#000000");
    await sleep(200);
  }

  async remove(): Promise<void> {
    await this.home.remove();
    await this.screen.stop();
  }
}
