/** The figures that are read off the screen. The subjects take turns, so that drift in the machine meets all alike. */

import { execFileSync, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

import { median, milliseconds, ratio, type Row } from "./figures.js";
import { activity, residentMegabytes } from "./process.js";
import { ALACRITTY, APP, BASELINE, FIRST_COLOR, PLUGIN, SPOT, Stage } from "./subjects.js";
import { background, nameOf } from "./themes.js";

const [LAUNCHES, SAVES, KEYS, RELOADS, IDLE_SECONDS] = [20, 100, 100, 2000, 10];

/** Long enough for what follows a change to end, and out of step with the frames. */
const pause = (): Promise<void> => sleep(260 + Math.random() * 34);

const xdotool = (stage: Stage, ...args: string[]): void => void execFileSync("xdotool", args, { env: stage.home.env });

class Samples {
  readonly #times = new Map<Stage, number[]>();
  wrongFrames = 0;
  count = 0;

  add(stage: Stage, { time, colors }: { time: number; colors: Set<string> }, right: string[]): void {
    this.#times.set(stage, [...(this.#times.get(stage) ?? []), time]);
    if (!stage.subject.hasThemes) return;
    this.wrongFrames += [...colors].filter((color) => !right.includes(color)).length;
    this.count++;
  }

  of(stage: Stage): number {
    return median(this.#times.get(stage) ?? []);
  }
}

const against = (measure: string, time: number, baseline: number, target: string): Row => [
  measure,
  milliseconds(time),
  milliseconds(baseline),
  ratio(time, baseline),
  target,
];

async function launches(stages: Stage[]): Promise<Samples> {
  const samples = new Samples();
  // The first round fills the caches of fonts and shaders.
  for (let round = 0; round <= LAUNCHES; round++) {
    for (const stage of stages) {
      const launch = stage.launch();
      if (round > 0) samples.add(stage, launch, ["#000000", FIRST_COLOR]);
      await sleep(round === 0 ? 1500 : 100);
      await stage.quit();
    }
  }
  return samples;
}

async function saves(stages: Stage[]): Promise<Samples> {
  const samples = new Samples();
  for (let n = 0; n < SAVES; n++) {
    for (const stage of stages) {
      const [before, color] = [stage.screen.pixel(...SPOT), background(6000 + n)];
      samples.add(
        stage,
        stage.change(color, () => stage.save(color)),
        [before, color],
      );
      await pause();
    }
  }
  return samples;
}

async function openSwitcher(app: Stage): Promise<void> {
  xdotool(app, "search", "--onlyvisible", "--name", "^Redye$", "windowfocus", "--sync", "key", "ctrl+k");
  await sleep(3000);
  xdotool(app, "type", nameOf(0).slice(0, 3));
  await app.screen.waitFor(...SPOT, background(0));
  await sleep(1000);
}

/** Each key takes turns with a save in the baseline. */
async function keys(app: Stage, baseline: Stage): Promise<Samples> {
  const samples = new Samples();
  // One process for all keys, since starting one takes longer than a frame.
  const keyboard = spawn("xdotool", ["-"], { env: app.home.env, stdio: ["pipe", "ignore", "ignore"] });
  for (let n = 1; n <= KEYS; n++) {
    await pause();
    samples.add(
      app,
      app.change(background(n), () => keyboard.stdin.write("key --delay 0 Down\n")),
      [background(n - 1), background(n)],
    );
    await pause();
    samples.add(
      baseline,
      baseline.change(background(n), () => baseline.save(background(n))),
      [],
    );
  }
  keyboard.stdin.end("key Escape\n");
  return samples;
}

async function reload(stage: Stage, times: number): Promise<number> {
  for (let n = 0; n < times; n++) {
    stage.save(background(n));
    await sleep(10);
  }
  await stage.screen.waitFor(...SPOT, background(times - 1));
  await sleep(2000);
  return residentMegabytes(stage.pid);
}

const megabytes = (value: number): string => `${value.toFixed(1)} MB`;

async function resources(app: Stage, plugin: Stage, baseline: Stage): Promise<Row[]> {
  await sleep(2000);
  const [bare, before] = [residentMegabytes(baseline.pid), activity(app.pid)];
  const memory = (measure: string, used: number): Row => [
    measure,
    megabytes(used),
    megabytes(bare),
    `+${megabytes(used - bare)}`,
    "+40 MB",
  ];
  const rows = [
    memory("memory, the plugin", residentMegabytes(plugin.pid)),
    memory("memory, the app with every theme listed", residentMegabytes(app.pid)),
  ];
  await sleep(IDLE_SECONDS * 1000);
  const after = activity(app.pid);
  const idle = `${after.wakeUps - before.wakeUps} wake-ups, ${after.bytesRead - before.bytesRead} bytes read`;
  const [early, late] = [await reload(app, RELOADS / 10), await reload(app, RELOADS)];
  return [
    ...rows,
    [
      `memory, the app after ${RELOADS} more reloads`,
      megabytes(late),
      megabytes(early),
      `${late < early ? "" : "+"}${megabytes(late - early)}`,
      "flat",
    ],
    [`idle for ${IDLE_SECONDS} s, our ${after.threads} threads`, idle, "", "", "0"],
  ];
}

export async function measureWindows(parts: (part: string) => boolean): Promise<Row[]> {
  const stages = await Promise.all([
    Stage.prepare(BASELINE),
    Stage.prepare(PLUGIN),
    Stage.prepare(APP),
    Stage.prepare(ALACRITTY),
  ]);
  const [baseline, plugin, app, alacritty] = stages;
  const [rows, all]: [Row[], Samples[]] = [[], []];
  try {
    if (parts("launch")) {
      const times = await launches([baseline, plugin, app]);
      rows.push(against("launch to the painted page, the plugin", times.of(plugin), times.of(baseline), "1.1 ×"));
      rows.push(against("launch to the app usable", times.of(app), times.of(baseline), "1.5 ×"));
      all.push(times);
    }
    for (const stage of stages) stage.launch();
    xdotool(alacritty, "search", "--onlyvisible", "--class", "Alacritty", "windowsize", "1200", "800");
    // From here on the app has read every theme, as it has once a picker was open.
    await openSwitcher(app);
    if (parts("key")) {
      const times = await keys(app, baseline);
      rows.push(against("key press to preview in the switcher", times.of(app), times.of(baseline), "2 ×"));
      all.push(times);
    } else xdotool(app, "key", "Escape");
    await app.screen.waitFor(...SPOT, FIRST_COLOR);
    if (parts("save")) {
      const times = await saves(stages);
      for (const [stage, target] of [
        [plugin, "1.15 ×"],
        [app, "2 ×"],
        [alacritty, ""],
      ] as const) {
        rows.push(
          against(
            `save to changed pixels, ${stage === alacritty ? "" : "the "}${stage.subject.name}`,
            times.of(stage),
            times.of(baseline),
            target,
          ),
        );
      }
      all.push(times);
    }
    const sum = (key: "wrongFrames" | "count"): number => all.reduce((total, samples) => total + samples[key], 0);
    rows.push([
      `frames of a wrong colour in these ${sum("count")} launches and switches`,
      String(sum("wrongFrames")),
      "",
      "",
      "0",
    ]);
    return parts("memory") ? [...rows, ...(await resources(app, plugin, baseline))] : rows;
  } finally {
    for (const stage of stages) await stage.remove();
  }
}
