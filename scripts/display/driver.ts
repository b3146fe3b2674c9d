import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

import type { Home } from "./home.js";

export const Key = {
  backspace: "\uE003",
  tab: "\uE004",
  enter: "\uE007",
  control: "\uE009",
  escape: "\uE00C",
  end: "\uE010",
  left: "\uE012",
  up: "\uE013",
  right: "\uE014",
  down: "\uE015",
} as const;

/** Tries until `attempt` stops throwing. */
export async function retry<T>(attempt: () => Promise<T> | T, timeout = 20_000): Promise<T> {
  const deadline = performance.now() + timeout;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (performance.now() > deadline) throw error;
      await sleep(40);
    }
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function request<T>(method: string, url: string, body?: object): Promise<T> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = (await response.json()) as { value: T };
  if (!response.ok)
    throw new Error(`${method} ${url} ${JSON.stringify(body ?? "").slice(0, 200)}: ${JSON.stringify(value)}`);
  return value;
}

/** WebDriver aims first and clicks later. This swallows a click whose element has moved meanwhile, and tells of it. */
const GUARD_CLICK = `window.endClickGuard?.();
  const guard = new AbortController();
  let missed;
  for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"]) {
    addEventListener(type, (event) => {
      missed ??= !event.composedPath().includes(args[0]);
      if (missed) event.preventDefault(), event.stopImmediatePropagation();
    }, { capture: true, signal: guard.signal });
  }
  window.endClickGuard = () => (guard.abort(), missed);`;

/** An app that runs under WebKitWebDriver. */
export class Driver {
  private constructor(
    private readonly url: string,
    private readonly home: Home,
    private readonly server: ChildProcess,
  ) {}

  static async launch(home: Home, binary: string, args: string[] = []): Promise<Driver> {
    const port = await freePort();
    const server = home.spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
      TAURI_WEBVIEW_AUTOMATION: "true",
    });
    const url = `http://127.0.0.1:${port}`;
    await retry(() => request("GET", `${url}/status`));
    const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary, args } } };
    const { sessionId } = await request<{ sessionId: string }>("POST", `${url}/session`, { capabilities });
    return new Driver(`${url}/session/${sessionId}`, home, server);
  }

  /** Runs the body of an async function in the page, with `args` in scope. */
  async run<T = unknown>(body: string, ...args: unknown[]): Promise<T> {
    const script = `const args = [...arguments], done = args.pop();
      (async () => { ${body} })().then((value) => done({ value }), (thrown) => done({ thrown: thrown instanceof Error ? String(thrown) : JSON.stringify(thrown) }));`;
    const result = await request<{ value?: T; thrown?: string }>("POST", `${this.url}/execute/async`, { script, args });
    if (result.thrown) throw new Error(result.thrown);
    return result.value as T;
  }

  /** A selector that starts with `/` is XPath. */
  async #find(selector: string): Promise<{ element: object; url: string }> {
    const using = selector.startsWith("/") ? "xpath" : "css selector";
    const element = await request<Record<string, string>>("POST", `${this.url}/element`, { using, value: selector });
    return { element, url: `${this.url}/element/${Object.values(element).join()}` };
  }

  click(selector: string): Promise<void> {
    return retry(async () => {
      const { element, url } = await this.#find(selector);
      await this.run(GUARD_CLICK, element);
      await request("POST", `${url}/click`, {});
      if (await this.run("return window.endClickGuard?.()")) throw new Error(`${selector} moved from under the click`);
    });
  }

  type(selector: string, text: string): Promise<void> {
    return retry(async () => request("POST", `${(await this.#find(selector)).url}/value`, { text }));
  }

  /** Holds the keys down together, then lets go. */
  async press(...keys: string[]): Promise<void> {
    const actions = [
      ...keys.map((value) => ({ type: "keyDown", value })),
      ...keys.toReversed().map((value) => ({ type: "keyUp", value })),
    ];
    await request("POST", `${this.url}/actions`, { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  async reload(): Promise<void> {
    await request("POST", `${this.url}/refresh`, {});
  }

  async switchTo(title: string): Promise<void> {
    await retry(async () => {
      for (const handle of await request<string[]>("GET", `${this.url}/window/handles`)) {
        await request("POST", `${this.url}/window`, { handle });
        if ((await request<string>("GET", `${this.url}/title`)) === title) return;
      }
      throw new Error(`no window is titled ${title}`);
    });
  }

  /** Kills the app, as a crash would. */
  kill(): Promise<void> {
    return this.home.stop(this.server);
  }
}
