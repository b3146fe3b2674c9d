/** The three measures. Each prints its tables. Subjects take turns, so that drift in the machine meets all alike. */

import { median, milliseconds, printTable, ratio } from "../figures.js";
import type { App } from "./apps.js";
import type { Growth, Subject, ThemeColors, Timing } from "./plan.js";
import { type Launch, LIMIT_SECONDS, type Stage, TooSlow } from "./stage.js";

export interface Bench {
  stage: Stage;
  rounds: number;
  /** Dark, another dark, and light. */
  themes: ThemeColors[];
}

const STEPS = [
  { name: "First dye", target: 3 },
  { name: "Switch, dark to dark", target: 5 },
  { name: "Switch, dark to light", target: 5 },
];

const GROWTHS: Growth[] = [
  { of: "rules", count: 100 },
  { of: "rules", count: 1000 },
  { of: "rows", count: 1000 },
  { of: "rows", count: 10_000 },
];

/** The page's clock moves in whole milliseconds, so less than one cannot be told from none. */
const pageMedian = (times: number[]): number => Math.max(1, median(times));

const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The results of each subject, in the order of `subjects`. Another one goes first in each round. */
async function inTurns<S, R>(subjects: S[], rounds: number, measure: (subject: S) => Promise<R>): Promise<R[][]> {
  const entries = subjects.map((subject) => ({ subject, results: [] as R[] }));
  for (let round = 0; round < rounds; round++) {
    const first = round % entries.length;
    for (const { subject, results } of [...entries.slice(first), ...entries.slice(0, first)]) {
      results.push(await measure(subject));
    }
  }
  return entries.map(({ results }) => results);
}

/** A row for each app, then one of the geometric means. */
function withMeans(apps: App[], times: number[][], cells: (times: number[]) => string[]): string[][] {
  const means = (times[0] ?? []).map((_, column) => geometricMean(times.map((row) => row[column] ?? NaN)));
  const rows = times.map((row, index) => [apps[index]?.name ?? "", ...cells(row)]);
  return [...rows, ["Geometric mean", ...cells(means)]];
}

export async function measureDyeing({ stage, rounds, themes }: Bench, apps: App[]): Promise<void> {
  const runs: Timing[][][][] = [];
  for (const app of apps) {
    console.error(`Dyeing ${app.name}…`);
    const run = async (subject: Subject): Promise<Timing[]> => (await stage.carryOut(app, { subject, themes })).themes;
    runs.push(await inTurns<Subject, Timing[]>(["redye", "darkreader"], rounds, run));
  }
  for (const [step, { name, target }] of STEPS.entries()) {
    const medianOf = (rounds: Timing[][], pick: (timing: Timing) => number): number =>
      pageMedian(rounds.flatMap((timings) => timings.slice(step, step + 1)).map(pick));
    const times = runs.map(([ours = [], theirs = []]) => [
      medianOf(ours, ({ work }) => work),
      medianOf(theirs, ({ work }) => work),
      medianOf(ours, ({ delivery }) => delivery),
    ]);
    printTable(
      [name, "Redye", "Dark Reader", `As fast (target: ${target} × or more)`, "Redye's IPC and Rust, not counted"],
      withMeans(apps, times, ([ours = NaN, theirs = NaN, delivery = NaN]) => [
        milliseconds(ours),
        milliseconds(theirs),
        ratio(theirs, ours),
        milliseconds(delivery),
      ]),
    );
  }
}

export async function measureLaunches({ stage, rounds, themes }: Bench, apps: App[]): Promise<void> {
  const launches: Launch[] = [{ plugin: "none" }, { plugin: "auto" }, { plugin: "auto", theme: themes[0]?.id }];
  const times: number[][] = [];
  for (const app of apps) {
    console.error(`Launching ${app.name}…`);
    // The first round fills the caches of files and fonts.
    const results = await inTurns(launches, rounds + 1, (launch) => stage.launch(app, launch));
    times.push(results.map((own) => median(own.slice(1))));
  }
  printTable(
    ["Launch", "No plugin", "No theme", "As long (target: 1.03 × or less)", "A theme", "As long (1.15 × or less)"],
    withMeans(apps, times, ([plain = NaN, unthemed = NaN, themed = NaN]) => [
      milliseconds(plain),
      milliseconds(unthemed),
      ratio(unthemed, plain),
      milliseconds(themed),
      ratio(themed, plain),
    ]),
  );
}

function growthCell(time: number, { count }: Growth): string {
  if (time === Infinity) return `stopped after ${LIMIT_SECONDS} s`;
  return `${milliseconds(time)} (${Math.round((1000 * time) / count)} µs)`;
}

export async function measureGrowth({ stage, rounds, themes }: Bench, app: App): Promise<void> {
  const subjects: Subject[] = ["plain", "redye", "darkreader"];
  const rows: string[][] = [];
  for (const growth of GROWTHS) {
    const name = `${growth.count.toLocaleString("en")} ${growth.of}`;
    console.error(`Adding ${name}…`);
    const results = await inTurns(subjects, rounds, async (subject) => {
      try {
        return (await stage.carryOut(app, { subject, themes: themes.slice(0, 1), growth })).growth ?? NaN;
      } catch (error) {
        if (error instanceof TooSlow) return Infinity;
        throw error;
      }
    });
    rows.push([name, ...results.map((times) => growthCell(pageMedian(times), growth))]);
  }
  printTable(["Added (and the time for each)", "Undyed", "Redye", "Dark Reader"], rows);
}
