/** The variables on the root element that hold the dyed colours. A change of theme sets these, and nothing else. */

import { type Lookup, substituteChannels } from "../color/evaluate.js";
import { type Notation, write } from "../color/notation.js";
import { parseColor } from "../color/parse.js";
import { packed, type Rgba } from "../color/rgba.js";
import { slotName } from "../names.js";
import type { Dye, Ground } from "../table.js";
import type { Look } from "./look.js";
import { lookUp, type Role, type Sample, type Shade, shadeOf } from "./shade.js";

interface Slot {
  name: string;
  notation: Notation;
  isLabelUsed: boolean;
  /** The app's variable, if its author has pinned it. */
  pin?: string;
  /** A colour that is made from variables. It has a sample once they have been read. */
  composed?: { role: Role; text: string };
  sample?: Sample;
  shade?: Shade;
}

/** A slot's name, and a function that gives the name of its label's variable. */
export interface SlotNames {
  name: string;
  label(): string;
}

/** Past this many, a new inline colour shares the slot of one that has the same shade, so that a heat map stays cheap. */
const MOST_EXACT_INLINE_SLOTS = 600;

export class Slots {
  readonly #byKey = new Map<string, Slot>();
  /** The slots whose variables on the page may be out of date. */
  readonly #stale = new Set<Slot>();
  #dye: Dye;
  #look: Look;
  #isInline = false;
  #inlineCount = 0;

  constructor(dye: Dye, look: Look) {
    this.#dye = dye;
    this.#look = look;
  }

  forColor(sample: Sample, notation: Notation): SlotNames {
    const { role, color, isStatus } = sample;
    let key = `${role} ${notation} ${packed(color)} ${color.a} ${String(isStatus)}`;
    if (this.#isInline && !this.#byKey.has(key) && ++this.#inlineCount > MOST_EXACT_INLINE_SLOTS) {
      const { list, family, index, opacity } = shadeOf(sample, this.#look, this.#dye);
      key = `${role} ${notation} ${list} ${family} ${index} ${Math.round(opacity * 32)}`;
    }
    return this.#slot(key, { notation, sample });
  }

  /**
   * Marks the slots that `work` asks for as those of inline styles, which can be without number. A style sheet's colours
   * never share: two that have one shade in the app's light look may be its page and its cards in the dark one.
   */
  forInline(work: () => void): void {
    this.#isInline = true;
    work();
    this.#isInline = false;
  }

  forPin(variable: string, notation: Notation): SlotNames {
    return this.#slot(`${variable} ${notation}`, { notation, pin: variable });
  }

  forComposed(role: Role, text: string): SlotNames {
    return this.#slot(`${role} ${text}`, { notation: "hex", composed: { role, text } });
  }

  #slot(key: string, source: Omit<Slot, "name" | "isLabelUsed">): SlotNames {
    const slot = this.#byKey.get(key) ?? { ...source, name: slotName(this.#byKey.size), isLabelUsed: false };
    if (!this.#byKey.has(key)) {
      this.#byKey.set(key, slot);
      this.#stale.add(slot);
    }
    const label = (): string => {
      if (!slot.isLabelUsed) this.#stale.add(slot);
      slot.isLabelUsed = true;
      return labelName(slot);
    };
    return { name: slot.name, label };
  }

  setDye(dye: Dye): void {
    this.#dye = dye;
    for (const slot of this.#byKey.values()) this.#stale.add(slot);
  }

  setLook(look: Look): void {
    this.#look = look;
    for (const slot of this.#byKey.values()) {
      slot.shade = undefined;
      this.#stale.add(slot);
    }
  }

  /** Reads the variables of composed colours again. */
  readComposed(lookup: Lookup): void {
    for (const slot of this.#byKey.values()) {
      if (!slot.composed) continue;
      const color = parseColor(substituteChannels(slot.composed.text, lookup));
      slot.sample = color ? { role: slot.composed.role, color, isStatus: false } : undefined;
      slot.shade = undefined;
      this.#stale.add(slot);
    }
  }

  /** One of the app's surfaces that is drawn in this colour now. */
  findOwnSurface(drawn: Rgba): Rgba | undefined {
    for (const slot of this.#byKey.values()) {
      if (slot.sample?.role !== "surface" || slot.sample.color.a < 1) continue;
      const dyed = parseColor(this.#groundOf(slot)?.value ?? "");
      if (dyed && packed(dyed) === packed(drawn)) return slot.sample.color;
    }
    return undefined;
  }

  /** Gives each variable that may have changed its value. An empty one stands for none. */
  flush(set: (name: string, value: string) => void): void {
    for (const slot of this.#stale) {
      const ground = this.#groundOf(slot);
      set(slot.name, ground ? write(ground.value, slot.notation, slot.shade?.opacity) : "");
      if (slot.isLabelUsed) set(labelName(slot), ground?.label ?? "");
    }
    this.#stale.clear();
  }

  #groundOf(slot: Slot): Ground | undefined {
    if (slot.pin) return this.#dye.pins[slot.pin];
    if (!slot.sample) return undefined;
    slot.shade ??= shadeOf(slot.sample, this.#look, this.#dye);
    return lookUp(slot.shade, this.#dye);
  }
}

const labelName = (slot: Slot): string => `${slot.name}-label`;
