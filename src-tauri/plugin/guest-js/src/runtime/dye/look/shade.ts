/** Describes one of the app's colours as a shade, and looks up what Rust has decided for that shade. */

import { clamp, contrastWithPage, hueDistance, isDark, type Oklch, over, type Rgba, toOklch } from "../color/rgba.js";
import type { Dye, Ground } from "../table.js";
import type { Look } from "./look.js";

/**
 * What a colour is used for. A `graphic` is an icon or a shape, which keeps its opacity where `text` does not. A `veil`
 * is a translucent background, and `black` an opaque black one: both may be scrims.
 */
export type Role = "surface" | "veil" | "black" | "text" | "graphic" | "shadow";

export interface Sample {
  role: Role;
  color: Rgba;
  /** Its variable or its rule is named as an error, a warning or a success. */
  isStatus: boolean;
}

/** A place in the dye's lists. It is the same in every theme. */
export interface Shade {
  list: "surfaces" | "texts" | "shadows" | "tints" | "fills" | "coloredTexts";
  /** An index into `Dye.hues`, or `BRAND`. */
  family: number;
  index: number;
  opacity: number;
}

const BRAND = -1;
/** Apps with no colour of their own mostly have blue links. */
const USUAL_BRAND_HUE = 260;
/** A colour with this much contrast is a fill, as is one with this much chroma on a light page. */
const FILL_CONTRAST = 2.2;
const FILL_CHROMA = 0.14;
/** Text that is fainter than this is a decoration. */
const FAINTEST_TEXT = 0.15;

export function shadeOf({ role, color, isStatus }: Sample, look: Look, dye: Dye): Shade {
  const isFlattened = role === "text" && color.a >= FAINTEST_TEXT;
  const seen = isFlattened ? over(color, look.page) : color;
  const opacity = isFlattened ? 1 : color.a;
  const oklch = toOklch(color);
  const contrast = contrastWithPage(seen, look.page);
  const isText = role === "text" || role === "graphic";

  if (isGrey(oklch, toOklch(look.page))) {
    const darkness = darknessAsShadow(role, color, look.page);
    if (darkness !== undefined) {
      return { list: "shadows", family: 0, index: Math.round(darkness * (dye.shadows.length - 1)), opacity };
    }
    if (!isText) return { list: "surfaces", family: 0, index: nearest(dye.contrasts, contrast), opacity };
    const isBodyText = contrast >= look.bodyText * 0.97;
    return { list: "texts", family: 0, index: atLeast(dye.contrasts, isBodyText ? Infinity : contrast), opacity };
  }

  const family = familyOf(oklch, isStatus, look, dye);
  const page = dye.contrasts.indexOf(1);
  if (isText) return { list: "coloredTexts", family, index: atLeast(dye.contrasts, contrast) - page, opacity };
  // On a coloured page, a white button is as much a fill as a blue one is on a white page.
  const distance = Math.max(contrast, 1 / contrast);
  if (distance < FILL_CONTRAST && (isDark(look.page) ? opacity === 1 || oklch.c < 0.1 : oklch.c < FILL_CHROMA)) {
    return { list: "tints", family, index: nearest(dye.contrasts, distance) - page, opacity };
  }
  return { list: "fills", family, index: (dye.brand.fills.length - 1) / 2 + fillStep(oklch, family, look), opacity };
}

export function lookUp({ list, family, index }: Shade, dye: Dye): Ground {
  const colors = dye.hues[family]?.colors ?? dye.brand;
  const entries =
    list === "coloredTexts" ? colors.texts : list === "tints" || list === "fills" ? colors[list] : dye[list];
  const entry = entries[clamp(index, 0, entries.length - 1)] ?? "";
  return typeof entry === "string" ? { value: entry } : entry;
}

/** Designers' greys have a cast, most often a blue one, which is stronger in the mid tones. */
export function isGrey(color: Oklch, page: Oklch): boolean {
  const isBluish = color.h > 215 && color.h < 300;
  const castAllowed = clamp(0.008 + (0.98 - color.l) * 0.2, 0.008, isBluish ? 0.056 : 0.026);
  if (color.c <= castAllowed) return true;
  const hasCastOfPage = page.c > 0.008 && hueDistance(color.h, page.h) < 25;
  return hasCastOfPage && color.c <= page.c * 1.5 + 0.015;
}

/** How dark a grey is, from 0 to 1, if it is a shadow or a scrim. */
function darknessAsShadow(role: Role, color: Rgba, page: Rgba): number | undefined {
  const { l } = toOklch(color);
  if (role === "black") return isDark(page) ? undefined : 1;
  // On a dark page, most dark veils are the page's own colour, as in a header that blurs what is under it.
  if (role === "veil") return l < (isDark(page) ? 0.1 : 0.35) ? 1 : undefined;
  if (role !== "shadow") return undefined;
  if (l < 0.25) return 1;
  const darkness = 1 - (color.r + color.g + color.b) / (page.r + page.g + page.b);
  return darkness > 0 ? darkness : undefined;
}

export function familyByHue(hue: number, dye: Dye): number {
  return dye.hues.findLastIndex(({ from }) => from <= hue);
}

function familyOf({ h }: Oklch, isStatus: boolean, look: Look, dye: Dye): number {
  const family = familyByHue(h, dye);
  if (isStatus) return family;
  // Red, amber and green give up their meaning only for a brand of that very hue.
  const hasMeaning = dye.hues[family]?.isStatus === true;
  return hueDistance(h, look.brand?.h ?? USUAL_BRAND_HUE) <= (hasMeaning ? 14 : 25) ? BRAND : family;
}

/** How many steps a fill is from the app's usual one of its family, away from the page. */
function fillStep({ l }: Oklch, family: number, look: Look): number {
  const LIGHTNESS_PER_STEP = 0.05;
  const usual = (family === BRAND ? look.brand?.l : look.usualLightness[family]) ?? l;
  const steps = Math.round((l - usual) / LIGHTNESS_PER_STEP);
  return isDark(look.page) ? steps : -steps;
}

function atLeast(contrasts: number[], contrast: number): number {
  const index = contrasts.findIndex((step) => step >= contrast - 0.0001);
  return index < 0 ? contrasts.length - 1 : index;
}

function nearest(contrasts: number[], contrast: number): number {
  const above = atLeast(contrasts, contrast);
  const isLowerNearer = contrast * contrast < (contrasts[above] ?? 0) * (contrasts[above - 1] ?? 0);
  return isLowerNearer ? above - 1 : above;
}
