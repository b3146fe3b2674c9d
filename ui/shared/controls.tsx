import { type LucideIcon, Search } from "lucide-react";
import type { ReactNode } from "react";
import {
  Button as AriaButton,
  type ButtonProps,
  RadioButton,
  RadioField,
  RadioGroup,
  SwitchButton,
  SwitchField,
  type SwitchFieldProps,
} from "react-aria-components";

const BUTTON =
  "inline-flex h-7 shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap data-disabled:opacity-50";

const VARIANTS = {
  primary: "bg-accent text-on-accent data-hovered:bg-accent-hover data-focus-visible:outline-offset-2",
  plain: "border border-line bg-panel data-hovered:bg-hover data-pressed:bg-raised",
  quiet: "text-secondary data-hovered:bg-hover data-hovered:text-primary data-pressed:bg-raised",
};

interface Props extends Omit<ButtonProps, "children" | "className"> {
  variant?: keyof typeof VARIANTS;
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

export function Button({ variant = "plain", icon: Icon, className = "", children, ...props }: Props): ReactNode {
  return (
    <AriaButton {...props} className={`${BUTTON} ${VARIANTS[variant]} ${children ? "px-2.5" : "w-7"} ${className}`}>
      {Icon && <Icon className={variant === "primary" ? "" : "text-(--icon)"} />}
      {children}
    </AriaButton>
  );
}

export function IconButton({ label, ...props }: Props & { label: string; icon: LucideIcon }): ReactNode {
  return (
    <span title={label} className="inline-flex">
      <Button variant="quiet" aria-label={label} {...props} />
    </span>
  );
}

export interface Segment<T> {
  value: T;
  label: string;
  icon?: LucideIcon;
}

interface SegmentedProps<T> {
  label: string;
  segments: readonly Segment<T>[];
  value: T;
  onChange: (value: T) => void;
}

export function Segmented<T extends string>({ label, segments, value, onChange }: SegmentedProps<T>): ReactNode {
  return (
    <RadioGroup
      aria-label={label}
      orientation="horizontal"
      value={value}
      onChange={(next) => onChange(next as T)}
      className="flex h-7 shrink-0 rounded-md border border-line bg-field p-0.5"
    >
      {segments.map(({ value, label, icon: Icon }) => (
        <RadioField key={value} value={value} className="flex min-w-0 flex-auto">
          <RadioButton className="relative flex min-w-0 flex-1 items-center justify-center gap-1.5 rounded-sm px-2.5 text-secondary data-hovered:text-primary data-selected:bg-selected data-selected:text-on-selected">
            {Icon && <Icon />}
            <span className="truncate">{label}</span>
          </RadioButton>
        </RadioField>
      ))}
    </RadioGroup>
  );
}

export const FIELD = "h-7 min-w-0 rounded-md border border-field-line bg-field px-2 select-text";

export function Heading({ children }: { children: ReactNode }): ReactNode {
  return <h2 className="text-xs/5 font-semibold text-secondary">{children}</h2>;
}

export function Switch({
  children,
  ...props
}: Omit<SwitchFieldProps, "children"> & { children: ReactNode }): ReactNode {
  return (
    <SwitchField {...props}>
      <SwitchButton className="group relative flex items-center justify-between gap-2 rounded-sm data-focus-visible:outline-offset-2">
        {children}
        <span className="flex h-4 w-7 shrink-0 items-center rounded-full bg-raised px-0.5 inset-ring inset-ring-field-line group-data-selected:bg-accent group-data-selected:inset-ring-accent">
          <span className="size-3 rounded-full bg-muted transition-transform group-data-selected:translate-x-3 group-data-selected:bg-on-accent" />
        </span>
      </SwitchButton>
    </SwitchField>
  );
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
