import { readdirSync, readFileSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

import { expect, test } from "vitest";

import { portal, privateBus } from "../support/desktop.js";
import { DRACULA, homeWith, link, PATIENT, SEA, themeFile } from "../support/linking.js";

const KITTY = { "kitty/kitty.conf": "background #203040\nforeground #e0e0e0\n" };
const NORD = { dark: "#2e3440", light: "#eceff4" };

const background = (home) => /^background (.*)$/m.exec(home.readConfig("kitty/redye.conf"))?.[1];
const expectBackground = (home, color) => expect.poll(() => background(home), PATIENT).toBe(color);

function wakeUps(pid) {
  let count = 0;
  for (const thread of readdirSync(`/proc/${pid}/task`)) {
    const status = readFileSync(`/proc/${pid}/task/${thread}/status`, "utf8");
    for (const [, switches] of status.matchAll(/ctxt_switches:\s*(\d+)/g)) count += Number(switches);
  }
  return count;
}

/** Waits for three seconds in which no thread of the process runs. */
async function expectToFallAsleep({ pid }) {
  const wakeUpsInAWhile = async () => {
    const before = wakeUps(pid);
    await sleep(3000);
    return wakeUps(pid) - before;
  };
  await expect.poll(wakeUpsInAWhile, { timeout: 30_000 }).toBe(0);
}

test("watch follows a save and a choice, and keeps the last good theme", async () => {
  const home = homeWith(KITTY);
  link(home, "kitty");
  const { log } = await home.startWatch();

  home.write("config.json", '{ "theme": "sea" }');
  await expectBackground(home, SEA.background);
  home.write("themes/sea.yaml", themeFile({ ...SEA, background: "#101010" }));
  await expectBackground(home, "#101010");
  await expect.poll(log, PATIENT).toContain("Following Sea (sea), dark\nUpdated kitty\n");

  home.write("themes/sea.yaml", "colors:\n  --bg-primary: nonsense\n");
  await expect.poll(log, PATIENT).toContain("warning[broken-theme]");
  expect(background(home)).toBe("#101010");
});

test("watch catches up when it starts, and serves a program that is linked later", async () => {
  const home = homeWith({ ...KITTY, "tmux/tmux.conf": "" });
  link(home, "kitty");
  home.write("config.json", '{ "theme": "sea" }');
  await home.startWatch();
  await expectBackground(home, SEA.background);

  link(home, "tmux");
  home.write("config.json", '{ "theme": "dracula" }');
  await expect.poll(() => home.readConfig("tmux/redye.conf"), PATIENT).toContain(DRACULA.accent);
});

test("watch follows the portal's mode, and sleeps in between", async () => {
  const home = homeWith(KITTY);
  const setMode = await portal(home, "dark");
  home.redye("use", "nord");
  link(home, "kitty");
  expect(background(home)).toBe(NORD.dark);

  const { child } = await home.startWatch();
  for (const mode of ["light", "dark"]) {
    setMode(mode);
    await expectBackground(home, NORD[mode]);
  }
  await expectToFallAsleep(child);
});

test("current and use know the portal's mode", async () => {
  const home = homeWith(KITTY);
  link(home, "kitty");
  await portal(home, "dark");
  home.redye("use", "nord");
  expect(home.redye("current")).toBe("Nord (nord), dark\n");
  expect(background(home)).toBe(NORD.dark);
});

test("a bus without a portal leaves the mode to GTK_THEME, and a silent portal is given up on", async () => {
  const home = homeWith({});
  home.redye("use", "nord");
  home.env.GTK_THEME = "Adwaita:dark";
  await privateBus(home);
  expect(home.redye("current")).toBe("Nord (nord), dark\n");

  const other = homeWith({});
  other.redye("use", "nord");
  await portal(other, "silent");
  expect(other.redye("current")).toBe("Nord (nord), light\n");
});

test("following kitty's own colours while kitty is linked does not loop", async () => {
  const home = homeWith(KITTY);
  link(home, "kitty");
  const { child, log } = await home.startWatch();
  home.redye("use", "installed/kitty/current");
  await expect.poll(log, PATIENT).toContain("(installed/kitty/current)");
  await expectToFallAsleep(child);

  const written = () => statSync(home.configPath("kitty/redye.conf")).mtimeMs;
  const before = written();
  home.redye("use", "installed/kitty/current");
  await expectToFallAsleep(child);
  expect(written()).toBe(before);
});
