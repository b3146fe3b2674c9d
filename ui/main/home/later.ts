import { useCallback, useEffect, useState } from "react";
import type { Unsubscribe } from "tauri-plugin-redye";

import { FRAME_GOES_FIRST, useLive } from "../../shared/live.js";

/** Like `useLive`, for a search of the disk, which must not take the processor from the first frame. */
export function useLater<T>(load: () => Promise<T>, watch: (changed: () => void) => Unsubscribe): T | undefined {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setDue, FRAME_GOES_FIRST, true);
    return () => clearTimeout(timer);
  }, []);
  const loadWhenDue = useCallback(async () => (isDue ? await load() : undefined), [isDue, load]);
  return useLive(loadWhenDue, watch);
}
