import { type ChildProcess, execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { retry } from "./driver.js";
import { Home } from "./home.js";
import type { Screen } from "./screen.js";

const LONGEST_START = 60_000;

/** Keeps the first rows of a terminal in its red, and leaves the rest in its background colour. */
export const RED_ROWS = ["sh", "-c", String.raw`while :; do printf '\033[H\033[41m%400s\033[0m' ''; sleep 1; done`];

/** A home folder with other programs in it. Their sockets are in it too, so nothing reaches the user's own. */
export class LinkingHome extends Home {
  constructor(
    readonly cli: string,
    screen: Pick<Screen, "display"> = { display: "" },
  ) {
    super(screen);
    this.env.TMPDIR = this.root;
    this.env.LIBGL_ALWAYS_SOFTWARE = "1";
    this.env.SHELL = "/bin/sh";
  }

  /** A path below `~/.config`. */
  configPath(file: string): string {
    return join(this.root, ".config", file);
  }

  writeConfig(file: string, content: string): void {
    mkdirSync(dirname(this.configPath(file)), { recursive: true });
    writeFileSync(this.configPath(file), content);
  }

  readConfig(file: string): string {
    return readFileSync(this.configPath(file), "utf8");
  }

  run(program: string, ...args: string[]): string {
    const options = { cwd: this.root, env: this.env, timeout: LONGEST_START };
    return execFileSync(program, args, { ...options, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
  }

  redye(...args: string[]): string {
    return this.run(this.cli, ...args);
  }

  /** Starts `redye watch`, and gives it once it follows, with a function for what it has printed. */
  async startWatch(): Promise<{ child: ChildProcess; log: () => string }> {
    const child = this.spawn(this.cli, ["watch"], {}, ["ignore", "pipe", "pipe"]);
    let log = "";
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk: Buffer) => (log += chunk.toString()));
    await waitUntil(() => log.includes("Following"), "`redye watch`");
    return { child, log: () => log };
  }

  /** The server stays in the foreground, so that it is stopped with the home folder. */
  async startTmux(): Promise<void> {
    this.spawn("tmux", ["-D"]);
    const socket = join(this.root, `tmux-${process.getuid?.() ?? 0}`, "default");
    await waitUntil(() => existsSync(socket), "tmux");
    this.run("tmux", "-N", "new-session", "-d", "cat");
  }

  /** Starts Neovim, and gives a function that evaluates an expression in it. */
  async startNeovim(): Promise<(expression: string) => string> {
    const socket = join(this.root, "questions.socket");
    const answer = join(this.root, "answer.txt");
    this.spawn("nvim", ["--headless", "-c", `call serverstart('${socket}')`]);
    await waitUntil(() => existsSync(socket), "Neovim");
    return (expression) => {
      // Where `--remote-expr` prints its result depends on the version.
      const write = `writefile([${expression}], '${answer}')`;
      this.run("nvim", "--clean", "--headless", "--server", socket, "--remote-expr", write);
      return readFileSync(answer, "utf8").trim();
    };
  }
}

async function waitUntil(isReady: () => boolean, program: string): Promise<void> {
  await retry(() => {
    if (!isReady()) throw new Error(`${program} did not start`);
  }, LONGEST_START);
}
