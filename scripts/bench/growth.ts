/**
 * Whether ten times the input takes ten times as long. Part of `npm run bench`.
 * Alone: `npx tsx scripts/bench/growth.ts [--program PATH] [WORDS OF A CASE'S NAME]`, after a release build.
 */

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

import { binary } from "../project.js";
import { median, milliseconds, printTable, ratio, type Row } from "./figures.js";
import { FILE_CASES } from "./growth-files.js";

export interface GrowthCase {
  name: string;
  /** The smaller of the two sizes that are measured. */
  size: number;
  /** Writes input of size `n` into an empty config folder, and returns the command line's arguments. */
  prepare(folder: string, n: number): string[];
}

const RUNS = 3;
const FACTOR = 10;

function repeated(count: number, part: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => part(index)).join("");
}

/** A case that runs `redye check` on one file. */
function checking(name: string, size: number, file: string, content: (n: number) => string): GrowthCase {
  return {
    name,
    size,
    prepare(folder: string, n: number): string[] {
      writeFileSync(join(folder, file), content(n));
      return ["check", join(folder, file)];
    },
  };
}

const TEXT_CASES: GrowthCase[] = [
  checking("semicolons after a JSON value", 3000, "a.json", (n) => `{"colors": {"--accent": "red"${";".repeat(n)}}}`),
  checking("escaped quotes outside a string", 500, "a.css", (n) => `:root { --a: ${'\\"a” '.repeat(n)} }`),
  checking("comments after a colour", 2000, "a.yaml", (n) => `colors:\n  --accent: "red${" /* a */".repeat(n)}"\n`),
  checking("`#fff` in a YAML flow list", 3000, "a.yaml", (n) => `colors:\n  --a: [${"#fff, ".repeat(n)}]\n`),
  checking(
    "`#fff` and commas in an open YAML flow list",
    1000,
    "a.yaml",
    (n) => `colors:\n  --a: [${"#fff, ".repeat(n)}${",".repeat(n)}\n`,
  ),
  checking("a misspelt setting, repeated", 1000, "config.json", (n) => `{${'"Theme": "dark",'.repeat(n)}}`),
  {
    name: "a setting, repeated and then changed",
    size: 500,
    prepare(folder: string, n: number): string[] {
      writeFileSync(join(folder, "config.json"), `{${'"theme": "dark",'.repeat(n)}}`);
      return ["use", "light"];
    },
  },
  checking(
    "undefined variables in a stylesheet's tokens",
    1000,
    "a.css",
    (n) => `:root { --bg-primary: var(--none); ${repeated(n, (index) => `--v${index}: var(--none${index});`)} }`,
  ),
  checking("unknown keys", 1000, "a.yaml", (n) => `colors:\n${repeated(n, (index) => `key${index}: 1\n`)}`),
  checking(
    "themes of one file, with a warning",
    100,
    "a.json",
    (n) =>
      `[${repeated(n, (index) => `{"name": "t${index}", "about": "${"a".repeat(1000)}", "background": "#000", "foreground": "#111"},\n`)}]`,
  ),
  checking(
    "selectors and declarations of one rule",
    1000,
    "a.css",
    (n) => `${":root, ".repeat(n)}:root { --bg-primary: navy; ${repeated(n, (index) => `--v${index}: 1;`)} }`,
  ),
];

/** The processor time of one run in user mode, in milliseconds. Other work on the machine hardly changes it. */
function userTime(program: string, growthCase: GrowthCase, n: number): number {
  const folder = mkdtempSync(join(tmpdir(), "redye-bench-"));
  try {
    const args = growthCase.prepare(folder, n);
    const script = 'TIMEFORMAT=%3U; time "$@" >/dev/null 2>&1';
    const { status, stderr } = spawnSync("bash", ["-c", script, "bash", program, ...args], {
      cwd: folder,
      env: { PATH: process.env.PATH, HOME: folder, REDYE_CONFIG_DIR: folder },
      encoding: "utf8",
    });
    // Status 1 is a file with errors, which many cases are.
    if (status !== 0 && status !== 1) throw new Error(`${growthCase.name}: ${program} ended with status ${status}`);
    return Number(stderr) * 1000;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function measure(program: string, growthCase: GrowthCase): Row {
  const timeAt = (n: number): number => median(Array.from({ length: RUNS }, () => userTime(program, growthCase, n)));
  const { name, size } = growthCase;
  const small = timeAt(size);
  const large = timeAt(size * FACTOR);
  const label = `${name}: ${size * FACTOR} against ${size}`;
  // The clock counts whole milliseconds.
  return [label, milliseconds(large), milliseconds(small), ratio(large, Math.max(small, 1)), "about 10 ×"];
}

export function measureGrowth(program: string = binary("redye", "release"), words: string = ""): Row[] {
  const cases = [...TEXT_CASES, ...FILE_CASES].filter((growthCase) => growthCase.name.includes(words));
  return cases.map((growthCase) => measure(program, growthCase));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values, positionals } = parseArgs({ options: { program: { type: "string" } }, allowPositionals: true });
  const program = values.program === undefined ? undefined : resolve(values.program);
  printTable(["Input", "Large", "Small", "Growth", "Target"], measureGrowth(program, positionals.join(" ")));
}
