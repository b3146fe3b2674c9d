import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { expect, onTestFinished } from "vitest";

import { Driver, Key, retry } from "../../scripts/display/driver.js";
import { Home } from "../../scripts/display/home.js";
import { Screen } from "../../scripts/display/screen.js";
import { binary, TARGET } from "../../scripts/project.js";

/** An empty spot of the page in each window. Preferences is moved to the right of the main window. */
export const MAIN = [1100, 700] as const;
export const PREFERENCES = [1206, 400] as const;

export const theme = (background: string, more = "") =>
  `name: Harbour\nbase: dark\ncolors:\n  --bg-primary: "${background}"\n  --accent: "#4fb3d9"\n${more}`;

export const FILE = "themes/harbour.yaml";
export const CHOSEN = { "config.json": '{ "theme": "harbour" }', [FILE]: theme("#12202b") };

/** The real app, on a screen and in a home folder of its own that last as long as the test. */
export class App {
  driver: Driver;

  constructor(
    readonly screen: Screen,
    readonly home: Home,
  ) {}

  /** The app was left in `view`. With `null` it has never run. */
  static async prepare(files = {}, { desktop = "black", folder = "redye", env = {}, view = "files" } = {}) {
    const screen = await Screen.start({ width: 2260, height: 860 }, desktop);
    const home = new Home(screen, folder);
    Object.assign(home.env, env);
    onTestFinished(async ({ task }) => {
      if (task.result?.state === "fail") screen.save(join(TARGET, "failures", `${task.name.replace(/\W+/g, "-")}.png`));
      await home.remove();
      await screen.stop();
    });
    for (const [file, content] of Object.entries(files)) home.write(file, content);
    const app = new App(screen, home);
    if (view !== null && folder === "redye") app.storeView({ view });
    return app;
  }

  static async launch(files = {}, args = []) {
    const app = await App.prepare(files);
    await app.start(args);
    return app;
  }

  async start(args = [], { program = binary("redye-app"), greeting = "Redye" } = {}) {
    this.driver = await Driver.launch(this.home, program, args);
    await this.shows(greeting);
    // Until the page's first frames are out, the screen shows the native background, which can be ahead of them.
    await this.driver.run("for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame)");
  }

  async restart(args = []) {
    await this.driver.kill();
    await this.start(args);
  }

  async openPreferences() {
    await this.driver.click('[title="Preferences"]');
    await this.driver.switchTo("Preferences");
    await retry(() => this.xdotool("search", "--onlyvisible", "--name", "^Preferences$", "windowmove", "1200", "0"));
    await this.shows("Custom CSS");
    await this.focus("Preferences");
  }

  /** There is no window manager to do it. */
  async focus(title) {
    await this.driver.switchTo(title);
    await retry(() => this.xdotool("search", "--onlyvisible", "--name", `^${title}$`, "windowfocus", "--sync"));
  }

  xdotool(...args) {
    return execFileSync("xdotool", args, { env: this.home.env, encoding: "utf8", stdio: "pipe", timeout: 5000 });
  }

  cli(...args) {
    return execFileSync(binary("redye"), args, { env: this.home.env, encoding: "utf8", stdio: "pipe" });
  }

  /** Puts a stand-in for the desktop's opener on the path, and returns a function that gives what it was asked to open. */
  recordOpens() {
    const [bin, log] = [join(this.home.root, "bin"), join(this.home.root, "opened")];
    mkdirSync(bin);
    writeFileSync(log, "");
    writeFileSync(join(bin, "xdg-open"), `#!/bin/sh\necho "$1" >> "${log}"\n`);
    chmodSync(join(bin, "xdg-open"), 0o755);
    this.home.env.PATH = `${bin}:${this.home.env.PATH}`;
    return () => readFileSync(log, "utf8").trim();
  }

  /** Installs a stand-in as the desktop's text editor, and returns a function that gives what it was asked to open. */
  recordEdits() {
    const applications = join(this.home.root, ".local/share/applications");
    const editor = join(this.home.root, "editor");
    const log = join(this.home.root, "edited");
    mkdirSync(applications, { recursive: true });
    writeFileSync(log, "");
    writeFileSync(editor, `#!/bin/sh\necho "$1" >> "${log}"\n`, { mode: 0o755 });
    writeFileSync(
      join(applications, "editor.desktop"),
      `[Desktop Entry]\nType=Application\nName=Editor\nExec=${editor} %f\n`,
    );
    writeFileSync(join(applications, "mimeapps.list"), "[Default Applications]\ntext/plain=editor.desktop\n");
    return () => readFileSync(log, "utf8").trim();
  }

  /** Clicks the innermost element whose text is exactly this. */
  click(text) {
    return this.driver.click(
      `//*[normalize-space()="${text}" and not(*[normalize-space()="${text}"])][not(self::title)]`,
    );
  }

  /** Finds a theme in the gallery and clicks it. */
  async pick(id) {
    // Escape empties a field that has text, and in an empty one it would close the window.
    await this.driver.type('[aria-label="Search themes"]', `x${Key.escape}${id}`);
    await expect.poll(() => this.driver.run("return document.querySelector('[role=option]')?.dataset.key")).toBe(id);
    await this.driver.click(`[data-key="${id}"]`);
  }

  get viewStore() {
    return join(this.home.root, ".local/share/dev.redye.desktop/view.json");
  }

  storeView(state) {
    mkdirSync(dirname(this.viewStore), { recursive: true });
    writeFileSync(this.viewStore, JSON.stringify(state));
  }

  variable(name) {
    return this.driver.run("return getComputedStyle(document.documentElement).getPropertyValue(args[0])", name);
  }

  text(selector = "body") {
    return this.driver.run(
      "return [...document.querySelectorAll(args[0])].map((e) => e.innerText).join('\\n')",
      selector,
    );
  }

  shows(text, selector = "body") {
    return expect.poll(() => this.text(selector)).toContain(text);
  }

  hides(text, selector = "body") {
    return expect.poll(() => this.text(selector)).not.toContain(text);
  }

  paints(color, spot = MAIN) {
    return this.screen.waitFor(...spot, color, 15_000);
  }

  invoke(command, args = {}) {
    return this.driver.run("return __TAURI_INTERNALS__.invoke(args[0], args[1])", command, args);
  }

  settings() {
    return JSON.parse(this.home.read("config.json"));
  }
}
