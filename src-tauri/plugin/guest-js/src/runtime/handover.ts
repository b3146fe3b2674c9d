/** A webview's init script holds the theme that it opened with, so a page hands the current one to the next page. */

import type { Update } from "../bridge.js";

const KEY = "redye:handover";

export function handOver(run: string, update: Update): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ run, update }));
  } catch {
    // Storage is off or full. The plugin sends the theme again as the next page loads.
  }
}

export function takeOver(run: string): Update | undefined {
  try {
    const left = JSON.parse(sessionStorage.getItem(KEY) ?? "{}") as { run?: string; update?: Update };
    sessionStorage.removeItem(KEY);
    return left.run === run ? left.update : undefined;
  } catch {
    return undefined;
  }
}
