/** The programs that can follow the theme. The types mirror `src-tauri/programs/src/report.rs`. */

import { invoke } from "@tauri-apps/api/core";
import type { Unsubscribe } from "tauri-plugin-redye";

import { on } from "./app.js";
import { afterTheFrame, onWindowFocus, together } from "./live.js";

export interface Program {
  name: string;
  title: string;
  kind: "program" | "app" | "template";
  found: boolean;
  linked: boolean;
  reload: "live" | "restart";
  problem: string | null;
}

export type FileChange = { kind: "write" | "remove"; path: string } | { kind: "edit"; path: string; diff: string };

export interface Plan {
  name: string;
  changes: FileChange[];
  byHand: string | null;
}

export interface Update {
  name: string;
  changed: boolean;
  problem: string | null;
}

export type Direction = "link" | "unlink";

export const startFollowing = (): Promise<void> => invoke("start_following");
export const listPrograms = (): Promise<Program[]> => invoke("list_programs");

const onProgramsChange = afterTheFrame((changed) => on("programs-changed", changed));
export const watchPrograms = (changed: () => void): Unsubscribe =>
  together(onProgramsChange(changed), onWindowFocus(changed));

/** Opens Preferences on the change that would link this program. */
export const offerToLink = (name: string): Promise<void> =>
  invoke("open_preferences", { view: "programs", program: name });

/** Writes nothing. Like `carryOutPlan`, it is refused outside Preferences. */
export const makePlan = (direction: Direction, name: string): Promise<Plan> =>
  invoke(direction === "link" ? "plan_link" : "plan_unlink", { name });

/** Does what the last `makePlan` gave. It fails with `conflict` if the files have changed since. */
export const carryOutPlan = (direction: Direction, name: string): Promise<Update> =>
  invoke(direction === "link" ? "link_program" : "unlink_program", { name });
