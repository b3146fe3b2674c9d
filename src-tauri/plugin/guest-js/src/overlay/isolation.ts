/** Keeps what the user does in the overlay from the app, whose shortcuts and modals would act on it. */

export interface InputHandler {
  readonly host: HTMLElement;
  handleKey(event: KeyboardEvent): void;
  handlePress(event: MouseEvent): void;
  handleClick(event: MouseEvent): void;
}

/** Focus traps and menus listen for these on the way down, so they are stopped at the window. */
const STOPPED_EARLY = "pointerdown pointerup mousedown mouseup click touchstart touchend focus focusin";
/** These have to reach the overlay's own elements, or are only harmful on the way up. */
const STOPPED_LATE = "beforeinput input paste copy cut wheel touchmove pointermove mousemove dblclick focusout";

let handler: InputHandler | undefined;
/** The app sees a key go up only if it saw it go down. So the key that closes the overlay stays unseen to its end. */
const heldKeys = new Set<string>();

/** The body is the target while nothing has the focus. */
const isMeantFor = ({ host }: InputHandler, { target }: Event): boolean => target === host || target === document.body;

function onKeyDown(event: KeyboardEvent): void {
  if (handler && isMeantFor(handler, event)) {
    event.stopImmediatePropagation();
    if (!event.repeat) heldKeys.add(event.code);
    handler.handleKey(event);
  } else if (event.repeat && heldKeys.has(event.code)) {
    event.stopImmediatePropagation();
    event.preventDefault();
  } else {
    heldKeys.delete(event.code);
  }
}

function onKeyPress(event: KeyboardEvent): void {
  if (handler && isMeantFor(handler, event)) event.stopImmediatePropagation();
}

function onKeyUp(event: KeyboardEvent): void {
  if (heldKeys.delete(event.code)) event.stopImmediatePropagation();
}

/** Listeners run in the order of their adding, so only those added before the app's scripts can keep keys from all. */
export function reserveKeys(): void {
  window.addEventListener("keydown", onKeyDown, { capture: true });
  window.addEventListener("keypress", onKeyPress, { capture: true });
  window.addEventListener("keyup", onKeyUp, { capture: true });
}

/** Until the signal, input on the overlay goes to it alone. */
export function isolate(overlay: InputHandler, signal: AbortSignal): void {
  handler = overlay;
  signal.addEventListener("abort", () => {
    handler = undefined;
  });
  const stopEarly = (event: Event): void => {
    if (event.target !== overlay.host) return;
    event.stopImmediatePropagation();
    if (event.type === "mousedown") overlay.handlePress(event as MouseEvent);
    if (event.type === "click") overlay.handleClick(event as MouseEvent);
  };
  for (const type of STOPPED_EARLY.split(" ")) window.addEventListener(type, stopEarly, { capture: true, signal });
  for (const type of STOPPED_LATE.split(" ")) overlay.host.addEventListener(type, (event) => event.stopPropagation());
}
