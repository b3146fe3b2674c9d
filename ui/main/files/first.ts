/** What the explorer shows when the app opens in it. */

import type { Status } from "tauri-plugin-redye";

import type { Place } from "../place.js";
import { activeTheme, readFileOf, type ShownFile, type Target } from "./content.js";
import { readRows, type Row, unfoldedAtFirst } from "./rows.js";

export interface FirstFiles {
  rows: Row[];
  file: ShownFile | undefined;
  /** The file that was picked, if it can still be read. */
  picked: Target | undefined;
}

export function shownTarget({ root, picked }: Place, config: string, status: Status): Target | undefined {
  if (picked) return picked;
  return root === config ? activeTheme(status) : undefined;
}

export async function readFirstFiles(place: Place, config: string, status: Status): Promise<FirstFiles> {
  const target = shownTarget(place, config, status);
  const unfolded = unfoldedAtFirst(place.root, config, target?.path);
  const [rows, file] = await Promise.all([
    readRows(place.root, config, unfolded),
    target && readFileOf(target, config),
  ]);
  if (place.picked && file?.content.kind === "failure") {
    return readFirstFiles({ ...place, picked: undefined }, config, status);
  }
  return { rows, file, picked: place.picked };
}
