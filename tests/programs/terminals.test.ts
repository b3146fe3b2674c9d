import { afterAll, beforeAll, expect, test } from "vitest";

import { CACHED_BINARIES } from "../../scripts/cached-programs.mjs";
import { RED_ROWS } from "../../scripts/display/linking-home.js";
import { Screen } from "../../scripts/display/screen.js";
import { DRACULA, filesOf, homeWith, link, PATIENT, SEA, stateOf } from "../support/linking.js";
import { Sway } from "../support/sway.js";

const OWN = { background: "#203040", red: "#a01020" };
const SLOW = { timeout: 240_000 };

let screen;
beforeAll(async () => void (screen = await Screen.start({ width: 800, height: 600 })));
afterAll(() => screen.stop());

async function expectColors(display, { background, red }) {
  const colors = async () => ({ background: await display.pixel(300, 300), red: await display.pixel(40, 10) });
  await expect.poll(colors, PATIENT).toEqual({ background, red });
}

test("a running kitty follows, and goes back to its own colours", SLOW, async () => {
  const configs = { "kitty/kitty.conf": `# mine\nbackground ${OWN.background}\ncolor1 ${OWN.red}` };
  const home = homeWith(configs, screen);
  const kitty = home.spawn("kitty", RED_ROWS);
  await expectColors(screen, OWN);

  link(home, "kitty");
  expect(stateOf(home, "kitty")).toMatchObject({ reload: "live", problem: null });
  await expectColors(screen, DRACULA);
  home.redye("use", "sea");
  await expectColors(screen, SEA);

  home.redye("unlink", "kitty");
  await expectColors(screen, OWN);
  expect(filesOf(home, "kitty")).toEqual(configs);
  expect([kitty.exitCode, kitty.signalCode]).toEqual([null, null]);
});

async function expectAlacrittyToFollow(home, configs) {
  home.spawn("alacritty", ["--command", ...RED_ROWS]);
  await expectColors(screen, OWN);

  link(home, "alacritty");
  expect(stateOf(home, "alacritty")).toMatchObject({ reload: "live", problem: null });
  await expectColors(screen, DRACULA);
  home.redye("use", "sea");
  await expectColors(screen, SEA);

  home.redye("unlink", "alacritty");
  await expectColors(screen, OWN);
  expect(filesOf(home, "alacritty")).toEqual(configs);
}

test("Alacritty follows through YAML", SLOW, async ({ skip }) => {
  const configs = {
    "alacritty/alacritty.yml": "# mine\nimport:\n  - ~/.config/alacritty/own.yml\nfont:\n  size: 11\n",
    "alacritty/own.yml": `colors:\n  primary:\n    background: "${OWN.background}"\n  normal:\n    red: "${OWN.red}"\n`,
  };
  const home = homeWith(configs, screen);
  skip(!/ 0\.1[0-2]\./.test(home.run("alacritty", "--version")), "this system's Alacritty no longer reads YAML");
  await expectAlacrittyToFollow(home, configs);
});

test("Alacritty follows through TOML", SLOW, async () => {
  const configs = {
    "alacritty/alacritty.toml": '[general]\r\nimport = ["own.toml"] # mine\r\n\r\n[font]\r\nsize = 11\r\n',
    "alacritty/own.toml": `[colors.primary]\nbackground = "${OWN.background}"\n[colors.normal]\nred = "${OWN.red}"\n`,
  };
  const home = homeWith(configs, screen);
  home.env.PATH = `${CACHED_BINARIES}:${home.env.PATH}`;
  expect(home.run("alacritty", "--version")).toContain("0.17");
  await expectAlacrittyToFollow(home, configs);
});

test("Alacritty follows although its main config has colours, which beat any import", SLOW, async () => {
  const colors = `[colors.primary]\nbackground = "${OWN.background}"\n[colors.normal]\nred = "${OWN.red}"\n`;
  const configs = { "alacritty/alacritty.toml": colors };
  const home = homeWith(configs, screen);
  home.env.PATH = `${CACHED_BINARIES}:${home.env.PATH}`;
  await expectAlacrittyToFollow(home, configs);
});

test("foot shows the theme from its next start", SLOW, async () => {
  const ownColors = `[colors]\nbackground=${OWN.background.slice(1)}\nregular1=${OWN.red.slice(1)}\n`;
  const configs = { "foot/foot.ini": `# mine\nfont=monospace:size=11\n\n${ownColors}` };
  const home = homeWith(configs);
  const sway = await Sway.start();
  const expectAtStart = async (colors) => {
    home.run("foot", "--check-config");
    const foot = home.spawn("foot", RED_ROWS, { WAYLAND_DISPLAY: sway.socket });
    await expectColors(sway, colors);
    await home.stop(foot);
  };

  link(home, "foot");
  expect(stateOf(home, "foot")).toMatchObject({ reload: "restart", problem: null });
  await expectAtStart(DRACULA);
  home.redye("use", "sea");
  await expectAtStart(SEA);

  home.redye("unlink", "foot");
  await expectAtStart(OWN);
  expect(filesOf(home, "foot")).toEqual(configs);
});
