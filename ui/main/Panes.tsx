import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from "react";

import { remember, viewState } from "../shared/view-state.js";

const NARROWEST = 140;
/** In percent of both panes together. */
const LARGEST_SHARE = 50;
const KEY_STEPS: Partial<Record<string, number>> = { ArrowLeft: -24, ArrowRight: 24, Home: -Infinity, End: Infinity };

interface Props {
  id: string;
  /** Names the handle between the two. */
  label: string;
  /** The side's width until the user changes it. */
  size: number;
  side: ReactNode;
  children: ReactNode;
}

/**
 * A pane at the side and one for the rest, which keep their sizes across restarts. CSS alone lays them out, as they are
 * in every first frame, where measuring them would cost a second layout.
 */
export function Panes({ id, label, size, side, children }: Props): ReactNode {
  const group = useRef<HTMLDivElement>(null);
  const pane = useRef<HTMLDivElement>(null);
  const [share, setShare] = useState(viewState.panes[id]?.[id]);

  function resize(width: number): void {
    const whole = group.current?.offsetWidth;
    if (!whole) return;
    const next = Math.min(LARGEST_SHARE, (100 * Math.max(NARROWEST, width)) / whole);
    setShare(next);
    remember("panes", { ...viewState.panes, [id]: { [id]: next, [`beside-${id}`]: 100 - next } });
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button === 0) event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId) || !group.current) return;
    resize(clientX - group.current.getBoundingClientRect().left);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined || !pane.current) return;
    event.preventDefault();
    resize(pane.current.offsetWidth + step);
  }

  return (
    <div ref={group} className="flex h-full">
      <div
        ref={pane}
        id={id}
        className="shrink-0 overflow-hidden"
        style={{ width: share === undefined ? size : `${share}%`, minWidth: NARROWEST, maxWidth: `${LARGEST_SHARE}%` }}
      >
        {side}
      </div>
      <div
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-controls={id}
        aria-orientation="vertical"
        aria-valuenow={Math.round(share ?? (100 * size) / window.innerWidth)}
        aria-valuemax={LARGEST_SHARE}
        className="relative z-10 w-px shrink-0 cursor-col-resize touch-none bg-faint before:absolute before:-inset-x-1 before:inset-y-0 hover:bg-ring active:bg-ring"
        onDoubleClick={() => resize(size)}
        {...{ onPointerDown, onPointerMove, onKeyDown }}
      />
      <div className="min-w-0 flex-1 overflow-hidden">{children}</div>
    </div>
  );
}
