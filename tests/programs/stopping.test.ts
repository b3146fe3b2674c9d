import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";

import { expect, test } from "vitest";

import { Home } from "../../scripts/display/home.js";

// Giving back this much memory makes its exit last far longer than that of the shell that started it.
const SLOW_TO_EXIT = `globalThis.kept = Buffer.alloc(500e6, 1); console.log(process.pid); setInterval(() => {}, 1000)`;

function hasEnded(pid) {
  try {
    const status = readFileSync(`/proc/${pid}/status`, "utf8");
    return /^State:\s+[ZX]/m.test(status) && /^Threads:\s+[01]$/m.test(status);
  } catch {
    return true;
  }
}

test("a test's home folder goes only after its programs and their children have", async () => {
  const home = new Home({ display: "" });
  const script = '"$0" -e "$1" & wait';
  const shell = home.spawn("sh", ["-c", script, process.execPath, SLOW_TO_EXIT], {}, ["ignore", "pipe", "ignore"]);
  const grandchild = Number(await once(shell.stdout, "data"));
  expect(hasEnded(grandchild)).toBe(false);

  await home.stop(shell);
  expect(hasEnded(grandchild)).toBe(true);
  await home.remove();
  expect(existsSync(home.root)).toBe(false);
});
