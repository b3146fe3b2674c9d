/** Measures an app's own look from its page, whether that is dyed yet or not. */

import { colorIn, type Lookup, substitute } from "../color/evaluate.js";
import { contrastWithPage, isDark, over, packed, type Rgba, rgba, WHITE } from "../color/rgba.js";
import { parseValue } from "../color/value.js";
import { OWN_GROUND, OWN_TEXT, UNREADABLE } from "../names.js";
import type { Dye } from "../table.js";
import { electBrand, type Uses } from "./brand.js";
import type { Look } from "./look.js";
import type { Slots } from "./slots.js";

/** How often the style sheets use each value, written so that it gives the app's own colour. */
export type Tally = Map<string, { inSheets: number; asBrand: number }>;

export interface Survey {
  look: Look;
  /** The elements that cover much of the window. A change to one of them can change the look. */
  largeElements: Element[];
}

export interface Conditions {
  dye: Dye;
  slots: Slots;
  tally: Tally;
  isDyed: boolean;
  /** The look until now, if the user has got used to it. It then stays, unless the app has changed its colours. */
  settled: Look | undefined;
}

const COLUMNS = 12;
const ROWS = 9;
const MOST_ELEMENTS = 400;
const MOST_CHILDREN = 40;
const MOST_TEXTS = 30;
const MOST_CONTROLS = 40;
const CONTROLS = "a, button, input, progress, [role=button], [role=switch], [role=checkbox], [aria-selected=true]";
const DARK_CANVAS = rgba(18, 18, 18);

export function survey(conditions: Conditions): Survey {
  const { dye, slots, tally, settled } = conditions;
  const reader = new OwnColors(conditions);
  const { cells, grounds, largeElements, innermost } = coverWindow(reader);
  const texts = readTexts(reader);
  const found = commonest(cells) ?? canvasBehind(texts);
  const isSameScheme = settled && isDark(settled.page) === isDark(found) && grounds.has(packed(settled.page));
  const kept = isSameScheme ? settled : undefined;
  const page = kept?.page ?? found;

  const style = getComputedStyle(innermost);
  const lookup: Lookup = (variable) => style.getPropertyValue(variable).trim();
  slots.readComposed(lookup);
  const uses = readControls(reader);
  for (const [value, counts] of tally) {
    const color = colorIn(substitute(parseValue(value), lookup), dye.mode);
    if (color) uses.push({ color, ...counts });
  }
  const bodyText = Math.max(bodyTextContrast(texts, page), kept?.bodyText ?? 0);
  const { brand, usualLightness } = electBrand(uses, page, dye, kept?.brand);
  const usual = usualLightness.map((lightness, family) => kept?.usualLightness[family] ?? lightness);
  return { look: { page, bodyText, brand, usualLightness: usual }, largeElements };
}

/** Reads the colours that the app gave an element. */
class OwnColors {
  constructor(private readonly conditions: Conditions) {}

  /** Its background, if that hides what is behind it. */
  ground(style: CSSStyleDeclaration): Rgba | undefined {
    const { dye, slots, isDyed } = this.conditions;
    const drawn = [style.backgroundImage, style.backgroundColor]
      .map((value) => colorIn(value, dye.mode))
      .find(isOpaque);
    if (!drawn || !isDyed) return drawn ?? undefined;
    const own = style.getPropertyValue(OWN_GROUND).trim();
    if (own === UNREADABLE) return slots.findOwnSurface(drawn);
    const color = colorIn(own, dye.mode);
    return isOpaque(color) ? color : undefined;
  }

  text(style: CSSStyleDeclaration): Rgba | null {
    const { dye, isDyed } = this.conditions;
    return colorIn(isDyed ? style.getPropertyValue(OWN_TEXT) : style.color, dye.mode);
  }
}

const isOpaque = (color: Rgba | null): color is Rgba => color !== null && color.a >= 0.9;

interface Cover {
  /** The background that is seen at each point of a grid over the window. */
  cells: (Rgba | undefined)[];
  /** The backgrounds of all large elements, seen or covered. */
  grounds: Set<number>;
  largeElements: Element[];
  /** The innermost element that covers most of the window. An app's variables are in force there. */
  innermost: Element;
}

