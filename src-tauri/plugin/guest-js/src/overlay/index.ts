/** A theme picker over the page, for an app that has none of its own. It is part of the page script. */

import { Overlay } from "./overlay.js";

export { reserveKeys } from "./isolation.js";

let overlay: Overlay | undefined;

export function openOverlay(): void {
  if (overlay?.isOpen) return;
  // An app that rebuilds its whole document takes the element away without closing it.
  overlay?.close();
  overlay = new Overlay();
  overlay.open();
}

export function toggleOverlay(): void {
  if (overlay?.isOpen) overlay.close();
  else openOverlay();
}
