import { lazy, type ReactNode, Suspense } from "react";
import type { Status, Unsubscribe } from "tauri-plugin-redye";

import { on, openedFile } from "./app.js";
import { useLive } from "./live.js";

const Bar = lazy(async () => ({ default: (await import("./OpenedFileBar.js")).OpenedFileBar }));

const onChange = (changed: () => void): Unsubscribe => on("opened-file-changed", changed);

/** The bar for a file that the app was launched with. Most launches have none, and never load it. */
export function OpenedFile({ status }: { status: Status }): ReactNode {
  const offer = useLive(openedFile, onChange);
  if (!offer) return null;
  return (
    <Suspense>
      <Bar offer={offer} status={status} />
    </Suspense>
  );
}
