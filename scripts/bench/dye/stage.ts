/** Runs a frontend in the test host, with a temporary home folder and no network, until its page reports. */

import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";

import { buildSync } from "esbuild";

import { DRAWING, Home } from "../../display/home.js";
import type { Screen } from "../../display/screen.js";
import type { App } from "./apps.js";
import type { Outcome, Plan, Report } from "./plan.js";

const CONFIG_FOLDER = "dev.redye.test-host/redye";

/** How long one run of the host may take. */
export const LIMIT_SECONDS = 60;

export class TooSlow extends Error {}

/** Dark Reader needs inline styles and scripts. */
const POLICY = "default-src 'self' 'unsafe-inline' data: blob:; connect-src 'self' ipc: http://ipc.localhost";

/** What frontends commonly do to their window as they start. */
const WINDOW_COMMANDS = ["show", "set-theme", "set-background-color", "set-decorations"];
const PERMISSIONS = ["core:default", "redye:default", ...WINDOW_COMMANDS.map((name) => `core:window:allow-${name}`)];

/** The words that run a program with no network: as root, or in a user namespace. None, if neither is allowed. */
export function findIsolation(): string[] {
  const flags = ["-n", "-rn"].find((flags) => spawnSync("unshare", [flags, "true"]).status === 0);
  return flags ? ["unshare", flags] : [];
}

/** A script that defines `bench.start`. */
function bundle(file: string): string {
  const entryPoints = [join(import.meta.dirname, "page", file)];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, globalName: "bench", write: false });
  return outputFiles.map((output) => output.text).join("");
}

const LAUNCH_SCRIPT = bundle("launch.ts");
const DYEING_SCRIPT = bundle("dyeing.ts");

interface Run<T> {
  value: T;
  elapsed: number;
}

export interface Launch {
  plugin: "none" | "auto";
  theme?: string;
}

export class Stage {
  readonly #home: Home;

  /** `command` starts the test host. */
  constructor(
    screen: Screen,
    private readonly command: string[],
  ) {
    this.#home = new Home(screen, CONFIG_FOLDER);
    Object.assign(this.#home.env, DRAWING["by the processor"]);
  }

  /** The milliseconds from the start of the process to the first frame with content. */
  async launch(app: App, launch: Launch): Promise<number> {
    const { value, elapsed } = await this.#run<string | null>(app, launch, `${LAUNCH_SCRIPT}\nbench.start();`);
    if (value !== (launch.theme ?? null)) throw new Error(`${app.name} started in the wrong theme: ${value ?? "none"}`);
    return elapsed;
  }

  async carryOut(app: App, plan: Plan): Promise<Outcome> {
    const plugin = plan.subject === "redye" ? "auto" : "none";
    const script = `${DYEING_SCRIPT}\nbench.start(${JSON.stringify(plan)});`;
    return (await this.#run<Outcome>(app, { plugin }, script)).value;
  }

  async #run<T>(app: App, { plugin, theme }: Launch, script: string): Promise<Run<T>> {
    const main = { url: app.page, script: `${app.init}\n;(() => {\n${script}\n})();` };
    const options = { pages: app.folder, plugin, csp: POLICY, permissions: PERMISSIONS, answers: app.mocks, main };
    const optionsFile = join(this.#home.root, "options.json");
    writeFileSync(optionsFile, JSON.stringify(options));
    this.#home.write("config.json", JSON.stringify({ theme }));

    const [program, ...args] = [...this.command, optionsFile];
    // All apps have one origin in the host, and must not read each other's local storage.
    const env = { XDG_DATA_HOME: join(this.#home.root, "data", app.name) };
    const start = performance.now();
    const host = this.#home.spawn(program, args, env, ["ignore", "pipe", "ignore"]);
    const signal = AbortSignal.timeout(LIMIT_SECONDS * 1000);
    try {
      const lines = createInterface(host.stdout as Readable);
      const ended = once(host, "exit").then(() => Promise.reject(new Error("the host ended early")));
      const [line] = (await Promise.race([once(lines, "line", { signal }), ended])) as [string];
      const elapsed = performance.now() - start;
      const report = JSON.parse(line) as Report<T>;
      if ("error" in report) throw new Error(report.error);
      return { value: report.value, elapsed };
    } catch (cause) {
      if (signal.aborted) throw new TooSlow(`${app.name} did not report within ${LIMIT_SECONDS} s`);
      throw new Error(`${app.name} could not be measured with the plugin set to ${plugin}`, { cause });
    } finally {
      await this.#home.stop(host);
    }
  }

  remove(): Promise<void> {
    return this.#home.remove();
  }
}
