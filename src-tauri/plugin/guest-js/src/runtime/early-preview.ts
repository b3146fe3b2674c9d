/** A preview that the page shows before the plugin does. It hides the plugin's paints, which are older, until it ends. */

import type { PreparedPreview } from "../bridge.js";
import type { Resolved } from "../generated/types.js";

export class EarlyPreview {
  #shown: PreparedPreview | undefined;
  #endsAtRevision = Infinity;

  get shown(): PreparedPreview | undefined {
    return this.#shown;
  }

  start(preview: PreparedPreview): void {
    this.#shown = preview;
    this.#endsAtRevision = Infinity;
  }

  endAt(preview: PreparedPreview, revision: number): void {
    if (preview === this.#shown) this.#endsAtRevision = revision;
  }

  /** Returns the preview if it has ended now. */
  endIfDue(revision: number): PreparedPreview | undefined {
    if (revision < this.#endsAtRevision) return undefined;
    const ended = this.#shown;
    this.#shown = undefined;
    return ended;
  }
}

export function isSameTheme(one: Resolved, other: Resolved): boolean {
  if (one.id !== other.id || one.name !== other.name || one.mode !== other.mode) return false;
  const names = Object.keys(one.vars);
  return names.length === Object.keys(other.vars).length && names.every((name) => one.vars[name] === other.vars[name]);
}
