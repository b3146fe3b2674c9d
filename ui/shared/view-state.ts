/** What the windows remember of their own look. None of it is a setting, and all of it can be lost. */

import { Store } from "@tauri-apps/plugin-store";
import { useEffect, useState } from "react";

export interface ViewState {
  /** The share of each pane, by the id of its group. */
  panes: Record<string, Record<string, number>>;
  /** The ids of the themes that were chosen, the latest first. */
  recent: string[];
  /** The folder that was opened last. */
  folder: string | undefined;
  /** Where the main window was left. It checks both when it opens. */
  view: unknown;
  explorer: unknown;
}

const MOST_RECENT = 6;

const state: ViewState = { panes: {}, recent: [], folder: undefined, view: undefined, explorer: undefined };

let store: Promise<Store | null> | undefined;

function openStore(): Promise<Store | null> {
  store ??= Store.get("view.json");
  return store;
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const isLayout = (value: unknown): boolean =>
  isRecord(value) && Object.values(value).every((share) => typeof share === "number" && share > 0);

/** Await it before the first use of the state, or call `restoreViewState` with what the store holds. */
export async function loadViewState(): Promise<void> {
  const entries = await openStore()
    .then((opened) => opened?.entries())
    .catch(() => undefined);
  restoreViewState(Object.fromEntries(entries ?? []));
}

export function restoreViewState({ panes, recent, folder, view, explorer }: Record<string, unknown>): void {
  state.view = view;
  state.explorer = explorer;
  if (isRecord(panes) && Object.values(panes).every(isLayout)) state.panes = panes as ViewState["panes"];
  if (Array.isArray(recent)) state.recent = recent.filter((id) => typeof id === "string");
  if (typeof folder === "string") state.folder = folder;
}

export const viewState: Readonly<ViewState> = state;

export function remember<Key extends keyof ViewState>(key: Key, value: ViewState[Key]): void {
  const isSame = JSON.stringify(state[key]) === JSON.stringify(value);
  state[key] = value;
  if (isSame) return;
  openStore()
    .then((opened) => opened?.set(key, value))
    .catch(console.warn);
}

/** The themes that were chosen, the current one first. */
export function useRecentThemes(chosen: string): string[] {
  const [recent, setRecent] = useState(viewState.recent);
  if (recent[0] !== chosen) setRecent([chosen, ...recent.filter((id) => id !== chosen)].slice(0, MOST_RECENT));
  useEffect(() => {
    if (recent !== viewState.recent) remember("recent", recent);
  }, [recent]);
  return recent;
}
