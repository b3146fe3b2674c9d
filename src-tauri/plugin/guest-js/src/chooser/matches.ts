import type { Progress, ThemeEntry } from "../generated/types.js";
import { list, type Listing } from "../themes.js";

const PAGE_SIZE = 50;

/** The themes that match one search, fetched a page at a time. It never waits for a large folder to be read. */
export class Matches {
  readonly search: string;
  readonly total: number;
  readonly progress: Progress | null;
  /** The place of the theme that was to be located, if it matches. */
  readonly position: number | null;
  readonly #pages = new Map<number, ThemeEntry[]>();
  readonly #requests = new Map<number, Promise<void>>();

  private constructor(search: string, firstPage: Listing) {
    this.search = search;
    this.total = firstPage.total;
    this.progress = firstPage.progress;
    this.position = firstPage.position;
    this.#pages.set(0, firstPage.themes);
  }

  static async find(search: string, locate: string | undefined): Promise<Matches> {
    return new Matches(search, await list({ search, locate, limit: PAGE_SIZE }, { partial: true }));
  }

  /** Nothing, until its page has been loaded. */
  at(index: number): ThemeEntry | undefined {
    return this.#pages.get(Math.floor(index / PAGE_SIZE))?.[index % PAGE_SIZE];
  }

  /** Fetches what is missing at these places, and tells whether anything was. */
  async load(indexes: number[]): Promise<boolean> {
    const pages = new Set(indexes.map((index) => Math.floor(index / PAGE_SIZE)));
    const missing = [...pages].filter((page) => !this.#pages.has(page));
    await Promise.all(missing.map((page) => this.#request(page)));
    return missing.length > 0;
  }

  #request(page: number): Promise<void> {
    let request = this.#requests.get(page);
    if (!request) {
      const query = { search: this.search, offset: page * PAGE_SIZE, limit: PAGE_SIZE };
      request = list(query, { partial: true }).then(({ themes }) => void this.#pages.set(page, themes));
      this.#requests.set(page, request);
    }
    return request;
  }
}
