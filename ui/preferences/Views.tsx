/** The tabs of Preferences. They stand in the left of each view's own header. */

import { type ReactNode, useEffect, useState } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";

import { on, type PreferencesView, takeWantedView, type Wanted } from "../shared/app.js";
import { FRAME_GOES_FIRST, together } from "../shared/live.js";
import { attempt } from "../shared/notices.js";

const TAB =
  "flex h-7 items-center rounded-md px-2.5 font-medium text-secondary data-hovered:bg-hover data-hovered:text-primary data-selected:bg-selected! data-selected:text-on-selected!";
const PANEL = "absolute inset-0 flex flex-col data-inert:invisible";

export function ViewHeader({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex h-11 shrink-0 items-center gap-2 border-b pr-4 pl-46">
      <h1 className="sr-only">{title}</h1>
      {children}
    </div>
  );
}

interface Props {
  first: Wanted;
  themes: ReactNode;
  programs: (wanted: Wanted) => ReactNode;
}

export function Views({ first, themes, programs }: Props): ReactNode {
  const [wanted, setWanted] = useState(first);
  useEffect(() => {
    async function showWanted(): Promise<void> {
      const asked = await takeWantedView();
      if (asked !== null) setWanted(asked);
    }
    // For a view that was asked for while the page was not listening yet.
    const timer = setTimeout(() => attempt(showWanted()), FRAME_GOES_FIRST);
    return together(
      on("view-wanted", () => attempt(showWanted())),
      () => clearTimeout(timer),
    );
  }, []);

  return (
    <main className="@container min-w-0 flex-1">
      <Tabs
        className="relative h-full outline-none!"
        selectedKey={wanted.view}
        onSelectionChange={(key) => setWanted({ view: key as PreferencesView, program: null })}
      >
        <TabList aria-label="Views" className="absolute top-2 left-4 z-10 flex gap-0.5">
          <Tab id="themes" className={TAB}>
            Themes
          </Tab>
          <Tab id="programs" className={TAB}>
            Programs
          </Tab>
        </TabList>
        {/* The gallery keeps its search and its place while it is hidden. */}
        <TabPanel id="themes" shouldForceMount className={PANEL}>
          {themes}
        </TabPanel>
        <TabPanel id="programs" className={PANEL}>
          {programs(wanted)}
        </TabPanel>
      </Tabs>
    </main>
  );
}
