import { spawnSync } from "node:child_process";

import { expect, test } from "vitest";

import { filesOf, homeWith, stateOf } from "../support/linking.js";

const CONFIGS = { "helix/config.toml": 'theme = "onedark"\n' };

/** `script` gives the command a terminal of its own. */
function onTerminal(home, command, typed) {
  const env = { ...home.env, REDYE: home.cli };
  const args = ["--quiet", "--return", "--command", `"$REDYE" ${command}`, "/dev/null"];
  return spawnSync("script", args, { env, input: typed, encoding: "utf8", timeout: 60_000 }).stdout;
}

test("on a terminal, link shows the change and waits for a yes", () => {
  const home = homeWith(CONFIGS);
  expect(onTerminal(home, "link helix", "\n")).toMatch(/\+theme = "redye".*Link helix\? \[y\/N\]/s);
  expect(filesOf(home, "helix")).toEqual(CONFIGS);

  onTerminal(home, "link helix", "y\n");
  expect(stateOf(home, "helix").linked).toBe(true);
});

test("--yes links without asking", () => {
  const home = homeWith(CONFIGS);
  expect(onTerminal(home, "link helix --yes", "")).not.toContain("[y/N]");
  expect(stateOf(home, "helix").linked).toBe(true);
});
