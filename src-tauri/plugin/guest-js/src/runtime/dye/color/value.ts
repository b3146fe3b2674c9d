/** Splits a CSS value into its colours, its variables and the text between them. */

import { memoize } from "../memo.js";
import { isSpace, type Notation, spaceOf } from "./notation.js";
import { parseColor, parseNumber } from "./parse.js";
import type { Rgba } from "./rgba.js";

export type Part = string | Literal | Variable | Wrapped | Faded | Composed;

/** A colour that is written out, whole or as bare channels. */
export interface Literal {
  kind: "literal";
  text: string;
  color: Rgba;
  notation: Notation;
}

export interface Variable {
  kind: "variable";
  name: string;
  fallback: Part[] | undefined;
}

/** Channels in a colour function: `hsl(var(--muted) / 50%)`, or `rgb(1 2 3 / var(--opacity))`. */
export interface Wrapped {
  kind: "wrapped";
  channels: Literal | Variable;
  notation: Notation;
  alpha: string | undefined;
}

/** `color-mix(in oklab, COLOR 50%, transparent)`, which is how Tailwind 4 writes an opacity. */
export interface Faded {
  kind: "faded";
  method: string;
  color: Part[];
  opacity: number;
}

/** A colour with a variable in the place of one channel: `hsl(var(--hue) 50% 40%)`. */
export interface Composed {
  kind: "composed";
  text: string;
}

const PIECE = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#?[\w-]+\(?/gs;
const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|lab|lch|oklab|oklch|color)$/;
const CHANNELS = /^([-+.\d]+(?:%|deg)?[\s,]+[-+.\d]+%?[\s,]+(?:[-+.\d]+(?:%|deg)?|none))(\s*[,/].*)?$/s;

/** The browser's own colours, and the tokens that take their place. */
const SYSTEM_COLORS = new Map([
  ["canvas", "bg-primary"],
  ["canvastext", "text-primary"],
  ["field", "field-bg"],
  ["fieldtext", "text-primary"],
  ["buttonface", "bg-tertiary"],
  ["buttontext", "text-primary"],
  ["buttonborder", "field-border"],
  ["graytext", "text-muted"],
  ["linktext", "link"],
  ["highlight", "selection"],
  ["highlighttext", "selection-text"],
  ["accentcolor", "accent"],
  ["accentcolortext", "accent-text"],
]);
/** System colours of old, which in a variable are far more likely to be plain words. */
const PLAIN_WORD = /^(?:background|menu|window|scrollbar|mark|text)$/;

export const parseValue: (value: string) => Part[] = memoize((value) => {
  const parts: Part[] = [];
  let copied = 0;
  let position = 0;
  for (;;) {
    PIECE.lastIndex = position;
    const match = PIECE.exec(value);
    if (!match) break;
    const piece = match[0].toLowerCase();
    position = match.index + piece.length;
    let part: Part | undefined;
    if (!piece.endsWith("(")) {
      part = parseWord(piece);
    } else if (piece.endsWith("url(")) {
      position = closingParenthesis(value, position) + 1;
    } else {
      const end = closingParenthesis(value, position);
      part = parseFunction(piece.slice(0, -1), value.slice(position, end));
      // Any other function, such as a gradient, is searched for colours.
      if (part) position = end + 1;
    }
    if (part === undefined) continue;
    if (match.index > copied) parts.push(value.slice(copied, match.index));
    parts.push(part);
    copied = position;
  }
  if (copied < value.length) parts.push(value.slice(copied));
  return parts;
});

/** Reads a variable's value that is known to hold channels, or names another variable that does. */
export function parseChannels(value: string, usedAs: Notation): Part[] {
  const [, text, rest = ""] = CHANNELS.exec(value) ?? [];
  const space = spaceOf(usedAs);
  const color = text && parseColor(`${space}(${text})`);
  if (!color || !isSpace(space)) return parseValue(value);
  return [{ kind: "literal", text, color, notation: text.includes(",") ? `${space},` : space }, rest];
}

