import { ChevronLeft, ChevronRight, Eye } from "lucide-react";
import type { ReactNode } from "react";
import { choose, type Status } from "tauri-plugin-redye";

import { addOpenedFile, dismissOpenedFile, type Offer, showOpenedTheme } from "./app.js";
import { Badge, Button, IconButton } from "./controls.js";
import { attempt, attemptSetting } from "./notices.js";
import { FailureView } from "./Problems.js";

function ThemeStepper({ offer: { shown, themeCount } }: { offer: Offer }): ReactNode {
  const step = (by: number): void => attempt(showOpenedTheme((shown + by + themeCount) % themeCount));
  return (
    <div className="flex shrink-0 items-center gap-1 text-xs text-secondary tabular-nums">
      <IconButton label="Previous theme in the file" icon={ChevronLeft} onClick={() => step(-1)} />
      {shown + 1} of {themeCount}
      <IconButton label="Next theme in the file" icon={ChevronRight} onClick={() => step(1)} />
    </div>
  );
}

async function addAndChoose(status: Status): Promise<void> {
  // The failure of either step is told, but that of saving the choice is a lasting problem, which shows already.
  const id = await addOpenedFile();
  attemptSetting(choose(id, status));
}

export function OpenedFileBar({ offer, status }: { offer: Offer; status: Status }): ReactNode {
  const dismiss = <Button onClick={() => attempt(dismissOpenedFile())}>Dismiss</Button>;
  if (offer.failure) {
    return (
      <section aria-label="Opened file" tabIndex={0} className="max-h-48 shrink-0 overflow-y-auto border-b bg-panel">
        <div role="alert" className="flex items-start gap-4 px-4 py-3">
          <FailureView failure={offer.failure} />
          {dismiss}
        </div>
      </section>
    );
  }
  return (
    <section aria-label="Opened file" className="flex h-11 shrink-0 items-center gap-2 border-b bg-panel px-4">
      <Eye className="text-(--icon)" />
      <p role="status" className="min-w-0 truncate text-secondary">
        Previewing <bdi className="font-medium text-primary">{offer.themeName}</bdi> from <bdi>{offer.fileName}</bdi>
        {offer.isInThemesFolder && ", which is in your themes folder"}
      </p>
      {offer.modes.length > 1 && <Badge>Light and dark</Badge>}
      <span className="flex-1" />
      {offer.themeCount > 1 && <ThemeStepper offer={offer} />}
      <Button variant="primary" onClick={() => attempt(addAndChoose(status))}>
        {offer.isInThemesFolder ? "Use" : "Add"}
      </Button>
      {dismiss}
    </section>
  );
}
