import { call, handle, RedyeError } from "./call.js";
import { guardEditor } from "./editor-guard.js";
import type { CustomCss, Diagnostic } from "./generated/types.js";
import { customCss, enableCustomCss } from "./settings.js";

export interface DraftState {
  text: string;
  diagnostics: Diagnostic[];
  /** The file as someone else saved it, while the user has not said which version to keep. */
  theirs?: CustomCss;
  failure?: RedyeError;
  /** Custom CSS was turned off, because it hid the editor. The text is saved. */
  isTakenBack?: boolean;
}

/** An outside edit is taken silently only if the user has not typed for this long. */
const TYPING_PAUSE = 5000;
/** Rules that arrive this long after the user's last action in the editor are not the editor's doing. */
const GUARDED_FOR = 5000;

const newSeries = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** The text in an editor of custom CSS, kept in step with `custom.css` so that neither overwrites the other unasked. */
export class CssDraft {
  #state: DraftState | undefined;
  /** The version of the file that the text was edited from. */
  #base: CustomCss | undefined;
  #typedAt = -Infinity;
  #guardedUntil = -Infinity;
  /** Names the edits since the text was last based on the file. The plugin saves the one with the highest number. */
  #series = newSeries();
  #editNumber = 0;
  #lastSave: Promise<void> = Promise.resolve();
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
    this.#guardedUntil = this.#typedAt + GUARDED_FOR;
    this.#update({ text });
    this.#save();
  }

  /** Resolves when all that has been typed is saved, or has failed to be. */
  async saved(): Promise<void> {
    let awaited: Promise<void> | undefined;
    while (awaited !== this.#lastSave) {
      awaited = this.#lastSave;
      await awaited;
    }
  }

  /** Turns custom CSS off whenever what the user does here hides `editor`. It gives the function that stops that. */
  guard(editor: Element): () => void {
    return guardEditor(editor, () => {
      if (performance.now() > this.#guardedUntil) return;
      handle().internal.rescue();
      this.#update({ isTakenBack: true });
    });
  }

  /** Turns custom CSS on or off. Rules that hide the editor are taken back again. */
  enable(isOn: boolean): Promise<void> {
    this.#guardedUntil = performance.now() + GUARDED_FOR;
    if (this.#state) this.#update({ isTakenBack: false });
    return enableCustomCss(isOn);
  }

  /** Turns custom CSS on, even though it hides the editor. */
  applyAnyway(): Promise<void> {
    this.#guardedUntil = -Infinity;
    if (this.#state) this.#update({ isTakenBack: false });
    return enableCustomCss(true);
  }

  settle(keep: "mine" | "theirs"): void {
    const theirs = this.#state?.theirs;
    if (!theirs) return;
    this.#baseOn(theirs);
    this.#update({
      theirs: undefined,
      ...(keep === "theirs" && { text: theirs.text, diagnostics: theirs.diagnostics }),
    });
    if (keep === "mine") {
      this.#guardedUntil = performance.now() + GUARDED_FOR;
      this.#save();
    }
  }

  #baseOn(file: CustomCss): void {
    this.#base = file;
    this.#series = newSeries();
  }

  #update(change: Partial<DraftState>): void {
    this.#state = { text: "", diagnostics: [], ...this.#state, ...change };
    for (const listener of this.#listeners) listener();
  }

  #enqueue(step: () => Promise<void>): void {
    this.#work = this.#work.then(step).catch((thrown: unknown) => this.#update({ failure: RedyeError.from(thrown) }));
  }

  /** A read that overlaps a save could take the user's own text for someone else's. */
  async #readBetweenSaves(): Promise<CustomCss> {
    for (;;) {
      await this.saved();
      const editNumber = this.#editNumber;
      const file = await customCss();
      if (editNumber === this.#editNumber) return file;
    }
  }

  async #pull(): Promise<void> {
    const file = await this.#readBetweenSaves();
    const isBeingEdited = this.#state?.text !== this.#base?.text || performance.now() - this.#typedAt < TYPING_PAUSE;
    if (file.revision === this.#base?.revision) {
      this.#update({ theirs: undefined, diagnostics: file.diagnostics });
    } else if (this.#base && isBeingEdited && file.text !== this.#state?.text) {
      this.#update({ theirs: file });
    } else {
      this.#baseOn(file);
      this.#update({ text: file.text, diagnostics: file.diagnostics, theirs: undefined, failure: undefined });
    }
  }

  /** Sends the text at once. Whatever waited here for its turn would be lost if the window closed. */
  #save(): void {
    if (!this.#state || this.#state.theirs) return;
    this.#lastSave = this.#send(this.#state.text).catch((thrown: unknown) =>
      this.#update({ failure: RedyeError.from(thrown) }),
    );
  }

  async #send(text: string): Promise<void> {
    const edit = { series: this.#series, number: ++this.#editNumber };
    const isNewest = (): boolean => edit.number === this.#editNumber;
    let file: CustomCss;
    try {
      file = await call<CustomCss>("set_custom_css", { text, revision: this.#base?.revision, edit });
    } catch (thrown) {
      if (!isNewest()) return;
      const { code } = RedyeError.from(thrown);
      if (code === "conflict") {
        this.#series = newSeries();
        this.refresh();
        return;
      }
      if (code !== "not-saved") throw thrown;
      // The text applies all the same, and the window shows the problem.
      file = await customCss();
    }
    if (!isNewest()) return;
    this.#base = file;
    this.#update({ diagnostics: file.diagnostics, failure: undefined });
  }
}
