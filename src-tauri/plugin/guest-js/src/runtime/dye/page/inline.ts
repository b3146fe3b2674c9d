/**
 * Dyes `style` attributes and SVG's colour attributes. The app's values stay where they are, as its scripts read them
 * back: the dyed ones go into custom properties beside them, and a rule of ours applies those.
 */

import { parseValue } from "../color/value.js";
import type { Slots } from "../look/slots.js";
import { inlineName, isAddedInline, KEPT, MARK, PREFIX } from "../names.js";
import { type Block, definitionsIn, dyeBlock } from "../rewrite/block.js";
import { type Declaration, type Kind, readDeclarations } from "../rewrite/declarations.js";
import type { Variables } from "../rewrite/variables.js";
import type { OwnSheets } from "./own-sheets.js";
import type { Writer } from "./writer.js";

type Styled = HTMLElement | SVGElement;

const ATTRIBUTES: [name: string, kind: Kind][] = [
  ["fill", "graphic"],
  ["stroke", "graphic"],
  ["color", "color"],
  ["stop-color", "line"],
  ["flood-color", "line"],
];

export const COLOR_ATTRIBUTES = ["style", ...ATTRIBUTES.map(([name]) => name)];
export const MAY_HAVE_COLORS = [...COLOR_ATTRIBUTES, MARK].map((name) => `[${name}]`).join();

/** What an element needs: custom properties, and the names of its properties and attributes that they stand for. */
interface Additions {
  properties: Map<string, string>;
  marks: Set<string>;
}

export class InlineStyles {
  /** Each dyed element's `style` attribute as the app wrote it. A browser spells it anew at any change. */
  readonly #written = new WeakMap<Element, string | null>();

  constructor(
    private readonly slots: Slots,
    private readonly variables: Variables,
    private readonly ownSheets: OwnSheets,
    private readonly writer: Writer,
  ) {}

  /** Says whether that has changed anything. */
  dye(element: Element): boolean {
    if (!(element instanceof HTMLElement || element instanceof SVGElement)) return false;
    // An element that has a theme of its own has that theme's `color-scheme`.
    const skipped = element.hasAttribute("data-redye-theme") ? ["opacity", "scheme"] : ["opacity"];
    const inStyle = readDeclarations(element.style).filter(({ kind }) => !skipped.includes(kind));
    const inAttributes = readAttributes(element);
    const additions: Additions = { properties: new Map(), marks: new Set() };
    if (inStyle.length + inAttributes.length > 0 && !isKept(element)) {
      this.slots.forInline(() => {
        this.#dyeAttributes(element, inAttributes, additions);
        this.#dyeStyle(element, inStyle, additions);
      });
    }
    if (isApplied(element, additions)) return false;
    if (additions.properties.size > 0) this.writer.do(() => this.#apply(element, additions));
    else this.restore(element);
    return true;
  }

  #dyeStyle({ style }: Styled, declarations: Declaration[], { properties, marks }: Additions): void {
    const write = (name: string, value: string): void => {
      if (!name.startsWith(PREFIX)) {
        marks.add(name);
        this.ownSheets.overrideInline(name);
      }
      properties.set(name.startsWith(PREFIX) ? name : inlineName(name), value);
    };
    // No rule can beat an important inline value.
    for (const isKept of [false, true]) {
      const some = declarations.filter(({ isImportant }) => isImportant === isKept);
      if (some.length === 0) continue;
      const block: Block = { place: "inline", selector: "", isKept, style, declarations: some, write };
      for (const definition of definitionsIn(block)) {
        this.variables.addInline(definition.name);
        this.variables.dye(definition);
      }
      dyeBlock(block, this.variables, undefined);
    }
  }

  /** An attribute loses to every rule, so all that it adds is applied from the weakest layer. */
  #dyeAttributes({ style }: Styled, declarations: Declaration[], { properties, marks }: Additions): void {
    if (declarations.length === 0) return;
    const write = (name: string, value: string): void => {
      const mark = `attribute-${name}`;
      marks.add(mark);
      this.ownSheets.overrideAttribute(name, mark);
      properties.set(inlineName(mark), value);
    };
    dyeBlock({ place: "inline", selector: "", isKept: false, style, declarations, write }, this.variables, undefined);
  }

  #apply(element: Styled, { properties, marks }: Additions): void {
    const { style } = element;
    const markBefore = element.getAttribute(MARK);
    if (markBefore === null) this.#written.set(element, element.getAttribute("style"));
    else removeAdded(style, properties);
    for (const [name, value] of properties) style.setProperty(name, value);
    const mark = [...marks].join(" ");
    if (mark !== markBefore) element.setAttribute(MARK, mark);
  }

  restore(element: Element): void {
    const { style } = element as Styled;
    element.removeAttribute(MARK);
    removeAdded(style, new Map());
    const written = this.#written.get(element);
    this.#written.delete(element);
    const current = element.getAttribute("style");
    if (typeof written !== "string") {
      if (current === "") element.removeAttribute("style");
    } else if (written !== current && spelledAnew(written) === current) {
      element.setAttribute("style", written);
    }
  }
}

function readAttributes(element: Styled): Declaration[] {
  if (element instanceof HTMLElement && element.localName !== "font") return [];
  const declarations: Declaration[] = [];
  for (const [name, kind] of ATTRIBUTES) {
    const value = element.getAttribute(name)?.trim();
    const hasColor = value && parseValue(value).some((part) => typeof part !== "string");
    if (hasColor) declarations.push({ kind, name, value, isImportant: false });
  }
  return declarations;
}

function isKept(element: Element): boolean {
  if (element.closest(KEPT)) return true;
  const root = element.getRootNode();
  return root instanceof ShadowRoot && isKept(root.host);
}

/** Most changes to a `style` attribute are of sizes and places, and leave the colours as they are. */
function isApplied(element: Styled, { properties, marks }: Additions): boolean {
  const mark = element.getAttribute(MARK);
  if (mark === null) return properties.size === 0;
  const { style } = element;
  if (mark !== [...marks].join(" ") || Array.from(style).filter(isAddedInline).length !== properties.size) return false;
  return properties.size > 0 && [...properties].every(([name, value]) => style.getPropertyValue(name) === value);
}

function removeAdded(style: CSSStyleDeclaration, stillNeeded: Map<string, string>): void {
  for (const name of Array.from(style)) {
    if (isAddedInline(name) && !stillNeeded.has(name)) style.removeProperty(name);
  }
}

function spelledAnew(declarations: string): string {
  const { style } = document.createElement("div");
  style.cssText = declarations;
  return style.cssText;
}
