/** Importing this defines `<redye-picker>`: a panel for the theme, the mode and custom CSS. */

import { Choices } from "./chooser/choices.js";
import { followMode } from "./chooser/colors.js";
import { ModeSwitch } from "./chooser/modes.js";
import { describe, showProblems } from "./chooser/problems.js";
import { CssDraft } from "./css-draft.js";
import { onCustomCssChange } from "./events.js";
import { ThemeField } from "./picker/theme-field.js";
import { createView, type View } from "./picker/view.js";
import { setMode } from "./settings.js";
import { openThemesFolder } from "./themes.js";

export class RedyePicker extends HTMLElement {
  readonly #choices = new Choices(() => this.#showStatus());
  readonly #theme = new ThemeField(this.#choices);
  readonly #modes = new ModeSwitch((mode) => void this.#choices.attempt(setMode(mode)));
  readonly #view: View = createView(this.attachShadow({ mode: "open" }), this.#theme.element, this.#modes.labels);
  readonly #draft = new CssDraft();
  #connection: AbortController | undefined;

  constructor() {
    super();
    const { cssSwitch, css, keepMine, useFile, applyAnyway, openFolder } = this.#view;
    cssSwitch.onchange = () => void this.#choices.attempt(this.#draft.enable(cssSwitch.checked));
    applyAnyway.onclick = () => void this.#choices.attempt(this.#draft.applyAnyway());
    css.oninput = () => this.#draft.type(css.value);
    keepMine.onclick = () => this.#draft.settle("mine");
    useFile.onclick = () => this.#draft.settle("theirs");
    openFolder.onclick = () => void this.#choices.attempt(openThemesFolder());
    this.#draft.subscribe(() => this.#showCss());
  }

  connectedCallback(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    // The sensor tells of the app's own dark switch.
    this.#view.sensor.ontransitionend = followMode(this.#view.wrapper, () => this, signal);
    this.#theme.follow(this.#choices.follow(signal), signal);
    signal.addEventListener("abort", onCustomCssChange(this.#draft.refresh));
    signal.addEventListener("abort", this.#draft.guard(this.#view.css));
    this.#draft.refresh();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
  }

  #showStatus(): void {
    showProblems(this.#view.problems, this.#choices.problems());
    this.#theme.draw();
    const { status } = this.#choices;
    if (!status) return;
    this.#modes.show(status.settings.mode);
    this.#view.cssSwitch.checked = status.settings.customCss && !status.safeMode;
    this.#showTakenBack();
  }

  #showTakenBack(): void {
    const { takenBack, cssSwitch } = this.#view;
    takenBack.hidden = cssSwitch.checked || !this.#draft.state()?.isTakenBack;
  }

  #showCss(): void {
    const state = this.#draft.state();
    if (!state) return;
    const { css, conflict, cssProblems } = this.#view;
    css.disabled = false;
    if (css.value !== state.text) css.value = state.text;
    conflict.hidden = !state.theirs;
    this.#showTakenBack();
    const problems = state.failure ? [state.failure, ...state.diagnostics] : state.diagnostics;
    cssProblems.replaceChildren(...problems.map(describe));
  }
}

if (!customElements.get("redye-picker")) customElements.define("redye-picker", RedyePicker);

declare global {
  interface HTMLElementTagNameMap {
    "redye-picker": RedyePicker;
  }
}
