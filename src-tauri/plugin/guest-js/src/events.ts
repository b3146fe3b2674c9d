/** Listeners. Each call returns the function that removes its listener. */

import { eventName, type Topic } from "./bridge.js";
import { handle } from "./call.js";
import type { Resolved } from "./generated/types.js";

export type Unsubscribe = () => void;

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
    listener(handle().theme);
  });

/** Calls `listener` when `status()` has something new. */
export const onStatusChange = (listener: () => void): Unsubscribe => listen("status", listener);

/** Calls `listener` when a theme file was added, changed or removed, or more of them have been read. */
export const onThemesChange = (listener: () => void): Unsubscribe => listen("themes", listener);

/** Calls `listener` when `customCss()` has something new. */
export const onCustomCssChange = (listener: () => void): Unsubscribe => listen("custom-css", listener);
