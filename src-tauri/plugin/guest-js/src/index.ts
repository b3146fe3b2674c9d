/** Reads, sets and follows the theme of a Tauri app that uses `tauri-plugin-redye`. */

import { eventName, type Topic } from "./bridge.js";
import { call, change, handle } from "./call.js";
import type {
  CustomCss,
  Mode,
  ModeChoice,
  Page,
  Progress,
  Query,
  Resolved,
  Status,
  ThemeChoice,
} from "./generated/types.js";

export type { Handle } from "./bridge.js";
export { RedyeError } from "./call.js";
export { type TokenName, tokens } from "./generated/tokens.js";
export type * from "./generated/types.js";

export type Unsubscribe = () => void;

export interface Listing extends Page {
  /** Set while the folder is still being read, which only `partial` lets you see. */
  progress: Progress | null;
}

/** The theme on screen. It needs no permission and no waiting. */
export const current = (): Resolved => handle().theme;

/** The settings, and any problem that the user should be told of. */
export const status = (): Promise<Status> => call("current");

/** The themes that match. With `partial` it does not wait for a large folder: ask again in `onThemesChange`. */
export const list = (query: Query = {}, { partial = false } = {}): Promise<Listing> => call("list", { query, partial });

/** Any theme's variables, in the current mode unless one is given. */
export const resolve = (theme: string, mode?: Mode): Promise<Resolved> => call("resolve", { theme, mode });

/** Chooses a theme, one for each mode, or with `null` the default. */
export const set = (theme: ThemeChoice | null): Promise<void> => change("set_theme", { theme });

/** Chooses the next theme. */
export const toggle = (): Promise<void> => change("next_theme");

let latestPreview = 0;

/** Shows a theme in every window without saving it. `null`, `set()` or leaving the page ends the preview. */
export async function preview(theme: string | null): Promise<void> {
  const own = ++latestPreview;
  // A held arrow key asks faster than windows paint, and only the last one matters.
  await handle().internal.inOrder(async () => (own === latestPreview ? call("preview", { theme }) : undefined));
}

export const setMode = (mode: ModeChoice): Promise<void> => change("set_mode", { mode });

/** Takes any CSS colour, or `null` for the theme's own accent. */
export const setAccent = (accent: string | null): Promise<void> => change("set_accent", { accent });

export const customCss = (): Promise<CustomCss> => call("custom_css");

/** Given the `revision` that the text was edited from, it fails with `conflict` instead of replacing another edit. */
export const setCustomCss = (text: string, revision?: string): Promise<CustomCss> =>
  change("set_custom_css", { text, revision });

export const enableCustomCss = (enabled: boolean): Promise<void> => change("enable_custom_css", { enabled });

/** The default theme and accent, the system's mode, and custom CSS off. Nothing is deleted. */
export const reset = (): Promise<void> => change("reset");

export const openThemesFolder = (): Promise<void> => call("open_themes_folder");

function listen(topic: Topic, listener: () => void): Unsubscribe {
  const controller = new AbortController();
  window.addEventListener(
    eventName(topic),
    () => {
      listener();
    },
    { signal: controller.signal },
  );
  return () => {
    controller.abort();
  };
}

/** Calls `listener` each time that the theme on screen has changed. */
export const subscribe = (listener: (theme: Resolved) => void): Unsubscribe =>
  listen("theme", () => {
    listener(current());
  });

/** Calls `listener` when `status()` has something new. */
export const onStatusChange = (listener: () => void): Unsubscribe => listen("status", listener);

/** Calls `listener` when a theme file was added, changed or removed, or more of them have been read. */
export const onThemesChange = (listener: () => void): Unsubscribe => listen("themes", listener);

/** Calls `listener` when `customCss()` has something new. */
export const onCustomCssChange = (listener: () => void): Unsubscribe => listen("custom-css", listener);
