/** What the name of a variable, or a selector, says of a colour. These are the common words, of no one app. */

export interface Hints {
  isStatus: boolean;
  isBrand: boolean;
  isScrim: boolean;
}

const STATUS = /error|danger|destructive|invalid|negative|critical|warn|caution|success|positive/i;
const BRAND = /primary|brand|accent|link|:focus|checked|selected|\bactive|(?:^|[\s,>])a(?![\w-])/i;
const SCRIM = /backdrop|overlay|scrim|mask/i;

export function hintsIn(name: string): Hints {
  const isStatus = STATUS.test(name);
  return { isStatus, isBrand: !isStatus && BRAND.test(name), isScrim: SCRIM.test(name) };
}
