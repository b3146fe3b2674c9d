/** Keeps the gallery at one theme while the list around it is still growing. */

import { type RefObject, useLayoutEffect, useRef, useState } from "react";

import { MARGIN, ROW } from "./Grid.js";

interface Keeping {
  start: () => void;
  stop: () => void;
}

/** Scrolls to `row` whenever that changes, from the first render until `stop` or until the user scrolls. */
export function useKeepInView(scroller: RefObject<HTMLElement | null>, row: number | undefined): Keeping {
  const [starts, setStarts] = useState(0);
  const isKeeping = useRef(true);
  // Where this last left the scroller. If it is anywhere else, the user has moved it.
  const leftAt = useRef<number | undefined>(0);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || row === undefined || !isKeeping.current) return;
    const lowest = element.scrollHeight - element.clientHeight;
    if (leftAt.current !== undefined && Math.abs(element.scrollTop - Math.min(leftAt.current, lowest)) > 1) {
      isKeeping.current = false;
      return;
    }
    centerUnlessInView(element, row);
    leftAt.current = element.scrollTop;
  }, [scroller, row, starts]);

  function start(): void {
    isKeeping.current = true;
    leftAt.current = undefined;
    setStarts((before) => before + 1);
  }

  function stop(): void {
    isKeeping.current = false;
  }

  return { start, stop };
}

function centerUnlessInView(element: HTMLElement, row: number): void {
  const top = row * ROW;
  const isInView = top >= element.scrollTop && top + ROW + MARGIN <= element.scrollTop + element.clientHeight;
  if (isInView) return;
  const rowsAbove = Math.max(0, Math.floor((element.clientHeight / ROW - 1) / 2));
  element.scrollTo({ top: (row - rowsAbove) * ROW });
}
