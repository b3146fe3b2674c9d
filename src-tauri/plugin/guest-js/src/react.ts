/** React hooks. Styles that use the variables follow the theme by themselves, and need none of these. */

import { useSyncExternalStore } from "react";

import { onStatusChange, onThemesChange, subscribe, type Unsubscribe } from "./events.js";
import type { Resolved, Status, ThemeEntry } from "./generated/types.js";
import { current, status } from "./settings.js";
import { list } from "./themes.js";

/** The theme on screen. With `select`, which must give a plain value, a component renders only when that changes. */
export function useTheme(): Resolved;
export function useTheme<T>(select: (theme: Resolved) => T): T;
export function useTheme(select = (theme: Resolved): unknown => theme): unknown {
  return useSyncExternalStore(subscribe, () => select(current()));
}

/** One value for all the components that use it, loaded only while there are any. */
function shared<T>(
  load: () => Promise<T>,
  watch: (changed: () => void) => Unsubscribe,
): [(changed: () => void) => Unsubscribe, () => T | undefined] {
  const listeners = new Set<() => void>();
  let value: T | undefined;
  let stop: Unsubscribe | undefined;
  let latest = 0;
  const refresh = (): void => {
    const own = ++latest;
    load().then((loaded) => {
      if (own !== latest) return;
      value = loaded;
      for (const listener of listeners) listener();
    }, console.error);
  };
  const listen = (listener: () => void): Unsubscribe => {
    if (listeners.add(listener).size === 1) {
      stop = watch(refresh);
      refresh();
    }
    return () => {
      listeners.delete(listener);
      if (listeners.size === 0) stop?.();
    };
  };
  return [listen, () => value];
}

const sharedStatus = shared(status, onStatusChange);
const sharedThemes = shared(async () => (await list()).themes, onThemesChange);

/** The settings and any problems; nothing until they have loaded. */
export const useThemeStatus = (): Status | undefined => useSyncExternalStore(...sharedStatus);

/** Every theme; nothing until they have loaded. */
export const useThemes = (): ThemeEntry[] | undefined => useSyncExternalStore(...sharedThemes);
