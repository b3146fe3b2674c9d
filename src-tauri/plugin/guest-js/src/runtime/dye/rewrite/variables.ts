/** The app's variables: where each is defined, and the forms in which it is needed. */

import type { Notation } from "../color/notation.js";
import { isBlack, rgba } from "../color/rgba.js";
import { type Part, parseChannels, parseValue } from "../color/value.js";
import type { Slots } from "../look/slots.js";
import { PREFIX, TEXT, twinName } from "../names.js";
import { hintsIn } from "./hints.js";
import { type Form, GROUND_OPACITY, isVeil, lifted, reference, Renderer, type Twins } from "./render.js";

/** One declaration of a custom property. */
export interface Definition {
  name: string;
  value: string;
  /** It is the user's own, and keeps its colour. */
  isKept: boolean;
  /** Sets a property where this one is declared. */
  write(name: string, value: string): void;
}

interface Known {
  definitions: Set<Definition>;
  forms: Set<Form>;
  /** Set once the variable is known to hold bare channels. */
  notation?: Notation;
  isInline?: boolean;
  isInherited?: boolean;
  /** It had no definition when a background with a fallback used it. */
  wasTakenAsUndefined?: boolean;
}

/** Only HSL channels are told from other numbers by their form. For the rest, a use in a colour function tells. */
const HSL_CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+%[\s,]+[\d.]+%(?:\s*\/\s*[\d.]+%?)?$/;
const NAMES_NO_COLOR = /font|animation|content$|mask-image/;
const NAMES_NO_GROUND = /border|divider|line|stroke|text|foreground/i;
const KEYWORD = /^(?:inherit|unset|revert|revert-layer)$/;

export class Variables implements Twins {
  readonly #known = new Map<string, Known>();
  readonly #plain: Renderer;
  readonly #forStatus: Renderer;
  /** Variables in inline styles that are needed in a new form. Their elements must be dyed again. */
  readonly staleInline = new Set<string>();
  /** Twins that must be registered as not inherited, as their variables are. */
  readonly twinsToRegister = new Set<string>();

  constructor(
    private readonly slots: Slots,
    private readonly pinned: Set<string>,
  ) {
    this.#plain = new Renderer(slots, this, false);
    this.#forStatus = new Renderer(slots, this, true);
  }

  renderer(isStatus: boolean): Renderer {
    return isStatus ? this.#forStatus : this.#plain;
  }

