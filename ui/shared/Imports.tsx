import { Download } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import type { Added, Failure, Progress } from "tauri-plugin-redye";

import { on } from "./app.js";
import { FLOATING, ProgressBar } from "./controls.js";
import { together } from "./live.js";
import { report } from "./notices.js";
import { baseName } from "./paths.js";
import { Notices } from "./Problems.js";

function reportImport(added: Added[], failures: Failure[]): void {
  const MOST_SHOWN = 2;
  const [only] = added.length === 1 ? added : [];
  if (only) report(`${only.isNew ? "Imported" : "You have this already as"} ${baseName(only.path)}`);
  else if (added.length > 0) report(`Imported ${added.length} files`);
  failures.slice(0, MOST_SHOWN).forEach(report);
  if (failures.length > MOST_SHOWN) {
    const message = `${failures.length - MOST_SHOWN} more files were not imported`;
    report({ code: "broken-theme", message, help: "`redye check` on them gives each cause", diagnostics: [] });
  }
}

/** The window's notices, with what shows while files are dragged over it or imported. */
export function Imports(): ReactNode {
  const [isDragging, setDragging] = useState(false);
  const [progress, setProgress] = useState<Progress>();
  useEffect(
    () =>
      together(
        on("tauri://drag-enter", ({ paths }) => setDragging(paths.length > 0)),
        on("tauri://drag-leave", () => setDragging(false)),
        on("tauri://drag-drop", () => setDragging(false)),
        on("import-progress", setProgress),
        on("imported", ({ added, failures }) => {
          setProgress(undefined);
          reportImport(added, failures);
        }),
      ),
    [],
  );
  return (
    <>
      {isDragging && (
        <div className="pointer-events-none fixed inset-2 z-30 grid place-items-center rounded-xl border-2 border-dashed border-ring bg-(--shadow)">
          <p className={`${FLOATING} flex items-center gap-2 px-4 py-3 text-sm font-medium`}>
            <Download /> Drop to import
          </p>
        </div>
      )}
      <Notices>
        {progress && (
          <div className={`${FLOATING} px-3 py-2`}>
            <ProgressBar label="Importing" {...progress} />
          </div>
        )}
      </Notices>
    </>
  );
}