function parseWord(word: string): Part | undefined {
  if (!/^(?:#|[a-z]{3,20}$)/.test(word) || PLAIN_WORD.test(word)) return undefined;
  const token = SYSTEM_COLORS.get(word);
  return token ? { kind: "variable", name: `--redye-${token}`, fallback: undefined } : literal(word);
}

function literal(text: string): Literal | undefined {
  const color = parseColor(text);
  return color && color.a > 0 ? { kind: "literal", text, color, notation: "hex" } : undefined;
}

function parseFunction(name: string, inside: string): Part | undefined {
  if (name === "var") return parseVariable(inside, parseValue);
  if (name === "color-mix") return parseFaded(inside);
  // A relative colour is left as it is, around its dyed origin.
  if (!COLOR_FUNCTION.test(name) || /^\s*from\s/.test(inside)) return undefined;
  const text = `${name}(${inside})`;
  if (!inside.includes("var(")) return literal(text) ?? text;
  return parseWrapped(name.replace(/a$/, ""), inside) ?? { kind: "composed", text };
}

function parseVariable(inside: string, parseFallback: (text: string) => Part[]): Variable {
  const comma = inside.indexOf(",");
  if (comma < 0) return { kind: "variable", name: inside.trim(), fallback: undefined };
  const fallback = parseFallback(inside.slice(comma + 1).trim());
  return { kind: "variable", name: inside.slice(0, comma).trim(), fallback };
}

function parseWrapped(space: string, inside: string): Wrapped | undefined {
  if (!isSpace(space)) return undefined;
  const bySlash = split(inside, "/");
  const byComma = split(inside, ",");
  const hasCommas = byComma.length > 1;
  const notation: Notation = hasCommas ? `${space},` : space;
  const [text = "", alpha] = hasCommas ? [byComma.slice(0, -1).join(", "), byComma.at(-1)] : bySlash;
  if (text.startsWith("var(") && closingParenthesis(text, 4) === text.length - 1) {
    const channels = parseVariable(text.slice(4, -1), (fallback) => parseChannels(fallback, notation));
    return { kind: "wrapped", channels, notation, alpha };
  }
  const color = parseColor(`${space}(${text})`);
  if (!color) return undefined;
  return { kind: "wrapped", channels: { kind: "literal", text, color, notation }, notation, alpha };
}

function parseFaded(inside: string): Faded | undefined {
  const [method = "", first = "", second = ""] = split(inside, ",");
  const [, color, share] = /^(.*?)\s*([\d.]+%)$/s.exec(first) ?? [];
  if (!color || !share || parseColor(second)?.a !== 0) return undefined;
  return { kind: "faded", method, color: parseValue(color), opacity: parseNumber(share, 1) };
}

/** The index of the parenthesis that closes the one before `start`, or the text's length. */
function closingParenthesis(text: string, start: number): number {
  let depth = 1;
  let quote = "";
  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === "\\") index++;
    else if (quote) quote = character === quote ? "" : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === "(") depth++;
    else if (character === ")" && --depth === 0) return index;
  }
  return text.length;
}

/** Splits at each separator that is outside all parentheses, and trims the pieces. */
export function split(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === "(") {
      index = closingParenthesis(text, index + 1);
    } else if (text[index] === separator) {
      pieces.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  pieces.push(text.slice(start).trim());
  return pieces;
}

/** An alpha as a number, unless it depends on a variable. */
export function opacityOf(alpha: string | undefined): number | undefined {
  if (alpha === undefined) return 1;
  return /^[\d.]+%?$/.test(alpha) ? parseNumber(alpha, 1) : undefined;
}

/** Puts a colour function around channels. */
export function wrap(channels: string, notation: Notation, alpha: string | undefined): string {
  const separator = notation.endsWith(",") ? ", " : " / ";
  return `${spaceOf(notation)}(${channels}${alpha === undefined ? "" : separator + alpha})`;
}
