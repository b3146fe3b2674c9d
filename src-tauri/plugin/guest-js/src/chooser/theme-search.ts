/** A search field over the list of themes, with a highlight whose theme is tried on. */

import { eventName } from "../bridge.js";
import type { Mode } from "../generated/types.js";
import { wantedMode } from "../settings.js";
import type { Choices } from "./choices.js";
import { element, icon } from "./dom.js";
import { Listbox, rowId } from "./listbox.js";
import { Matches } from "./matches.js";
import { ROW_STYLE } from "./row.js";
import { Swatches } from "./swatches.js";

const SEARCH_STYLE = `
svg {
  display: block; flex: none; width: 14px; height: 14px; fill: none; stroke: currentColor; stroke-width: 1.5;
  stroke-linecap: round; stroke-linejoin: round;
}
.search { flex: none; display: flex; gap: 8px; align-items: center; border-bottom: 1px solid var(--border); }
.search svg, .count, ::placeholder { color: var(--text-muted); opacity: 1; }
.search input {
  flex: 1; width: 0; height: 100%; margin: 0; padding: 0; border: 0; outline: 0; background: none; color: inherit;
  font: inherit;
}
.count { font-size: 0.92em; font-variant-numeric: tabular-nums; white-space: nowrap; }
[role=listbox] {
  overflow: hidden auto; overscroll-behavior: contain; outline: 0; -webkit-user-select: none; user-select: none;
}
[role=listbox]::-webkit-scrollbar { width: 10px; }
[role=listbox]::-webkit-scrollbar-thumb {
  min-height: 28px; border: solid transparent; border-width: 0 0 0 4px; border-radius: 7px 3px 3px 7px / 3px;
  background: var(--scrollbar) padding-box;
}
.rows { position: relative; container-type: inline-size; }
`;

export const searchStyle = (): string => SEARCH_STYLE + ROW_STYLE;

function countText({ total, progress }: Matches): string {
  if (progress) return `Reading ${progress.done} of ${progress.total}…`;
  if (total === 0) return "No theme matches";
  return total === 1 ? "1 theme" : `${total} themes`;
}

