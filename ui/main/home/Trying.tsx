import { type FocusEvent, type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { choose, preview, type Status } from "tauri-plugin-redye";

import { attempt, attemptSetting } from "../../shared/notices.js";
import { COLUMNS } from "./cards.js";

const CARD = "[data-card]";

const cardsIn = (element: Element): HTMLElement[] => Array.from(element.querySelectorAll<HTMLElement>(CARD));

const hasModifier = (event: globalThis.KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.altKey;

function cardAt(target: EventTarget | null): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>(CARD) : null;
}

/** Each list starts a row of its own. */
function rowsIn(area: Element): HTMLElement[][] {
  const rows: HTMLElement[][] = [];
  for (const list of area.querySelectorAll("[role=listbox]")) {
    const cards = cardsIn(list);
    for (let start = 0; start < cards.length; start += COLUMNS) rows.push(cards.slice(start, start + COLUMNS));
  }
  return rows;
}

/** The card that a key moves to, which at an edge is the same one. Nothing, if it is not a key that moves. */
function neighbour(area: Element, card: HTMLElement, key: string): HTMLElement | undefined {
  const rows = rowsIn(area);
  const cards = rows.flat();
  const row = rows.findIndex((others) => others.includes(card));
  const column = rows[row]?.indexOf(card) ?? 0;
  const inRow = (other: HTMLElement[] = []): HTMLElement => other[column] ?? other.at(-1) ?? card;
  switch (key) {
    case "ArrowLeft":
      return cards[cards.indexOf(card) - 1] ?? card;
    case "ArrowRight":
      return cards[cards.indexOf(card) + 1] ?? card;
    case "ArrowUp":
      return inRow(rows[row - 1]);
    case "ArrowDown":
      return inRow(rows[row + 1]);
    case "Home":
      return cards[0];
    case "End":
      return cards.at(-1);
    default:
      return undefined;
  }
}

/** Lets the cards inside it be tried as in the switcher: the arrow keys preview, and Enter or a click keeps. */
export function Trying({ status, children }: { status: Status; children: ReactNode }): ReactNode {
  const area = useRef<HTMLDivElement>(null);
  const isPreviewing = useRef(false);

  function moveTo(card: HTMLElement): void {
    card.focus();
    isPreviewing.current = true;
    attempt(preview(card.dataset.card ?? null));
  }

  function endPreview(): void {
    if (isPreviewing.current) attempt(preview(null));
    isPreviewing.current = false;
  }

  function keep(card: HTMLElement | null): void {
    const id = card?.dataset.card;
    if (id === undefined) return;
    // Choosing ends the preview by itself.
    isPreviewing.current = false;
    attemptSetting(choose(id, status));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const card = cardAt(event.target);
    if (!card || hasModifier(event.nativeEvent)) return;
    const next = neighbour(event.currentTarget, card, event.key);
    if (next) moveTo(next);
    else if (event.key === "Enter" || event.key === " ") keep(card);
    else if (event.key === "Escape") endPreview();
    else return;
    event.preventDefault();
  }

  function onBlur({ relatedTarget }: FocusEvent): void {
    if (!cardAt(relatedTarget)) endPreview();
  }

  // The arrow keys work from the start, while nothing that has a use for them has the focus.
  const onStrayKey = useEffectEvent((event: globalThis.KeyboardEvent) => {
    const isStray = event.target instanceof Element && event.target.matches("body, main button");
    if (!isStray || hasModifier(event) || !event.key.startsWith("Arrow") || !area.current) return;
    const cards = cardsIn(area.current);
    const chosen = cards.find(({ dataset }) => dataset.card === status.chosen);
    const next = chosen ? neighbour(area.current, chosen, event.key) : cards[0];
    if (!next) return;
    event.preventDefault();
    moveTo(next);
  });
  const onLeave = useEffectEvent(endPreview);
  useEffect(() => {
    const controller = new AbortController();
    window.addEventListener("keydown", (event) => onStrayKey(event), controller);
    return () => {
      controller.abort();
      onLeave();
    };
  }, []);

  return (
    <div
      ref={area}
      className="grid grid-cols-1 gap-5"
      onClick={({ target }) => keep(cardAt(target))}
      {...{ onKeyDown, onBlur }}
    >
      {children}
    </div>
  );
}
