/** Cases that grow by the number of files and themes. Ten times as many must take about ten times as long. */

import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { background, nativeTheme } from "./themes.js";

interface FileCase {
  name: string;
  /** The smaller of the two values of `n`. */
  size: number;
  /** Writes the input into `folder`, which is also the config folder, and returns the command's arguments. */
  prepare(folder: string, n: number): string[];
}

function write(path: string, content: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Ten letters that look random, and are the same in every run. */
function word(seed: string): string {
  const bytes = createHash("sha256").update(seed).digest().subarray(0, 10);
  return String.fromCharCode(...bytes.map((byte) => "a".charCodeAt(0) + (byte % 26)));
}

function writeThemeFiles(folder: string, count: number, content: (index: number) => string): string[] {
  return times(count, (index) => write(join(folder, `theme-${index}.yaml`), content(index)));
}

const soundTheme = (index: number): string => nativeTheme(background(index), word(`name ${index}`));

const withMissingBase = (index: number): string => `name: ${word(`name ${index}`)}\nbase: ${word(`base ${index}`)}\n`;

export const FILE_CASES: FileCase[] = [
  {
    name: "files named one by one",
    size: 100,
    prepare: (folder, n) => ["check", ...writeThemeFiles(join(folder, "pack"), n, soundTheme)],
  },
  {
    name: "files in a folder each, beside as many themes of the user's",
    size: 100,
    prepare(folder: string, n: number): string[] {
      writeThemeFiles(join(folder, "themes"), n, soundTheme);
      return ["check", ...times(n, (index) => write(join(folder, `pack-${index}`, "a.yaml"), soundTheme(index)))];
    },
  },
  {
    name: "themes with a missing base, checked",
    size: 100,
    prepare(folder: string, n: number): string[] {
      writeThemeFiles(join(folder, "pack"), n, withMissingBase);
      return ["check", join(folder, "pack")];
    },
  },
  {
    name: "themes with a missing base, listed",
    size: 300,
    prepare(folder: string, n: number): string[] {
      writeThemeFiles(join(folder, "themes"), n, withMissingBase);
      return ["list"];
    },
  },
  {
    name: "themes with a misspelt base",
    size: 100,
    prepare(folder: string, n: number): string[] {
      writeThemeFiles(join(folder, "pack"), n, (index) => `base: thmee-${index}x\n`);
      return ["check", join(folder, "pack")];
    },
  },
  {
    name: "themes whose base is a name that they all have",
    size: 100,
    prepare(folder: string, n: number): string[] {
      writeThemeFiles(join(folder, "pack"), n, () => "name: Twin\nbase: Twin\n");
      return ["check", join(folder, "pack")];
    },
  },
  {
    name: "themes in one file that has warnings",
    size: 100,
    prepare(folder: string, n: number): string[] {
      const schemes = times(n, (index) => ({
        name: `Scheme ${index}`,
        background: background(index),
        foreground: "#e4ecf2",
        red: index >= n - 20 ? "no colour" : "#ff5555",
        green: "#50fa7b",
      }));
      return ["check", write(join(folder, "schemes.json"), JSON.stringify({ schemes }, null, 2))];
    },
  },
];
