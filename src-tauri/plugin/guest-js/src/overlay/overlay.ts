import { parentOf } from "../chooser/app-mode.js";
import { Choices } from "../chooser/choices.js";
import { followMode } from "../chooser/colors.js";
import { ModeSwitch } from "../chooser/modes.js";
import { showProblems } from "../chooser/problems.js";
import { ThemeSearch } from "../chooser/theme-search.js";
import { setMode } from "../settings.js";
import { openThemesFolder } from "../themes.js";
import { type InputHandler, isolate } from "./isolation.js";
import { createView, type View } from "./view.js";

/** The innermost element in the middle of the window that is large enough to be the app's page, and no button on it. */
function mainSurface(): Element {
  let element = document.elementFromPoint(innerWidth / 2, innerHeight / 2);
  while (element && element !== document.documentElement) {
    const { width, height } = element.getBoundingClientRect();
    if (width * height > (innerWidth * innerHeight) / 3) return element;
    element = parentOf(element);
  }
  return wholePage();
}

const wholePage = (): Element => document.querySelector("body") ?? document.documentElement;

/** One opening of the overlay. */
export class Overlay implements InputHandler {
  readonly #choices = new Choices(() => this.#showStatus());
  readonly #search = new ThemeSearch(this.#choices, () => this.close());
  readonly #modes = new ModeSwitch((mode) => void this.#choices.attempt(setMode(mode)));
  readonly #view: View = createView(this.#search.elements, this.#modes.labels);
  readonly #lifetime = new AbortController();
  readonly host = this.#view.host;
  #wasPressedOutside = false;

  get isOpen(): boolean {
    return this.host.isConnected;
  }

  open(): void {
    const { signal } = this.#lifetime;
    const { dialog } = this.#view;
    // Behind a modal dialog, nothing can be found by its place.
    const surface = mainSurface();
    followMode(dialog, () => (surface.isConnected ? surface : wholePage()), signal);
    isolate(this, signal);
    dialog.onclose = () => this.close();
    // The body's children are the app's to manage.
    document.documentElement.append(this.host);
    dialog.showModal();
    this.#search.input.focus();
    this.#search.followPointer();
    this.#search.follow(this.#choices.follow(signal), signal);
  }

  /** Ends any preview. Closing the dialog gives the focus back to where it was. */
  close(): void {
    this.#lifetime.abort();
    this.#view.dialog.close();
    this.host.remove();
  }

  handleKey(event: KeyboardEvent): void {
    if (event.key === "Escape" && !event.isComposing) {
      event.preventDefault();
      this.close();
    } else if (event.key === "Tab") {
      this.#wrapFocus(event);
    } else if (!this.#isOnBar(event)) {
      // A click on a problem's text takes the focus from the field.
      if (!event.ctrlKey && !event.metaKey) this.#search.input.focus();
      this.#search.handleKey(event);
    }
  }

  handlePress(event: MouseEvent): void {
    this.#wasPressedOutside = this.#isOutside(event);
    const path = event.composedPath();
    // The focus stays in the search field, but a problem's text can be selected.
    if (path.includes(this.#search.input) || path.includes(this.#view.problems)) return;
    event.preventDefault();
    this.#search.input.focus();
  }

  handleClick(event: MouseEvent): void {
    if (event.composedPath().includes(this.#view.openFolder)) void this.#choices.attempt(openThemesFolder());
    else if (this.#wasPressedOutside && this.#isOutside(event)) this.close();
    else this.#search.handleClick(event);
  }

  #isOnBar(event: Event): boolean {
    return event.composedPath().includes(this.#view.bar);
  }

  /** An event on the backdrop has the dialog as its target. */
  #isOutside(event: MouseEvent): boolean {
    const { dialog } = this.#view;
    if (event.composedPath()[0] !== dialog) return false;
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
  }

  /** Left alone, Tab goes from a dialog's last control out of the page. */
  #wrapFocus(event: KeyboardEvent): void {
    const first = this.#search.input;
    const last = this.#view.openFolder;
    if (event.composedPath()[0] !== (event.shiftKey ? first : last)) return;
    event.preventDefault();
    (event.shiftKey ? last : first).focus();
  }

  #showStatus(): void {
    const { status } = this.#choices;
    if (status) this.#modes.show(status.settings.mode);
    showProblems(this.#view.problems, this.#choices.problems());
    this.#search.draw();
  }
}
