/** Messages about single actions, as opposed to problems that last. */

import { type Failure, RedyeError } from "tauri-plugin-redye";

export interface Notice {
  id: number;
  content: Failure | string;
  undo?: () => void;
}

const SHOWN_FOR = 3000;
const MOST_SHOWN = 4;

let notices: Notice[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function update(next: Notice[]): void {
  notices = next;
  for (const listener of listeners) listener();
}

export const currentNotices = (): Notice[] => notices;

export function onNotices(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function dismiss(id: number): void {
  update(notices.filter((notice) => notice.id !== id));
}

/** Good news goes by itself; a failure stays until it is dismissed. */
export function report(content: Failure | string): void {
  const id = ++lastId;
  update([...notices.slice(1 - MOST_SHOWN), { id, content }]);
  if (typeof content === "string") setTimeout(dismiss, SHOWN_FOR, id);
}

/** Tells what was done, and stays until it is undone or dismissed. */
export function offerUndo(content: string, action: () => Promise<void>): void {
  const id = ++lastId;
  const undo = (): void => {
    dismiss(id);
    attempt(action());
  };
  update([...notices.slice(1 - MOST_SHOWN), { id, content, undo }]);
}

/** Starts an action, and tells the user if it fails. */
export function attempt(action: Promise<unknown>): void {
  action.catch((thrown: unknown) => report(RedyeError.from(thrown)));
}

/** Like `attempt`. A setting that was not saved is a lasting problem, and is shown as one already. */
export function attemptSetting(action: Promise<unknown>): void {
  action.catch((thrown: unknown) => {
    const error = RedyeError.from(thrown);
    if (error.code !== "not-saved") report(error);
  });
}