/** It goes by boxes, as hit testing misses all that has `pointer-events: none`, like the page under many dialogs. */
function coverWindow(reader: OwnColors): Cover {
  const root = document.documentElement;
  const cover: Cover = { cells: [], grounds: new Set(), largeElements: [], innermost: root };
  let visits = 0;

  const visit = (element: Element): void => {
    if (visits++ > MOST_ELEMENTS || !(element instanceof HTMLElement) || element.localName === "head") return;
    const isCanvas = element === root || element === document.body;
    const box = isCanvas ? new DOMRect(0, 0, innerWidth, innerHeight) : element.getBoundingClientRect();
    const covered = cellsIn(box);
    const isLarge = covered.length >= 4;
    // A box with no height may still hold positioned children.
    if (!isLarge && (box.height > 0 || !element.firstElementChild) && !element.shadowRoot) return;
    const style = getComputedStyle(element);
    if (style.display === "none") return;
    cover.largeElements.push(element);
    if (covered.length > (COLUMNS * ROWS) / 2 && cover.innermost.contains(element)) cover.innermost = element;
    // An app may fade in as a whole. Anything else that is faint is an overlay, or hidden.
    const isOverlay = style.position === "fixed" || style.position === "absolute";
    if (isOverlay && (Number(style.opacity) < 0.9 || style.visibility !== "visible")) return;
    const ground = isLarge ? reader.ground(style) : undefined;
    if (ground) {
      cover.grounds.add(packed(ground));
      for (const cell of covered) cover.cells[cell] = ground;
    }
    if (element.shadowRoot) visitChildren(element.shadowRoot);
    visitChildren(element);
  };

  const visitChildren = (parent: ParentNode): void => {
    let child = parent.firstElementChild;
    for (let count = 0; child && count < MOST_CHILDREN; count++, child = child.nextElementSibling) visit(child);
  };

  visit(root);
  return cover;
}

function cellsIn({ left, right, top, bottom }: DOMRect): number[] {
  const line = (position: number, size: number, count: number): number =>
    Math.min(count, Math.max(0, Math.round((position / Math.max(1, size)) * count)));
  const cells: number[] = [];
  for (let row = line(top, innerHeight, ROWS); row < line(bottom, innerHeight, ROWS); row++) {
    for (let column = line(left, innerWidth, COLUMNS); column < line(right, innerWidth, COLUMNS); column++) {
      cells.push(row * COLUMNS + column);
    }
  }
  return cells;
}

/** The background of most cells. Nothing, if more of them have none at all. */
function commonest(cells: (Rgba | undefined)[]): Rgba | undefined {
  const counts = new Map<number | undefined, number>();
  let winner: Rgba | undefined;
  let most = 0;
  for (let cell = 0; cell < COLUMNS * ROWS; cell++) {
    const color = cells[cell];
    const key = color && packed(color);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > most) {
      most = count;
      winner = color;
    }
  }
  return winner && { ...winner, a: 1 };
}

interface TextRun {
  color: Rgba;
  length: number;
}

function readTexts(reader: OwnColors): TextRun[] {
  const runs: TextRun[] = [];
  const walker = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_TEXT);
  for (let visits = 0; runs.length < MOST_TEXTS && visits < MOST_ELEMENTS && walker.nextNode(); visits++) {
    const { parentElement, nodeValue } = walker.currentNode;
    if (!parentElement || /^(?:style|script|title|noscript)$/.test(parentElement.localName)) continue;
    const length = Math.min(30, nodeValue?.trim().length ?? 0);
    const color = length > 0 ? reader.text(getComputedStyle(parentElement)) : null;
    if (color) runs.push({ color, length });
  }
  return runs;
}

const lengthOf = (runs: TextRun[]): number => runs.reduce((total, { length }) => total + length, 0);

/** A page with no background of its own was made for the one that its text can be read on. */
function canvasBehind(texts: TextRun[]): Rgba {
  const light = texts.filter(({ color }) => contrastWithPage(color, WHITE) < 2);
  return lengthOf(light) > lengthOf(texts) / 2 ? DARK_CANVAS : WHITE;
}

/** The contrast that the strongest tenth of the text reaches. On many screens most text is muted descriptions. */
function bodyTextContrast(texts: TextRun[], page: Rgba): number {
  const READABLE = 4;
  const runs = texts.map((run) => ({ ...run, contrast: contrastWithPage(over(run.color, page), page) }));
  const readable = runs.filter(({ contrast }) => contrast >= READABLE).sort((a, b) => b.contrast - a.contrast);
  let left = lengthOf(readable) / 10;
  return readable.find(({ length }) => (left -= length) <= 0)?.contrast ?? 21;
}

function readControls(reader: OwnColors): Uses[] {
  const uses: Uses[] = [];
  for (const control of Array.from(document.querySelectorAll(CONTROLS)).slice(0, MOST_CONTROLS)) {
    const style = getComputedStyle(control);
    const ground = reader.ground(style);
    const text = reader.text(style);
    if (ground) uses.push({ color: ground, onControls: 1 });
    // A link that has the browser's blue says nothing of the app.
    if (text && packed(text) !== 0x0000ee) uses.push({ color: text, onControls: 0.5 });
  }
  return uses;
}
