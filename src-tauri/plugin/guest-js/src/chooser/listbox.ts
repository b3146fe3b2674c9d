/** The scrolling list. Only the rows in view are elements. */

import { element } from "./dom.js";
import type { Matches } from "./matches.js";
import { ROW_HEIGHT, rowContent } from "./row.js";
import type { Swatches } from "./swatches.js";

/** Rows above and below the view, which scrolling would otherwise show empty for a frame. */
const SPARE_ROWS = 3;

interface Row {
  element: HTMLElement;
  /** Stands for what the row shows, so that it is built again only if that differs. */
  signature: string;
}

export interface ListboxState {
  matches: Matches;
  swatches: Swatches;
  highlighted: number | undefined;
  chosenId: string | undefined;
}

export const rowId = (index: number): string => `theme-${index}`;

export class Listbox {
  readonly #content = element("div", { role: "none", class: "rows" });
  readonly element = element(
    "div",
    { id: "themes", role: "listbox", "aria-label": "Themes", tabindex: "-1" },
    this.#content,
  );
  readonly #rows = new Map<number, Row>();
  #total = 0;

  setTotal(total: number): void {
    this.#total = total;
    this.#content.style.height = `${total * ROW_HEIGHT}px`;
  }

  rowsPerPage(): number {
    return Math.max(1, Math.floor(this.element.clientHeight / ROW_HEIGHT));
  }

  indexesInView(): number[] {
    const top = Math.floor(this.element.scrollTop / ROW_HEIGHT);
    const end = Math.min(this.#total, top + this.rowsPerPage() + 1 + SPARE_ROWS);
    const indexes = [];
    for (let index = Math.max(0, top - SPARE_ROWS); index < end; index++) indexes.push(index);
    return indexes;
  }

  /** The place of the row that an event happened on. */
  indexOf(event: Event): number | undefined {
    const path = event.composedPath();
    for (const [index, row] of this.#rows) {
      if (path.includes(row.element)) return index;
    }
    return undefined;
  }

  /** Scrolls as little as it takes to show a row. */
  reveal(index: number): void {
    const { scrollTop, clientHeight } = this.element;
    const top = index * ROW_HEIGHT;
    if (top < scrollTop) this.element.scrollTop = top;
    else if (top + ROW_HEIGHT > scrollTop + clientHeight) this.element.scrollTop = top + ROW_HEIGHT - clientHeight;
  }

  center(index: number): void {
    this.element.scrollTop = (index - Math.floor(this.rowsPerPage() / 2)) * ROW_HEIGHT;
  }

  draw(state: ListboxState): void {
    const wanted = new Set(this.indexesInView());
    // A screen reader is on the highlighted row, wherever the list has been scrolled to.
    if (state.highlighted !== undefined) wanted.add(state.highlighted);
    for (const [index, row] of this.#rows) {
      if (wanted.has(index) && state.matches.at(index)) continue;
      row.element.remove();
      this.#rows.delete(index);
    }
    for (const index of wanted) this.#drawRow(index, state);
  }

  #drawRow(index: number, { matches, swatches, highlighted, chosenId }: ListboxState): void {
    const theme = matches.at(index);
    if (!theme) return;
    const row = this.#rows.get(index) ?? this.#addRow(index);
    row.element.setAttribute("aria-selected", String(index === highlighted));
    row.element.setAttribute("aria-setsize", String(matches.total));
    const colors = swatches.of(theme.id);
    const signature = JSON.stringify([theme, colors, theme.id === chosenId]);
    if (signature === row.signature) return;
    row.signature = signature;
    row.element.dataset.id = theme.id;
    row.element.replaceChildren(...rowContent(theme, colors, chosenId));
  }

  #addRow(index: number): Row {
    const option = element("div", { id: rowId(index), role: "option", "aria-posinset": String(index + 1) });
    option.style.top = `${index * ROW_HEIGHT}px`;
    const later = [...this.#rows.keys()].filter((other) => other > index);
    const next = this.#rows.get(Math.min(...later));
    this.#content.insertBefore(option, next?.element ?? null);
    const row = { element: option, signature: "" };
    this.#rows.set(index, row);
    return row;
  }
}
