import { eventName } from "../bridge.js";
import { RedyeError } from "../call.js";
import type { Failure, Status, ThemeEntry } from "../generated/types.js";
import { choose, preview, status } from "../settings.js";
import { resolve } from "../themes.js";

/** What the user has chosen and is trying on, and what went wrong with it. None of its promises rejects. */
export class Choices {
  status: Status | undefined;
  #failure: RedyeError | undefined;
  #isPreviewing = false;
  /** These count requests, so that an earlier reply never replaces a later one. */
  #latestLoad = 0;
  #latestAttempt = 0;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Loads the status and follows it. The signal also ends a preview. */
  follow(signal: AbortSignal): Promise<void> {
    window.addEventListener(eventName("status"), () => void this.#load(), { signal });
    signal.addEventListener("abort", () => this.endPreview());
    return this.#load();
  }

  problems(): Failure[] {
    const lasting = this.status?.problems ?? [];
    // A choice that was not saved is among the lasting problems already.
    if (!this.#failure || this.#failure.code === "not-saved") return lasting;
    return [this.#failure, ...lasting];
  }

  report(thrown: unknown): void {
    this.#failure = RedyeError.from(thrown);
    this.#onChange();
  }

  /** Shows how an action went, and tells whether it worked. */
  async attempt(action: Promise<unknown>): Promise<boolean> {
    const own = ++this.#latestAttempt;
    let failure: RedyeError | undefined;
    try {
      await action;
    } catch (thrown) {
      failure = RedyeError.from(thrown);
    }
    if (own === this.#latestAttempt) {
      this.#failure = failure;
      await this.#load();
    }
    return failure === undefined;
  }

  choose(id: string): Promise<boolean> {
    return this.attempt(status().then((now) => choose(id, now)));
  }

  /** Shows a theme without saving it. For a broken one, the chosen theme is shown, with the error. */
  tryOn(theme: ThemeEntry | undefined): void {
    if (!theme || theme.id === this.status?.chosen) {
      this.endPreview();
      void this.attempt(Promise.resolve());
    } else if (theme.ok) {
      this.#isPreviewing = true;
      void this.attempt(preview(theme.id));
    } else {
      this.endPreview();
      void this.attempt(resolve(theme.id));
    }
  }

  endPreview(): void {
    if (!this.#isPreviewing) return;
    this.#isPreviewing = false;
    preview(null).catch((thrown: unknown) => this.report(thrown));
  }

  async #load(): Promise<void> {
    const own = ++this.#latestLoad;
    try {
      const loaded = await status();
      if (own !== this.#latestLoad && this.status) return;
      this.status = loaded;
      this.#onChange();
    } catch (thrown) {
      this.report(thrown);
    }
  }
}
