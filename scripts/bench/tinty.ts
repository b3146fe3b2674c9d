/** Sets tinty up with local items, laid out as `tinty install` would leave them, so that it needs no network. */

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { CACHED_BINARIES } from "../cached-programs.mjs";
import type { LinkingHome } from "../display/linking-home.js";

export interface Item {
  name: string;
  /** The file that the program reads. */
  file: string;
  /** That file's text for each theme. tinty copies files that were made beforehand. */
  texts: Record<string, string>;
  /** A shell command that makes the program reload. */
  hook: string | undefined;
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function scheme(name: string): string {
  const digits = Array.from({ length: 16 }, (_, n) => n.toString(16).toUpperCase());
  const palette = digits.map((digit) => `  base0${digit}: "#${digit.repeat(6)}"\n`).join("");
  return `system: base16\nname: ${name}\nauthor: Redye\nvariant: dark\npalette:\n${palette}`;
}

/** Gives the function that switches to a theme. */
export function setUpTinty(home: LinkingHome, items: Item[]): (theme: string) => void {
  const data = join(home.root, "tinty");
  const lines = [];
  for (const { name, file, texts, hook } of items) {
    const repository = join(data, "repos", name);
    for (const [theme, text] of Object.entries(texts)) {
      write(join(repository, "themes", `base16-${theme}.txt`), text);
      write(join(data, "scheme-repos", "schemes", "base16", `${theme}.yaml`), scheme(theme));
    }
    lines.push("[[items]]", `name = "${name}"`, `path = ${JSON.stringify(repository)}`, 'themes-dir = "themes"');
    lines.push(`write-to-file = [${JSON.stringify(file)}]`);
    if (hook) lines.push(`hook = ${JSON.stringify(hook)}`);
  }
  const config = join(home.root, "tinty.toml");
  write(config, `${lines.join("\n")}\n`);
  const tinty = join(CACHED_BINARIES, "tinty");
  return (theme) => void home.run(tinty, "--config", config, "--data-dir", data, "apply", `base16-${theme}`);
}
