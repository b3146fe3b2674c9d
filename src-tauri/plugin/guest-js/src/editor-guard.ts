/** Notices custom CSS that hides the editor it is typed in. */

import { BEFORE_CSS_EVENT, eventName } from "./bridge.js";

const SMALLEST_SIDE = 12;
const SMALLEST_FONT = 4;
const FAINTEST = 0.1;
/** Where to look for the editor, as parts of its width and height. */
const SAMPLES = [0.1, 0.5, 0.9];

function parentOf(element: Element): Element | null {
  const parent = element.assignedSlot ?? element.parentNode;
  if (parent instanceof ShadowRoot) return parent.host;
  return parent instanceof Element ? parent : null;
}

function opacityOnScreen(editor: Element): number {
  let opacity = 1;
  for (let element: Element | null = editor; element; element = parentOf(element)) {
    opacity *= Number(getComputedStyle(element).opacity);
  }
  return opacity;
}

/** False for an editor that is not displayed, off screen, clipped or covered. */
function canBeClicked(editor: Element): boolean {
  const { left, top, width, height } = editor.getBoundingClientRect();
  if (width < SMALLEST_SIDE || height < SMALLEST_SIDE) return false;
  const root = editor.getRootNode() as Document | ShadowRoot;
  return SAMPLES.some((x) => SAMPLES.some((y) => root.elementFromPoint(left + x * width, top + y * height) === editor));
}

function hasReadableText(editor: Element): boolean {
  const { color, backgroundColor, fontSize } = getComputedStyle(editor);
  const isTransparent = /^rgba\(.*, 0\)$/.test(color);
  return !isTransparent && color !== backgroundColor && parseFloat(fontSize) >= SMALLEST_FONT;
}

function isUsable(editor: Element): boolean {
  return canBeClicked(editor) && opacityOnScreen(editor) >= FAINTEST && hasReadableText(editor);
}

/**
 * Calls `onHidden` when new custom CSS hides `editor`, before a frame is drawn. It looks just before and just after
 * the CSS changes, so that nothing else can be the cause. It gives the function that stops it.
 */
export function guardEditor(editor: Element, onHidden: () => void): () => void {
  const controller = new AbortController();
  let wasUsable = false;
  const lookBefore = (): void => {
    wasUsable = isUsable(editor);
  };
  const lookAfter = (): void => {
    const isNewlyHidden = wasUsable && !isUsable(editor);
    wasUsable = false;
    if (isNewlyHidden) onHidden();
  };
  window.addEventListener(BEFORE_CSS_EVENT, lookBefore, { signal: controller.signal });
  window.addEventListener(eventName("theme"), lookAfter, { signal: controller.signal });
  return () => controller.abort();
}
