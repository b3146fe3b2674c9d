/** The arithmetic that measuring a colour needs. */

/** Channels from 0 to 255, and an opacity from 0 to 1. */
export interface Rgba {
  r: number;
  g: number;
  b: number;
  a: number;
}

export interface Oklch {
  l: number;
  c: number;
  h: number;
}

export const WHITE: Rgba = { r: 255, g: 255, b: 255, a: 1 };

export const clamp = (value: number, lowest: number, highest: number): number =>
  Math.min(highest, Math.max(lowest, value));

export function rgba(r: number, g: number, b: number, a = 1): Rgba {
  const channel = (value: number): number => clamp(Math.round(value), 0, 255);
  return { r: channel(r), g: channel(g), b: channel(b), a: clamp(a, 0, 1) };
}

/** The colour without its opacity, as one number. */
export const packed = ({ r, g, b }: Rgba): number => (r << 16) | (g << 8) | b;

export const isBlack = (color: Rgba): boolean => packed(color) === 0;

function toLinear(channel: number): number {
  const unit = channel / 255;
  return unit <= 0.04045 ? unit / 12.92 : ((unit + 0.055) / 1.055) ** 2.4;
}

function fromLinear(unit: number): number {
  return 255 * (unit <= 0.0031308 ? unit * 12.92 : 1.055 * unit ** (1 / 2.4) - 0.055);
}

function luminance({ r, g, b }: Rgba): number {
  return 0.2126 * toLinear(r) + 0.7152 * toLinear(g) + 0.0722 * toLinear(b);
}

/** Whether white reads better on this colour than black does. */
export const isDark = (color: Rgba): boolean => luminance(color) < 0.179;

/** The WCAG ratio, turned over for a colour that lies on the side of the page away from its text. */
export function contrastWithPage(color: Rgba, page: Rgba): number {
  const ratio = (luminance(color) + 0.05) / (luminance(page) + 0.05);
  return isDark(page) ? ratio : 1 / ratio;
}

/** What is seen when `top` is painted on an opaque colour. */
export function over(top: Rgba, below: Rgba): Rgba {
  const blend = (upper: number, lower: number): number => upper * top.a + lower * (1 - top.a);
  return rgba(blend(top.r, below.r), blend(top.g, below.g), blend(top.b, below.b));
}

export function hueDistance(first: number, second: number): number {
  const difference = Math.abs(first - second);
  return Math.min(difference, 360 - difference);
}

// The matrices below are Oklab's, as CSS Color 4 defines it.

export function toOklch(color: Rgba): Oklch {
  const r = toLinear(color.r);
  const g = toLinear(color.g);
  const b = toLinear(color.b);
  const long = Math.cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
  const medium = Math.cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
  const short = Math.cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
  const x = 1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short;
  const y = 0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short;
  return {
    l: 0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short,
    c: Math.hypot(x, y),
    h: ((Math.atan2(y, x) * 180) / Math.PI + 360) % 360,
  };
}

export function fromOklab(l: number, x: number, y: number, a: number): Rgba {
  const long = (l + 0.3963377774 * x + 0.2158037573 * y) ** 3;
  const medium = (l - 0.1055613458 * x - 0.0638541728 * y) ** 3;
  const short = (l - 0.0894841775 * x - 1.291485548 * y) ** 3;
  return rgba(
    fromLinear(4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short),
    fromLinear(-1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short),
    fromLinear(-0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short),
    a,
  );
}

/** Saturation and lightness go from 0 to 1. */
export function fromHsl(hue: number, saturation: number, lightness: number, a: number): Rgba {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number): number => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * clamp(Math.min(sector - 3, 9 - sector), -1, 1));
  };
  return rgba(channel(0), channel(8), channel(4), a);
}

export function toHsl({ r, g, b }: Rgba): [hue: number, saturation: number, lightness: number] {
  const highest = Math.max(r, g, b);
  const lowest = Math.min(r, g, b);
  const spread = highest - lowest;
  const lightness = (highest + lowest) / 510;
  if (spread === 0) return [0, 0, lightness];
  let sector = (r - g) / spread + 4;
  if (highest === r) sector = ((g - b) / spread + 6) % 6;
  else if (highest === g) sector = (b - r) / spread + 2;
  return [sector * 60, spread / 255 / (1 - Math.abs(2 * lightness - 1)), lightness];
}
