import {
  ChevronDown,
  ChevronRight,
  CircleAlert,
  File,
  FileBraces,
  FileCode,
  FileImage,
  FileText,
  Folder,
  FolderOpen,
  type LucideIcon,
} from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from "react";

import { extension } from "../../shared/paths.js";
import { movedBy, useViewport } from "../../shared/virtual.js";
import type { Row } from "./rows.js";

const ROW = 26;
const MARGIN = 6;

const ICONS: [RegExp, LucideIcon][] = [
  [/^(ya?ml|jsonc?|toml|conf|itermcolors)$/, FileBraces],
  [/^(css|html|[cm]?[jt]sx?|rs|py|sh|[ch](pp)?|go|java)$/, FileCode],
  [/^(png|jpe?g|gif|webp|svg|ico)$/, FileImage],
  [/^(md|txt)$/, FileText],
];

function RowIcons({ row, isUnfolded }: { row: Row; isUnfolded: boolean }): ReactNode {
  const Chevron = isUnfolded ? ChevronDown : ChevronRight;
  const Icon = row.isFolder
    ? isUnfolded
      ? FolderOpen
      : Folder
    : (ICONS.find(([kinds]) => kinds.test(extension(row.name)))?.[1] ?? File);
  return (
    <>
      <Chevron className={`size-3.5! text-(--icon) ${row.isFolder ? "" : "invisible"}`} />
      <Icon className={row.isFolder ? "text-(--icon-accent)" : "text-(--icon)"} />
    </>
  );
}

interface Props {
  rows: Row[];
  unfolded: ReadonlySet<string>;
  shown: string | undefined;
  active: string | null;
  onToggle: (folder: string) => void;
  onPick: (file: string) => void;
}

export function Tree({ rows, unfolded, shown, active, onToggle, onPick }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { first, end, show } = useViewport(scroller, ROW, MARGIN);
  const [cursor, setCursor] = useState({ path: shown, whileShown: shown });
  const path = cursor.whileShown === shown ? cursor.path : shown;
  const index = useMemo(
    () =>
      Math.max(
        0,
        rows.findIndex((row) => row.path === path),
      ),
    [rows, path],
  );
  const isListed = rows[index]?.path === path;
  // Only when the cursor moves: rows that come and go above it must not pull the view back to it.
  const follow = useEffectEvent(() => show(index));
  useLayoutEffect(() => follow(), [path, isListed]);

  function moveTo(row: Row | undefined): void {
    if (row) setCursor({ path: row.path, whileShown: shown });
  }

  function activate(row: Row): void {
    moveTo(row);
    (row.isFolder ? onToggle : onPick)(row.path);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[index];
    if (!row || event.ctrlKey || event.metaKey || event.altKey) return;
    const [next, isUnfolded] = [movedBy(event.key, index, rows.length, 1, end - first - 2), unfolded.has(row.path)];
    const startsWithKey = (other: Row): boolean => other.name.toLowerCase().startsWith(event.key.toLowerCase());
    if (next !== undefined) moveTo(rows[next]);
    else if (event.key === "Enter" || event.key === " ") activate(row);
    else if (row.isFolder && event.key === (isUnfolded ? "ArrowLeft" : "ArrowRight")) onToggle(row.path);
    else if (event.key === "ArrowRight") moveTo(isUnfolded ? rows[index + 1] : row);
    else if (event.key === "ArrowLeft") moveTo(rows.slice(0, index).findLast(({ level }) => level < row.level));
    else if (event.key.length === 1) moveTo(rows.slice(index + 1).find(startsWithKey) ?? rows.find(startsWithKey));
    else return;
    event.preventDefault();
  }

  const from = Math.max(0, first - 8);
  const inView = rows.slice(from, end + 8).map((row, n) => ({ row, own: from + n }));
  const cursorRow = rows[index];
  if (cursorRow && !inView.some(({ own }) => own === index)) inView.push({ row: cursorRow, own: index });
  return (
    <div
      ref={scroller}
      role="tree"
      aria-label="Files"
      aria-activedescendant={cursorRow && `file-${index}`}
      tabIndex={0}
      className="group flex-1 overflow-y-auto outline-none! contain-strict"
      style={{ padding: MARGIN }}
      onKeyDown={onKeyDown}
    >
      <div role="none" className="relative" style={{ height: rows.length * ROW }}>
        {inView.map(({ row, own }) => (
          <div
            key={row.path}
            id={`file-${own}`}
            role="treeitem"
            aria-level={row.level}
            aria-posinset={row.position}
            aria-setsize={row.siblings}
            aria-expanded={row.isFolder ? unfolded.has(row.path) : undefined}
            aria-selected={row.path === shown}
            title={row.failure ?? row.name}
            className={`absolute inset-x-0 flex items-center gap-1.5 rounded-md pr-2 hover:bg-hover aria-selected:bg-selected aria-selected:text-on-selected ${own === index ? "-outline-offset-2 outline-ring group-focus-visible:outline-2" : ""} ${row.name.startsWith(".") ? "text-muted" : ""}`}
            style={{ top: own * ROW, height: ROW, paddingLeft: row.level * 12 - 8 }}
            onClick={() => activate(row)}
          >
            <RowIcons row={row} isUnfolded={unfolded.has(row.path)} />
            <span className="flex-1 truncate">{row.name}</span>
            {row.failure && <CircleAlert role="img" aria-label={row.failure} className="text-error" />}
            {row.path === active && (
              <span
                role="img"
                aria-label="the active theme"
                className="size-1.5 shrink-0 rounded-full bg-(--icon-accent)"
              />
            )}
          </div>
        ))}
      </div>
    </div>
  );
}