export class ThemeSearch {
  readonly input = element("input", {
    role: "combobox",
    "aria-label": "Search themes",
    "aria-controls": "themes",
    "aria-expanded": "true",
    "aria-autocomplete": "list",
    placeholder: "Search themes…",
    autocomplete: "off",
    autocorrect: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  readonly #count = element("span", { class: "count", role: "status" });
  readonly #listbox = new Listbox();
  readonly elements = [
    element("div", { class: "search" }, icon("search"), this.input, this.#count),
    this.#listbox.element,
  ];
  readonly #swatches = new Swatches();
  readonly #choices: Choices;
  readonly #onChosen: () => void;
  #signal: AbortSignal | undefined;
  #matches: Matches | undefined;
  #highlighted: number | undefined;
  /** The theme that the user has gone to. Until there is one, the highlight is on the theme in use. */
  #triedId: string | undefined;
  #chosenId: string | undefined;
  #swatchMode: Mode | undefined;
  #isStale = false;
  #isFilling = false;
  #pointer: string | undefined;
  /** Steps run in turn, so that Enter right after typing chooses a match of what was typed. */
  #steps: Promise<void> = Promise.resolve();

  constructor(choices: Choices, onChosen: () => void) {
    this.#choices = choices;
    this.#onChosen = onChosen;
    this.input.oninput = () => this.#enqueue(() => this.#search());
    this.#listbox.element.onscroll = () => this.draw();
  }

  /** Loads the list once `ready` has settled, and follows the themes folder until the signal. */
  follow(ready: Promise<void>, signal: AbortSignal): void {
    this.#signal = signal;
    window.addEventListener(eventName("themes"), () => this.#reloadSoon(), { signal });
    // A list that is hidden has no height and cannot be scrolled.
    const resizing = new ResizeObserver(() => this.#showHighlight());
    resizing.observe(this.#listbox.element);
    signal.addEventListener("abort", () => resizing.disconnect());
    this.#enqueue(() => ready);
    this.#reloadSoon();
  }

  /** Lets the pointer move the highlight. */
  followPointer(): void {
    this.#listbox.element.onpointermove = (event) => {
      // Browsers also report a pointer at rest when the list opens or scrolls under it.
      const before = this.#pointer;
      this.#pointer = `${event.screenX},${event.screenY}`;
      if (before === undefined || before === this.#pointer || event.pointerType === "touch") return;
      const index = this.#listbox.indexOf(event);
      if (index !== undefined && index !== this.#highlighted) this.#highlight(index);
    };
  }

  /** Ends the search and the preview, and puts the highlight back on the theme in use. */
  goBack(): void {
    this.#enqueue(async () => {
      this.input.value = "";
      this.#choices.endPreview();
      this.#triedId = undefined;
      await this.#reload("");
    });
  }

  handleKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const page = this.#listbox.rowsPerPage();
    const distance = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page }[event.key];
    if (distance !== undefined) {
      event.preventDefault();
      this.#enqueue(() => this.#move(distance));
    } else if (event.key === "Enter") {
      event.preventDefault();
      if (!event.repeat) this.#enqueue(() => this.#chooseHighlighted());
    }
  }

  handleClick(event: MouseEvent): void {
    const index = this.#listbox.indexOf(event);
    if (index === undefined) return;
    this.#highlight(index);
    this.#enqueue(() => this.#chooseHighlighted());
  }

  /** Call when the status has changed. */
  draw(): void {
    const { status } = this.#choices;
    const mode = status && wantedMode(status);
    if (mode !== this.#swatchMode) this.#swatches.expire();
    this.#swatchMode = mode;
    if (this.#matches && status?.chosen !== this.#chosenId && this.#triedId === undefined) this.#reloadSoon();
    this.#chosenId = status?.chosen;
    this.#drawRows();
    void this.#fillView();
  }

  #drawRows(): void {
    const matches = this.#matches;
    if (!matches) return;
    const highlighted = this.#highlighted;
    this.#listbox.draw({ matches, highlighted, swatches: this.#swatches, chosenId: this.#chosenId });
    if (highlighted === undefined) this.input.removeAttribute("aria-activedescendant");
    else this.input.setAttribute("aria-activedescendant", rowId(highlighted));
  }

  /** Fetches names and swatches until the view lacks none. One request at a time skips what is scrolled past. */
  async #fillView(): Promise<void> {
    if (this.#isFilling) return;
    this.#isFilling = true;
    try {
      while (await this.#loadMissing()) this.#drawRows();
    } catch (thrown) {
      this.#choices.report(thrown);
    }
    this.#isFilling = false;
  }

  async #loadMissing(): Promise<boolean> {
    const matches = this.#matches;
    if (!matches || this.#signal?.aborted) return false;
    const indexes = this.#listbox.indexesInView();
    if (await matches.load(indexes)) return true;
    return this.#swatches.load(indexes.flatMap((index) => matches.at(index)?.id ?? []));
  }

  #enqueue(step: () => Promise<void>): void {
    this.#steps = this.#steps
      .then(() => (this.#signal?.aborted ? undefined : step()))
      .catch((thrown: unknown) => this.#choices.report(thrown));
  }

  #reloadSoon(): void {
    this.#isStale = true;
    this.#enqueue(async () => {
      if (!this.#isStale) return;
      this.#isStale = false;
      this.#swatches.expire();
      await this.#reload(this.#matches?.search ?? "");
    });
  }

  /** Lists the themes again, and keeps the highlight on its theme. */
  async #reload(search: string): Promise<void> {
    const before = this.#highlighted;
    const triedId = this.#triedId;
    const matches = await this.#find(search, triedId ?? this.#choices.status?.chosen);
    // The pointer may have moved the highlight meanwhile.
    if (triedId !== this.#triedId) return this.#reload(search);
    this.#setMatches(matches);
    if (matches.position !== null && matches.position !== before) this.#listbox.center(matches.position);
    // The theme that is being tried on may have been mended, broken or removed, or a match only now been read.
    if (triedId !== undefined || search !== "") this.#highlight(matches.position ?? 0);
    else this.draw();
  }

  /** The highlight goes to the best match, and when the field is emptied, back to the theme in use. */
  async #search(): Promise<void> {
    const search = this.input.value.trim();
    if (search === this.#matches?.search) return;
    const matches = await this.#find(search, search === "" ? this.#choices.status?.chosen : undefined);
    this.#setMatches(matches);
    this.#listbox.center(matches.position ?? 0);
    this.#highlight(matches.position ?? 0);
  }

  async #find(search: string, locate: string | undefined): Promise<Matches> {
    const matches = await Matches.find(search, locate);
    if (matches.position !== null) await matches.load([matches.position]);
    return matches;
  }

  #setMatches(matches: Matches): void {
    this.#matches = matches;
    this.#highlighted = matches.position ?? undefined;
    this.#listbox.setTotal(matches.total);
    this.#count.setAttribute("aria-busy", String(matches.progress !== null));
    this.#count.textContent = countText(matches);
  }

  /** Single steps wrap around, and pages stop at the ends. */
  async #move(distance: number): Promise<void> {
    const matches = this.#matches;
    if (!matches || matches.total === 0) return;
    const last = matches.total - 1;
    let index = this.#highlighted === undefined ? 0 : this.#highlighted + distance;
    if (index > last) index = distance === 1 ? 0 : last;
    if (index < 0) index = distance === -1 ? last : 0;
    await matches.load([index]);
    this.#listbox.reveal(index);
    this.#highlight(index);
  }

  #highlight(index: number): void {
    if (this.#signal?.aborted) return;
    const theme = this.#matches?.at(index);
    this.#highlighted = theme ? index : undefined;
    this.#triedId = theme?.id;
    this.#choices.tryOn(theme);
    this.draw();
  }

  #showHighlight(): void {
    if (this.#highlighted !== undefined) this.#listbox.reveal(this.#highlighted);
    this.draw();
  }

  async #chooseHighlighted(): Promise<void> {
    if (this.#highlighted === undefined) return;
    const theme = this.#matches?.at(this.#highlighted);
    if (theme && (await this.#choices.choose(theme.id))) this.#onChosen();
  }
}
