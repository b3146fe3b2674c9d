import { Check, ChevronLeft, Layers, Star } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";

import type { Item } from "../shared/theme-list.js";
import { ModeMark, originOf } from "../shared/ThemeMarks.js";
import { Preview } from "./Preview.js";

const CONTROL = "flex h-5 shrink-0 items-center justify-center gap-1 rounded-sm hover:bg-raised hover:text-primary";

interface Props {
  item: Item;
  isChosen: boolean;
  isFavorite: boolean;
  /** Whether it is in a group that is open. */
  isOpen: boolean;
  onFavorite: () => void;
  onToggleGroup: () => void;
}

/** An option cannot hold buttons, so the star and the count are for the mouse. The grid has keys for both. */
export function Card({ item, isChosen, isFavorite, isOpen, onFavorite, onToggleGroup }: Props): ReactNode {
  const { theme, sample } = item;
  const { group } = theme;
  const withoutChoosing = (action: () => void) => (event: MouseEvent) => {
    event.stopPropagation();
    action();
  };
  return (
    <>
      <div
        className={`h-[92px] overflow-hidden rounded-md border ${isChosen ? "border-ring ring-1 ring-ring" : "border-line"}`}
      >
        <Preview sample={sample} />
      </div>
      <p className="mt-1 flex items-center gap-1 pl-0.5">
        <span className={`flex-1 truncate ${group?.isMember ? "text-xs/5 text-secondary" : "font-medium"}`}>
          {group?.isMember ? theme.id : theme.name}
        </span>
        {isChosen && <Check className="text-(--link)" />}
        <span
          data-control="favorite"
          title={isFavorite ? "Remove from favourites (F)" : "Add to favourites (F)"}
          className={`${CONTROL} w-5 ${isFavorite ? "text-(--icon-accent)" : "text-(--icon) opacity-0 group-hover/card:opacity-100 group-data-pointed/card:opacity-100"}`}
          aria-hidden
          onClick={withoutChoosing(onFavorite)}
        >
          <Star className={`size-3.5! ${isFavorite ? "fill-current" : ""}`} />
        </span>
      </p>
      <p className="flex h-4 items-center gap-1 pl-0.5 text-[11px]/4 text-muted">
        <ModeMark theme={theme} /> <span className="flex-1 truncate">{originOf(theme)}</span>
        {isFavorite && <span className="sr-only">, favourite</span>}
        {group && !group.isMember && (
          <>
            <span className="sr-only">{`, ${group.size} sources, ${isOpen ? "open" : "closed"}`}</span>
            <span
              data-control="group"
              title={isOpen ? "Hide the other sources (−)" : `Show all ${group.size} sources (+)`}
              className={`${CONTROL} px-[3px] tabular-nums`}
              aria-hidden
              onClick={withoutChoosing(onToggleGroup)}
            >
              {group.size}
              {isOpen ? <ChevronLeft className="size-3.5!" /> : <Layers className="size-3.5!" />}
            </span>
          </>
        )}
      </p>
    </>
  );
}
