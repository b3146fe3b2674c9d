import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { expect } from "vitest";

import { Driver, retry } from "../../scripts/display/driver.js";
import { binary } from "../../scripts/project.js";
import { App } from "./app.js";

export const IDENTIFIER = "dev.redye.test-host";
export const PROGRAM = binary("examples/test-host");

/** Windows are 800 by 600 and stand side by side. These are spots near the bottom right of the first two. */
export const FIRST = [780, 580] as const;
export const SECOND = [1580, 580] as const;

export interface WindowOptions {
  /** Also the native title. The default is `main`, then `window-1` and so on. */
  label?: string;
  /** One of the pages, or a whole URL. The default is `index.html`. */
  url?: string;
  transparent?: boolean;
  background?: string;
  theme?: "dark" | "light";
  /** Runs before the page's own scripts. */
  script?: string;
}

export interface HostOptions {
  /** The default is `auto`. */
  plugin?: "none" | "init" | "auto";
  map?: Record<string, string>;
  stylesheet?: string;
  shortcut?: string;
  /** Allows `style` attributes and `<style>` elements. Scripts must still be files. */
  unsafeInline?: boolean;
  /** A whole policy, in place of `default-src 'self'`. */
  csp?: string;
  /** Adds a menu bar. */
  menu?: boolean;
  /** The permissions of every window. The default is `redye:default`. */
  permissions?: string[];
  /** URL patterns that get these permissions too. */
  remote?: string[];
  /** Puts the capability in the config too. Otherwise it is as if it had a file of its own. */
  inlineCapability?: boolean;
  /** A URL as `frontendDist`, in place of the pages. */
  frontendUrl?: string;
  /** What these commands answer. */
  answers?: Record<string, unknown>;
  main?: WindowOptions;
  windows?: WindowOptions[];
  /** Files in the plugin's config folder, such as `config.json`. */
  files?: Record<string, string>;
  env?: Record<string, string>;
  /** The colour of the screen behind the windows. */
  desktop?: string;
}

/** An app made of a test's own pages, under a production content security policy. */
export class Host extends App {
  /** `pages` maps file names to their text. A string alone is `index.html`. */
  static async create(pages, { files = {}, env = {}, desktop = "black", ...options }: HostOptions = {}) {
    const folder = options.plugin === "init" ? IDENTIFIER : `${IDENTIFIER}/redye`;
    const { screen, home } = await App.prepare(files, { desktop, folder, env });
    const host = new Host(screen, home);
    const named = typeof pages === "string" ? { "index.html": pages } : pages;
    for (const [name, content] of Object.entries(named)) host.writePage(name, content);
    host.configure(options);
    return host;
  }

  static async open(pages, options: HostOptions = {}) {
    const host = await Host.create(pages, options);
    await host.start();
    return host;
  }

  get optionsFile() {
    return join(this.home.root, "options.json");
  }

  /** Sets the options of the next start. */
  configure(options: HostOptions) {
    writeFileSync(this.optionsFile, JSON.stringify({ ...options, pages: join(this.home.root, "pages") }));
  }

  writePage(name, content) {
    const file = join(this.home.root, "pages", name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }

  override async start() {
    this.driver = await Driver.launch(this.home, PROGRAM, [this.optionsFile]);
    await this.loaded();
  }

  /** Starts it without WebDriver, as for watching the first frames. */
  spawn() {
    return this.home.spawn(PROGRAM, [this.optionsFile]);
  }

  async loaded() {
    await retry(async () => {
      expect(await this.driver.run("return location.href !== 'about:blank' && document.readyState")).toBe("complete");
    });
    await this.frames();
  }

  frames() {
    return this.driver.run("for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame)");
  }

  /** Chooses a theme by its id, and waits until the page has it. */
  async choose(id) {
    await this.driver.run("await __REDYE__.set(args[0])", id);
    await expect.poll(() => this.driver.run("return __REDYE__.theme.id")).toBe(id);
  }

  /** A computed style. */
  style(selector, property) {
    return this.driver.run(
      "return getComputedStyle(document.querySelector(args[0])).getPropertyValue(args[1])",
      selector,
      property,
    );
  }

  openWindow(options: WindowOptions = {}) {
    return this.invoke("open_window", { options });
  }

  /** The mode that the native window reports. */
  windowTheme() {
    return this.invoke("window_theme");
  }
}
