import { list } from "../themes.js";

/** The background, then the dots on it. */
const SWATCH_TOKENS = ["--bg-primary", "--accent", "--syntax-string", "--text-primary"];

/** A few colours of each theme that has been in view. They take longer than the names, so they come apart from them. */
export class Swatches {
  readonly #colors = new Map<string, string[]>();
  readonly #upToDate = new Set<string>();

  of(id: string): string[] {
    return this.#colors.get(id) ?? [];
  }

  /** The old colours stay until they are loaded again, so that nothing flickers. */
  expire(): void {
    this.#upToDate.clear();
  }

  /** Fetches what is missing, and tells whether anything was. */
  async load(wanted: string[]): Promise<boolean> {
    const ids = wanted.filter((id) => !this.#upToDate.has(id));
    if (ids.length === 0) return false;
    for (const id of ids) this.#upToDate.add(id);
    const { samples } = await list({ ids }, { partial: true, vars: SWATCH_TOKENS });
    for (const sample of samples) {
      if (!("vars" in sample)) continue;
      const colors = SWATCH_TOKENS.map((name) => sample.vars[name] ?? "");
      this.#colors.set(sample.id, colors);
    }
    return true;
  }
}
