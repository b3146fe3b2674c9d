/** Where the user is in the main window. */

import type { Target } from "./files/content.js";

const VIEW_NAMES = ["home", "files", "tokens", "specimen"] as const;

export type View = (typeof VIEW_NAMES)[number];

export interface Place {
  view: View;
  /** The explorer's folder. */
  root: string;
  /** Until a file is picked, the config folder shows the active theme, whichever that is. */
  picked: Target | undefined;
}

const fieldsOf = (value: unknown): Record<string, unknown> => (typeof value === "object" ? { ...value } : {});

function viewLeft(stored: Record<string, unknown>): View {
  const view = VIEW_NAMES.find((name) => name === stored.view);
  if (view) return view;
  // Earlier releases stored no view, and always opened in the explorer.
  return stored.view === undefined && stored.panes !== undefined ? "files" : "home";
}

function targetOf(value: unknown): Target | undefined {
  const { path, theme } = fieldsOf(value);
  if (typeof path === "string") return { path };
  if (typeof theme === "string") return { theme };
  return undefined;
}

/** The place that `view.json` describes. From a folder that is no longer open, the explorer goes back to `config`. */
export function placeLeft(stored: Record<string, unknown>, config: string, opened: string[]): Place {
  const view = viewLeft(stored);
  const explorer = fieldsOf(stored.explorer);
  const root = [config, ...opened].find((folder) => folder === explorer.root);
  if (root === undefined) return { view, root: config, picked: undefined };
  return { view, root, picked: targetOf(explorer.picked) };
}
