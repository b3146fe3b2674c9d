import { Monitor, Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { type ModeChoice, setMode, type Status } from "tauri-plugin-redye";

import { Heading, type Segment, Segmented } from "../shared/controls.js";
import { attemptSetting } from "../shared/notices.js";

const MODES: Segment<ModeChoice>[] = [
  { value: "system", label: "System", icon: Monitor },
  { value: "dark", label: "Dark", icon: Moon },
  { value: "light", label: "Light", icon: Sun },
];

export function Appearance({ status }: { status: Status }): ReactNode {
  return (
    <section className="grid grid-cols-1 gap-2">
      <Heading>Mode</Heading>
      <Segmented
        label="Mode"
        segments={MODES}
        value={status.settings.mode}
        onChange={(mode) => attemptSetting(setMode(mode))}
      />
    </section>
  );
}
