/** The part of the list of themes that is in view. */

import { useCallback } from "react";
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

import { useLive } from "./live.js";

export type Filter = Pick<Query, "search" | "mode" | "format">;

export interface Item {
  index: number;
  theme: ThemeEntry;
  sample: Resolved | Failure | undefined;
}

export interface ThemeList extends Pick<Listing, "total" | "formats" | "progress"> {
  items: Item[];
  /** The place of the theme that the cursor is on, if it matches. */
  position: number | undefined;
  /** The search that the items are for, which trails what is being typed. */
  search: string | undefined;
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

export function useThemeList({
  filter: { search, mode, format },
  from,
  to,
  cursor,
  vars,
  shownMode,
}: Options): ThemeList | undefined {
  const load = useCallback(async () => {
    const query = { search, mode, format, locate: cursor, offset: from, limit: to - from };
    const { themes, samples, ...listing } = await list(query, { partial: true, vars });
    const items = themes.map((theme, n) => ({ index: from + n, theme, sample: samples[n] }));
    return { ...listing, items, search, cursor, shownMode };
  }, [search, mode, format, from, to, cursor, vars, shownMode]);
  const loaded = useLive(load, onThemesChange);
  if (!loaded) return undefined;
  const located = loaded.cursor === cursor ? loaded.position : null;
  return { ...loaded, position: loaded.items.find(({ theme }) => theme.id === cursor)?.index ?? located ?? undefined };
}

/** Asks for the theme only if it is not at hand. */
export async function themeAt(index: number, filter: Filter, known?: ThemeList): Promise<ThemeEntry | undefined> {
  const item = known?.search === filter.search ? known?.items.find((item) => item.index === index) : undefined;
  return item?.theme ?? (await list({ ...filter, offset: index, limit: 1 })).themes[0];
}
