import type { ReactNode } from "react";

/** The strip at the top of a pane. */
export function Bar({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex h-11 shrink-0 items-center gap-2 border-b px-4">{children}</div>;
}
