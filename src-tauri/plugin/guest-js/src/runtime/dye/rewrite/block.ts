/** Dyes the declarations of one rule or one inline style. */

import { toOklch } from "../color/rgba.js";
import { type Part, parseValue } from "../color/value.js";
import type { Tally } from "../look/survey.js";
import { LABEL, MODE, OWN_GROUND, OWN_TEXT, PREFIX, TEXT, UNREADABLE } from "../names.js";
import type { Declaration } from "./declarations.js";
import { type Hints, hintsIn } from "./hints.js";
import { GROUND_OPACITY, LEAST_OPACITY_WITH_LABEL, lifted, reference, type Renderer } from "./render.js";
import type { Definition, Variables } from "./variables.js";

export interface Block {
  place: "rule" | "keyframe" | "inline";
  /** Empty for all but a rule. */
  selector: string;
  /** It is the user's own, and keeps its colours. */
  isKept: boolean;
  style: CSSStyleDeclaration;
  declarations: Declaration[];
  write(name: string, value: string, isImportant: boolean): void;
}

const INHERITS = /^(?:inherit|unset|currentcolor)$/i;

/** The text colour of an element that sets none itself. */
export const INHERITED_TEXT = reference(LABEL, reference(TEXT));

export function definitionsIn(block: Block): Definition[] {
  return block.declarations
    .filter(({ kind }) => kind === "variable")
    .map(({ name, value, isImportant }) => ({
      name,
      value,
      isKept: block.isKept,
      write: (name, value) => block.write(name, value, isImportant),
    }));
}

/** Dyes all but the block's custom properties, and counts its colours in `tally`. */
export function dyeBlock(block: Block, variables: Variables, tally: Tally | undefined): void {
  if (block.isKept) keep(block);
  else new BlockDyer(block, variables, tally).dye();
}

/** Lets a kept colour reach the text that inherits it, and takes away the label of a background that is replaced. */
function keep(block: Block): void {
  for (const { kind, isImportant } of block.declarations) {
    if (kind === "color") block.write(TEXT, "initial", isImportant);
    if (kind === "color" || kind === "ground") block.write(LABEL, "initial", isImportant);
  }
}

class BlockDyer {
  readonly #hints: Hints;
  readonly #renderer: Renderer;

  constructor(
    private readonly block: Block,
    variables: Variables,
    private readonly tally: Tally | undefined,
  ) {
    this.#hints = hintsIn(block.selector);
    this.#renderer = variables.renderer(this.#hints.isStatus);
  }

  dye(): void {
    const { declarations } = this.block;
    const grounds = declarations.filter(({ kind }) => kind === "ground");
    if (grounds.length > 0) this.#dyeGrounds(grounds);
    for (const declaration of declarations) {
      const { kind, value } = declaration;
      if (kind === "color") this.#dyeColor(declaration);
      else if (kind === "text" || kind === "graphic") this.#dyeForeground(declaration, kind);
      else if (kind === "line") this.#dyeLine(declaration);
      else if (kind === "shadow") this.#set(declaration, this.#renderer.shadows(value));
      else if (kind === "scheme") this.#set(declaration, reference(MODE));
      else if (kind === "opacity" && grounds.length === 0) this.#liftOpacity(declaration);
      else if (kind === "variable") this.#noteGroundOpacity(declaration);
    }
  }

