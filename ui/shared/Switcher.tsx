import { Check, Search } from "lucide-react";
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
import { choose, preview, type Status, subscribe, type ThemeEntry } from "tauri-plugin-redye";

import { ProgressBar } from "./controls.js";
import { Dialog } from "./Dialog.js";
import { attempt, attemptSetting } from "./notices.js";
import { themeAt, useThemeList } from "./theme-list.js";
import { ModeMark, originOf } from "./ThemeMarks.js";
import { movedBy, useViewport } from "./virtual.js";

const ROW = 30;
/** Themes are fetched in blocks of this many, so that most keys find theirs at hand. */
const BLOCK = 25;

interface Props {
  status: Status;
  onClose: () => void;
}

export function Switcher({ status, onClose }: Props): ReactNode {
  const [search, setSearch] = useState("");
  const [cursor, setCursor] = useState<string | undefined>(status.chosen);
  const scroller = useRef<HTMLDivElement>(null);
  const { first, end, show } = useViewport(scroller, ROW);
  const block = Math.floor(first / BLOCK);
  const list = useThemeList({
    filter: { search },
    from: Math.max(0, block - 1) * BLOCK,
    to: (block + 2) * BLOCK,
    cursor,
  });
  const index = list?.position ?? 0;
  const active = list?.items.find((item) => item.index === index)?.theme;

  // A broken theme cannot be shown, so the chosen one is.
  const tryOn = ({ id, ok }: ThemeEntry): Promise<void> => preview(ok && id !== status.chosen ? id : null);
  // What was asked for last. The highlight follows only once its theme is on screen, so that both take one frame.
  const asked = useRef<{ id: string; index: number }>(undefined);
  function ask(theme: ThemeEntry, index: number): Promise<void> {
    asked.current = { id: theme.id, index };
    return tryOn(theme);
  }
  const moveTo = (theme: ThemeEntry, index: number): void =>
    attempt(ask(theme, index).finally(() => setCursor(asked.current?.id)));
  useEffect(
    () =>
      subscribe(({ id }) => {
        if (id === asked.current?.id) flushSync(() => setCursor(id));
      }),
    [],
  );
  const previewBestMatch = useEffectEvent(() => {
    if (active && cursor === undefined) attempt(tryOn(active));
  });
  useLayoutEffect(() => previewBestMatch(), [active?.id]);
  useEffect(() => () => attempt(preview(null)), []);
  useLayoutEffect(() => show(index), [show, index, list?.total]);

  function keep(id: string | undefined): void {
    if (id === undefined) return;
    attemptSetting(choose(id, status));
    onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Home" || event.key === "End" || event.nativeEvent.isComposing) return;
    const next = movedBy(event.key, asked.current?.index ?? index, list?.total ?? 0);
    if (next !== undefined) {
      event.preventDefault();
      const atHand = list?.search === search && list.items.find((item) => item.index === next);
      if (atHand) moveTo(atHand.theme, next);
      else attempt(themeAt(next, { search }).then((theme) => theme && moveTo(theme, next)));
    } else if (event.key === "Enter") {
      event.preventDefault();
      // The list may still be that of an earlier search.
      const id = asked.current?.id ?? (cursor && (active?.id ?? cursor));
      if (id === undefined) attempt(themeAt(0, { search }).then((theme) => keep(theme?.id)));
      else keep(id);
    }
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
          {list?.items
            .filter((item) => item.index === index || (item.index >= first - 4 && item.index < end + 4))
            .map(({ index: own, theme }) => (
              <div
                key={theme.id}
                id={`switcher-${own}`}
                role="option"
                aria-selected={own === index}
                aria-posinset={own + 1}
                aria-setsize={list.total}
                className="absolute inset-x-0 flex items-center gap-2 rounded-md px-2 text-secondary hover:bg-hover aria-selected:bg-selected aria-selected:text-on-selected"
                style={{ top: own * ROW, height: ROW }}
                onClick={() => keep(theme.id)}
              >
                <ModeMark theme={theme} />
                <span className={`truncate ${own === index ? "" : "text-primary"}`}>{theme.name}</span>
                {theme.id === status.chosen && <Check role="img" aria-label="chosen" />}
                <span className="ml-auto shrink-0 text-xs">{originOf(theme)}</span>
              </div>
            ))}
        </div>
      </div>
      <div className="flex h-8 items-center justify-between gap-3 border-t px-3 text-xs text-secondary">
        {list?.progress ? (
          <ProgressBar label="Reading" {...list.progress} />
        ) : (
          <span role="status">{list && countOf(list.total)}</span>
        )}
        <span>↑↓ preview · Enter keep · Esc restore</span>
      </div>
    </Dialog>
  );
}

export const countOf = (total: number): string =>
  total === 0 ? "No theme matches" : total === 1 ? "1 theme" : `${total} themes`;
