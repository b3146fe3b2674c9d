/** The keys that close Preferences. They ask as the title bar's button does, so what was typed is saved first. */

import { closeWindow } from "../shared/app.js";
import { attempt } from "../shared/notices.js";
import { onShortcut } from "../shared/shortcuts.js";

/** React Aria marks each popover with `data-trigger`. */
const CLOSED_BY_ESCAPE = "dialog[open], [role=dialog], [role=menu], [data-trigger]";

function isSearchWithText(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement && target.matches("[role=searchbox], [type=search]") && target.value !== "";
}

function isEscapeForTheWindow(event: KeyboardEvent): boolean {
  // A held key that has closed a dialog must not go on to close the window.
  if (event.key !== "Escape" || event.repeat || event.isComposing) return false;
  if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return false;
  return !isSearchWithText(event.target) && document.querySelector(CLOSED_BY_ESCAPE) === null;
}

export function listenForClosingKeys(): void {
  const close = (): void => attempt(closeWindow());
  onShortcut({ key: "w", code: "KeyW" }, close);
  // While capturing, whatever takes the key is still open.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (isEscapeForTheWindow(event)) close();
  };
  window.addEventListener("keydown", onKeyDown, { capture: true });
}
