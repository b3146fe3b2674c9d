/** Deleting a theme, with Undo. */

import {
  choose,
  deleteTheme,
  restoreTheme,
  set,
  source,
  type Source,
  status as readStatus,
  type Status,
} from "tauri-plugin-redye";

import { offerUndo } from "../shared/notices.js";
import { baseName } from "../shared/paths.js";

async function themeSetting(): Promise<string> {
  const { settings } = await readStatus();
  return JSON.stringify(settings.theme);
}

/** A bundled theme of the same id may have come out from behind the deleted one. */
async function chooseDefaultIfGone(status: Status): Promise<void> {
  try {
    await source(status.chosen);
  } catch {
    await choose("default", status);
  }
}

export async function deleteWithUndo({ id, path }: Source, before: Status, onRestored: () => void): Promise<void> {
  await deleteTheme(id);
  const wasInUse = path === before.path;
  let settingAfter: string | undefined;

  offerUndo(`Moved ${baseName(path ?? id)} to the trash`, async () => {
    await restoreTheme(id);
    // A theme that the user has chosen since then stays.
    if (wasInUse && settingAfter === (await themeSetting())) await set(before.settings.theme);
    onRestored();
  });

  if (wasInUse) {
    await chooseDefaultIfGone(before);
    settingAfter = await themeSetting();
  }
}
