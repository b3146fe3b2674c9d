import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

import { listenForMenuShortcuts } from "./shortcuts.js";

/** Lets a `<style>` element through the content security policy. */
export const NONCE = document.querySelector("style")?.nonce ?? "";

export function mount(page: ReactNode): void {
  // Where React Aria looks for it.
  const meta = Object.assign(document.createElement("meta"), { nonce: NONCE });
  meta.setAttribute("property", "csp-nonce");
  document.head.append(meta);
  listenForMenuShortcuts();
  const root = document.getElementById("root");
  // At once, as React would otherwise wait for a later task.
  if (root) flushSync(() => createRoot(root).render(page));
}
