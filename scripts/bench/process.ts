/** What Linux says of a running process. */

import { readdirSync, readFileSync } from "node:fs";

function field(file: string, name: string): number {
  return Number(new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(readFileSync(file, "utf8"))?.[1]);
}

export const residentMegabytes = (pid: number): number => (field(`/proc/${pid}/status`, "VmRSS") * 1024) / 1e6;

/** How often the engine's and the watchers' threads have been woken, and how many bytes they have read. */
export function activity(pid: number): { threads: number; wakeUps: number; bytesRead: number } {
  const threads = readdirSync(`/proc/${pid}/task`)
    .map((thread) => `/proc/${pid}/task/${thread}`)
    .filter((thread) => /^(redye-(?!app)|notify)/.test(readFileSync(`${thread}/comm`, "utf8")));
  const sum = (file: string, name: string): number =>
    threads.reduce((total, thread) => total + field(`${thread}/${file}`, name), 0);
  return { threads: threads.length, wakeUps: sum("status", "voluntary_ctxt_switches"), bytesRead: sum("io", "rchar") };
}
