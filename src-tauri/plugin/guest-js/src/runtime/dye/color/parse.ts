/** Reads one colour. The usual notations are read here, as asking the browser takes far longer. */

import { memoize } from "../memo.js";
import { fromHsl, fromOklab, type Rgba, rgba } from "./rgba.js";

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const NUMBER = String.raw`([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?(?:%|deg)?|none)`;
const FUNCTION = new RegExp(
  String.raw`^(rgb|hsl|oklch|oklab)a?\(\s*${NUMBER}[\s,]+${NUMBER}[\s,]+${NUMBER}(?:\s*[,/]\s*${NUMBER})?\s*\)$`,
);
/** These are valid where a colour is, but have no value of their own. */
const NOT_FIXED = /^(?:inherit|initial|unset|revert|revert-layer)$|currentcolor|var\(/;

/** Gives null for anything that is not a colour. */
export const parseColor: (text: string) => Rgba | null = memoize((written) => {
  const text = written.trim().toLowerCase();
  if (text.startsWith("#")) return HEX.test(text) ? fromHex(text.slice(1)) : null;
  if (text === "white") return fromHex("fff");
  if (text === "black") return fromHex("000");
  if (text === "transparent") return fromHex("0000");
  const match = FUNCTION.exec(text);
  if (match) return fromChannels(match);
  return !NOT_FIXED.test(text) && CSS.supports("color", text) ? askBrowser(text) : null;
});

function fromHex(digits: string): Rgba {
  const long = digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits;
  const channel = (index: number): number => parseInt(long.slice(index * 2, index * 2 + 2) || "ff", 16);
  return { r: channel(0), g: channel(1), b: channel(2), a: channel(3) / 255 };
}

/** `full` is what 100% stands for. */
export function parseNumber(text: string, full: number): number {
  const number = parseFloat(text) || 0;
  return text.endsWith("%") ? (number / 100) * full : number;
}

function fromChannels([, space, first = "", second = "", third = "", opacity = "1"]: RegExpExecArray): Rgba {
  const alpha = parseNumber(opacity, 1);
  if (space === "rgb") return rgba(parseNumber(first, 255), parseNumber(second, 255), parseNumber(third, 255), alpha);
  if (space === "hsl") {
    return fromHsl(parseNumber(first, 360), parseNumber(second, 100) / 100, parseNumber(third, 100) / 100, alpha);
  }
  const lightness = Math.min(1, parseNumber(first, 1));
  if (space === "oklab") return fromOklab(lightness, parseNumber(second, 0.4), parseNumber(third, 0.4), alpha);
  const chroma = parseNumber(second, 0.4);
  const angle = (parseNumber(third, 360) * Math.PI) / 180;
  return fromOklab(lightness, chroma * Math.cos(angle), chroma * Math.sin(angle), alpha);
}

let context: CanvasRenderingContext2D | null | undefined;

function askBrowser(text: string): Rgba | null {
  if (context === undefined) {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
    context = canvas.getContext("2d", { willReadFrequently: true });
  }
  if (!context) return null;
  context.fillStyle = "transparent";
  context.fillStyle = text;
  // A named colour comes back as hex, which saves drawing it.
  if (HEX.test(context.fillStyle)) return fromHex(context.fillStyle.slice(1));
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  const [r = 0, g = 0, b = 0, a = 0] = context.getImageData(0, 0, 1, 1).data;
  return { r, g, b, a: a / 255 };
}