  #set({ name, value, isImportant }: Declaration, dyed: string): void {
    if (dyed !== value && dyed.includes(PREFIX)) this.block.write(name, dyed, isImportant);
  }

  #dyeColor(declaration: Declaration): void {
    const { value, isImportant } = declaration;
    const parts = parseValue(value);
    if (INHERITS.test(value)) {
      this.block.write(TEXT, "inherit", isImportant);
      this.block.write(OWN_TEXT, "inherit", isImportant);
      this.#set(declaration, INHERITED_TEXT);
    } else if (!hasColor(parts) || /currentcolor/i.test(value)) {
      // It depends on the parent, or is transparent, so children must inherit the colour itself.
      this.block.write(TEXT, "initial", isImportant);
    } else {
      const dyed = this.#renderer.dyed(parts, "text");
      const own = this.#renderer.own(parts);
      this.block.write(TEXT, dyed, isImportant);
      this.block.write(OWN_TEXT, own, isImportant);
      this.#set(declaration, reference(LABEL, dyed));
      this.#count(own, declaration, 1);
    }
  }

  #dyeForeground(declaration: Declaration, use: "text" | "graphic"): void {
    const parts = parseValue(declaration.value);
    if (!hasColor(parts)) return;
    const dyed = this.#renderer.dyed(parts, use);
    this.#set(declaration, takesLabel(parts) ? reference(LABEL, dyed) : dyed);
  }

  #dyeLine(declaration: Declaration): void {
    const parts = parseValue(declaration.value);
    this.#set(declaration, this.#renderer.dyed(parts, "line"));
    const marksControls = declaration.name === "accent-color" || declaration.name.startsWith("outline");
    if (marksControls && hasColor(parts)) this.#count(this.#renderer.own(parts), declaration, 1);
  }

  #dyeGrounds(grounds: Declaration[]): void {
    const use = this.#groundUse();
    for (const ground of grounds) this.#set(ground, this.#renderer.dyed(parseValue(ground.value), use));

    const gradient = grounds.find(({ value }) => value.includes("gradient(") && hasColor(parseValue(value)));
    const color = grounds.find(({ name }) => name !== "background-image");
    const isColorSeen = color && (!gradient || hasColor(parseValue(color.value)));
    const main = isColorSeen ? color : gradient;
    if (!main) return;
    const { value, isImportant } = main;
    if (value === "") {
      this.block.write(LABEL, "initial", isImportant);
      this.block.write(OWN_GROUND, UNREADABLE, isImportant);
      return;
    }
    const parts = parseValue(value);
    const label = this.#renderer.label(parts, use === "veil" ? "veil" : "ground");
    const own = hasColor(parts) ? this.#renderer.own(parts) : undefined;
    this.block.write(LABEL, (use === "line" ? undefined : label) ?? "inherit", isImportant);
    if (own === undefined) return;
    this.block.write(OWN_GROUND, own, isImportant);
    this.#count(own, main, 2);
  }

  /** Black with an `opacity` is a scrim if it is laid over the page, and otherwise a track or a line. */
  #groundUse(): "ground" | "veil" | "line" {
    const { declarations, style } = this.block;
    const isFaint = declarations.some(({ kind, value }) => kind === "opacity" && Number(value) < 0.95);
    if (!isFaint) return "ground";
    return this.#hints.isScrim || /fixed|absolute/.test(style.getPropertyValue("position")) ? "veil" : "line";
  }

  #liftOpacity(declaration: Declaration): void {
    // An opacity anywhere but in a rule is most likely a frame of an animation.
    if (this.block.place === "rule") this.#set(declaration, lifted(Number(declaration.value)) ?? declaration.value);
  }

  #noteGroundOpacity({ name, value, isImportant }: Declaration): void {
    const isFaint = GROUND_OPACITY.test(name) && parseFloat(value) < LEAST_OPACITY_WITH_LABEL;
    if (isFaint) this.block.write(LABEL, "inherit", isImportant);
  }

  #count(own: string, { name, value }: Declaration, weight: number): void {
    if (!this.tally) return;
    const inValue = hintsIn(value);
    if (this.#hints.isStatus || inValue.isStatus) return;
    const counts = this.tally.get(own) ?? { inSheets: 0, asBrand: 0 };
    if (this.#hints.isBrand || inValue.isBrand || name === "accent-color") counts.asBrand += weight;
    else counts.inSheets += weight;
    this.tally.set(own, counts);
  }
}

const hasColor = (parts: Part[]): boolean => parts.some((part) => typeof part !== "string");

/** A grey icon on a button is part of its label. A coloured one may be a logo or a badge, and stays apart from it. */
function takesLabel([first, ...more]: Part[]): boolean {
  if (typeof first !== "object" || more.length > 0) return false;
  return first.kind !== "literal" || (first.color.a === 1 && toOklch(first.color).c < 0.04);
}
