import { ChevronRight } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";

import type { Wanted } from "../../shared/app.js";
import { Heading } from "../../shared/controls.js";
import { useLive } from "../../shared/live.js";
import { attempt } from "../../shared/notices.js";
import { Prose } from "../../shared/Problems.js";
import { type Direction, listPrograms, type Program, watchPrograms } from "../../shared/programs.js";
import { ViewHeader } from "../Views.js";
import { propose, type Proposal } from "./linking.js";
import { PlanDialog } from "./PlanDialog.js";
import { Rows } from "./Rows.js";

function Group({ title, note, children }: { title: string; note: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="grid grid-cols-1 gap-2">
      <div>
        <Heading>{title}</Heading>
        <p className="text-xs text-muted">
          <Prose text={note} />
        </p>
      </div>
      {children}
    </section>
  );
}

interface ListProps {
  programs: Program[];
  onAsk: (program: Program, direction: Direction) => void;
}

function Groups({ programs, onAsk }: ListProps): ReactNode {
  const known = programs.filter(({ kind }) => kind === "program");
  const present = known.filter(({ found, linked }) => found || linked);
  const absent = known.filter((program) => !present.includes(program));
  const apps = programs.filter(({ kind }) => kind === "app");
  const templates = programs.filter(({ kind }) => kind === "template");
  return (
    <>
      <Group
        title="Terminals and editors"
        note={
          present.length > 0
            ? "A linked program follows your theme, mode and accent. You see each change before it is made."
            : "None of the programs that can be linked was found."
        }
      >
        <Rows programs={present} onAsk={onAsk} />
        {absent.length > 0 && (
          <details className="group/absent">
            <summary className="flex h-6 w-fit list-none items-center gap-1 rounded-sm pr-1.5 text-xs text-secondary hover:text-primary [&::-webkit-details-marker]:hidden">
              <ChevronRight className="size-3.5! text-(--icon) group-open/absent:rotate-90" />
              {absent.length} not found
            </summary>
            <div className="mt-1">
              <Rows programs={absent} onAsk={onAsk} />
            </div>
          </details>
        )}
      </Group>
      <Group title="Tauri apps" note="An app that has the Redye plugin is listed once it has been started.">
        <Rows programs={apps} onAsk={onAsk} />
      </Group>
      <Group title="Your templates" note="For any other program, name a template under `templates` in `config.json`.">
        <Rows programs={templates} onAsk={onAsk} />
      </Group>
    </>
  );
}

async function proposeLink(wantedName: string): Promise<Proposal | undefined> {
  const program = (await listPrograms()).find(({ name }) => name === wantedName);
  return program && propose(program, "link");
}

export function Programs({ wanted }: { wanted: Wanted }): ReactNode {
  const programs = useLive(listPrograms, watchPrograms);
  const [proposal, setProposal] = useState<Proposal>();
  useEffect(() => {
    if (wanted.program !== null) attempt(proposeLink(wanted.program).then(setProposal));
  }, [wanted]);
  const linkedCount = programs?.filter(({ linked }) => linked).length;

  function ask(program: Program, direction: Direction): void {
    attempt(propose(program, direction).then(setProposal));
  }

  return (
    <>
      <ViewHeader title="Programs">
        <span role="status" className="truncate text-xs text-muted">
          {linkedCount === undefined ? "Looking…" : `${linkedCount} linked`}
        </span>
      </ViewHeader>
      {/* WebKitGTK would draw the scrollbar over the dialog. */}
      <div
        className={`relative grid flex-1 grid-cols-1 content-start gap-5 p-4 ${proposal ? "overflow-y-hidden" : "overflow-y-auto"}`}
      >
        {programs && <Groups programs={programs} onAsk={ask} />}
      </div>
      {proposal && <PlanDialog proposal={proposal} onRevised={setProposal} onClose={() => setProposal(undefined)} />}
    </>
  );
}
