import { eventName } from "../bridge.js";
import type { Choices } from "../chooser/choices.js";
import { element } from "../chooser/dom.js";
import { ThemeSearch } from "../chooser/theme-search.js";
import { list } from "../themes.js";

/** A menu of more themes than this is slow to open and hard to use. */
const MENU_LIMIT = 100;

/** The picker's control for the theme: a menu, which gives way to a list with a search field when there are many. */
export class ThemeField {
  readonly #menu = element("select", { part: "theme", id: "theme" });
  readonly #panel = element("div", { part: "theme", class: "panel" });
  readonly element = element("div", { class: "field" }, element("label", { class: "caption", for: "theme" }, "Theme"));
  readonly #choices: Choices;
  readonly #search: ThemeSearch;
  #latestLoad = 0;

  constructor(choices: Choices) {
    this.#choices = choices;
    this.#menu.onchange = () => void choices.choose(this.#menu.value);
    this.element.append(this.#menu);

    const search = new ThemeSearch(choices, () => undefined);
    this.#search = search;
    search.input.id = "theme";
    search.input.onblur = () => search.goBack();
    search.input.onkeydown = (event) => {
      if (event.key === "Escape") search.goBack();
      else search.handleKey(event);
    };
    this.#panel.onclick = (event) => search.handleClick(event);
    this.#panel.onmousedown = (event) => {
      if (event.target === search.input) return;
      event.preventDefault();
      search.input.focus();
    };
    this.#panel.append(...search.elements);
  }

  /** Follows the themes folder until the signal. `ready` settles when the status has been loaded. */
  follow(ready: Promise<void>, signal: AbortSignal): void {
    if (this.#isSearchable()) {
      this.#search.follow(ready, signal);
      return;
    }
    const load = (): void => {
      if (this.#isSearchable()) return;
      this.#loadMenu(ready, signal).catch((thrown: unknown) => this.#choices.report(thrown));
    };
    window.addEventListener(eventName("themes"), load, { signal });
    load();
  }

  /** Call when the status has changed. */
  draw(): void {
    if (this.#isSearchable()) this.#search.draw();
    else if (this.#choices.status) this.#menu.value = this.#choices.status.chosen;
  }

  #isSearchable(): boolean {
    return this.element.contains(this.#panel);
  }

  async #loadMenu(ready: Promise<void>, signal: AbortSignal): Promise<void> {
    const own = ++this.#latestLoad;
    const { themes, total, progress } = await list({ limit: MENU_LIMIT }, { partial: true });
    if (own !== this.#latestLoad || signal.aborted || this.#isSearchable()) return;
    if (Math.max(total, progress?.total ?? 0) > MENU_LIMIT) {
      this.#menu.replaceWith(this.#panel);
      this.#search.follow(ready, signal);
      return;
    }
    // A broken theme can be picked too, which is how its error is shown.
    this.#menu.replaceChildren(
      ...themes.map(({ id, name, ok }) => new Option(ok ? name : `${name} (has an error)`, id)),
    );
    this.draw();
  }
}
