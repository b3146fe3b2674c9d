/** The app's key combinations, as the page hears them. */

import { IS_MAC, type MenuItem, runMenuItem } from "./app.js";
import { attempt } from "./notices.js";

/** A key that is pressed with Ctrl, or on macOS with Cmd. */
interface Shortcut {
  key: string;
  code: string;
  withShift?: boolean;
}

const MENU_SHORTCUTS: [Shortcut, MenuItem][] = [
  [{ key: ",", code: "Comma" }, "preferences"],
  [{ key: "x", code: "KeyX", withShift: true }, "custom-css-off"],
  [{ key: "q", code: "KeyQ" }, "quit"],
];

function isPressed({ key, code, withShift = false }: Shortcut, event: KeyboardEvent): boolean {
  const hasModifier = IS_MAC ? event.metaKey : event.ctrlKey;
  if (!hasModifier || event.altKey || event.shiftKey !== withShift) return false;
  // On a layout without Latin letters, the key's place stands in for its character.
  const typesAscii = /^[ -~]$/.test(event.key);
  return typesAscii ? event.key.toLowerCase() === key : event.code === code;
}

/** Runs `action` once for each press. */
export function onShortcut(shortcut: Shortcut, action: () => void, signal?: AbortSignal): void {
  const listener = (event: KeyboardEvent): void => {
    if (!isPressed(shortcut, event)) return;
    event.preventDefault();
    if (!event.repeat) action();
  };
  window.addEventListener("keydown", listener, { capture: true, signal });
}

/**
 * On Windows a focused webview keeps keys from the native menu. No press counts twice: a key that the menu takes
 * never reaches the page, and one that the page has handled is not passed on to the menu.
 */
export function listenForMenuShortcuts(): void {
  for (const [shortcut, item] of MENU_SHORTCUTS) onShortcut(shortcut, () => attempt(runMenuItem(item)));
}
