import { Search } from "lucide-react";
import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { flushSync } from "react-dom";
import {
  choose,
  type PreparedPreview,
  preparePreviews,
  preview,
  previewAtOnce,
  type Status,
  type ThemeEntry,
  type ThemeGroup,
  wantedMode,
} from "tauri-plugin-redye";

import { ProgressBar } from "./controls.js";
import { Dialog } from "./Dialog.js";
import { attempt, attemptSetting } from "./notices.js";
import { loadSwatches, ROW, SwitcherRow } from "./SwitcherRow.js";
import { useThemeCache } from "./theme-cache.js";
import { holds, isSameFilter, type Item, shows, themeAt, useThemeList } from "./theme-list.js";
import { movedBy, useViewport } from "./virtual.js";

/** Themes are fetched in blocks of this many, so that most keys find theirs at hand. */
const BLOCK = 25;
/** How many rows beyond those in view are rendered. */
const MARGIN = 2;
/** How many themes on each side of the active one can be previewed at once. A held key can skip a few. */
const PREPARED = 5;
/** How many more are fetched whenever some have to be. */
const FETCHED_AHEAD = 8;

interface Props {
  status: Status;
  onClose: () => void;
}

async function loadPreviews(ids: string[]): Promise<Map<string, PreparedPreview>> {
  const previews = new Map<string, PreparedPreview>();
  for (const prepared of await preparePreviews(ids)) {
    if (prepared) previews.set(prepared.theme.id, prepared);
  }
  return previews;
}

const isWithin = ({ index }: Item, from: number, to: number, margin: number): boolean =>
  index >= from - margin && index <= to + margin;

const hasCaretAtEnd = ({ selectionStart, value }: HTMLInputElement): boolean => selectionStart === value.length;

const hasModifier = (event: KeyboardEvent): boolean => event.shiftKey || event.ctrlKey || event.altKey || event.metaKey;