  #about(name: string): Known {
    let known = this.#known.get(name);
    if (!known) this.#known.set(name, (known = { definitions: new Set(), forms: new Set() }));
    return known;
  }

  /** Keeps a rule's definition, so that it gets the twins that are needed later. */
  add(definition: Definition): void {
    this.#about(definition.name).definitions.add(definition);
  }

  remove(definition: Definition): void {
    this.#about(definition.name).definitions.delete(definition);
  }

  /** Elements come and go unannounced, so only the name of an inline definition is kept. */
  addInline(name: string): void {
    this.#about(name).isInline = true;
  }

  setNotInherited(name: string): void {
    const known = this.#about(name);
    known.isInherited = false;
    for (const form of known.forms) this.twinsToRegister.add(twinName(name, form));
  }

  twin(name: string, form: Form): string {
    const known = this.#about(name);
    if (!known.forms.has(form)) {
      known.forms.add(form);
      if (known.isInline) this.staleInline.add(name);
      if (known.isInherited === false) this.twinsToRegister.add(twinName(name, form));
      for (const definition of known.definitions) this.#writeTwin(definition, form);
    }
    return twinName(name, form);
  }

  holdsChannels(name: string, notation: Notation): void {
    const known = this.#about(name);
    if (known.notation) return;
    known.notation = notation;
    if (known.isInline) this.staleInline.add(name);
    for (const definition of known.definitions) this.dye(definition);
  }

  mayUseFallbackLabel(name: string): boolean {
    const known = this.#about(name);
    if (known.definitions.size === 0 && !known.isInline) known.wasTakenAsUndefined = true;
    return known.wasTakenAsUndefined === true;
  }

  /** Writes a definition's dyed value, and its twins. */
  dye(definition: Definition): void {
    const dyed = definition.isKept ? undefined : this.#dyedValue(definition);
    if (dyed?.includes(PREFIX)) definition.write(definition.name, dyed);
    for (const form of this.#about(definition.name).forms) this.#writeTwin(definition, form);
  }

  /** Nothing, if the value stays as it is. */
  #dyedValue(definition: Definition): string | undefined {
    const { name, value } = definition;
    if (this.pinned.has(name)) return reference(this.slots.forPin(name, this.#notationOf(definition)).name);
    if (name.endsWith("text-opacity")) return lifted(Number(value));
    const parts = this.#partsOf(definition);
    if (parts.every(isPlain)) return undefined;
    const renderer = this.renderer(hintsIn(name).isStatus);
    // Many colours are shadows only by their name: where a shadow is used, the browser may not give the text.
    if (/shadow/i.test(name) && !this.#about(name).notation) return renderer.shadows(value);
    // A variable's black is more often for text than for a scrim.
    const isGround = !NAMES_NO_GROUND.test(name) && !parts.some(isOpaqueBlack);
    return renderer.dyed(parts, isGround ? "ground" : "line");
  }

  #writeTwin(definition: Definition, form: Form): void {
    definition.write(twinName(definition.name, form), this.#twinValue(definition, form));
  }

  #twinValue(definition: Definition, form: Form): string {
    const { name, value, isKept } = definition;
    if (KEYWORD.test(value)) return value;
    if (form === "ground-label" || form === "veil-label") return this.#labelValue(definition, form);
    if (form === "veil" && GROUND_OPACITY.test(name)) return this.#scrimChannels(Number(value));
    if (isKept || (this.pinned.has(name) && form !== "own")) return reference(name);
    const parts = this.#partsOf(definition);
    // An empty value is a valid one, but cannot be set from a script.
    if (value === "") return reference(name);
    if (parts.every((part) => typeof part === "string")) return value;
    const renderer = this.renderer(hintsIn(name).isStatus);
    if (form === "own") return renderer.own(parts);
    if (form === "shadow" && !this.#about(name).notation) return renderer.shadows(value);
    return renderer.dyed(parts, form);
  }

  #labelValue(definition: Definition, form: "ground-label" | "veil-label"): string {
    const { name, isKept } = definition;
    // With no value here, text would get the label of the fallback, which is not what it stands on.
    const otherwise = this.#about(name).wasTakenAsUndefined ? reference(TEXT) : undefined;
    if (isKept) return otherwise ?? "initial";
    if (this.pinned.has(name)) return reference(this.slots.forPin(name, "hex").label(), otherwise);
    const parts = this.#partsOf(definition);
    if (form === "ground-label" && parts.some(isOpaqueBlack)) return otherwise ?? "initial";
    const use = form === "veil-label" ? "veil" : "ground";
    return this.renderer(hintsIn(name).isStatus).label(parts, use, otherwise) ?? "initial";
  }

  /** The channels that black has at this opacity, if that makes it a scrim. */
  #scrimChannels(opacity: number): string {
    if (!isVeil(opacity)) return "initial";
    return reference(this.slots.forColor({ role: "veil", color: rgba(0, 0, 0), isStatus: false }, "rgb").name);
  }

  #partsOf({ name, value }: Definition): Part[] {
    const notation = this.#about(name).notation ?? (HSL_CHANNELS.test(value) ? "hsl" : undefined);
    if (!notation) return NAMES_NO_COLOR.test(name) && !value.includes("(") ? [value] : parseValue(value);
    const parts = parseChannels(value, notation);
    const [alias] = parts;
    if (
      parts.length === 1 &&
      typeof alias === "object" &&
      alias.kind === "variable" &&
      !alias.name.startsWith(PREFIX)
    ) {
      this.holdsChannels(alias.name, notation);
    }
    return parts;
  }

  #notationOf(definition: Definition): Notation {
    const [first] = this.#partsOf(definition);
    if (typeof first === "object" && first.kind === "literal") return first.notation;
    return this.#about(definition.name).notation ?? "hex";
  }
}

/** Whether dyeing as a ground leaves this part as it is. */
const isPlain = (part: Part): boolean =>
  typeof part === "string" || (part.kind === "variable" && !part.fallback && !part.name.startsWith(PREFIX));

const isOpaqueBlack = (part: Part): boolean =>
  typeof part === "object" && part.kind === "literal" && part.color.a === 1 && isBlack(part.color);
