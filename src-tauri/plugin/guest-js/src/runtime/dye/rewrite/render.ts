/** Writes a value again with slots in the place of its colours. */

import type { Notation } from "../color/notation.js";
import { isBlack } from "../color/rgba.js";
import {
  type Literal,
  opacityOf,
  type Part,
  parseValue,
  split,
  type Variable,
  wrap,
  type Wrapped,
} from "../color/value.js";
import type { Role } from "../look/shade.js";
import type { SlotNames, Slots } from "../look/slots.js";
import { PREFIX, TRANSPARENCY } from "../names.js";

/**
 * How a value is used. A variable itself is dyed as a `ground`, which serves a `line` too. For any other use it gets a
 * twin, as one `--white` can be a card's background, a button's label and a shadow.
 */
export type Use = "ground" | "line" | "veil" | "text" | "graphic" | "shadow";

/** A value as dyed for a use, as the label for text on it, or as the app wrote it. */
export type Form = Use | "ground-label" | "veil-label" | "own";

/** What rendering needs of the app's variables. */
export interface Twins {
  /** Makes sure that every definition of a variable has a twin in this form, and gives the twin's name. */
  twin(variable: string, form: Form): string;
  /** Takes note that a variable holds bare channels. */
  holdsChannels(variable: string, notation: Notation): void;
  /** Whether the label of this variable's fallback may be used where the variable itself gives none. */
  mayUseFallbackLabel(variable: string): boolean;
}

/** A black background with an opacity between these is a scrim. With less, it only marks a row or a button. */
export const isVeil = (opacity: number): boolean => opacity >= 0.3 && opacity < 0.95;
/** Text on a background that is fainter than this stands on what is behind it. */
export const LEAST_OPACITY_WITH_LABEL = 0.45;
/** Utility frameworks keep the opacity of a background in a variable of its own. */
export const GROUND_OPACITY = /--[\w-]*(?:bg|background)-opacity/;

/** An opacity that comes nearer to 1 in a theme whose text has little contrast to spare. */
export function lifted(opacity: number): string | undefined {
  if (!(opacity >= 0.3 && opacity < 1)) return undefined;
  return `calc(1 - ${(1 - opacity).toFixed(3)} * var(${TRANSPARENCY}))`;
}

/** A shadow with no offset and no blur is an outline. */
const RING = /(?:^|[\s)])0(?:px)?\s+0(?:px)?\s+0(?:px)?\s/;

export class Renderer {
  constructor(
    private readonly slots: Slots,
    private readonly twins: Twins,
    private readonly isStatus: boolean,
  ) {}

  dyed(parts: Part[], use: Use): string {
    return parts.map((part) => this.#dyedPart(part, use)).join("");
  }

  shadows(value: string): string {
    const layers = split(value, ",").map((layer) => this.dyed(parseValue(layer), RING.test(layer) ? "line" : "shadow"));
    return layers.join(", ");
  }

  #dyedPart(part: Part, use: Use): string {
    if (typeof part === "string") return part;
    switch (part.kind) {
      case "literal":
        // The fallback serves an app that copies its rules elsewhere.
        return reference(this.#slot(part, use).name, part.text);
      case "variable":
        return this.#dyedVariable(part, use);
      case "wrapped":
        return this.#dyedChannels(part, use);
      case "faded": {
        const alpha = use === "text" ? lifted(part.opacity) : undefined;
        const share = alpha ? `calc(${alpha} * 100%)` : `${part.opacity * 100}%`;
        return `color-mix(${part.method}, ${this.dyed(part.color, atOpacity(use, part.opacity))} ${share}, transparent)`;
      }
      case "composed":
        return reference(this.slots.forComposed(roleOf(use), part.text).name, part.text);
    }
  }

  #dyedVariable({ name, fallback }: Variable, use: Use): string {
    const plain = reference(name, fallback && this.dyed(fallback, use));
    if (use === "ground" || use === "line" || name.startsWith(PREFIX)) return plain;
    return reference(this.twins.twin(name, use), plain);
  }

