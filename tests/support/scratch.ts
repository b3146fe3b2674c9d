import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { onTestFinished } from "vitest";

import { ROOT, TARGET } from "../../scripts/project.js";

/** A folder outside the checkout that lasts as long as the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "redye-scratch-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Builds of packaged sources keep their dependencies between runs, apart from the project's own. */
export const OUTSIDE_TARGET = join(TARGET, "outside");

export function shell(program, args, { cwd = ROOT, env = {} } = {}) {
  // What npm and Vitest set for their scripts would steer the builds under test.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV)/.test(name),
  );
  return execFileSync(program, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: 1 << 26,
  });
}
