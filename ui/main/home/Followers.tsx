import { Check, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

import { openPreferences } from "../../shared/app.js";
import { attempt } from "../../shared/notices.js";
import { listPrograms, offerToLink, type Program, watchPrograms } from "../../shared/programs.js";
import { useLater } from "./later.js";
import { Looking, Section, SectionAction } from "./Section.js";

async function readFound(): Promise<Program[]> {
  const programs = await listPrograms();
  return programs.filter(({ kind, found, linked }) => kind !== "template" && (found || linked));
}

const openAll = (): void => attempt(openPreferences("programs"));

function State({ program: { linked, problem } }: { program: Program }): ReactNode {
  if (!linked) return "Link…";
  if (problem !== null)
    return <TriangleAlert role="img" aria-label="Needs attention" className="size-3.5! text-warning" />;
  return (
    <>
      <Check className="size-3.5! text-success" /> Follows
    </>
  );
}

function Follower({ program }: { program: Program }): ReactNode {
  return (
    <button
      type="button"
      data-program={program.name}
      className="flex h-7 items-center gap-2 rounded-md border border-line px-2.5 text-left hover:bg-hover"
      onClick={program.linked ? openAll : () => attempt(offerToLink(program.name))}
    >
      <span className="flex-1 truncate">{program.title}</span>
      <span className="flex items-center gap-1 text-xs text-secondary">
        <State program={program} />
      </span>
    </button>
  );
}

/** It comes last on the page, so nothing moves when it grows. */
export function Followers(): ReactNode {
  const programs = useLater(readFound, watchPrograms);
  return (
    <Section title="Programs that can follow" aside={<SectionAction onClick={openAll}>All programs</SectionAction>}>
      <div aria-busy={!programs} className="grid min-h-31 grid-cols-2 content-start gap-1">
        {!programs && <Looking className="col-span-2 h-31" />}
        {programs?.map((program) => (
          <Follower key={program.name} program={program} />
        ))}
        {programs?.length === 0 && (
          <p className="col-span-2 grid h-31 place-items-center rounded-lg border px-6 text-center text-xs/5 text-secondary">
            No terminal or editor that can take your theme was found.
          </p>
        )}
      </div>
    </Section>
  );
}
