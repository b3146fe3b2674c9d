import { LayoutGrid } from "lucide-react";
import type { ReactNode } from "react";
import type { Status } from "tauri-plugin-redye";

import { openPreferences } from "../../shared/app.js";
import { Button } from "../../shared/controls.js";
import { attempt } from "../../shared/notices.js";
import { Bundled } from "./Bundled.js";
import type { Card } from "./cards.js";
import { Followers } from "./Followers.js";
import { Installed } from "./Installed.js";
import { Trying } from "./Trying.js";
import { YourOwn } from "./YourOwn.js";

interface Props {
  status: Status;
  /** The bundled themes, if they have been read already. */
  first: Card[] | undefined;
  onCopied: (path: string) => void;
}

/** The view of the first launch: themes to try, and the next steps. */
export function Home({ status, first, onCopied }: Props): ReactNode {
  return (
    <div className="@container h-full overflow-y-auto [scrollbar-gutter:stable]">
      <div className="mx-auto grid max-w-[820px] grid-cols-1 gap-5 px-6 pt-8 pb-6">
        <div className="flex items-center justify-between gap-4">
          <div>
            <h2 className="text-xl/7 font-semibold tracking-tight">Pick a theme</h2>
            <p className="text-secondary">Click one, or try them with the arrow keys and press Enter.</p>
          </div>
          <Button icon={LayoutGrid} onClick={() => attempt(openPreferences("themes"))}>
            All themes
          </Button>
        </div>
        <Trying status={status}>
          <Installed status={status} />
          <Bundled status={status} first={first} />
        </Trying>
        <div className="grid grid-cols-1 gap-x-3 gap-y-5 @3xl:grid-cols-2">
          <YourOwn status={status} onCopied={onCopied} />
          <Followers />
        </div>
      </div>
    </div>
  );
}
