import { type ReactNode, useId } from "react";
import { tokens } from "tauri-plugin-redye";

export function Logo({ className = "size-5" }: { className?: string }): ReactNode {
  const drop = useId();
  return (
    <svg viewBox="5 4.5 22 22" className={className} aria-hidden data-logo>
      <clipPath id={drop}>
        <path d="M16 5c4.2 4.8 7.6 8.8 7.6 13.6a7.6 7.6 0 0 1-15.2 0C8.4 13.8 11.8 9.8 16 5z" />
      </clipPath>
      <g clipPath={`url(#${drop})`}>
        <path d="M0 0h32v32H0z" style={{ fill: tokens.accent }} />
        <path d="M0 19 32 11v21H0z" style={{ fill: tokens.ansi5 }} />
        <path d="M0 25 32 17v15H0z" style={{ fill: tokens.ansi1 }} />
      </g>
    </svg>
  );
}
