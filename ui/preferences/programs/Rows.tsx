import { Check, RotateCw } from "lucide-react";
import { type ReactNode, useId } from "react";

import { Button } from "../../shared/controls.js";
import { capitalised, Prose, SeverityIcon } from "../../shared/Problems.js";
import type { Direction, Program } from "../../shared/programs.js";
import { Switch } from "../../shared/toggles.js";

type Ask = (program: Program, direction: Direction) => void;

function State({ program: { linked, found, reload, problem } }: { program: Program }): ReactNode {
  if (!linked) return found ? "Not linked" : "Not found";
  if (problem !== null) return <span className="text-warning">Needs attention</span>;
  if (reload === "live") {
    return (
      <>
        <Check className="size-3.5! text-success" /> Follows live
      </>
    );
  }
  return (
    <>
      <RotateCw className="size-3! text-(--icon)" /> Follows after a restart
    </>
  );
}

function Row({ program, onAsk }: { program: Program; onAsk: Ask }): ReactNode {
  const { name, title, kind, linked, problem } = program;
  const id = useId();
  const summary = (
    <>
      <span className="min-w-0 flex-1 truncate py-2 font-medium">{title}</span>
      <span id={`${id}-state`} className="mr-1 flex shrink-0 items-center gap-1.5 text-xs text-muted">
        <State program={program} />
      </span>
    </>
  );
  return (
    <li data-program={name} className="px-3">
      {kind === "template" ? (
        <div className="flex items-center gap-2">{summary}</div>
      ) : (
        <Switch
          aria-label={title}
          aria-describedby={problem === null ? `${id}-state` : `${id}-problem`}
          isSelected={linked}
          onChange={(isWanted) => onAsk(program, isWanted ? "link" : "unlink")}
        >
          {summary}
        </Switch>
      )}
      {problem !== null && (
        <div className="flex items-start gap-2 pb-2">
          <SeverityIcon isError={false} />
          <p id={`${id}-problem`} className="min-w-0 flex-1 wrap-anywhere text-secondary select-text">
            <Prose text={capitalised(problem)} />
          </p>
          {linked && kind !== "template" && (
            <Button aria-label={`Link again: ${title}`} className="h-6! text-xs" onClick={() => onAsk(program, "link")}>
              Link again…
            </Button>
          )}
        </div>
      )}
    </li>
  );
}

export function Rows({ programs, onAsk }: { programs: Program[]; onAsk: Ask }): ReactNode {
  if (programs.length === 0) return null;
  return (
    <ul className="divide-y rounded-lg border">
      {programs.map((program) => (
        <Row key={program.name} program={program} onAsk={onAsk} />
      ))}
    </ul>
  );
}
