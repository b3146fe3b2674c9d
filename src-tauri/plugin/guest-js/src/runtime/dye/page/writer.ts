/** Lets changes to the page wait, so that its own look can still be measured after its styles have been read. */
export class Writer {
  #held: (() => void)[] | undefined = [];

  do(change: () => void): void {
    if (this.#held) this.#held.push(change);
    else change();
  }

  /** Makes the changes so far, and later ones at once. */
  release(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const change of held) change();
  }
}
