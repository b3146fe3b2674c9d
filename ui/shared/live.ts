import { useEffect, useState } from "react";
import { onStatusChange, RedyeError, type Status, status, type Unsubscribe } from "tauri-plugin-redye";

import { report } from "./notices.js";

/** The latest result of `load`, which runs again whenever `watch` says so. Keep both functions stable. */
export function useLive<T>(load: () => Promise<T>, watch?: (changed: () => void) => Unsubscribe): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => {
    let [asked, shown] = [0, 0];
    const refresh = (): void => {
      const own = ++asked;
      load().then(
        (loaded) => {
          // Replies can overtake each other.
          if (own < shown) return;
          shown = own;
          setValue(() => loaded);
        },
        (thrown: unknown) => {
          if (own >= shown) report(RedyeError.from(thrown));
        },
      );
    };
    const unsubscribe = watch?.(refresh);
    refresh();
    return () => {
      shown = Infinity;
      unsubscribe?.();
    };
  }, [load, watch]);
  return value;
}

export const useStatus = (): Status | undefined => useLive(status, onStatusChange);
