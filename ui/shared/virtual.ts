/** Long lists of rows of one height, of which only those in view are rendered. */

import { type RefObject, useCallback, useLayoutEffect, useState } from "react";

interface Viewport {
  /** The first row in view, and the one after the last. */
  first: number;
  end: number;
  width: number;
  /** Scrolls as little as will bring a row into view. */
  show: (row: number) => void;
}

export function useViewport(scrollerRef: RefObject<HTMLElement | null>, rowHeight: number, margin = 0): Viewport {
  const [first, setFirst] = useState(0);
  const [rows, setRows] = useState(0);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = scrollerRef.current;
    if (!element) return;
    const measure = (): void => {
      setFirst(Math.max(0, Math.floor(element.scrollTop / rowHeight)));
      setRows(Math.ceil(element.clientHeight / rowHeight) + 1);
      setWidth(element.clientWidth);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [scrollerRef, rowHeight]);

  const show = useCallback(
    (row: number) => {
      const element = scrollerRef.current;
      if (!element) return;
      const lowest = (row + 1) * rowHeight + 2 * margin - element.clientHeight;
      const top = Math.min(row * rowHeight, Math.max(element.scrollTop, lowest));
      if (top === element.scrollTop) return;
      element.scrollTo({ top });
      // The scroll event comes too late for the rows that it brings into view to be in the same frame.
      setFirst(Math.max(0, Math.floor(element.scrollTop / rowHeight)));
    },
    [scrollerRef, rowHeight, margin],
  );
  return { first, end: first + rows, width, show };
}

/** Where a key moves to among `count` items in rows of `columns`. Nothing, if it is not a key that moves. */
export function movedBy(key: string, from: number, count: number, columns = 1, rowsInPage = 10): number | undefined {
  const sideways = columns > 1 ? { ArrowLeft: -1, ArrowRight: 1 } : {};
  const steps: Partial<Record<string, number>> = {
    ...sideways,
    ArrowUp: -columns,
    ArrowDown: columns,
    PageUp: -columns * rowsInPage,
    PageDown: columns * rowsInPage,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[key];
  return step === undefined || count === 0 ? undefined : Math.max(0, Math.min(count - 1, from + step));
}
