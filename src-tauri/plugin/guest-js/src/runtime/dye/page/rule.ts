/** One rule of the app, changed in place so that its cascade stays as it is. */

import { PREFIX } from "../names.js";
import { type Block, definitionsIn } from "../rewrite/block.js";
import type { Declaration } from "../rewrite/declarations.js";
import type { Definition } from "../rewrite/variables.js";
import type { Writer } from "./writer.js";

export class DyedRule implements Block {
  readonly definitions: Definition[];
  /** The properties that were set, each with the app's own value. */
  readonly #changed = new Map<string, string>();

  constructor(
    readonly place: "rule" | "keyframe",
    readonly selector: string,
    readonly isKept: boolean,
    readonly style: CSSStyleDeclaration,
    readonly declarations: Declaration[],
    private readonly writer: Writer,
  ) {
    this.definitions = definitionsIn(this);
  }

  write(name: string, value: string, isImportant: boolean): void {
    this.writer.do(() => {
      if (!this.#changed.has(name))
        this.#changed.set(name, name.startsWith(PREFIX) ? "" : this.style.getPropertyValue(name));
      this.style.setProperty(name, value, isImportant ? "important" : "");
    });
  }

  /** Gives back the app's values, but for those that the app has set anew. */
  restore(): void {
    const { style } = this;
    for (const [name, own] of this.#changed) {
      if (name.startsWith(PREFIX)) style.removeProperty(name);
      else if (style.getPropertyValue(name).includes(PREFIX))
        style.setProperty(name, own, style.getPropertyPriority(name));
    }
    this.#changed.clear();
  }
}
