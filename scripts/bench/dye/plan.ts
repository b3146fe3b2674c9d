/** What the benchmark and its script in the page tell each other. */

export type Subject = "plain" | "redye" | "darkreader";

export interface ThemeColors {
  id: string;
  mode: "dark" | "light";
  background: string;
  text: string;
}

export interface Growth {
  of: "rules" | "rows";
  count: number;
}

export interface Plan {
  subject: Subject;
  /** Applied one after another. */
  themes: ThemeColors[];
  /** Added to the page after the last theme. */
  growth?: Growth;
}

/** In milliseconds. */
export interface Timing {
  /** The page's work. */
  work: number;
  /** For Redye, from `set()` until the update is in the page: IPC, saving the choice, and Rust's colours. */
  delivery: number;
}

export interface Outcome {
  themes: Timing[];
  growth?: number;
}

export type Report<T> = { value: T } | { error: string };
