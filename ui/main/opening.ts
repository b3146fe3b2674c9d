/** All that the main window shows at first, read beforehand so that it is drawn once and whole. It needs no React. */

import { invoke } from "@tauri-apps/api/core";
import { type Status, status as readStatus } from "tauri-plugin-redye";

import { loadFont } from "../shared/fonts.js";
import type { FirstFiles } from "./files/first.js";
import { type Card, readBundledCards } from "./home/cards.js";
import { type Place, placeLeft } from "./place.js";

/** It mirrors `src-tauri/src/opening.rs`. */
interface Reply {
  config: string;
  stored: Record<string, unknown>;
  folder: string | null;
}

export interface Opening {
  config: string;
  stored: Record<string, unknown>;
  /** The folders beside the config folder that can be read. */
  opened: string[];
  status: Status;
  place: Place;
  cards?: Card[];
  files?: FirstFiles;
}

/** A slow disk must not keep the window empty. */
const LONGEST_WAIT = 300;

/** Gives nothing if the work is slow or fails. The view then reads again, and explains a failure. */
function ifInTime<T>(work: Promise<T>): Promise<T | undefined> {
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, LONGEST_WAIT));
  return Promise.race([work.catch(() => undefined), tooLate]);
}

async function withFirstFiles(opening: Opening): Promise<Opening> {
  const reading = import("./files/first.js").then(({ readFirstFiles }) =>
    ifInTime(readFirstFiles(opening.place, opening.config, opening.status)),
  );
  const code = [import("./files/Explorer.js"), import("./files/languages.js")];
  const [files] = await Promise.all([reading, loadFont("JetBrains Mono"), ...code]);
  if (!files) return opening;
  return { ...opening, files, place: { ...opening.place, picked: files.picked } };
}

export async function readOpening(): Promise<Opening> {
  // Asked for before the view is known, so that Home takes one round trip.
  const cards = readBundledCards().catch(() => undefined);
  const font = loadFont("Inter");
  const [{ config, stored, folder }, status] = await Promise.all([invoke<Reply>("read_opening"), readStatus()]);
  const opened = folder === null || folder === config ? [] : [folder];
  let opening: Opening = { config, stored, opened, status, place: placeLeft(stored, config, opened) };
  if (opening.place.view === "home") opening = { ...opening, cards: await ifInTime(cards) };
  if (opening.place.view === "files") opening = await withFirstFiles(opening);
  await font;
  return opening;
}
