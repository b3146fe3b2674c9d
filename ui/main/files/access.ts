/** Reaching the files that the explorer shows, and hearing of their changes. */

import { onThemesChange, RedyeError, type Unsubscribe } from "tauri-plugin-redye";

import { followLink, on } from "../../shared/app.js";
import { together } from "../../shared/live.js";

/** Runs `read` again if it was refused only because a link in the config folder leads out of it. */
export async function throughLinks<T>(path: string, read: (path: string) => Promise<T>): Promise<T> {
  try {
    return await read(path);
  } catch (thrown) {
    if (!RedyeError.from(thrown).message.includes("forbidden path")) throw thrown;
    await followLink(path);
    return read(path);
  }
}

/** A theme's problems can change with its base's file, and where the system refuses a watch, focus stands in. */
export function onFilesChange(listener: () => void): Unsubscribe {
  let timer: number | undefined;
  // The theme's own paint goes first, and one save is heard of more than once.
  const soon = (): void => {
    timer ??= window.setTimeout(() => {
      timer = undefined;
      listener();
    }, 100);
  };
  window.addEventListener("focus", soon);
  return together(on("files-changed", soon), onThemesChange(soon), () => {
    window.removeEventListener("focus", soon);
    clearTimeout(timer);
  });
}
