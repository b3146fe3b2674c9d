/** Writes a colour as an app's variable of bare channels holds it. */

import { parseColor } from "./parse.js";
import { toHsl, toOklch } from "./rgba.js";

export type Space = "rgb" | "hsl" | "oklch";

/** Bare channels with spaces or with commas between them, or a whole colour. */
export type Notation = Space | `${Space},` | "hex";

export const isSpace = (name: string): name is Space => name === "rgb" || name === "hsl" || name === "oklch";

export const spaceOf = (notation: Notation): string => notation.replace(",", "");

/** `hex` is a colour from Rust. An `opacity` replaces its own, and is written only in hex. */
export function write(hex: string, notation: Notation, opacity = 1): string {
  if (notation === "hex") {
    if (opacity === 1) return hex;
    const alpha = Math.round(opacity * 255).toString(16);
    return hex.slice(0, 7) + alpha.padStart(2, "0");
  }
  const color = parseColor(hex);
  if (!color) return hex;
  const separator = notation.endsWith(",") ? ", " : " ";
  const space = spaceOf(notation);
  if (space === "rgb") return [color.r, color.g, color.b].join(separator);
  if (space === "hsl") {
    const [hue, saturation, lightness] = toHsl(color);
    return [hue.toFixed(2), percent(saturation), percent(lightness)].join(separator);
  }
  const { l, c, h } = toOklch(color);
  return [percent(l), c.toFixed(5), h.toFixed(2)].join(separator);
}

const percent = (share: number): string => `${(share * 100).toFixed(3)}%`;
