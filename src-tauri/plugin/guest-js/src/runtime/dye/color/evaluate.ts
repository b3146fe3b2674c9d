/** Works out the colour that a value has on one element. */

import { parseColor } from "./parse.js";
import type { Rgba } from "./rgba.js";
import { type Part, parseValue, split, wrap } from "./value.js";

/** Gives a variable's computed value, which is empty if it has none. */
export type Lookup = (variable: string) => string;

/** The colour of a value, or the first one of a gradient. `mode` decides `light-dark()`. */
export function colorIn(value: string, mode: "dark" | "light"): Rgba | null {
  const text = value.trim();
  if (text.startsWith("light-dark(")) {
    const [light = "", dark = ""] = split(text.slice("light-dark(".length, -1), ",");
    return colorIn(mode === "dark" ? dark : light, mode);
  }
  const parts = parseValue(text);
  const first = parts.find((part) => typeof part !== "string");
  if (first?.kind === "faded") {
    const [inner] = first.color;
    return typeof inner === "object" && inner.kind === "literal" ? { ...inner.color, a: first.opacity } : null;
  }
  if (first?.kind !== "literal") return null;
  // A mix or a relative colour is more than its first ingredient.
  return (parts.length > 1 && !text.includes("gradient(") && parseColor(text)) || first.color;
}

/** Puts each variable's value in its place. */
export function substitute(parts: Part[], lookup: Lookup): string {
  return parts.map((part) => substitutePart(part, lookup)).join("");
}

function substitutePart(part: Part, lookup: Lookup): string {
  if (typeof part === "string") return part;
  switch (part.kind) {
    case "literal":
      return part.text;
    case "variable":
      return lookup(part.name) || substitute(part.fallback ?? [], lookup);
    case "wrapped":
      // An alpha in a variable belongs to the rule's own element, so it is not known here.
      return wrap(substitutePart(part.channels, lookup), part.notation, part.alpha?.includes("(") ? "1" : part.alpha);
    case "faded":
      return `color-mix(${part.method}, ${substitute(part.color, lookup)} ${part.opacity * 100}%, transparent)`;
    case "composed":
      return substituteChannels(part.text, lookup);
  }
}

/** Fallbacks are not used: a variable that this element lacks may be set on others, each to its own value. */
export function substituteChannels(text: string, lookup: Lookup): string {
  return text.replace(/var\(\s*(--[\w-]+)\s*(?:,[^()]*)?\)/g, (whole, name: string) => lookup(name) || whole);
}
