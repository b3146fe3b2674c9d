/** All that the main window shows at first, read beforehand so that it is drawn once and whole. */

import { type Status, status as readStatus } from "tauri-plugin-redye";

import { configFolder } from "../shared/app.js";
import { loadFonts } from "../shared/fonts.js";
import { loadViewState } from "../shared/view-state.js";
import { activeTheme, readFileOf, type ShownFile } from "./files/content.js";
import { readRows, type Row, unfoldedAtFirst } from "./files/rows.js";

export interface FirstFiles {
  rows: Row[];
  file: ShownFile;
}

export interface Opening {
  config: string;
  status: Status;
  files: FirstFiles | undefined;
}

/** A slow disk must not keep the window empty. */
const LONGEST_WAIT = 300;

async function readFiles(config: string, status: Status): Promise<FirstFiles> {
  const target = activeTheme(status);
  const unfolded = unfoldedAtFirst(config, config, target.path);
  const [rows, file] = await Promise.all([readRows(config, unfolded), readFileOf(target, config)]);
  return { rows, file };
}

export async function readOpening(): Promise<Opening> {
  const [config, status] = await Promise.all([configFolder(), readStatus(), loadViewState(), loadFonts()]);
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, LONGEST_WAIT));
  // The explorer reads again, and explains a failure then.
  return { config, status, files: await Promise.race([readFiles(config, status).catch(() => undefined), tooLate]) };
}
