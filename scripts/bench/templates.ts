/** Runs each port's templates through Whiskers and through `redye render`: compares every byte, and times both. */

import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";

import { binary } from "../project.js";
import { median, milliseconds, printTable, ratio, timed } from "./figures.js";

const RUNS = 7;

const files = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (file) => !file.startsWith(".git") && statSync(join(folder, file)).isFile(),
  );

/** Renders in a copy of the port, and gives what was printed and each file that was written. */
function measure(port: string, [program = "", ...args]: string[]): { time: number; results: Map<string, Buffer> } {
  const cwd = mkdtempSync(join(tmpdir(), "redye-port-"));
  cpSync(port, cwd, { recursive: true, filter: (path) => basename(path) !== ".git" });
  const templates = files(cwd).filter((file) => file.endsWith(".tera"));
  const results = new Map<string, Buffer>();
  const render = (): void => {
    for (const template of templates)
      results.set(template, execFileSync(program, [...args, template], { cwd, stdio: "pipe", maxBuffer: 1 << 28 }));
  };
  const changed = (file: string): bigint => statSync(join(cwd, file), { bigint: true }).mtimeNs;
  const before = new Map(files(cwd).map((file) => [file, changed(file)]));
  const time = median(Array.from({ length: RUNS }, () => timed(render)));
  for (const file of files(cwd))
    if (before.get(file) !== changed(file)) results.set(file, readFileSync(join(cwd, file)));
  rmSync(cwd, { recursive: true });
  return { time, results };
}

const [whiskers, ...ports] = process.argv.slice(2);
if (whiskers === undefined || ports.length === 0) {
  console.error("Usage: npm run bench:templates -- WHISKERS_BINARY PORT_FOLDER…");
  process.exit(2);
}

const total = { theirs: 0, ours: 0 };
const rows = ports.map((port) => {
  const [theirs, ours] = [
    measure(port, [whiskers.includes("/") ? resolve(whiskers) : whiskers]),
    measure(port, [binary("redye", "release"), "render"]),
  ];
  const isSame = isDeepStrictEqual(theirs.results, ours.results);
  if (!isSame) process.exitCode = 1;
  total.theirs += theirs.time;
  total.ours += ours.time;
  const outputs = [...ours.results.values()].filter((bytes) => bytes.length > 0).length;
  return [
    basename(resolve(port)),
    `${outputs}, ${isSame ? "the same" : "DIFFERENT"}`,
    milliseconds(theirs.time),
    milliseconds(ours.time),
    ratio(theirs.time, ours.time),
  ];
});
printTable(
  ["Port", "Outputs", "Whiskers", "Redye", "Faster"],
  [...rows, ["all", "", milliseconds(total.theirs), milliseconds(total.ours), ratio(total.theirs, total.ours)]],
);
