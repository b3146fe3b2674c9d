import { RedyeError } from "./call.js";
import type { CustomCss, Diagnostic } from "./generated/types.js";
import { customCss, setCustomCss } from "./settings.js";

export interface DraftState {
  text: string;
  diagnostics: Diagnostic[];
  /** The file as someone else saved it, while the user has not said which version to keep. */
  theirs?: CustomCss;
  failure?: RedyeError;
}

/** An outside edit is taken silently only if the user has not typed for this long. */
const TYPING_PAUSE = 5000;

/** The text in an editor of custom CSS, kept in step with `custom.css` so that neither overwrites the other unasked. */
export class CssDraft {
  #state: DraftState | undefined;
  /** The version of the file that the text was edited from. */
  #base: CustomCss | undefined;
  #typedAt = -Infinity;
  #work: Promise<void> = Promise.resolve();
  readonly #listeners = new Set<() => void>();

  readonly state = (): DraftState | undefined => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Call when the file may have changed. */
  readonly refresh = (): void => this.#enqueue(() => this.#pull());

  type(text: string): void {
    this.#typedAt = performance.now();
    this.#update({ text });
    this.#enqueue(() => this.#push());
  }

  settle(keep: "mine" | "theirs"): void {
    const theirs = this.#state?.theirs;
    if (!theirs) return;
    this.#base = theirs;
    this.#update({
      theirs: undefined,
      ...(keep === "theirs" && { text: theirs.text, diagnostics: theirs.diagnostics }),
    });
    this.#enqueue(() => this.#push());
  }

  #update(change: Partial<DraftState>): void {
    this.#state = { text: "", diagnostics: [], ...this.#state, ...change };
    for (const listener of this.#listeners) listener();
  }

  #enqueue(step: () => Promise<void>): void {
    this.#work = this.#work.then(step).catch((thrown: unknown) => this.#update({ failure: RedyeError.from(thrown) }));
  }

  async #pull(): Promise<void> {
    const file = await customCss();
    const isBeingEdited = this.#state?.text !== this.#base?.text || performance.now() - this.#typedAt < TYPING_PAUSE;
    if (file.revision === this.#base?.revision) {
      this.#update({ theirs: undefined, diagnostics: file.diagnostics });
    } else if (this.#base && isBeingEdited && file.text !== this.#state?.text) {
      this.#update({ theirs: file });
    } else {
      this.#base = file;
      this.#update({ text: file.text, diagnostics: file.diagnostics, theirs: undefined, failure: undefined });
    }
  }

  async #push(): Promise<void> {
    if (!this.#state || this.#state.theirs) return;
    const { text } = this.#state;
    try {
      if (text !== this.#base?.text) this.#base = await setCustomCss(text, this.#base?.revision);
      this.#update({ diagnostics: this.#base.diagnostics, failure: undefined });
    } catch (thrown) {
      const { code } = RedyeError.from(thrown);
      if (code === "conflict") return this.#pull();
      if (code !== "not-saved") throw thrown;
      // The text applies all the same, and the window shows the problem.
      this.#base = await customCss();
      this.#update({ diagnostics: this.#base.diagnostics });
    }
  }
}
