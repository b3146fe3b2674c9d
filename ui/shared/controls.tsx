import { type LucideIcon, Search } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

export const BUTTON =
  "inline-flex h-7 shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap disabled:opacity-50";

export const VARIANTS = {
  primary: "bg-accent text-on-accent enabled:hover:bg-accent-hover focus-visible:outline-offset-2!",
  plain: "border border-line bg-panel enabled:hover:bg-hover enabled:active:bg-raised",
  quiet: "text-secondary enabled:hover:bg-hover enabled:hover:text-primary enabled:active:bg-raised",
};

interface Props extends ComponentProps<"button"> {
  variant?: keyof typeof VARIANTS;
  icon?: LucideIcon;
}

export function Button({ variant = "plain", icon: Icon, className = "", children, ...props }: Props): ReactNode {
  return (
    <button
      type="button"
      {...props}
      className={`${BUTTON} ${VARIANTS[variant]} ${children ? "px-2.5" : "w-7"} ${className}`}
    >
      {Icon && <Icon className={variant === "primary" ? "" : "text-(--icon)"} />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...props }: Props & { label: string; icon: LucideIcon }): ReactNode {
  return <Button variant="quiet" aria-label={label} title={label} {...props} />;
}

export const FIELD = "h-7 min-w-0 rounded-md border border-field-line bg-field px-2 select-text";

export function Heading({ children }: { children: ReactNode }): ReactNode {
  return <h2 className="text-xs/5 font-semibold text-secondary">{children}</h2>;
}

export const FLOATING = "rounded-lg border border-line bg-panel text-primary shadow-[0_8px_32px_var(--shadow)]";

export function Badge({ children }: { children: ReactNode }): ReactNode {
  return (
    <span className="shrink-0 rounded-sm border px-1.5 text-[11px]/4 whitespace-nowrap text-secondary">{children}</span>
  );
}

export function ProgressBar({ label, done, total }: { label: string; done: number; total: number }): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={done}
      aria-valuemax={total}
      className="flex items-center gap-2 text-xs text-secondary tabular-nums"
    >
      {label}
      <span className="h-1 w-24 overflow-hidden rounded-full bg-raised">
        <span className="block h-full bg-accent" style={{ width: `${(100 * done) / Math.max(total, 1)}%` }} />
      </span>
      {done} of {total}
    </div>
  );
}

interface SearchProps {
  label: string;
  value: string;
  className: string;
  onChange: (value: string) => void;
}

export function SearchField({ label, value, className, onChange }: SearchProps): ReactNode {
  return (
    <span className={`relative flex items-center ${className}`}>
      <Search className="pointer-events-none absolute left-2 size-3.5! text-(--icon)" />
      <input
        role="searchbox"
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        className={`${FIELD} w-full pl-7`}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={({ key }) => {
          if (key === "Escape") onChange("");
        }}
      />
    </span>
  );
}
