import { useEffect, useEffectEvent, useState } from "react";
import { onStatusChange, RedyeError, type Status, status, type Unsubscribe } from "tauri-plugin-redye";

import { report } from "./notices.js";

/** In milliseconds: how long work that can wait leaves the processor to a frame that is on its way. */
export const FRAME_GOES_FIRST = 120;

type Watch = (changed: () => void) => Unsubscribe;

/** In milliseconds: how long changes that keep coming, as from a held key, can hold each other back. */
const LONGEST_BURST = 1000;

/** Passes a change on once the frame that came with it is out, and a burst of them as one. */
export const afterTheFrame =
  (watch: Watch): Watch =>
  (changed) => {
    let timer: number | undefined;
    let burstStart = 0;
    const soon = (): void => {
      if (timer === undefined) burstStart = performance.now();
      else if (performance.now() - burstStart > LONGEST_BURST) return;
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        timer = undefined;
        changed();
      }, FRAME_GOES_FIRST);
    };
    return together(watch(soon), () => clearTimeout(timer));
  };

/**
 * The latest result of `load`, which runs again when it changes and whenever `watch` says so. Keep both functions
 * stable. One load runs at a time, so replies cannot overtake each other and a burst of changes costs two.
 */
export function useLive<T>(load: () => Promise<T>, watch?: Watch, first?: T): T | undefined {
  const [value, setValue] = useState(first);
  const [request] = useState(() => {
    let next: (() => Promise<T>) | undefined;
    let isBusy = false;
    const run = async (): Promise<void> => {
      isBusy = true;
      for (let work = next; work; work = next) {
        next = undefined;
        await work().then(
          (loaded) => setValue(() => loaded),
          (thrown: unknown) => report(RedyeError.from(thrown)),
        );
      }
      isBusy = false;
    };
    return (work: () => Promise<T>): void => {
      next = work;
      if (!isBusy) void run();
    };
  });
  const refresh = useEffectEvent(() => request(load));
  useEffect(() => watch?.(() => refresh()), [watch]);
  const [loadOfFirst] = useState(() => first && load);
  useEffect(() => {
    if (load !== loadOfFirst) {
      request(load);
      return;
    }
    // Only for a change that came before `watch` was listening.
    const timer = setTimeout(request, FRAME_GOES_FIRST, load);
    return () => clearTimeout(timer);
  }, [request, load, loadOfFirst]);
  return value;
}

export const useStatus = (first: Status, watch = onStatusChange): Status => useLive(status, watch, first) ?? first;

/** One function that removes all of these listeners. */
export const together =
  (...listeners: Unsubscribe[]): Unsubscribe =>
  () => {
    for (const unsubscribe of listeners) unsubscribe();
  };

/** Programs are installed and set up while another window has the focus. */
export function onWindowFocus(changed: () => void): Unsubscribe {
  window.addEventListener("focus", changed);
  return () => window.removeEventListener("focus", changed);
}
