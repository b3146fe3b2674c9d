import { Download, type LucideIcon, PenLine } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { choose, duplicateTheme, preview, type Status, status as readStatus } from "tauri-plugin-redye";

import { importFiles } from "../../shared/app.js";
import { attempt, attemptSetting } from "../../shared/notices.js";
import { Section } from "./Section.js";

interface StepProps {
  icon: LucideIcon;
  title: string;
  note: string;
  className: string;
  iconClassName: string;
  onClick: () => void;
}

function Step({ icon: Icon, title, note, className, iconClassName, onClick }: StepProps): ReactNode {
  return (
    <button
      type="button"
      className={`flex h-14 items-center gap-3 rounded-lg border px-3 text-left hover:bg-hover ${className}`}
      onClick={onClick}
    >
      <span className={`grid size-8 shrink-0 place-items-center rounded-md ${iconClassName}`}>
        <Icon />
      </span>
      <span className="min-w-0">
        <span className="block font-medium">{title}</span>
        <span className="block truncate text-xs text-secondary">{note}</span>
      </span>
    </button>
  );
}

/** Copies the theme in use, chooses the copy, and gives its file. */
async function makeItMine(): Promise<string> {
  await preview(null);
  const status = await readStatus();
  const copy = await duplicateTheme(status.previewing ? status.chosen : status.id);
  attemptSetting(choose(copy.id, status));
  return copy.path;
}

export function YourOwn({ status, onCopied }: { status: Status; onCopied: (path: string) => void }): ReactNode {
  // The status names the theme on screen, which may be a preview.
  const [nameInUse, setNameInUse] = useState(status.name);
  if (!status.previewing && nameInUse !== status.name) setNameInUse(status.name);
  // A double click makes one copy.
  const isCopying = useRef(false);
  async function copy(): Promise<void> {
    if (isCopying.current) return;
    isCopying.current = true;
    try {
      onCopied(await makeItMine());
    } finally {
      isCopying.current = false;
    }
  }

  return (
    <Section title="Your own">
      <div className="grid grid-cols-1 gap-3">
        <Step
          icon={PenLine}
          title="Make it mine"
          note={`Edit a copy of ${nameInUse}, and see each save.`}
          className="border-line"
          iconClassName="bg-accent text-on-accent"
          onClick={() => attempt(copy())}
        />
        <Step
          icon={Download}
          title="Drop a file here"
          note="Any editor or terminal theme. Or click to browse."
          className="border-dashed border-field-line"
          iconClassName="bg-panel text-(--icon)"
          onClick={() => attempt(importFiles())}
        />
      </div>
    </Section>
  );
}
