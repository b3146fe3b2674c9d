/** Importing this defines `<redye-picker>`: a panel for the theme, the mode and custom CSS. */

import { RedyeError } from "./call.js";
import { CssDraft } from "./css-draft.js";
import { onCustomCssChange, onStatusChange, onThemesChange, type Unsubscribe } from "./events.js";
import type { ModeChoice, Status, ThemeEntry } from "./generated/types.js";
import { createView, describe, type View } from "./picker/view.js";
import { choose, enableCustomCss, setMode, status } from "./settings.js";
import { list, openThemesFolder } from "./themes.js";

export class RedyePicker extends HTMLElement {
  readonly #view: View = createView(this.attachShadow({ mode: "open" }));
  readonly #draft = new CssDraft();
  #listeners: Unsubscribe[] = [];
  #status: Status | undefined;
  #failure: RedyeError | undefined;
  /** Loads run in turn, so that an earlier reply never replaces a later one. */
  #loading: Promise<void> = Promise.resolve();

  constructor() {
    super();
    const { theme, modes, cssSwitch, css, keepMine, useFile, openFolder } = this.#view;
    theme.onchange = () => this.#status && this.#act(choose(theme.value, this.#status));
    for (const mode of modes) mode.onchange = () => this.#act(setMode(mode.value as ModeChoice));
    cssSwitch.onchange = () => this.#act(enableCustomCss(cssSwitch.checked));
    css.oninput = () => this.#draft.type(css.value);
    keepMine.onclick = () => this.#draft.settle("mine");
    useFile.onclick = () => this.#draft.settle("theirs");
    openFolder.onclick = () => this.#act(openThemesFolder());
  }

  connectedCallback(): void {
    const loadStatus = (): void => this.#load(async () => void (this.#status = await status()));
    const loadThemes = (): void => this.#load(async () => this.#showThemes((await list()).themes));
    this.#listeners = [
      onStatusChange(loadStatus),
      onThemesChange(loadThemes),
      onCustomCssChange(this.#draft.refresh),
      this.#draft.subscribe(() => this.#showCss()),
    ];
    loadStatus();
    loadThemes();
    this.#draft.refresh();
  }

  disconnectedCallback(): void {
    for (const unsubscribe of this.#listeners) unsubscribe();
  }

  #load(work: () => Promise<void>): void {
    this.#loading = this.#loading
      .then(work)
      .catch((thrown: unknown) => void (this.#failure = RedyeError.from(thrown)))
      .then(() => this.#showStatus());
  }

  #act(action: Promise<void>): void {
    this.#failure = undefined;
    this.#load(async () => {
      await action;
      this.#status = await status();
    });
  }

  #showThemes(themes: ThemeEntry[]): void {
    // A broken theme can be picked too, which is how its error is shown.
    const options = themes.map(({ id, name, ok }) => new Option(ok ? name : `${name} (has an error)`, id));
    this.#view.theme.replaceChildren();
    for (const option of options) this.#view.theme.add(option);
  }

  #showStatus(): void {
    const { theme, modes, cssSwitch, problems } = this.#view;
    // A choice that was not saved is among the lasting problems already.
    const failures = [
      ...(this.#status?.problems ?? []),
      ...(this.#failure && this.#failure.code !== "not-saved" ? [this.#failure] : []),
    ];
    problems.replaceChildren(...failures.flatMap((failure) => [failure, ...failure.diagnostics].map(describe)));
    if (!this.#status) return;
    const { chosen, settings, safeMode } = this.#status;
    theme.value = chosen;
    for (const mode of modes) mode.checked = mode.value === settings.mode;
    cssSwitch.checked = settings.customCss && !safeMode;
  }

  #showCss(): void {
    const [state, { css, conflict, cssProblems }] = [this.#draft.state(), this.#view];
    if (!state) return;
    css.disabled = false;
    if (css.value !== state.text) css.value = state.text;
    conflict.hidden = !state.theirs;
    cssProblems.replaceChildren(...[...(state.failure ? [state.failure] : []), ...state.diagnostics].map(describe));
  }
}

if (!customElements.get("redye-picker")) customElements.define("redye-picker", RedyePicker);

declare global {
  interface HTMLElementTagNameMap {
    "redye-picker": RedyePicker;
  }
}
