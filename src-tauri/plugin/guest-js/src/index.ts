/** Reads, sets and follows the theme of a Tauri app that uses `tauri-plugin-redye`. */

export type { Handle } from "./bridge.js";
export { RedyeError } from "./call.js";
export * from "./css-draft.js";
export * from "./events.js";
export { type TokenName, tokens } from "./generated/tokens.js";
export type * from "./generated/types.js";
export * from "./previews.js";
export * from "./scoped.js";
export * from "./settings.js";
export * from "./themes.js";
