/** What is known of the themes around a place in a list, fetched a few at a time. */

import { useEffect, useEffectEvent, useRef, useState } from "react";
import { onThemesChange } from "tauri-plugin-redye";

import { afterTheFrame } from "./live.js";
import { attempt } from "./notices.js";

const onLaterThemesChange = afterTheFrame(onThemesChange);

/** Past this many, those that are no longer nearby are forgotten. */
const MOST_KEPT = 200;

interface Options<T> {
  /** Leaves out the themes that have no value. */
  load: (ids: string[]) => Promise<Map<string, T>>;
  /** When one of these is missing, all that are missing of `nearby` are fetched with it. */
  needed: string[];
  nearby: string[];
  /** What the values depend on, besides the themes' files. */
  dependsOn: string;
}

/** Values that are out of date stay until new ones have come, so that nothing flickers. */
export function useThemeCache<T>({ load, needed, nearby, dependsOn }: Options<T>): ReadonlyMap<string, T> {
  const [values, setValues] = useState<ReadonlyMap<string, T>>(new Map());
  const [fileChanges, setFileChanges] = useState(0);
  const askedRef = useRef(new Set<string>());
  useEffect(() => onLaterThemesChange(() => setFileChanges((count) => count + 1)), []);
  useEffect(() => {
    askedRef.current = new Set();
  }, [dependsOn, fileChanges]);

  const fetchMissing = useEffectEvent(async () => {
    const asked = askedRef.current;
    if (needed.every((id) => asked.has(id))) return;
    if (asked.size > MOST_KEPT) {
      for (const id of asked) if (!nearby.includes(id)) asked.delete(id);
    }
    const missing = nearby.filter((id) => !asked.has(id));
    for (const id of missing) asked.add(id);
    const loaded = await load(missing);
    if (asked !== askedRef.current) return;
    setValues((old) => {
      const kept = [...old].filter(([id]) => asked.has(id) && !missing.includes(id));
      return new Map([...kept, ...loaded]);
    });
  });
  const neededKey = JSON.stringify(needed);
  useEffect(() => {
    // After the frame that is on its way.
    const frame = requestAnimationFrame(() => setTimeout(() => attempt(fetchMissing())));
    return () => cancelAnimationFrame(frame);
  }, [neededKey, dependsOn, fileChanges]);
  return values;
}
