import { type ChildProcess, spawn, type StdioOptions } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

import { killGroup } from "./process-group.js";
import type { Screen } from "./screen.js";

/** WebKitGTK's two ways to draw. It prefers OpenGL even with no graphics card, and the app then does not. */
export const DRAWING = {
  "through OpenGL": { WEBKIT_DISABLE_DMABUF_RENDERER: "0", WEBKIT_SKIA_ENABLE_CPU_RENDERING: "0" },
  "by the processor": { WEBKIT_DISABLE_DMABUF_RENDERER: "1", WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1" },
};

/** What a window and its desktop need of `/usr/share`. The rest is left out, as programs install themes there. */
const SHARED_DATA = [
  "applications",
  "dbus-1",
  "fonts",
  "glib-2.0",
  "glycin-loaders",
  "gtk-3.0",
  "icons",
  "mime",
  "themes",
  "xdg-desktop-portal",
];

/** A temporary home folder, and the programs that run in it: off the user's config, data and buses. */
export class Home {
  readonly root = mkdtempSync(join(tmpdir(), "redye-"));
  readonly env: NodeJS.ProcessEnv;
  readonly #config: string;
  #children: ChildProcess[] = [];

  /** `app` names the config folder: Redye's own, or the identifier of an app that uses the plugin. */
  constructor(screen: Pick<Screen, "display">, app = "redye") {
    this.#config = join(this.root, ".config", app);
    const shared = join(this.root, ".local", "system", "share");
    mkdirSync(shared, { recursive: true });
    for (const name of SHARED_DATA) symlinkSync(join("/usr/share", name), join(shared, name));
    this.env = {
      PATH: process.env.PATH,
      LANG: "C.UTF-8",
      HOME: this.root,
      XDG_RUNTIME_DIR: this.root,
      TMUX_TMPDIR: this.root,
      XDG_DATA_DIRS: shared,
      DISPLAY: screen.display,
      GDK_BACKEND: "x11",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      DBUS_SYSTEM_BUS_ADDRESS: "disabled:",
      NO_AT_BRIDGE: "1",
    };
  }

  /** A path in the config folder. */
  path(file = ""): string {
    return join(this.#config, file);
  }

  write(file: string, content: string | Uint8Array): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), content);
  }

  read(file: string): string {
    return readFileSync(this.path(file), "utf8");
  }

  /** Starts a program in a process group of its own, so that its children can be stopped with it. */
  spawn(
    program: string,
    args: string[] = [],
    env: NodeJS.ProcessEnv = {},
    stdio: StdioOptions = "ignore",
  ): ChildProcess {
    const child = spawn(program, args, { cwd: this.root, env: { ...this.env, ...env }, detached: true, stdio });
    this.#children.push(child);
    return child;
  }

  async stop(child: ChildProcess): Promise<void> {
    this.#children = this.#children.filter((other) => other !== child);
    if (child.pid === undefined) return;
    const exited = child.exitCode === null && child.signalCode === null ? once(child, "exit") : undefined;
    await killGroup(child.pid);
    await exited;
  }

  async remove(): Promise<void> {
    await Promise.all(this.#children.map((child) => this.stop(child)));
    // A command that Redye runs has a session of its own, and may still write. `rmSync` would not look for new files.
    await rm(this.root, { recursive: true, force: true, maxRetries: 10 });
  }
}
