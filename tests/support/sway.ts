import { type ChildProcess, execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";

import { onTestFinished } from "vitest";

import { retry } from "../../scripts/display/driver.js";

const CONFIG = `
xwayland disable
swaybg_command -
swaynag_command -
default_border none
output * resolution 1200x800
`;

/** Sway refuses root. Only sway changes user: root's programs can reach its socket, and so the checkout stays private. */
function unprivilegedUser() {
  if (process.getuid() !== 0) return undefined;
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

async function stop(child: ChildProcess) {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  child.kill("SIGKILL");
  await once(child, "exit");
}

/** A Wayland compositor with no monitor and no X server, which lasts as long as the test. */
export class Sway {
  private constructor(readonly socket: string) {}

  static async start() {
    // Not TMPDIR, which the other user may be unable to enter.
    const folder = mkdtempSync("/tmp/redye-sway-");
    const user = unprivilegedUser();
    if (user) chownSync(folder, user.uid, user.gid);
    const config = join(folder, "config");
    writeFileSync(config, CONFIG);
    if (user) chownSync(config, user.uid, user.gid);

    const env = {
      PATH: process.env.PATH,
      HOME: folder,
      XDG_RUNTIME_DIR: folder,
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      WLR_BACKENDS: "headless",
      WLR_RENDERER: "pixman",
      WLR_LIBINPUT_NO_DEVICES: "1",
    };
    const server = spawn("sway", ["--config", config], { ...user, cwd: folder, env, stdio: "pipe" });
    let log = "";
    server.stderr.on("data", (chunk) => (log += chunk));
    onTestFinished(async () => {
      await stop(server);
      await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    });
    await once(server, "spawn");

    const sway = await retry(async () => {
      const socket = readdirSync(folder).find((name) => /^wayland-\d+$/.test(name));
      if (!socket) throw new Error(`sway did not start: ${log}`);
      const started = new Sway(join(folder, socket));
      await started.pixel(0, 0);
      return started;
    });
    sway.#plugInKeyboard();
    return sway;
  }

  get #env() {
    return { PATH: process.env.PATH, WAYLAND_DISPLAY: this.socket };
  }

  /** Each run of wtype is a keyboard. Without one that stays, the app would lose the focus between them. */
  #plugInKeyboard() {
    const keyboard = spawn("wtype", ["-s", "600000"], { env: this.#env, stdio: "ignore" });
    onTestFinished(() => stop(keyboard));
  }

  #run(program, args) {
    return promisify(execFile)(program, args, { env: this.#env, encoding: "buffer", timeout: 15_000 });
  }

  async pixel(x, y) {
    const { stdout } = await this.#run("grim", ["-t", "ppm", "-g", `${x},${y} 1x1`, "-"]);
    return `#${stdout.subarray(-3).toString("hex")}`;
  }

  /** Takes one screenshot after another. The function that it returns stops, and gives a pixel's colours in order. */
  async record(x, y) {
    const colors = [await this.pixel(x, y)];
    let isRecording = true;
    const watch = async () => {
      while (isRecording) {
        const color = await this.pixel(x, y);
        if (color !== colors.at(-1)) colors.push(color);
      }
    };
    const watching = watch();
    const finish = async () => {
      isRecording = false;
      await watching;
      return colors;
    };
    onTestFinished(async () => void (await finish()));
    return finish;
  }

  /** Sends keys through the compositor. The arguments are wtype's. */
  async keys(...args) {
    await this.#run("wtype", args);
  }
}