  #dyedChannels({ channels, notation, alpha }: Wrapped, use: Use): string {
    if (channels.kind === "variable") this.twins.holdsChannels(channels.name, notation);
    const opacity = opacityOf(alpha) ?? 1;
    let dyed = this.#dyedPart(channels, atOpacity(use, opacity));
    const opacityVariable = GROUND_OPACITY.exec(alpha ?? "")?.[0];
    if (opacityVariable && notation === "rgb" && channels.kind === "literal" && isBlack(channels.color)) {
      // Another rule may set that opacity, and so make a scrim of this.
      dyed = reference(this.twins.twin(opacityVariable, "veil"), dyed);
    }
    return wrap(dyed, notation, (use === "text" ? lifted(opacity) : undefined) ?? alpha);
  }

  /** The colour for text on this background. It is not valid where text keeps its own, or else it is `otherwise`. */
  label(parts: Part[], use: "ground" | "veil", otherwise?: string): string | undefined {
    return parts.reduceRight<string | undefined>((next, part) => this.#labelOfPart(part, use, next), otherwise);
  }

  #labelOfPart(part: Part, use: "ground" | "veil", next: string | undefined): string | undefined {
    if (typeof part === "string") return next;
    switch (part.kind) {
      case "literal":
        return part.color.a < LEAST_OPACITY_WITH_LABEL ? next : reference(this.#slot(part, use).label(), next);
      case "variable": {
        if (part.name.startsWith(PREFIX)) return next;
        const hasFallback = part.fallback && this.twins.mayUseFallbackLabel(part.name);
        const fallback = hasFallback ? this.label(part.fallback ?? [], use, next) : next;
        return reference(this.twins.twin(part.name, `${use}-label`), fallback);
      }
      case "wrapped":
        return this.#labelAtOpacity([part.channels], opacityOf(part.alpha) ?? 1, use, next);
      case "faded":
        return this.#labelAtOpacity(part.color, part.opacity, use, next);
      case "composed":
        return reference(this.slots.forComposed("surface", part.text).label(), next);
    }
  }

  #labelAtOpacity(parts: Part[], opacity: number, use: "ground" | "veil", next?: string): string | undefined {
    if (opacity < LEAST_OPACITY_WITH_LABEL) return next;
    return this.label(parts, isVeil(opacity) ? "veil" : use, next);
  }

  /** The value as the app wrote it, with variables that give the app's own colours. */
  own(parts: Part[]): string {
    return parts.map((part) => this.#ownPart(part)).join("");
  }

  #ownPart(part: Part): string {
    if (typeof part === "string") return part;
    switch (part.kind) {
      case "literal":
      case "composed":
        return part.text;
      case "variable": {
        const plain = reference(part.name, part.fallback && this.own(part.fallback));
        return part.name.startsWith(PREFIX) ? plain : reference(this.twins.twin(part.name, "own"), plain);
      }
      case "wrapped":
        return wrap(this.#ownPart(part.channels), part.notation, part.alpha);
      case "faded":
        return `color-mix(${part.method}, ${this.own(part.color)} ${part.opacity * 100}%, transparent)`;
    }
  }

  #slot({ color, notation }: Literal, use: Use): SlotNames {
    let role = roleOf(atOpacity(use, color.a));
    if (use === "ground" && color.a === 1 && isBlack(color)) role = "black";
    return this.slots.forColor({ role, color, isStatus: this.isStatus }, notation);
  }
}

export function reference(name: string, fallback?: string): string {
  return fallback === undefined ? `var(${name})` : `var(${name}, ${fallback})`;
}

function atOpacity(use: Use, opacity: number): Use {
  if (use !== "ground" || opacity >= 0.95) return use;
  return isVeil(opacity) ? "veil" : "line";
}

const roleOf = (use: Use): Role => (use === "ground" || use === "line" ? "surface" : use);
