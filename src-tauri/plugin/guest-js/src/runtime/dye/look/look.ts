/** What is known of an app's own design, which each of its colours is measured against. */

import { type Oklch, type Rgba, WHITE } from "../color/rgba.js";

export interface Look {
  /** The background that covers most of the window. */
  page: Rgba;
  /** The contrast of its body text with that. */
  bodyText: number;
  /** Its main colour, if it has one. */
  brand: Oklch | undefined;
  /** For each family of `Dye.hues`, the lightness of the app's usual colour in it. */
  usualLightness: (number | undefined)[];
}

/** What a page is before it has any style. */
export const BLANK: Look = { page: WHITE, bodyText: 21, brand: undefined, usualLightness: [] };
