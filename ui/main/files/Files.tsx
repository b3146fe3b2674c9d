import { type ReactNode, useCallback, useEffect, useState } from "react";
import { RedyeError } from "tauri-plugin-redye";

import { watch } from "../../shared/app.js";
import { useLive } from "../../shared/live.js";
import { attempt } from "../../shared/notices.js";
import { baseName } from "../../shared/paths.js";
import { FailureView } from "../../shared/Problems.js";
import { Bar } from "../Bar.js";
import { Panes } from "../Panes.js";
import { onFilesChange } from "./access.js";
import type { Target } from "./content.js";
import type { FirstFiles } from "./first.js";
import { foldersAbove, readRows, unfoldedAtFirst } from "./rows.js";
import { Tree } from "./Tree.js";
import { Viewer } from "./Viewer.js";

interface Props {
  root: string;
  config: string;
  target: Target | undefined;
  /** The active theme's file. */
  active: string | null;
  first: FirstFiles | undefined;
  onPick: (target: Target) => void;
}

export function Files({ root, config, target, active, first, onPick }: Props): ReactNode {
  const shown = target?.path;
  const [unfolded, setUnfolded] = useState<ReadonlySet<string>>(() => unfoldedAtFirst(root, config, shown));
  const [revealed, setRevealed] = useState(shown);
  if (revealed !== shown) {
    setRevealed(shown);
    const folded = foldersAbove(shown, root).filter((folder) => !unfolded.has(folder));
    if (folded.length > 0) setUnfolded(new Set([...unfolded, ...folded]));
  }

  const load = useCallback(
    () => readRows(root, config, unfolded).catch((thrown: unknown) => RedyeError.from(thrown)),
    [root, config, unfolded],
  );
  const rows = useLive(load, onFilesChange, first?.rows);
  // After each reading, since a folder that was replaced has lost its watch.
  useEffect(() => {
    if (rows) attempt(watch([root, ...unfolded, ...(shown ? [shown] : [])]));
  }, [rows, root, unfolded, shown]);

  function toggle(folder: string): void {
    const next = new Set(unfolded);
    if (!next.delete(folder)) next.add(folder);
    setUnfolded(next);
  }

  const tree = (
    <div className="flex h-full flex-col">
      <Bar>
        <h2 title={root} className="truncate font-medium">
          {baseName(root)}
        </h2>
      </Bar>
      {rows instanceof RedyeError ? (
        <div className="p-4">
          <FailureView failure={rows} />
        </div>
      ) : (
        <Tree
          rows={rows ?? []}
          {...{ unfolded, shown, active }}
          onToggle={toggle}
          onPick={(path) => onPick({ path })}
        />
      )}
    </div>
  );
  return (
    <Panes id="tree" label="Tree width" size={250} side={tree}>
      <Viewer {...{ target, root, config }} first={first?.file} />
    </Panes>
  );
}
