/** The dye's variables on the root element. */
export class RootVariables {
  readonly #values = new Map<string, string>();
  readonly #style = document.documentElement.style;

  /** An empty value removes the variable. */
  readonly set = (name: string, value: string): void => {
    if ((this.#values.get(name) ?? "") === value) return;
    this.#values.set(name, value);
    this.#style.setProperty(name, value);
  };

  /** Sets them again if the app has replaced the whole `style` attribute, which `witness` would not survive. */
  repair(witness: string): void {
    if (this.#style.getPropertyValue(witness) === this.#values.get(witness)) return;
    for (const [name, value] of this.#values) this.#style.setProperty(name, value);
  }

  clear(): void {
    for (const name of this.#values.keys()) this.#style.removeProperty(name);
    this.#values.clear();
  }
}
