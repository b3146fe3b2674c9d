/** Runs in each of the app's pages before the page's own scripts. It applies finished values, and never parses a colour. */

import {
  BEFORE_CSS_EVENT,
  type Dye,
  eventName,
  type Handle,
  type OwnLook,
  type PreparedPreview,
  type Topic,
  type Update,
} from "../bridge.js";
import type { Resolved } from "../generated/types.js";
import { openOverlay, reserveKeys, toggleOverlay } from "../overlay/index.js";
import { EarlyPreview, isSameTheme } from "./early-preview.js";
import { handOver, takeOver } from "./handover.js";
import { onShortcut, type Shortcut } from "./keys.js";
import { AUTO_PREFIX, AutoPainter, type Painter, TokenPainter } from "./painters.js";

declare const __TAURI_INTERNALS__: { invoke(command: string, args: object): Promise<void> };

interface Setup {
  run: string;
  isAuto: boolean;
  pickerKey: Shortcut | null;
  rescueKey: Shortcut;
}

export function start({ run, isAuto, pickerKey, rescueKey }: Setup, initial: Update): void {
  const painter: Painter = isAuto ? new AutoPainter() : new TokenPainter();
  const early = new EarlyPreview();
  let theme: Resolved = initial;
  let revision = 0;
  let css = "";
  let dye: Dye | null = null;
  let ownLooks: OwnLook[] = [];
  let queue: Promise<unknown> = Promise.resolve();
  let isLeaving = false;

  const announce = (topic: Topic): void => void window.dispatchEvent(new Event(eventName(topic)));
  const leave = (): void => {
    if (revision === initial.revision && css === initial.css) return;
    handOver(run, { ...theme, revision, css, dye, ownLooks });
  };

  function paint(): boolean {
    // Typed as always there, but WebView2 runs init scripts before it is.
    const root = document.documentElement as HTMLElement | null;
    if (!root) return false;
    painter.paint(root, early.shown ? { ...early.shown, css, ownLooks: [] } : { theme, css, dye, ownLooks });
    return true;
  }

  function receive(update: Update): void {
    const { removed, id, name, mode } = update;
    // A page that missed a step gets the whole theme when it has loaded.
    if (removed ? update.revision !== revision + 1 : update.revision <= revision) return;
    const kept = removed ? Object.entries(theme.vars).filter(([name]) => !removed.includes(name)) : [];
    theme = { id, name, mode, vars: { ...Object.fromEntries(kept), ...update.vars } };
    revision = update.revision;
    const newCss = update.css ?? css;
    const hasNewCss = newCss !== css;
    if (hasNewCss) window.dispatchEvent(new Event(BEFORE_CSS_EVENT));
    css = newCss;
    if (update.dye !== undefined) dye = update.dye;
    ownLooks = update.ownLooks ?? [];
    if (isLeaving) leave();
    // Custom CSS does not wait for an early preview to end.
    if (!early.shown || hasNewCss) show();
    catchUp();
  }

  function show(): void {
    paint();
    announce("theme");
  }

  /** Ends the early preview if it is due. That paints nothing where the plugin has come to the same theme. */
  function catchUp(): void {
    const ended = early.endIfDue(revision);
    if (!ended) return;
    // The same theme has the same dye, and the dyer knows a dye by its identity.
    if (isSameTheme(ended.theme, theme)) dye = ended.dye;
    else show();
  }

  function showEarly(preview: PreparedPreview): void {
    early.start(preview);
    show();
  }

  function endEarly(preview: PreparedPreview, atRevision: number): void {
    early.endAt(preview, atRevision);
    catchUp();
  }

  function inOrder<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }

  const send = (command: string, args: object): Promise<void> =>
    inOrder(() => __TAURI_INTERNALS__.invoke(`plugin:redye|${command}`, args));

  /** The page drops the CSS itself, as it may have no permission to turn the setting off. */
  function rescue(): void {
    css = "";
    paint();
    send("enable_custom_css", { enabled: false }).catch(() => undefined);
  }

  const handle: Handle = {
    set: (id) => send("set_theme", { theme: id }),
    toggle: () => send("next_theme", {}),
    clear: () => send("set_theme", { theme: null }),
    openPicker: openOverlay,
    get theme() {
      return early.shown?.theme ?? theme;
    },
    internal: {
      prefix: isAuto ? AUTO_PREFIX : "--",
      setOpaque: (isOpaque) => painter.setOpaque?.(isOpaque),
      receive,
      showEarly,
      endEarly,
      announce,
      rescue,
      inOrder,
    },
  };
  Object.defineProperty(window, "__REDYE__", { value: Object.freeze(handle) });

  const handedOver = takeOver(run);
  receive(handedOver && handedOver.revision >= initial.revision ? handedOver : initial);
  if (!(document.documentElement as HTMLElement | null)) {
    const observer = new MutationObserver(() => {
      if (paint()) observer.disconnect();
    });
    observer.observe(document, { childList: true });
  }
  onShortcut(rescueKey, rescue, () => css !== "");
  if (pickerKey) onShortcut(pickerKey, toggleOverlay);
  // After the shortcuts, which have to work in the overlay too.
  reserveKeys();
  window.addEventListener("pagehide", () => {
    isLeaving = true;
    leave();
  });
  window.addEventListener("pageshow", () => {
    isLeaving = false;
  });
}
