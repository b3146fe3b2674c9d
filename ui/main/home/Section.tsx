import type { ReactNode } from "react";

import { Button, Heading } from "../../shared/controls.js";

export function Section({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title}>
      <div className="mb-1.5 flex h-6 items-center justify-between gap-2 whitespace-nowrap">
        <Heading>{title}</Heading>
        {aside}
      </div>
      {children}
    </section>
  );
}

/** Holds the place of what is still being searched for. */
export function Looking({ className }: { className: string }): ReactNode {
  return <p className={`grid place-items-center rounded-lg border text-xs text-muted ${className}`}>Looking…</p>;
}

/** A quiet action at the end of a section's heading. */
export function SectionAction({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactNode {
  return (
    <Button variant="quiet" className="-mr-1.5 h-6! px-1.5! text-xs font-normal!" onClick={onClick}>
      {children}
    </Button>
  );
}
