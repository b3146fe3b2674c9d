import { execFileSync } from "node:child_process";
import { once } from "node:events";

import { retry } from "../../scripts/display/driver.js";
import { binary } from "../../scripts/project.js";

const run = (app, program, ...args) =>
  execFileSync(program, args, { env: app.home.env, encoding: "utf8", stdio: "pipe" });

/** Gives the screen title bars, focus, minimising and maximising. */
export async function manageWindows(app) {
  // Openbox can overlook a window that opens while it starts. It runs this command once it is ready.
  const openbox = app.home.spawn("openbox", ["--sm-disable", "--startup", "echo ready"], {}, "pipe");
  let output = "";
  while (!output.includes("ready")) output += await once(openbox.stdout, "data");
}

/** The ids of the visible windows with this title. */
export function windowsTitled(app, title) {
  try {
    return app.xdotool("search", "--onlyvisible", "--name", `^${title}$`).trim().split("\n");
  } catch {
    return [];
  }
}

export const windowTitled = (app, title) =>
  retry(() => {
    const [id] = windowsTitled(app, title);
    if (!id) throw new Error(`no window is titled ${title}`);
    return id;
  });

/** A window's content on the screen. xdotool counts a frame twice. */
export async function rectangleOf(app, title) {
  const report = run(app, "xwininfo", "-id", await windowTitled(app, title));
  const read = (name) => Number(new RegExp(`${name}: +(-?\\d+)`).exec(report)[1]);
  return {
    x: read("Absolute upper-left X"),
    y: read("Absolute upper-left Y"),
    width: read("Width"),
    height: read("Height"),
  };
}

/** Launches the app beside any that runs, and gives its exit code. With no display, it could open no window. */
export async function launchAgain(home, args = [], env = {}) {
  const child = home.spawn(binary("redye-app"), args, { DISPLAY: "", WAYLAND_DISPLAY: "none", ...env });
  const [code] = await once(child, "exit");
  return code;
}
