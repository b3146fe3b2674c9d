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
  const [locate, setLocate] = useState(cursor);
  const load = useCallback(async () => {
    const query = { search, mode, format, locate, offset: from, limit: to - from };
    const { themes, samples, ...listing } = await list(query, { partial: true, vars });
    const items = themes.map((theme, n) => ({ index: from + n, theme, sample: samples[n] }));
    return { ...listing, items, search, locate, shownMode };
  }, [search, mode, format, from, to, locate, vars, shownMode]);
  const loaded = useLive(load, onThemesChange);
  const atHand = loaded?.items.find(({ theme }) => theme.id === cursor)?.index;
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
  const item = known?.search === filter.search ? known?.items.find((item) => item.index === index) : undefined;
  return item?.theme ?? (await list({ ...filter, offset: index, limit: 1 })).themes[0];
}
