/** The part of the list of themes that is in view. */

import { useCallback, useEffect, useState } from "react";
import {
  type Failure,
  list,
  type Listing,
  type Mode,
  onThemesChange,
  type Query,
  type Resolved,
  type ThemeEntry,
} from "tauri-plugin-redye";

import { FRAME_GOES_FIRST, useLive } from "./live.js";

export type Filter = Pick<Query, "search" | "mode" | "format" | "ids" | "source" | "similarTo" | "grouped" | "opened">;

/** Whether an entry is this theme, or stands for a group that has it. */
export const holds = (entry: ThemeEntry, id: string): boolean =>
  entry.id === id || (entry.group?.members.includes(id) ?? false);

/** Whether an entry is where this theme is shown: its own, or that of the closed group that has it. */
export function shows(entry: ThemeEntry, id: string, opened: readonly string[] = []): boolean {
  if (entry.group && opened.includes(entry.group.id)) return entry.id === id;
  return holds(entry, id);
}

export interface Item {
  index: number;
  theme: ThemeEntry;
  sample: Resolved | Failure | undefined;
}

export interface ThemeList extends Pick<Listing, "total" | "formats" | "progress"> {
  items: Item[];
  /** The place of the theme that the cursor is on, if it matches. */
  position: number | undefined;
  /** The filter that the items are for, which trails what is being typed. */
  filter: Filter;
}

interface Options {
  filter: Filter;
  from: number;
  to: number;
  cursor: string | undefined;
  vars?: readonly string[];
  /** The mode that samples are in, unless the filter has one. */
  shownMode?: Mode;
}

const FIELDS: (keyof Filter)[] = ["search", "mode", "format", "ids", "source", "similarTo", "grouped", "opened"];

export const isSameFilter = (one: Filter, other: Filter): boolean =>
  JSON.stringify(one, FIELDS) === JSON.stringify(other, FIELDS);

/** The same object for as long as the filter says the same, so that a caller can build it anew on each render. */
function useStableFilter(filter: Filter): Filter {
  const [stable, setStable] = useState(filter);
  if (isSameFilter(stable, filter)) return stable;
  setStable(filter);
  return filter;
}

export function useThemeList({ filter: wanted, from, to, cursor, vars, shownMode }: Options): ThemeList | undefined {
  const filter = useStableFilter(wanted);
  const [locate, setLocate] = useState(cursor);
  const load = useCallback(async () => {
    const query = { ...filter, locate, offset: from, limit: to - from };
    const { themes, samples, ...listing } = await list(query, { partial: true, vars });
    const items = themes.map((theme, n) => ({ index: from + n, theme, sample: samples[n] }));
    return { ...listing, items, filter, locate, shownMode };
  }, [filter, from, to, locate, vars, shownMode]);
  const loaded = useLive(load, onThemesChange);
  const atHand = loaded?.items.find(
    ({ theme }) => cursor !== undefined && shows(theme, cursor, loaded.filter.opened),
  )?.index;
  // The place of a theme at hand is needed only once it has been scrolled away.
  if (locate !== cursor && atHand === undefined) setLocate(cursor);
  useEffect(() => {
    const timer = setTimeout(setLocate, FRAME_GOES_FIRST, cursor);
    return () => clearTimeout(timer);
  }, [cursor]);
  if (!loaded) return undefined;
  return { ...loaded, position: atHand ?? (loaded.locate === cursor ? loaded.position : null) ?? undefined };
}

/** Asks for the theme only if it is not at hand. */
export async function themeAt(index: number, filter: Filter, known?: ThemeList): Promise<ThemeEntry | undefined> {
  const item =
    known && isSameFilter(known.filter, filter) ? known.items.find((item) => item.index === index) : undefined;
  return item?.theme ?? (await list({ ...filter, offset: index, limit: 1 })).themes[0];
}
