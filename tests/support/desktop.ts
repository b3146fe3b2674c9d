import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { retry } from "../../scripts/display/driver.js";

// The system's own Python, which has the GTK bindings.
const PYTHON = "/usr/bin/python3";
const SCRIPT = join(import.meta.dirname, "desktop.py");

async function started(home, program, args) {
  const child = home.spawn(program, args, {}, ["pipe", "pipe", "ignore"]);
  await once(child.stdout, "data");
  return child;
}

/** Gives the home folder a session bus of its own, on which nothing is started on demand. */
export async function privateBus(home) {
  const [config, address] = [join(home.root, "bus.conf"), `unix:path=${join(home.root, "bus")}`];
  const policy =
    '<policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>';
  writeFileSync(config, `<busconfig><type>session</type><listen>${address}</listen>${policy}</busconfig>`);
  await started(home, "dbus-daemon", [`--config-file=${config}`, "--nofork", "--print-address"]);
  home.env.DBUS_SESSION_BUS_ADDRESS = address;
}

/** Starts a portal on a private bus, and gives the function that changes its mode. */
export async function portal(home, mode) {
  await privateBus(home);
  const child = await started(home, PYTHON, [SCRIPT, "portal", mode]);
  return (next) => child.stdin.write(`${next}\n`);
}

/** Drags files from another window to a point on the screen, and gives the function that lets go. */
export async function drag(app, files, [x, y]) {
  await started(app.home, PYTHON, [SCRIPT, "drag", ...files]);
  app.xdotool("mousemove", "50", "50", "mousedown", "1");
  for (let step = 1; step <= 10; step++) {
    await sleep(60);
    app.xdotool(
      "mousemove",
      `${Math.round(50 + ((x - 50) * step) / 10)}`,
      `${Math.round(50 + ((y - 50) * step) / 10)}`,
    );
  }
  return () => app.xdotool("mouseup", "1");
}

export const clipboard = (home) =>
  execFileSync(PYTHON, [SCRIPT, "paste"], { env: home.env, encoding: "utf8", stdio: "pipe" }).trim();

/** Pastes a path into the system's file dialog, and confirms it. */
export async function answerDialog(app, title, path) {
  const find = () => app.xdotool("search", "--onlyvisible", "--name", `^${title}$`).trim();
  const dialog = await retry(find);
  // On a busy machine the dialog drops the start of a path that is typed key by key.
  await started(app.home, PYTHON, [SCRIPT, "copy", path]);
  app.xdotool("windowfocus", "--sync", dialog);
  await sleep(700);
  app.xdotool("key", "ctrl+l", "ctrl+a", "ctrl+v");
  // The dialog takes Enter only once it has looked the path up.
  await retry(async () => {
    await sleep(600);
    try {
      find();
    } catch {
      return;
    }
    app.xdotool("key", "Return");
    throw new Error(`${title} is still open`);
  });
}
