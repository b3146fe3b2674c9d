import { FolderOpen, RotateCcw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Mode, openThemesFolder, reset, type Status, status as readStatus, wantedMode } from "tauri-plugin-redye";

import { takeWantedView, type Wanted } from "../shared/app.js";
import { Button } from "../shared/controls.js";
import { Frame } from "../shared/Frame.js";
import { useStatus } from "../shared/live.js";
import { mount } from "../shared/mount.js";
import { attempt, attemptSetting, report } from "../shared/notices.js";
import { loadViewState } from "../shared/view-state.js";
import { Accent } from "./Accent.js";
import { Appearance } from "./Appearance.js";
import { listenForClosingKeys } from "./closing-keys.js";
import { CustomCss } from "./CustomCss.js";
import { Gallery } from "./Gallery.js";
import { Programs } from "./programs/Programs.js";
import { Views } from "./Views.js";

async function resetAll(): Promise<void> {
  await reset();
  report("Back to the default. Custom CSS is off, and nothing was deleted.");
}

function Preferences({ first, firstView }: { first: Status; firstView: Wanted }): ReactNode {
  const status = useStatus(first);
  // Which half of a day and night pair the gallery chooses.
  const [pickedHalf, setHalf] = useState<Mode>();
  const half = pickedHalf ?? wantedMode(status);
  return (
    <Frame status={status}>
      <Views
        first={firstView}
        themes={<Gallery {...{ status, half }} />}
        programs={(wanted) => <Programs wanted={wanted} />}
      />
      <aside
        aria-label="Appearance"
        className="flex w-80 shrink-0 flex-col gap-5 overflow-x-hidden overflow-y-auto border-l bg-panel p-4"
      >
        <Appearance {...{ status, half }} onHalf={setHalf} />
        <Accent accent={status.settings.accent} />
        <CustomCss status={status} />
        <div className="-mx-1.5 -mt-2 -mb-1 flex justify-between">
          <Button
            variant="quiet"
            className="px-1.5! text-xs"
            icon={FolderOpen}
            onClick={() => attempt(openThemesFolder())}
          >
            Open themes folder
          </Button>
          <Button
            variant="quiet"
            className="px-1.5! text-xs"
            icon={RotateCcw}
            onClick={() => attemptSetting(resetAll())}
          >
            Reset to default
          </Button>
        </div>
      </aside>
    </Frame>
  );
}

listenForClosingKeys();
const [first, wantedView] = await Promise.all([readStatus(), takeWantedView(), loadViewState()]);
mount(<Preferences first={first} firstView={wantedView ?? { view: "themes", program: null }} />);
