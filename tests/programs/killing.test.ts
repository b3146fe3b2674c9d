import { once } from "node:events";
import { watch } from "node:fs";
import { dirname } from "node:path";

import { expect, test } from "vitest";

import { filesOf, homeWith } from "../support/linking.js";

// Long, so that writing one takes a while.
const COMMENTS = "# a line of the user's own\n".repeat(5000);
const CONFIGS = {
  "kitty/kitty.conf": `${COMMENTS}font_size 11\n`,
  "tmux/tmux.conf": `${COMMENTS}set -g mouse on\n`,
  "helix/config.toml": `${COMMENTS}theme = "onedark"\n`,
};
const FOLDERS = Object.keys(CONFIGS).map((file) => dirname(file));
const ROUNDS = 16;

const configsOf = (home) => Object.fromEntries(Object.keys(CONFIGS).map((file) => [file, home.readConfig(file)]));

/** Kills the command at its nth change to the programs' folders. It gives false if the command had ended by then. */
async function killAtChange(home, args, nth) {
  let changes = 0;
  const onChange = () => {
    if (++changes === nth) child.kill("SIGKILL");
  };
  const watchers = FOLDERS.map((folder) => watch(home.configPath(folder), onChange));
  const child = home.spawn(home.cli, args);
  const [, signal] = await once(child, "exit");
  for (const watcher of watchers) watcher.close();
  return signal === "SIGKILL";
}

test.for(["link", "unlink"])(
  "a killed `%s` leaves each config whole, and the next run finishes or undoes it",
  { timeout: 300_000 },
  async (command) => {
    const home = homeWith(CONFIGS);
    home.redye("link", ...FOLDERS);
    const linked = configsOf(home);
    home.redye("unlink", "--all");

    let kills = 0;
    for (let round = 1; round <= ROUNDS; round++) {
      if (command === "unlink") home.redye("link", ...FOLDERS);
      if (await killAtChange(home, [command, ...FOLDERS], round)) kills++;
      for (const [file, text] of Object.entries(configsOf(home)))
        expect(text === CONFIGS[file] || text === linked[file], `${file} in round ${round}`).toBe(true);

      if (round % 2 === 0) {
        home.redye("link", ...FOLDERS);
        expect(configsOf(home)).toEqual(linked);
      }
      home.redye("unlink", "--all");
      expect(configsOf(home)).toEqual(CONFIGS);
      const files = FOLDERS.flatMap((folder) => Object.keys(filesOf(home, folder)));
      expect(files, `round ${round}`).toEqual(Object.keys(CONFIGS));
    }
    expect(kills).toBeGreaterThan(0);
  },
);
