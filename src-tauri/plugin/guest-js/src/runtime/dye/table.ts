/** The colour of every shade, as `redye_core::Dye` sends it. */

export interface Dye {
  mode: "dark" | "light";
  /** The contrasts with the app's page that the lists below have entries for, in rising order. */
  contrasts: number[];
  surfaces: Ground[];
  texts: string[];
  /** From the page's colour to black, in even steps. */
  shadows: Ground[];
  brand: Colors;
  hues: Hue[];
  /** How much of its transparency the text of a dark or a light app can afford, from 0 to 1. */
  transparency: Record<"dark" | "light", number>;
  pins: Record<string, Ground | undefined>;
}

/** A value, and the colour of all text on it where that is not the text's own. */
export interface Ground {
  value: string;
  label?: string;
}

export interface Hue {
  from: number;
  isStatus: boolean;
  colors: Colors;
}

/** One family. Its `tints` and `texts` start at a contrast of 1, and its usual fill is the middle one. */
export interface Colors {
  tints: Ground[];
  fills: Ground[];
  texts: string[];
}
