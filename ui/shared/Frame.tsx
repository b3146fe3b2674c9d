import { type ReactNode, useEffect, useState } from "react";
import type { Status } from "tauri-plugin-redye";

import { IS_MAC } from "./app.js";
import { Imports } from "./Imports.js";
import { Problems } from "./Problems.js";
import { Switcher } from "./Switcher.js";

const SWITCH = "switch-theme";

export const openSwitcher = (): void => void window.dispatchEvent(new Event(SWITCH));

function SwitcherOnDemand({ status }: { status: Status }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const onKeyDown = (event: KeyboardEvent): void => {
      // On a layout without Latin letters, the key's place stands in for its letter.
      const isK = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === "k" : event.code === "KeyK";
      if (!isK || !(IS_MAC ? event.metaKey : event.ctrlKey) || event.altKey) return;
      event.preventDefault();
      setOpen((wasOpen) => !wasOpen);
    };
    window.addEventListener("keydown", onKeyDown, { capture: true, signal: controller.signal });
    window.addEventListener(SWITCH, () => setOpen(true), controller);
    return () => controller.abort();
  }, []);
  return isOpen && <Switcher status={status} onClose={() => setOpen(false)} />;
}

/** What both windows have around their content. */
export function Frame({ status, children }: { status: Status; children: ReactNode }): ReactNode {
  return (
    <div className="flex h-full flex-col">
      <Problems problems={status.problems} />
      <div className="flex min-h-0 flex-1">{children}</div>
      <SwitcherOnDemand status={status} />
      <Imports />
    </div>
  );
}
