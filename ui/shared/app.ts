/** The app's own commands and events. */

import { invoke } from "@tauri-apps/api/core";
import { listen } from "@tauri-apps/api/event";
import type { Added, ExportFormat, Failure, Mode, Progress, Unsubscribe } from "tauri-plugin-redye";

import { attempt } from "./notices.js";
import type { Update } from "./programs.js";

export const openFolder = (near?: string): Promise<string | null> => invoke("open_folder", { near });
export const followLink = (path: string): Promise<void> => invoke("follow_link", { path });
export const watch = (paths: string[]): Promise<void> => invoke("watch", { paths });
export const openInEditor = (path: string): Promise<void> => invoke("open_in_editor", { path });
export const reveal = (theme: string): Promise<void> => invoke("reveal", { theme });
export const importFiles = (): Promise<void> => invoke("import_files");
export type PreferencesView = "themes" | "programs";
/** What Preferences is to show: a view, and perhaps the change that would link a program. */
export interface Wanted {
  view: PreferencesView;
  program: string | null;
}
export const openPreferences = (view?: PreferencesView): Promise<void> => invoke("open_preferences", { view });
export const takeWantedView = (): Promise<Wanted | null> => invoke("take_wanted_view");
export type MenuItem = "preferences" | "custom-css-off" | "quit";
export const runMenuItem = (id: MenuItem): Promise<void> => invoke("run_menu_item", { id });
export const closeWindow = (): Promise<void> => invoke("close_window");
export const readyToClose = (typedCss?: string): Promise<void> => invoke("ready_to_close", { typedCss });
export const exportToFile = (theme: string, format: ExportFormat, mode?: Mode): Promise<string | null> =>
  invoke("export_to_file", { theme, format, mode });

/** A file that the app was launched with. */
export interface Offer {
  fileName: string;
  /** The name and the modes of the theme on screen, and its position in the file. */
  themeName: string;
  modes: Mode[];
  shown: number;
  themeCount: number;
  isInThemesFolder: boolean;
  /** Why nothing is previewed. */
  failure: Failure | null;
}

export const openedFile = (): Promise<Offer | null> => invoke("opened_file");
export const showOpenedTheme = (position: number): Promise<void> => invoke("show_opened_theme", { position });
/** Gives the id that the theme on screen has in the themes folder. */
export const addOpenedFile = (): Promise<string> => invoke("add_opened_file");
export const dismissOpenedFile = (): Promise<void> => invoke("dismiss_opened_file");

interface Events {
  "opened-file-changed": null;
  "css-kept": Failure;
  "files-changed": null;
  closing: null;
  reveal: string;
  "view-wanted": null;
  "programs-changed": null;
  "programs-failed": Update[];
  "import-progress": Progress;
  imported: { added: Added[]; failures: Failure[] };
  "tauri://drag-enter": { paths: string[] };
  "tauri://drag-leave": null;
  "tauri://drag-drop": unknown;
}

export function on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): Unsubscribe {
  const target = document.documentElement.dataset.window;
  const listening = listen<Events[Name]>(name, ({ payload }) => listener(payload), { target });
  attempt(listening);
  return () => attempt(listening.then((stop) => stop()));
}

export const IS_MAC = navigator.userAgent.includes("Macintosh");

export const shortcut = (key: string): string => (IS_MAC ? `⌘${key}` : `Ctrl+${key}`);
