/** A folder tree as a flat list of the rows that are unfolded. */

import { type DirEntry, readDir, stat } from "@tauri-apps/plugin-fs";
import { RedyeError } from "tauri-plugin-redye";

import { below, join } from "../../shared/paths.js";
import { throughLinks } from "./access.js";

export interface Row {
  path: string;
  name: string;
  level: number;
  /** Its place among the entries of its folder, from 1, and their number. */
  position: number;
  siblings: number;
  isFolder: boolean;
  /** Why an unfolded folder shows no entries. */
  failure?: string;
}

export function foldersAbove(path: string | undefined, root: string): string[] {
  const names = (path && below(root, path)?.slice(0, -1)) || [];
  return names.map((_, n) => names.slice(0, n + 1).reduce(join, root));
}

export const unfoldedAtFirst = (root: string, config: string, shown: string | undefined): Set<string> =>
  new Set([join(config, "themes"), ...foldersAbove(shown, root)]);

const leadsToFolder = (link: string): Promise<boolean> =>
  throughLinks(link, stat).then(
    (target) => target.isDirectory,
    () => false,
  );

/** Folders first, then by name, with hidden ones last. */
const sortKey = (name: string, folder: boolean): string =>
  `${folder ? 0 : 1}${name.startsWith(".") ? 1 : 0}${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(9, "0"))}`;

/** Where Redye keeps its own records, in the config folder. */
const STATE_FOLDER = ".state";

async function readEntries(folder: string, config: string): Promise<DirEntry[]> {
  const entries = await throughLinks(folder, readDir);
  return folder === config ? entries.filter((entry) => entry.name !== STATE_FOLDER) : entries;
}

export async function readRows(
  folder: string,
  config: string,
  unfolded: ReadonlySet<string>,
  level = 1,
): Promise<Row[]> {
  const entries = await readEntries(folder, config);
  const links = entries.filter((entry) => entry.isSymlink);
  const linked = await Promise.all(links.map((entry) => leadsToFolder(join(folder, entry.name))));
  const linkedFolders = new Set(links.filter((_, n) => linked[n]));
  const sorted = entries
    .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory || linkedFolders.has(entry) }))
    .map((entry) => ({ entry, key: sortKey(entry.name, entry.isFolder) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));

  let rows: Row[] = [];
  for (const [n, { entry }] of sorted.entries()) {
    const row: Row = { ...entry, path: join(folder, entry.name), level, position: n + 1, siblings: sorted.length };
    rows.push(row);
    if (!row.isFolder || !unfolded.has(row.path)) continue;
    try {
      rows = rows.concat(await readRows(row.path, config, unfolded, level + 1));
    } catch (thrown) {
      row.failure = RedyeError.from(thrown).message;
    }
  }
  return rows;
}
