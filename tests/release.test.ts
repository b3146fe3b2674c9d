import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { ROOT } from "../scripts/project.js";
import { fixtureFiles } from "./support/release.js";

test("a program written against the released package compiles", () => {
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const run = spawnSync(process.execPath, [tsc, "--project", "tests/release"], { cwd: ROOT, encoding: "utf8" });
  expect({ status: run.status, output: run.stdout + run.stderr }).toEqual({ status: 0, output: "" });
});

test("no editor or formatter has changed a byte of the release's fixtures", () => {
  const lines = Object.entries(fixtureFiles()).map(
    ([name, bytes]) => `${createHash("sha256").update(bytes).digest("hex")}  ${name}`,
  );
  const expected = readFileSync(join(ROOT, "tests/release/SHA256SUMS"), "utf8").trimEnd().split("\n");
  expect(lines.sort()).toEqual(expected.sort());
});
