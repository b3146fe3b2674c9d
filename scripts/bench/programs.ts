/** A switch of theme with linked programs, until every file is written and every reload is sent, beside tinty's. */

import type { ChildProcess } from "node:child_process";
import { on } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

import { LinkingHome, RED_ROWS } from "../display/linking-home.js";
import { Screen } from "../display/screen.js";
import { binary } from "../project.js";
import { median, milliseconds, ratio, type Row } from "./figures.js";
import { type Item, setUpTinty } from "./tinty.js";

const RUNS = 20;
/** Lets kitty finish painting, which takes the processor where there is no graphics card. */
const BETWEEN_RUNS = 400;
const LONGEST_SWITCH = 30_000;
const BACKGROUNDS = { day: "#f4f1ea", night: "#12202b" };
type Theme = keyof typeof BACKGROUNDS;

/** With a config, each counts as found. */
const TEN_PROGRAMS: Record<string, [config: string, text: string]> = {
  alacritty: ["alacritty/alacritty.toml", ""],
  kitty: ["kitty/kitty.conf", ""],
  ghostty: ["ghostty/config", ""],
  wezterm: ["wezterm/wezterm.lua", "local config = {}\nreturn config\n"],
  foot: ["foot/foot.ini", ""],
  tmux: ["tmux/tmux.conf", ""],
  neovim: ["nvim/init.lua", ""],
  helix: ["helix/config.toml", ""],
  zed: ["zed/settings.json", "{}\n"],
  vscode: ["Code/User/settings.json", "{}\n"],
};

const themeFile = (theme: Theme): string => `name: Bench\ncolors:\n  --bg-primary: "${BACKGROUNDS[theme]}"\n`;

/** Links a program, and finds the file of its own that changes with the theme. */
function link(home: LinkingHome, name: string): Omit<Item, "hook"> {
  home.redye("use", "day");
  const written = home.redye("link", name).match(/(?<=^ {2}write ).*/gm) ?? [];
  const byDay = written.map((file) => readFileSync(file, "utf8"));
  home.redye("use", "night");
  for (const [index, file] of written.entries()) {
    const texts = { day: byDay[index] ?? "", night: readFileSync(file, "utf8") };
    if (texts.day !== texts.night) return { name, file, texts };
  }
  throw new Error(`no file of ${name} follows the theme`);
}

/** `redye watch` names each program once it has served it, and a slow one on a line of its own. */
async function untilAllAreNamed(watch: ChildProcess, items: Item[]): Promise<void> {
  if (!watch.stdout) throw new Error("`redye watch` has no output");
  let printed = "";
  for await (const [chunk] of on(watch.stdout, "data", { signal: AbortSignal.timeout(LONGEST_SWITCH) })) {
    printed += String(chunk);
    if (items.every(({ name }) => printed.includes(name))) return;
  }
}

class Switches {
  constructor(
    private readonly home: LinkingHome,
    private readonly screen: Screen,
    private readonly items: Item[],
  ) {}

  /** The median time of a switch. It starts and ends at night, and checks that each switch has arrived. */
  async #measure(switchTo: (theme: Theme) => Promise<void> | void): Promise<number> {
    const times = [];
    for (let run = 0; run < RUNS; run++) {
      const theme = run % 2 === 0 ? "day" : "night";
      await sleep(BETWEEN_RUNS);
      const start = performance.now();
      await switchTo(theme);
      times.push(performance.now() - start);
      for (const { name, file, texts } of this.items)
        if (readFileSync(file, "utf8") !== texts[theme]) throw new Error(`${name} did not get the theme`);
      await this.screen.waitFor(300, 300, BACKGROUNDS[theme]);
    }
    return median(times);
  }

  byUse(): Promise<number> {
    return this.#measure((theme) => void this.home.redye("use", theme));
  }

  byTinty(): Promise<number> {
    return this.#measure(setUpTinty(this.home, this.items));
  }

  async bySave(): Promise<number> {
    const { child } = await this.home.startWatch();
    const time = await this.#measure((theme) => {
      this.home.write("themes/night.yaml", themeFile(theme));
      return untilAllAreNamed(child, this.items);
    });
    await this.home.stop(child);
    return time;
  }

  async rows(programs: string, target: string): Promise<Row[]> {
    const use = await this.byUse();
    const save = await this.bySave();
    const tinty = await this.byTinty();
    const row = (cause: string, time: number): Row => [
      `${cause} with ${programs}, against \`tinty apply\``,
      milliseconds(time),
      milliseconds(tinty),
      ratio(time, tinty),
      target,
    ];
    return [row("`redye use`", use), row("a save under `redye watch`", save)];
  }
}

export async function measurePrograms(cli = binary("redye", "release")): Promise<Row[]> {
  const screen = await Screen.start({ width: 800, height: 600 });
  const home = new LinkingHome(cli, screen);
  try {
    for (const theme of ["day", "night"] as const) home.write(`themes/${theme}.yaml`, themeFile(theme));
    for (const [config, text] of Object.values(TEN_PROGRAMS)) home.writeConfig(config, text);
    const linked = Object.keys(TEN_PROGRAMS).map((name) => link(home, name));

    await home.startTmux();
    await home.startNeovim();
    const kitty = home.spawn("kitty", RED_ROWS);
    await screen.waitFor(300, 300, BACKGROUNDS.night, LONGEST_SWITCH);

    // tinty is spared the search for kitty's process. Neovim needs no hook, as it watches the file.
    const hooks: Record<string, string> = { kitty: `kill -USR1 ${kitty.pid ?? ""}`, tmux: "tmux source-file %f" };
    const items: Item[] = linked.map((item) => ({ ...item, hook: hooks[item.name] }));
    const rows = await new Switches(home, screen, items).rows("ten linked programs", "150 ms");

    const bat = existsSync("/usr/bin/batcat") ? "batcat" : "bat";
    items.push({ ...link(home, "bat"), hook: `${bat} cache --build` });
    return [...rows, ...(await new Switches(home, screen, items).rows("bat too, until its cache is built", ""))];
  } finally {
    await home.remove();
    await screen.stop();
  }
}
