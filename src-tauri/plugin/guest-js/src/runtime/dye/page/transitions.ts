/** Ends the fades that a change of dye has started. They would show frames in the colours from before. */
export function finishColorTransitions(): void {
  for (const animation of document.getAnimations()) {
    const isOfColor =
      animation instanceof CSSTransition && /color|shadow|fill|stroke/.test(animation.transitionProperty);
    if (isOfColor) animation.finish();
  }
}
