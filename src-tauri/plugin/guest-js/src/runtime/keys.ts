/** Key combinations that work in every page. */

/** What a key event has to say. `key` is in lower case. */
export type Shortcut = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

const MODIFIERS = ["ctrlKey", "metaKey", "altKey", "shiftKey"] as const;

function isPressed(shortcut: Shortcut, event: KeyboardEvent): boolean {
  if (MODIFIERS.some((modifier) => event[modifier] !== shortcut[modifier])) return false;
  // Windows reports AltGr, which types characters, as Ctrl and Alt.
  if (event.ctrlKey && event.getModifierState("AltGraph")) return false;
  if (event.key.toLowerCase() === shortcut.key) return true;
  // The key's place counts where the layout or a modifier makes it type no Latin letter.
  return event.code === shortcut.code && !/^[a-z]$/i.test(event.key);
}

/** Runs `action` once for each press while `isActive`, and then keeps the press from the page. */
export function onShortcut(shortcut: Shortcut, action: () => void, isActive = (): boolean => true): void {
  const listener = (event: KeyboardEvent): void => {
    if (!isActive() || !isPressed(shortcut, event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!event.repeat) action();
  };
  window.addEventListener("keydown", listener, { capture: true });
}
