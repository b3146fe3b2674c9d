/** An animated colour has a new value in each frame, so no cache may grow without end. */
const MOST_ENTRIES = 8000;

/** Gives a function that works each answer out once. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined) return found;
    if (known.size >= MOST_ENTRIES) known.clear();
    const computed = compute(key);
    known.set(key, computed);
    return computed;
  };
}
