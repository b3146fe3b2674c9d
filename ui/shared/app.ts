/** The app's own commands and events. */

import { invoke } from "@tauri-apps/api/core";
import { listen } from "@tauri-apps/api/event";
import type { Added, ExportFormat, Failure, Progress, Unsubscribe } from "tauri-plugin-redye";

import { attempt } from "./notices.js";

export const configFolder = (): Promise<string> => invoke("config_folder");
export const openFolder = (near?: string): Promise<string | null> => invoke("open_folder", { near });
export const followLink = (path: string): Promise<void> => invoke("follow_link", { path });
export const watch = (paths: string[]): Promise<void> => invoke("watch", { paths });
export const openInEditor = (path: string): Promise<void> => invoke("open_in_editor", { path });
export const reveal = (theme: string): Promise<void> => invoke("reveal", { theme });
export const importFiles = (): Promise<void> => invoke("import_files");
export const openPreferences = (): Promise<void> => invoke("open_preferences");
export type MenuItem = "preferences" | "custom-css-off" | "quit";
export const runMenuItem = (id: MenuItem): Promise<void> => invoke("run_menu_item", { id });
export const readyToClose = (): Promise<void> => invoke("ready_to_close");
export const exportToFile = (theme: string, format: ExportFormat): Promise<string | null> =>
  invoke("export_to_file", { theme, format });

interface Events {
  "files-changed": null;
  closing: null;
  reveal: string;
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