export function Switcher({ status, onClose }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const [opened, setOpened] = useState<string[]>([]);
  const [cursor, setCursor] = useState<string | undefined>(status.chosen);
  const scroller = useRef<HTMLDivElement>(null);
  const { first, end, show } = useViewport(scroller, ROW);
  const block = Math.floor(first / BLOCK);
  const filter = { search, grouped: true, opened };
  const list = useThemeList({ filter, from: Math.max(0, block - 1) * BLOCK, to: (block + 2) * BLOCK, cursor });
  const items = list?.items ?? [];
  const index = list?.position ?? 0;
  const active = items.find((item) => item.index === index)?.theme;

  // These go by the list on screen, which trails the filter.
  const listedAsOpen = list?.filter.opened ?? [];
  const isOpen = ({ group }: ThemeEntry): boolean => group !== undefined && listedAsOpen.includes(group.id);
  const isRowOf = (theme: ThemeEntry, id: string): boolean => shows(theme, id, listedAsOpen);
  /** A closed group that has the chosen theme stands for that one. */
  const idOf = (theme: ThemeEntry): string => (isRowOf(theme, status.chosen) ? status.chosen : theme.id);
  const idsWithin = (from: number, to: number, margin: number): string[] =>
    items.filter((item) => isWithin(item, from, to, margin)).map(({ theme }) => idOf(theme));

  const swatches = useThemeCache({
    load: loadSwatches,
    needed: idsWithin(first, end, MARGIN),
    nearby: idsWithin(first, end, MARGIN + FETCHED_AHEAD),
    dependsOn: wantedMode(status),
  });
  const previews = useThemeCache({
    load: loadPreviews,
    needed: idsWithin(index, index, PREPARED),
    nearby: idsWithin(index, index, PREPARED + FETCHED_AHEAD),
    dependsOn: `${wantedMode(status)} ${status.settings.accent}`,
  });

  function tryOn(theme: ThemeEntry): Promise<void> {
    const id = idOf(theme);
    const prepared = previews.get(id);
    if (theme.ok && prepared) return previewAtOnce(prepared);
    // A broken theme cannot be shown, so the chosen one is.
    return preview(theme.ok ? id : null);
  }

  /** Where the last key led, which the list may not have caught up with. It has no id until its theme is known. */
  const asked = useRef<{ index: number; id?: string }>(undefined);
  /** The preview that the last key began, until it is on screen and the plugin has it. */
  const underWay = useRef<Promise<void>>(undefined);

  function land(theme: ThemeEntry, place: number): void {
    const id = idOf(theme);
    asked.current = { index: place, id };
    // The highlight goes first. Its scrolling needs a layout, which after the preview would restyle the whole page.
    flushSync(() => setCursor(id));
    const shown = tryOn(theme).finally(() => {
      if (underWay.current === shown) underWay.current = undefined;
    });
    underWay.current = shown;
    attempt(shown);
  }

  async function moveTo(place: number): Promise<void> {
    const isListCurrent = list !== undefined && isSameFilter(list.filter, filter);
    const atHand = isListCurrent ? items.find((item) => item.index === place) : undefined;
    const own = { index: place };
    asked.current = own;
    // Keys that come faster than frames skip themes, or the screen would fall ever further behind them.
    if (underWay.current) await Promise.allSettled([underWay.current]);
    if (asked.current !== own) return;
    const theme = atHand ? atHand.theme : await themeAt(place, filter);
    if (theme && asked.current === own) land(theme, place);
  }

  function currentPlace(): number {
    if (!asked.current) return index;
    if (asked.current.id === undefined) return asked.current.index;
    return list?.position ?? asked.current.index;
  }

  function toggle(group: ThemeGroup): void {
    const leader = items.find(({ theme }) => theme.group?.id === group.id && !theme.group.isMember);
    setOpened(opened.includes(group.id) ? opened.filter((id) => id !== group.id) : [...opened, group.id]);
    if (!leader) return;
    // The highlight goes to the chosen theme if the group has it, and else to the group's own row.
    const id = holds(leader.theme, status.chosen) ? status.chosen : leader.theme.id;
    asked.current = { index: leader.index, id };
    setCursor(id);
    attempt(preview(leader.theme.ok ? id : null));
  }

  const previewBestMatch = useEffectEvent(() => {
    if (active && cursor === undefined) attempt(tryOn(active));
  });
  useLayoutEffect(() => previewBestMatch(), [active?.id]);
  useEffect(
    () => () => {
      asked.current = undefined;
      attempt(preview(null));
    },
    [],
  );
  const showMembers = useEffectEvent(() => {
    if (active?.group && !active.group.isMember && isOpen(active)) show(index + active.group.size - 1);
    show(index);
  });
  useLayoutEffect(() => showMembers(), [listedAsOpen.length]);
  useLayoutEffect(() => show(index), [show, index, list?.total]);

  function keep(id: string): void {
    attemptSetting(choose(id, status));
    onClose();
  }

  function knownActiveId(): string | undefined {
    if (asked.current) return asked.current.id;
    if (cursor === undefined) return undefined;
    return active ? idOf(active) : cursor;
  }

  async function keepActive(): Promise<void> {
    const id = knownActiveId();
    if (id !== undefined) {
      keep(id);
      return;
    }
    // The list may still be that of an earlier search.
    const theme = await themeAt(asked.current?.index ?? 0, filter);
    if (theme) keep(idOf(theme));
  }

  /** Right opens a group and Left closes it. Where neither applies, they move the caret. */
  function groupToggledBy(event: KeyboardEvent<HTMLInputElement>): ThemeGroup | undefined {
    const group = active?.group;
    if (!group || !hasCaretAtEnd(event.currentTarget) || hasModifier(event)) return undefined;
    const key = opened.includes(group.id) ? "ArrowLeft" : "ArrowRight";
    return event.key === key ? group : undefined;
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === "Home" || event.key === "End" || event.nativeEvent.isComposing) return;
    const next = movedBy(event.key, currentPlace(), list?.total ?? 0);
    const group = groupToggledBy(event);
    if (next !== undefined) attempt(moveTo(next));
    else if (group) toggle(group);
    else if (event.key === "Enter") attempt(keepActive());
    else return;
    event.preventDefault();
  }

  return (
    // No veil, which would dim the preview, and no shadow, whose blur would be drawn again for each one.
    <Dialog
      label="Switch theme"
      className="w-[520px] border-field-line! shadow-none! backdrop:bg-transparent"
      onClose={onClose}
    >
      <div className="flex h-11 items-center gap-2 border-b px-3">
        <Search className="text-(--icon)" />
        <input
          role="combobox"
          aria-label="Search themes"
          aria-expanded
          aria-controls="switcher-list"
          aria-activedescendant={active && `switcher-${index}`}
          placeholder="Search themes…"
          spellCheck={false}
          autoComplete="off"
          className="min-w-0 flex-1 text-sm outline-none! select-text"
          value={search}
          onChange={({ target }) => {
            setSearch(target.value);
            setOpened([]);
            setCursor(undefined);
            asked.current = undefined;
          }}
          onKeyDown={onKeyDown}
        />
      </div>
      <div
        ref={scroller}
        id="switcher-list"
        role="listbox"
        aria-label="Themes"
        tabIndex={-1}
        className="m-1.5 h-[300px] overflow-y-auto contain-strict"
        onMouseDown={(event) => event.preventDefault()}
      >
        <div role="none" className="relative" style={{ height: (list?.total ?? 0) * ROW }}>
          {items
            .filter((item) => item.index === index || isWithin(item, first, end - 1, MARGIN))
            .map(({ index: own, theme }) => (
              <SwitcherRow
                key={theme.id}
                theme={theme}
                index={own}
                total={list?.total ?? 0}
                swatches={swatches.get(idOf(theme))}
                isActive={own === index}
                isChosen={isRowOf(theme, status.chosen)}
                isFavorite={status.settings.favoriteThemes?.some((id) => isRowOf(theme, id)) ?? false}
                isOpen={isOpen(theme)}
                onKeep={() => keep(idOf(theme))}
                onToggle={() => theme.group && toggle(theme.group)}
              />
            ))}
        </div>
      </div>
      <div className="flex h-8 items-center justify-between gap-3 border-t px-3 text-xs text-secondary">
        {list?.progress ? (
          <ProgressBar label="Reading" {...list.progress} />
        ) : (
          <span role="status">{list && countOf(list.total)}</span>
        )}
        <span>↑↓ preview · → sources · Enter keep · Esc restore</span>
      </div>
    </Dialog>
  );
}

export const countOf = (total: number): string =>
  total === 0 ? "No theme matches" : total === 1 ? "1 theme" : `${total} themes`;
