/** Importing this defines `<redye-picker>`, with its type for Svelte's markup. */

import "../picker.js";

import type { HTMLAttributes } from "svelte/elements";

import type { RedyePicker } from "../picker.js";

declare module "svelte/elements" {
  interface SvelteHTMLElements {
    "redye-picker": HTMLAttributes<RedyePicker>;
  }
}
