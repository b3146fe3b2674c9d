/** `npm run bench`, or with some of `launch key hold save memory cli growth programs` after `--` only those parts. */

import { cpus } from "node:os";

import { measureCli } from "./cli.js";
import { printTable } from "./figures.js";
import { measureGrowth } from "./growth.js";
import { measurePrograms } from "./programs.js";
import { measureWindows } from "./window.js";

const asked = process.argv.slice(2);
const isWanted = (part: string): boolean => asked.length === 0 || asked.includes(part);

console.log(
  `Measuring on ${cpus().length} cores of ${cpus()[0]?.model ?? "an unknown processor"}. All of it takes about 25 minutes.`,
);
const windows = ["launch", "key", "hold", "save", "memory"].some(isWanted) ? await measureWindows(isWanted) : [];
const cli = isWanted("cli") ? measureCli() : [];
const growth = isWanted("growth") ? measureGrowth() : [];
const programs = isWanted("programs") ? await measurePrograms() : [];
printTable(["Measure", "Redye", "Against", "Difference", "Target"], [...windows, ...cli, ...growth, ...programs]);
