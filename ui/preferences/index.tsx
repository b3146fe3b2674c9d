import { FolderOpen } from "lucide-react";
import type { ReactNode } from "react";
import { ListBox, ListBoxItem } from "react-aria-components";
import { list, onThemesChange, openThemesFolder, set } from "tauri-plugin-redye";

import { Button } from "../shared/controls.js";
import { useLive, useStatus } from "../shared/live.js";
import { mount } from "../shared/mount.js";
import { attempt, attemptSetting } from "../shared/notices.js";
import { Notices, Problems } from "../shared/Problems.js";
import { Appearance } from "./Appearance.js";
import { CustomCss } from "./CustomCss.js";

function Preferences(): ReactNode {
  const status = useStatus();
  const listing = useLive(list, onThemesChange);
  if (!status) return null;
  return (
    <div className="flex h-full flex-col">
      <Problems problems={status.problems} />
      <div className="flex min-h-0 flex-1">
        <main className="flex-1 overflow-auto p-4">
          <Button icon={FolderOpen} onPress={() => attempt(openThemesFolder())}>
            Open themes folder
          </Button>
          <ListBox
            aria-label="Themes"
            items={listing?.themes}
            selectionMode="single"
            selectedKeys={[status.chosen]}
            onSelectionChange={([id]) => attemptSetting(set(String(id ?? status.chosen)))}
          >
            {(theme) => <ListBoxItem className="rounded px-2 py-1 data-selected:bg-selected">{theme.name}</ListBoxItem>}
          </ListBox>
        </main>
        <aside className="flex w-80 shrink-0 flex-col gap-5 border-l bg-panel p-4">
          <Appearance status={status} />
          <CustomCss status={status} />
        </aside>
      </div>
      <Notices />
    </div>
  );
}

mount(<Preferences />);
