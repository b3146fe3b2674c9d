import { type KeyboardEvent, type ReactNode, type RefObject } from "react";
import type { ThemeEntry } from "tauri-plugin-redye";

import { type Item, shows, type ThemeList } from "../shared/theme-list.js";
import { movedBy } from "../shared/virtual.js";
import { Card } from "./Card.js";

export const ROW = 146;
export const MARGIN = 10;
const NARROWEST = 165;

export const columnsFor = (width: number): number => Math.max(2, Math.floor((width - 2 * MARGIN) / NARROWEST));

interface Props {
  scroller: RefObject<HTMLDivElement | null>;
  list: ThemeList | undefined;
  columns: number;
  chosen: string;
  favorites: readonly string[];
  onMove: (index: number) => void;
  /** Gets the item too, if it was clicked. */
  onChoose: (index: number, item?: Item) => void;
  onFavorites: (ids: readonly string[], areFavorites: boolean) => void;
  onOpenGroup: (id: string, isOpen: boolean) => void;
}

export function Grid(props: Props): ReactNode {
  const { scroller, list, columns, chosen, favorites, onMove, onChoose, onFavorites, onOpenGroup } = props;
  const { items = [], total = 0, position } = list ?? {};
  const opened = list?.filter.opened ?? [];
  const pointed = items.find(({ index }) => index === position)?.theme;

  const isOpen = ({ group }: ThemeEntry): boolean => group !== undefined && opened.includes(group.id);
  const favoritesOn = (theme: ThemeEntry): string[] => favorites.filter((id) => shows(theme, id, opened));

  function toggleFavorite(theme: ThemeEntry): void {
    const starred = favoritesOn(theme);
    if (starred.length > 0) onFavorites(starred, false);
    else onFavorites([theme.id], true);
  }

  function setOpen({ group }: ThemeEntry, open: boolean): void {
    if (group) onOpenGroup(group.id, open);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const next = movedBy(key, position ?? 0, total, columns, 3);
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey && !event.repeat;
    if (next !== undefined) onMove(position === undefined ? 0 : next);
    else if ((key === "Enter" || key === " ") && total > 0) onChoose(position ?? 0);
    else if (pointed && isPlain && key.toLowerCase() === "f") toggleFavorite(pointed);
    else if (pointed && isPlain && (key === "+" || key === "=")) setOpen(pointed, true);
    else if (pointed && isPlain && key === "-") setOpen(pointed, false);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={scroller}
      role="listbox"
      aria-label="Themes"
      aria-activedescendant={pointed ? `theme-${position ?? 0}` : undefined}
      aria-description="F stars a theme. Plus and minus show and hide its other sources."
      tabIndex={0}
      className="group flex-1 overflow-y-auto contain-strict aria-[activedescendant]:outline-none!"
      style={{ padding: MARGIN }}
      onKeyDown={onKeyDown}
    >
      <div role="none" className="relative" style={{ height: Math.ceil(total / columns) * ROW }}>
        {items.map((item) => {
          const { index, theme } = item;
          const isChosen = shows(theme, chosen, opened);
          return (
            <div
              key={theme.id}
              id={`theme-${index}`}
              data-key={theme.id}
              data-pointed={index === position ? "" : undefined}
              role="option"
              aria-selected={isChosen}
              aria-posinset={index + 1}
              aria-setsize={total}
              title={theme.id}
              className={`group/card absolute p-1.5 -outline-offset-1 outline-ring hover:bg-hover data-pointed:bg-hover group-focus-visible:data-pointed:outline-2 ${isOpen(theme) ? "border-b-2 border-line bg-panel" : "rounded-lg"}`}
              style={{
                top: Math.floor(index / columns) * ROW,
                left: `${((index % columns) * 100) / columns}%`,
                width: `${100 / columns}%`,
                height: ROW - 2,
              }}
              onClick={() => onChoose(index, item)}
            >
              <Card
                item={item}
                isChosen={isChosen}
                isFavorite={favoritesOn(theme).length > 0}
                isOpen={isOpen(theme)}
                onFavorite={() => toggleFavorite(theme)}
                onToggleGroup={() => setOpen(theme, !isOpen(theme))}
              />
            </div>
          );
        })}
      </div>
    </div>
  );
}
