import { Check, Copy, FileMinus, FilePen, FilePlus, type LucideIcon } from "lucide-react";
import { type ReactNode, useState } from "react";

import { Button } from "../../shared/controls.js";
import { attempt } from "../../shared/notices.js";
import { capitalised, Prose, SeverityIcon } from "../../shared/Problems.js";
import type { FileChange, Plan } from "../../shared/programs.js";

const LISTING =
  "overflow-hidden rounded-md border bg-page py-1 font-mono text-xs/5 whitespace-pre-wrap wrap-anywhere select-text";

const CHANGES: Record<FileChange["kind"], { verb: string; icon: LucideIcon }> = {
  write: { verb: "Write", icon: FilePlus },
  remove: { verb: "Remove", icon: FileMinus },
  edit: { verb: "Edit", icon: FilePen },
};

function DiffLine({ line }: { line: string }): ReactNode {
  // A long line wraps to the right of its sign.
  const shape = "block pr-2 pl-[calc(0.5rem+2ch)] -indent-[2ch] no-underline";
  const text = line.slice(1);
  switch (line.charAt(0)) {
    case "+":
      return (
        <ins className={`${shape} bg-(--diff-added)`}>
          <span className="text-success">+</span> {text}
        </ins>
      );
    case "-":
      return (
        <del className={`${shape} bg-(--diff-removed)`}>
          <span className="text-error">-</span> {text}
        </del>
      );
    case " ":
      return <span className={`${shape} text-secondary`}>{`  ${text}`}</span>;
    default:
      return <span className={`${shape} text-muted`}>{line}</span>;
  }
}

function Change({ change }: { change: FileChange }): ReactNode {
  const { verb, icon: Icon } = CHANGES[change.kind];
  const lines = change.kind === "edit" ? change.diff.split(/\r?\n/).filter((line) => line !== "") : [];
  return (
    <div className="grid grid-cols-1 gap-1.5">
      <p className="flex items-baseline gap-2">
        <Icon className="mt-0.5 self-start text-(--icon)" />
        <span className="text-secondary">{verb}</span>
        <code className="min-w-0 text-xs wrap-anywhere select-text">{change.path}</code>
      </p>
      {lines.length > 0 && (
        <pre className={LISTING}>
          {lines.map((line, index) => (
            <DiffLine key={index} line={line} />
          ))}
        </pre>
      )}
    </div>
  );
}

/** `text` is a sentence, with any lines to add below it. */
function ByHand({ text }: { text: string }): ReactNode {
  const [sentence = "", ...rest] = text.trimEnd().split("\n");
  const lines = rest.join("\n").replace(/^\n+/, "");
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(`${lines}\n`);
    setCopied(lines);
  }

  return (
    <div className="grid grid-cols-1 gap-1.5">
      <div className="flex gap-2">
        <SeverityIcon isError={false} />
        <p className="min-w-0 wrap-anywhere select-text">
          <Prose text={capitalised(sentence)} />
        </p>
      </div>
      {lines !== "" && (
        <div className="flex items-start gap-2">
          <pre className={`${LISTING} min-w-0 flex-1 px-2`}>{lines}</pre>
          <Button className="h-7.5! w-21" icon={copied === lines ? Check : Copy} onClick={() => attempt(copy())}>
            {copied === lines ? "Copied" : "Copy"}
          </Button>
        </div>
      )}
    </div>
  );
}

export function PlanView({ plan: { changes, byHand } }: { plan: Plan }): ReactNode {
  return (
    <section
      aria-label="The change"
      tabIndex={0}
      className="-m-1.5 grid min-h-0 grid-cols-1 gap-2.5 overflow-y-auto rounded-md p-1.5"
    >
      {changes.map((change) => (
        <Change key={change.path} change={change} />
      ))}
      {byHand !== null && <ByHand text={byHand} />}
      {changes.length === 0 && byHand === null && <p className="text-secondary">No file needs to change.</p>}
    </section>
  );
}
