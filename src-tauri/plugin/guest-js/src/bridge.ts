/** What the script that the plugin puts in every page shares with this package. */

import type { Resolved } from "./generated/types.js";

export type Topic = "theme" | "status" | "themes" | "custom-css";

export interface Handle {
  /** Chooses a theme by its id or name. */
  set(id: string): Promise<void>;
  /** Chooses the next theme. */
  toggle(): Promise<void>;
  /** Goes back to the default theme. */
  clear(): Promise<void>;
  /** The theme on screen. */
  readonly theme: Resolved;
  /** Between the plugin and its package; no part of the API. */
  readonly internal: {
    receive(update: Update): void;
    announce(topic: Topic): void;
    /** Runs commands that change something one after another, as IPC alone keeps no order. */
    inOrder<T>(work: () => Promise<T>): Promise<T>;
  };
}

/** A whole theme, or with `removed` what changed since the revision before. */
export interface Update extends Resolved {
  revision: number;
  removed?: string[];
  css: string | null;
}

declare global {
  interface Window {
    __REDYE__?: Handle;
  }
}

export const eventName = (topic: Topic): string => `redye:${topic}`;
