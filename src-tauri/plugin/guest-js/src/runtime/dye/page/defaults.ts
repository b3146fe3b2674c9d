/** The theme in the place of the browser's own colours. Any rule of the app beats these. */

import { CANVAS, CONTROL_LABEL, KEPT, LABEL, MODE, OWN_GROUND, TEXT, TRANSPARENCY } from "../names.js";
import { INHERITED_TEXT } from "../rewrite/block.js";

export const SCROLLBARS = "--redye-dye-scrollbars";

const BUTTONS = "button, select, input:is([type=button], [type=submit], [type=reset])";
const FIELDS =
  "textarea, input:not([type=button], [type=submit], [type=reset], [type=checkbox], [type=radio], [type=range], " +
  "[type=file], [type=image], [type=color])";

const text = (token: string): string => `${TEXT}: var(--redye-${token}); color: ${INHERITED_TEXT};`;

/** In a dark app, the text on an unstyled control was chosen for the browser's light one. */
const control = (token: string): string =>
  `background-color: var(--redye-${token}); ${LABEL}: var(${CONTROL_LABEL}); ${OWN_GROUND}: transparent;`;

/**
 * An element that sets no colour works its own out, and does not inherit its parent's. That is how a button's text
 * gets the button's label, and the text of a card inside that button gets the page's colour again.
 */
export const DEFAULTS = `
* { color: ${INHERITED_TEXT}; }
:where(${KEPT}), :where(${KEPT}) * { color: revert-layer; }
:where(:root) {
  ${text("text-primary")}
  background-color: var(${CANVAS});
  fill: var(--redye-text-primary);
  accent-color: var(--redye-accent);
  scrollbar-color: var(${SCROLLBARS});
}
:where(mask, [data-redye-keep]):where(:not([fill])) { fill: black; }
:where(img, video, canvas) { ${TRANSPARENCY}: 1; }
:where(:any-link) { ${text("link")} }
:where(button, select, input, textarea) { ${text("text-primary")} }
:where(button, select, input, textarea):where(:disabled) { ${text("text-muted")} }
:where(${BUTTONS}) { ${control("bg-tertiary")} }
:where(${FIELDS}) { ${control("field-bg")} }
:where(${BUTTONS}, ${FIELDS}) { border-color: var(--redye-field-border); border-style: solid; }
:where(dialog, [popover]) { ${text("text-primary")} ${control("bg-primary")} }
:where(mark) { background-color: var(--redye-selection); ${LABEL}: var(--redye-selection-text); }
:where(hr) { ${text("border")} }
:where(fieldset) { border-color: var(--redye-border); }
:where(:focus-visible) { outline-color: var(--redye-focus-ring); }
::placeholder { color: var(--redye-text-muted); }
::selection { background-color: var(--redye-selection); color: var(--redye-selection-text); }
`;

/** Rules that beat the app's. */
export const OVERRIDES = `:root { color-scheme: var(${MODE}) !important; }`;
