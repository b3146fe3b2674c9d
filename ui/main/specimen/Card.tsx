import type { ReactNode } from "react";

export function Card({
  title,
  className = "",
  children,
}: {
  title: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col overflow-hidden rounded-lg border border-line bg-page">
      <h3 className="border-b bg-panel px-3 py-1.5 text-xs/5 font-semibold text-secondary">{title}</h3>
      <div className={`flex-1 ${className}`}>{children}</div>
    </section>
  );
}
