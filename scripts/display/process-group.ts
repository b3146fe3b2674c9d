/** Stops a process that was started as the leader of a group, with everything that it started. */

import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const LONGEST_EXIT = 30_000;

/** Nothing, if the process or thread has gone meanwhile. */
function status(folder: string): { state: string; group: number } | undefined {
  try {
    const text = readFileSync(`${folder}/stat`, "utf8");
    // The name before these fields is in brackets, and may hold spaces and brackets itself.
    const [state = "", , group] = text.slice(text.lastIndexOf(")") + 2).split(" ");
    return { state, group: Number(group) };
  } catch {
    return undefined;
  }
}

function numberedFolders(parent: string): string[] {
  try {
    return readdirSync(parent).flatMap((name) => (/^\d+$/.test(name) ? [`${parent}/${name}`] : []));
  } catch {
    return [];
  }
}

/** A zombie does not count: it holds no file, and in a container nothing may ever collect it. */
function isGroupAlive(group: number): boolean {
  return numberedFolders("/proc")
    .filter((member) => status(member)?.group === group)
    .flatMap((member) => numberedFolders(`${member}/task`))
    .some((thread) => !["Z", "X", undefined].includes(status(thread)?.state));
}

/** Ends when the last thread has. Until then a killed process can finish a write, and keeps its locks and sockets. */
export async function killGroup(group: number): Promise<void> {
  try {
    process.kill(-group, "SIGKILL");
  } catch {
    // The whole group has gone already.
    return;
  }
  const deadline = performance.now() + LONGEST_EXIT;
  while (isGroupAlive(group)) {
    if (performance.now() > deadline) throw new Error(`the process group ${group} outlived its kill`);
    await sleep(5);
  }
}
