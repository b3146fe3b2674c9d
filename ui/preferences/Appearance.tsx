import { Monitor, Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { type Mode, type ModeChoice, set, setMode, type Status, wantedMode } from "tauri-plugin-redye";

import { Heading } from "../shared/controls.js";
import { type Segment, Segmented, Switch } from "../shared/toggles.js";
import { attemptSetting } from "../shared/notices.js";

const MODES: Segment<ModeChoice>[] = [
  { value: "system", label: "System", icon: Monitor },
  { value: "dark", label: "Dark", icon: Moon },
  { value: "light", label: "Light", icon: Sun },
];

interface Props {
  status: Status;
  half: Mode;
  onHalf: (half: Mode | undefined) => void;
}

export function Appearance({ status, half, onHalf }: Props): ReactNode {
  const { settings, chosen } = status;
  const pair = typeof settings.theme === "object" ? settings.theme : null;
  const halves: Segment<Mode>[] = [
    { value: "light", label: `Day: ${pair?.light ?? ""}`, icon: Sun },
    { value: "dark", label: `Night: ${pair?.dark ?? ""}`, icon: Moon },
  ];
  return (
    <section className="grid grid-cols-1 gap-2">
      <Heading>Mode</Heading>
      <Segmented
        label="Mode"
        segments={MODES}
        value={settings.mode}
        onChange={(mode) => attemptSetting(setMode(mode))}
      />
      {status.mode !== wantedMode(status) && !status.previewing && (
        <p className="text-xs text-muted">
          {status.name} is {status.mode} only, and stays so.
        </p>
      )}
      <Switch
        className="mt-1"
        isSelected={pair !== null}
        onChange={(isOn) => {
          onHalf(undefined);
          attemptSetting(set(isOn ? { light: chosen, dark: chosen } : chosen));
        }}
      >
        Separate day and night themes
      </Switch>
      {pair && (
        <>
          <Segmented label="The theme to choose" segments={halves} value={half} onChange={onHalf} />
          <p className="text-xs text-muted">The gallery now chooses the {half === "dark" ? "night" : "day"} theme.</p>
        </>
      )}
    </section>
  );
}
