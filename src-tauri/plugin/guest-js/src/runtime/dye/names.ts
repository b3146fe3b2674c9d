/** The names that dyeing adds to a page. */

export const PREFIX = "--redye-";

/** The dyed colour of the text in force. */
export const TEXT = "--redye-dye-text";
/** The colour of all text on the background in force, where that background needs one. */
export const LABEL = "--redye-dye-label";
/** The text and the background in force as the app wrote them, so that its look can be measured while it is dyed. */
export const OWN_TEXT = "--redye-dye-own-text";
export const OWN_GROUND = "--redye-dye-own-ground";
/** The value of `OWN_GROUND` for a background whose text the browser does not give. */
export const UNREADABLE = "unreadable";

export const MODE = "--redye-dye-mode";
export const TRANSPARENCY = "--redye-dye-transparency";
export const CANVAS = "--redye-dye-canvas";
export const CONTROL_LABEL = "--redye-dye-control-label";

/** The variable that holds one dyed colour on the root element. */
export const slotName = (index: number): string => `--redye-dye-${index}`;

/** A variable beside one of the app's, with that one's value in another form. */
export const twinName = (variable: string, form: string): string => `--redye-as-${form}${variable}`;

/** Where an element keeps the dyed value of one of its inline properties or attributes. */
export const inlineName = (property: string): string => `--redye-inline-${property}`;

/** Whether a property in an element's inline style was put there for that element's own colours. */
export const isAddedInline = (name: string): boolean =>
  /^--redye-(?:inline-|as-|dye-(?:text|label|own-text|own-ground)$)/.test(name);

/** Lists the inline properties and attributes of an element that have a dyed value. */
export const MARK = "data-redye-dyed";

/** Elements whose inline colours are left alone: an editor holds the user's document, and a mask's colours are shapes. */
export const KEPT = '[data-redye-keep], [contenteditable]:not([contenteditable="false"]), mask';
