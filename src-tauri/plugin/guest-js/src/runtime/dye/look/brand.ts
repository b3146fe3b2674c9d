/** Finds an app's main colour by how the app uses it. */

import { hueDistance, type Oklch, packed, type Rgba, toOklch } from "../color/rgba.js";
import type { Dye } from "../table.js";
import type { Look } from "./look.js";
import { familyByHue, isGrey } from "./shade.js";

/** How often a colour is used in the style sheets, and on the controls that are in the page. */
export interface Uses {
  color: Rgba;
  inSheets?: number;
  /** Uses where a main colour is expected: under a name such as `primary`, on a link, for focus. */
  asBrand?: number;
  onControls?: number;
}

interface Candidate extends Required<Uses> {
  oklch: Oklch;
  weight: number;
}

const LEAST_CHROMA = 0.07;
const SAME_HUE = 14;
const WEIGHT_OF_BRAND_USE = 5;
/** A control that is on screen says more than a rule that may never apply. */
const WEIGHT_OF_CONTROLS = 1.5;

/** `incumbent` is the brand until now, which only a clear winner replaces. */
export function electBrand(
  uses: Uses[],
  page: Rgba,
  dye: Dye,
  incumbent: Oklch | undefined,
): Pick<Look, "brand" | "usualLightness"> {
  const candidates = weigh(uses, page);
  const usualLightness = dye.hues.map((_, family) => {
    const members = candidates.filter(({ oklch }) => familyByHue(oklch.h, dye) === family);
    return heaviest(members)?.oklch.l;
  });

  let winners: Candidate[] = [];
  let best = 0;
  for (const { oklch } of candidates) {
    const group = candidates.filter((other) => hueDistance(other.oklch.h, oklch.h) <= SAME_HUE);
    if (dye.hues[familyByHue(oklch.h, dye)]?.isStatus && !isPlainlyBrand(group, candidates)) continue;
    const isIncumbent = incumbent && hueDistance(incumbent.h, oklch.h) <= SAME_HUE;
    const score = sum(group, "weight") * (isIncumbent ? 2 : 1);
    if (score > best) {
      best = score;
      winners = group;
    }
  }
  const unchanged = winners.find(({ oklch }) => oklch.l === incumbent?.l && oklch.h === incumbent.h);
  return { brand: (unchanged ?? heaviest(winners))?.oklch, usualLightness };
}

/** Joins the uses of each vivid colour. The sheets and the controls each have a fixed share of all the weight. */
function weigh(uses: Uses[], page: Rgba): Candidate[] {
  const pageOklch = toOklch(page);
  const byColor = new Map<number, Candidate>();
  for (const { color, inSheets = 0, asBrand = 0, onControls = 0 } of uses) {
    const oklch = toOklch(color);
    if (oklch.c < LEAST_CHROMA || isGrey(oklch, pageOklch)) continue;
    const candidate = byColor.get(packed(color)) ?? { color, oklch, inSheets: 0, asBrand: 0, onControls: 0, weight: 0 };
    candidate.inSheets += inSheets + asBrand * WEIGHT_OF_BRAND_USE;
    candidate.asBrand += asBrand;
    candidate.onControls += onControls;
    byColor.set(packed(color), candidate);
  }
  const candidates = [...byColor.values()];
  const allInSheets = Math.max(1, sum(candidates, "inSheets"));
  // One or two controls are little evidence.
  const allOnControls = Math.max(4, sum(candidates, "onControls"));
  for (const candidate of candidates) {
    candidate.weight = candidate.inSheets / allInSheets + (WEIGHT_OF_CONTROLS * candidate.onControls) / allOnControls;
  }
  return candidates;
}

/** An app whose only colour is a red Delete button has no brand colour. */
function isPlainlyBrand(group: Candidate[], all: Candidate[]): boolean {
  if (sum(group, "asBrand") > sum(all, "asBrand") / 2) return true;
  const onControls = sum(group, "onControls");
  return onControls >= 3 && onControls > sum(all, "onControls") * 0.7;
}

function sum(candidates: Candidate[], field: "inSheets" | "asBrand" | "onControls" | "weight"): number {
  return candidates.reduce((total, candidate) => total + candidate[field], 0);
}

function heaviest(candidates: Candidate[]): Candidate | undefined {
  return candidates.toSorted((first, second) => second.weight - first.weight)[0];
}
