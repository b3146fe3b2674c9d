import { Check } from "lucide-react";
import { type KeyboardEvent, type ReactNode, type RefObject } from "react";

import type { ThemeList } from "../shared/theme-list.js";
import { ModeMark, originOf } from "../shared/ThemeMarks.js";
import { movedBy } from "../shared/virtual.js";
import { Preview } from "./Preview.js";

export const ROW = 146;
export const MARGIN = 10;
const NARROWEST = 165;

export const columnsFor = (width: number): number => Math.max(2, Math.floor((width - 2 * MARGIN) / NARROWEST));

interface Props {
  scroller: RefObject<HTMLDivElement | null>;
  list: ThemeList | undefined;
  columns: number;
  chosen: string;
  onMove: (index: number) => void;
  onChoose: (index: number) => void;
}

export function Grid({ scroller, list, columns, chosen, onMove, onChoose }: Props): ReactNode {
  const { items = [], total = 0, position } = list ?? {};

  function onKeyDown(event: KeyboardEvent): void {
    const next = movedBy(event.key, position ?? 0, total, columns, 3);
    if (next !== undefined) onMove(position === undefined ? 0 : next);
    else if ((event.key === "Enter" || event.key === " ") && total > 0) onChoose(position ?? 0);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={scroller}
      role="listbox"
      aria-label="Themes"
      aria-activedescendant={items.some(({ index }) => index === position) ? `theme-${position ?? 0}` : undefined}
      tabIndex={0}
      className="group flex-1 overflow-y-auto contain-strict aria-[activedescendant]:outline-none!"
      style={{ padding: MARGIN }}
      onKeyDown={onKeyDown}
    >
      <div role="none" className="relative" style={{ height: Math.ceil(total / columns) * ROW }}>
        {items.map(({ index, theme, sample }) => (
          <div
            key={theme.id}
            id={`theme-${index}`}
            data-key={theme.id}
            role="option"
            aria-selected={theme.id === chosen}
            aria-posinset={index + 1}
            aria-setsize={total}
            title={theme.id}
            className={`absolute rounded-lg p-1.5 hover:bg-hover ${index === position ? "bg-hover -outline-offset-1 outline-ring group-focus-visible:outline-2" : ""}`}
            style={{
              top: Math.floor(index / columns) * ROW,
              left: `${((index % columns) * 100) / columns}%`,
              width: `${100 / columns}%`,
              height: ROW - 2,
            }}
            onClick={() => onChoose(index)}
          >
            <div
              className={`h-[92px] overflow-hidden rounded-md border ${theme.id === chosen ? "border-ring ring-1 ring-ring" : "border-line"}`}
            >
              <Preview sample={sample} />
            </div>
            <p className="mt-1 flex items-center gap-1 px-0.5 font-medium">
              <span className="flex-1 truncate">{theme.name}</span>
              {theme.id === chosen && <Check className="text-(--link)" />}
            </p>
            <p className="flex items-center gap-1 px-0.5 text-[11px]/4 text-muted">
              <ModeMark theme={theme} /> <span className="truncate">{originOf(theme)}</span>
            </p>
          </div>
        ))}
      </div>
    </div>
  );
}
