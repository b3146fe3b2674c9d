/** Reaching the files that the explorer shows, and hearing of their changes. */

import { onThemesChange, RedyeError } from "tauri-plugin-redye";

import { followLink, on } from "../../shared/app.js";
import { afterTheFrame, together } from "../../shared/live.js";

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
export const onFilesChange = afterTheFrame((listener) => {
  window.addEventListener("focus", listener);
  return together(on("files-changed", listener), onThemesChange(listener), () =>
    window.removeEventListener("focus", listener),
  );
});
