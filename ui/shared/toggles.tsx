/** Apart from the other controls, so that the main window starts without React Aria. */

import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import {
  RadioButton,
  RadioField,
  RadioGroup,
  SwitchButton,
  SwitchField,
  type SwitchFieldProps,
} from "react-aria-components";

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
