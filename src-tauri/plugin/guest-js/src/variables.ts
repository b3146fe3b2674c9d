type Vars = Readonly<Record<string, string>>;

/** Keeps a theme's variables on an inline style, and leaves alone what anyone else set there. */
export class InlineVariables {
  #applied: Vars = {};
  readonly #covered = new Map<string, string>();
  readonly #style: CSSStyleDeclaration;

  constructor(style: CSSStyleDeclaration) {
    this.#style = style;
  }

  apply(vars: Vars): void {
    const style = this.#style;
    for (const [name, value] of Object.entries(this.#applied)) {
      if (name in vars) continue;
      if (style.getPropertyValue(name) === value) style.setProperty(name, this.#covered.get(name) ?? "");
      this.#covered.delete(name);
    }
    for (const [name, value] of Object.entries(vars)) {
      if (this.#applied[name] === value) continue;
      if (!(name in this.#applied)) this.#covered.set(name, style.getPropertyValue(name));
      style.setProperty(name, value);
    }
    this.#applied = vars;
  }

  /** Sets the variables again, after someone replaced the whole style. */
  restore(): void {
    for (const [name, value] of Object.entries(this.#applied)) {
      if (this.#style.getPropertyValue(name) !== value) this.#style.setProperty(name, value);
    }
  }
}
