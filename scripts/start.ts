/** Builds and opens the app. With no display, shows what it does in a screenshot instead. */

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { Screen } from "./display/screen.js";
import { Home } from "./display/home.js";
import { binary, run, TARGET } from "./project.js";

const BACKGROUND = "#12202b";
const THEME = `# Save this file, and every window changes.
name: Harbour
base: dark
colors:
  --bg-primary: "${BACKGROUND}"
  --text-primary: "#e4ecf2"
  --accent: "#4fb3d9"
`;

async function demonstrate(): Promise<void> {
  console.log("There is no display, so the app runs on a virtual one, with a temporary config folder.");
  const screen = await Screen.start({ width: 1200, height: 800 });
  const home = new Home(screen);
  try {
    home.spawn(binary("redye-app"));
    await screen.waitFor(1150, 700, "#ffffff");
    home.write("themes/harbour.yaml", THEME);
    run(binary("redye"), ["use", "harbour"], { env: home.env });
    await screen.waitFor(1150, 700, BACKGROUND);
    await sleep(4000);
    const path = join(TARGET, "demo.png");
    screen.save(path);
    console.log(`Dropped harbour.yaml in and chose it. Screenshot: ${path}`);
  } finally {
    await home.remove();
    await screen.stop();
  }
}

console.log("Building. The first time takes some minutes.");
run("cargo", ["build", "--workspace", "--bins"]);
if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
  await demonstrate();
} else {
  console.log(`The command line tool is ${binary("redye")}`);
  process.exitCode = spawnSync(binary("redye-app"), process.argv.slice(2), { stdio: "inherit" }).status ?? 1;
}
