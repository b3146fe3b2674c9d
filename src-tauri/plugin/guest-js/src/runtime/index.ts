/** Runs in every page before the page's own scripts. It applies finished values, and never parses a colour. */

import { eventName, type Handle, type Topic, type Update } from "../bridge.js";
import type { Resolved } from "../generated/types.js";
import { InlineVariables } from "../variables.js";
import { applyCustomCss } from "./custom-css.js";
import { handOver, takeOver } from "./handover.js";

declare const __TAURI_INTERNALS__: { invoke(command: string, args: object): Promise<void> };

export function start(run: string, initial: Update): void {
  let theme: Resolved = initial;
  let revision = 0;
  let css = "";
  let variables: InlineVariables | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let isLeaving = false;

  const announce = (topic: Topic): void => void window.dispatchEvent(new Event(eventName(topic)));
  const leave = (): void => {
    handOver(run, { ...theme, revision, css });
  };

  function paint(): boolean {
    // Typed as always there, but WebView2 runs init scripts before it is.
    const root = document.documentElement as HTMLElement | null;
    if (!root) return false;
    variables ??= new InlineVariables(root.style);
    variables.apply({ ...theme.vars, "color-scheme": theme.mode });
    if (root.dataset.theme !== theme.id) root.dataset.theme = theme.id;
    if (root.dataset.mode !== theme.mode) root.dataset.mode = theme.mode;
    applyCustomCss(css);
    return true;
  }

  function receive(update: Update): void {
    const { removed, id, name, mode } = update;
    // A page that missed a step gets the whole theme when it has loaded.
    if (removed ? update.revision !== revision + 1 : update.revision <= revision) return;
    const kept = removed ? Object.entries(theme.vars).filter(([name]) => !removed.includes(name)) : [];
    theme = { id, name, mode, vars: { ...Object.fromEntries(kept), ...update.vars } };
    revision = update.revision;
    css = update.css ?? css;
    paint();
    if (isLeaving) leave();
    announce("theme");
  }

  function inOrder<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }

  const send = (command: string, args: object): Promise<void> =>
    inOrder(() => __TAURI_INTERNALS__.invoke(`plugin:redye|${command}`, args));

  const handle: Handle = {
    set: (id) => send("set_theme", { theme: id }),
    toggle: () => send("next_theme", {}),
    clear: () => send("set_theme", { theme: null }),
    get theme() {
      return theme;
    },
    internal: { receive, announce, inOrder },
  };
  Object.defineProperty(window, "__REDYE__", { value: Object.freeze(handle) });

  const handedOver = takeOver(run);
  receive(handedOver && handedOver.revision > initial.revision ? handedOver : initial);
  if (!variables) {
    const observer = new MutationObserver(() => {
      if (paint()) observer.disconnect();
    });
    observer.observe(document, { childList: true });
  }
  window.addEventListener("pagehide", () => {
    isLeaving = true;
    leave();
  });
  window.addEventListener("pageshow", () => {
    isLeaving = false;
  });
}
