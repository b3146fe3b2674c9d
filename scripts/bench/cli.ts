/** The command line's figures: listing a large folder, and refusing input that is past a limit. */

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { binary } from "../project.js";
import { median, milliseconds, ratio, type Row, timed } from "./figures.js";
import { confinedTo, measureInstalled } from "./installed.js";
import { THEMES } from "./subjects.js";
import { writeThemes } from "./themes.js";

const RUNS = 7;
const REDYE = binary("redye", "release");
const ALMOST_4_MIB = 4_000_000;

const lines = (count: number, line: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => `${line(n)}\n`).join("");

const PAST_A_LIMIT: Record<string, string> = {
  "large.yaml": "#".repeat(100 << 20),
  "deep.json": "[".repeat(ALMOST_4_MIB),
  "deep.yaml": `a: ${"[".repeat(ALMOST_4_MIB)}`,
  "deep.toml": `[colors]\na = ${"[".repeat(ALMOST_4_MIB)}`,
  "deep.css": ":root {".repeat(ALMOST_4_MIB / 8),
  "deep.itermcolors": `<plist>${"<array>".repeat(ALMOST_4_MIB / 8)}`,
  "wide.yaml": `a:\n${"- 1\n".repeat(ALMOST_4_MIB / 4)}`,
  "flow.yaml": `a: [${"1,".repeat(ALMOST_4_MIB / 2)}]`,
  "aliases.yaml": `a0: &a0 x\n${lines(30, (n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`)}`,
  "variables.yaml": `colors:\n  --v0: word\n${lines(40, (n) => `  --v${n + 1}: var(--v${n}) var(--v${n})`)}`,
};

function list(folder: string, count: number): { cold: number; warm: number } {
  writeThemes(join(folder, "themes"), count);
  const env = { ...confinedTo(folder), REDYE_CONFIG_DIR: folder };
  const run = (): void => void execFileSync(REDYE, ["list"], { env, maxBuffer: 1 << 26 });
  const warm = median(Array.from({ length: RUNS }, () => timed(run)));
  const afterEviction = (): number => {
    // Asks the system to drop each file from its cache, which needs no privilege.
    execFileSync("sync");
    execFileSync("find", [folder, "-type", "f", "-exec", "python3", "-c", EVICT, "{}", "+"]);
    return timed(run);
  };
  return { warm, cold: median(Array.from({ length: RUNS }, afterEviction)) };
}

const EVICT = `import os, sys
for path in sys.argv[1:]:
    file = os.open(path, os.O_RDONLY)
    os.posix_fadvise(file, 0, 0, os.POSIX_FADV_DONTNEED)
    os.close(file)`;

function refusals(folder: string): Row {
  const results = Object.entries(PAST_A_LIMIT).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    const start = performance.now();
    const { stderr } = spawnSync("/usr/bin/time", ["-f", "%M", REDYE, "check", join(folder, name)], {
      env: { ...confinedTo(folder), REDYE_CONFIG_DIR: folder },
      encoding: "utf8",
    });
    if (!stderr.includes("error[limit]")) throw new Error(`${name} was not refused:\n${stderr}`);
    return { time: performance.now() - start, megabytes: (Number(stderr.trim().split("\n").at(-1)) * 1024) / 1e6 };
  });
  const worst = (key: "time" | "megabytes"): number => Math.max(...results.map((result) => result[key]));
  return [
    `refusing input past a limit, the worst of ${results.length} kinds`,
    `${milliseconds(worst("time"))}, ${worst("megabytes").toFixed(0)} MB`,
    "",
    "",
    "1 s, 100 MB",
  ];
}

export function measureCli(): Row[] {
  const folder = mkdtempSync(join(tmpdir(), "redye-bench-"));
  try {
    const [few, many] = [list(join(folder, "few"), THEMES / 10), list(join(folder, "many"), THEMES)];
    const row = (cache: "cold" | "warm", words: string): Row => [
      `\`redye list\`, ${words}, against 500 files`,
      milliseconds(many[cache]),
      milliseconds(few[cache]),
      ratio(many[cache], few[cache]),
      "1 s, 11 ×",
    ];
    return [
      row("warm", "a new process"),
      row("cold", "the files evicted from the page cache too"),
      refusals(folder),
      measureInstalled(REDYE, join(folder, "home")),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
