import { type ReactNode, useEffect, useState } from "react";
import type { Status } from "tauri-plugin-redye";

import { on } from "./app.js";
import { Imports } from "./Imports.js";
import { attempt, report } from "./notices.js";
import { OpenedFile } from "./OpenedFile.js";
import { Problems } from "./Problems.js";
import { onDemand } from "./on-demand.js";
import { reportProgramFailures } from "./program-failures.js";
import { onShortcut } from "./shortcuts.js";

const Switcher = onDemand(async () => (await import("./Switcher.js")).Switcher);

const SWITCH = "switch-theme";

export const openSwitcher = (): void => void window.dispatchEvent(new Event(SWITCH));

function SwitcherOnDemand({ status }: { status: Status }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    onShortcut({ key: "k", code: "KeyK" }, () => setOpen((wasOpen) => !wasOpen), controller.signal);
    window.addEventListener(SWITCH, () => setOpen(true), controller);
    return () => controller.abort();
  }, []);
  // Fetched as soon as the first frame is out, so that it is there for the keys that follow the shortcut.
  useEffect(() => {
    requestAnimationFrame(() => setTimeout(() => attempt(Switcher.load())));
  }, []);
  return isOpen && <Switcher status={status} onClose={() => setOpen(false)} />;
}

/** What both windows have around their content. */
export function Frame({ status, children }: { status: Status; children: ReactNode }): ReactNode {
  useEffect(reportProgramFailures, []);
  useEffect(() => on("css-kept", report), []);
  return (
    <div className="flex h-full flex-col">
      <OpenedFile status={status} />
      <Problems problems={status.problems} />
      <div className="flex min-h-0 flex-1">{children}</div>
      <SwitcherOnDemand status={status} />
      <Imports />
    </div>
  );
}
