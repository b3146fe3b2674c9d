/** The figures that are read off the screen. The subjects take turns, so that drift in the machine meets all alike. */

import { execFileSync, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

import { DRAWING } from "../display/home.js";
import { median, milliseconds, ratio, type Row } from "./figures.js";
import { measureHold } from "./hold.js";
import { activity, residentMegabytes } from "./process.js";
import { ALACRITTY, BASELINE, DRAWN_ALIKE, FIRST_COLOR, PLUGIN, SPOT, Stage } from "./subjects.js";
import { background, nameOf } from "./themes.js";

const [LAUNCHES, SAVES, KEYS, RELOADS, IDLE_SECONDS] = [20, 100, 100, 2000, 10];

/** Long enough for what follows a change to end, and out of step with the frames. */
const pause = (): Promise<void> => sleep(260 + Math.random() * 34);

const xdotool = (stage: Stage, ...args: string[]): void => void execFileSync("xdotool", args, { env: stage.home.env });

/** What is measured, and what it is measured against. */
interface Pair {
  ours: Stage;
  baseline: Stage;
}

const isDrawnByProcessor = ({ ours }: Pair): boolean => ours.subject.env === DRAWING["by the processor"];

const stagesOf = (pairs: Pair[]): Stage[] => [...new Set(pairs.flatMap(({ ours, baseline }) => [baseline, ours]))];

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

  row(measure: string, { ours, baseline }: Pair, target: string): Row {
    const of = (stage: Stage): number => median(this.#times.get(stage) ?? []);
    return [
      `${measure}, ${ours.subject.name}`,
      milliseconds(of(ours)),
      milliseconds(of(baseline)),
      ratio(of(ours), of(baseline)),
      target,
    ];
  }
}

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
async function keys({ ours: app, baseline }: Pair): Promise<Samples> {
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

function memoryRow(measure: string, { ours, baseline }: Pair): Row {
  const used = residentMegabytes(ours.pid);
  const bare = residentMegabytes(baseline.pid);
  return [`${measure}, ${ours.subject.name}`, megabytes(used), megabytes(bare), `+${megabytes(used - bare)}`, "+40 MB"];
}

async function resources(plugin: Pair, apps: Pair[]): Promise<Row[]> {
  const app = apps.find(isDrawnByProcessor)?.ours;
  if (!app) throw new Error("no app is drawn by the processor");
  await sleep(2000);
  const rows = [memoryRow("memory", plugin), ...apps.map((each) => memoryRow("memory with every theme listed", each))];
  const before = activity(app.pid);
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
  const baseline = await Stage.prepare(BASELINE);
  const plugin: Pair = { ours: await Stage.prepare(PLUGIN), baseline };
  const alacritty: Pair = { ours: await Stage.prepare(ALACRITTY), baseline };
  const apps: Pair[] = [];
  for (const alike of DRAWN_ALIKE) {
    const against = await Stage.prepare(alike.baseline);
    for (const app of alike.apps) apps.push({ ours: await Stage.prepare(app), baseline: against });
  }
  const stages = stagesOf([plugin, ...apps, alacritty]);

  const [rows, all]: [Row[], Samples[]] = [[], []];
  try {
    if (parts("launch")) {
      const times = await launches(stagesOf([plugin, ...apps]));
      rows.push(times.row("launch to the painted page", plugin, "1.1 ×"));
      rows.push(...apps.map((each) => times.row("launch to usable", each, "1.3 ×")));
      all.push(times);
    }
    for (const stage of stages) stage.launch();
    xdotool(alacritty.ours, "search", "--onlyvisible", "--class", "Alacritty", "windowsize", "1200", "800");
    for (const each of apps) {
      // From here on the app has read every theme, as it has once a picker was open.
      await openSwitcher(each.ours);
      if (parts("key")) {
        const times = await keys(each);
        rows.push(times.row("key press to preview", each, "1.5 ×"));
        all.push(times);
      } else xdotool(each.ours, "key", "Escape");
      await each.ours.screen.waitFor(...SPOT, FIRST_COLOR);
      if (parts("hold")) rows.push(...(await measureHold(each.ours)));
    }
    if (parts("save")) {
      const times = await saves(stages);
      const row = (each: Pair, target: string): Row => times.row("save to changed pixels", each, target);
      rows.push(row(plugin, "1.15 ×"), row(alacritty, ""));
      rows.push(...apps.map((each) => row(each, isDrawnByProcessor(each) ? "1.5 ×" : "2 ×")));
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
    return parts("memory") ? [...rows, ...(await resources(plugin, apps))] : rows;
  } finally {
    for (const stage of stages) await stage.remove();
  }
}
