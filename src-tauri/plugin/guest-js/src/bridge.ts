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
  /** Opens the theme picker over the page. */
  openPicker(): void;
  /** The theme on screen. Its variables have their plain names, also under `auto()`. */
  readonly theme: Resolved;
  /** Between the plugin and its package; no part of the API. */
  readonly internal: {
    /** What takes the place of a variable's leading `--` in the page. */
    readonly prefix: "--" | "--redye-";
    setOpaque(isOpaque: boolean): void;
    receive(update: Update): void;
    /** Shows a preview that the plugin has not been told of yet. Updates are noted meanwhile, but not shown. */
    showEarly(preview: PreparedPreview): void;
    /** Goes back to the plugin's theme once this revision has come, unless another preview is shown early by then. */
    endEarly(preview: PreparedPreview, revision: number): void;
    announce(topic: Topic): void;
    /** Takes the custom CSS off this page at once, and then turns the setting off. */
    rescue(): void;
    /** Runs commands that change something one after another, as IPC alone keeps no order. */
    inOrder<T>(work: () => Promise<T>): Promise<T>;
  };
}

/** A whole theme, or with `removed` what changed since the revision before. */
export interface Update extends Resolved {
  revision: number;
  removed?: string[];
  css: string | null;
  /** Null under `init()` and with no theme. A difference leaves it out if it has not changed. */
  dye?: Dye | null;
  /** Only while the theme is the app's own stylesheet. The first is that of a bare `:root`. */
  ownLooks?: OwnLook[];
}

/** A theme as a preview would show it. */
export interface PreparedPreview {
  readonly theme: Resolved;
  /** For the plugin; no part of the API. */
  readonly dye: Dye | null;
}

/** The app's own look in one mode, without the variables that the page has from the app's stylesheet. */
export type OwnLook = Pick<Resolved, "mode" | "vars">;

/** How to recolour an app, as Rust has worked it out. Only the dyer looks inside. */
export type Dye = object;

declare global {
  interface Window {
    __REDYE__?: Handle;
  }
}

export const eventName = (topic: Topic): string => `redye:${topic}`;

/** Sent just before the page gets other custom CSS. The `theme` event follows just after. */
export const BEFORE_CSS_EVENT = "redye:before-css";
