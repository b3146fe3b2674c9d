/** Controls that open a list. The webview's own pop-ups would not take the theme's colours. */

import { ChevronDown, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import {
  Button,
  Header,
  ListBox,
  ListBoxItem,
  Menu,
  MenuItem,
  MenuSection,
  MenuTrigger,
  Popover,
  Select,
  SelectValue,
} from "react-aria-components";

import { BUTTON, FLOATING, VARIANTS } from "../shared/controls.js";

const POPOVER = `${FLOATING} min-w-(--trigger-width) overflow-y-auto p-1`;
const ITEM =
  "rounded-sm px-2 py-1 outline-none! data-focused:bg-selected data-focused:text-on-selected data-selected:font-medium";

/** Each with its value and its words. */
type Options<T> = readonly (readonly [T, string])[];

export interface Group<T> {
  title: string;
  options: Options<T>;
}

interface ChoiceProps {
  label: string;
  options: Options<string>;
  value: string;
  onChange: (value: string) => void;
}

export function Choice({ label, options, value, onChange }: ChoiceProps): ReactNode {
  return (
    <Select aria-label={label} value={value} onChange={(key) => onChange(String(key))}>
      <Button className={`${BUTTON} ${VARIANTS.plain} px-2.5 font-normal`}>
        <SelectValue /> <ChevronDown className="size-3.5! text-(--icon)" />
      </Button>
      <Popover className={POPOVER} offset={4}>
        <ListBox className="outline-none!">
          {options.map(([id, words]) => (
            <ListBoxItem key={id} id={id} className={ITEM}>
              {words}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </Select>
  );
}

interface ActionsProps<T> {
  label: string;
  icon: LucideIcon;
  groups: readonly Group<T>[];
  onChange: (value: T) => void;
}

export function Actions<T extends string>({ label, icon: Icon, groups, onChange }: ActionsProps<T>): ReactNode {
  return (
    <MenuTrigger>
      <Button className={`${BUTTON} ${VARIANTS.quiet} px-2.5`}>
        <Icon className="text-(--icon)" />
        {label}
      </Button>
      <Popover className={POPOVER} offset={4} placement="top start">
        <Menu className="outline-none!" onAction={(key) => onChange(key as T)}>
          {groups.map(({ title, options }) => (
            <MenuSection key={title} className="not-first:mt-1 not-first:border-t not-first:pt-1">
              <Header className="px-2 text-[11px]/5 text-muted">{title}</Header>
              {options.map(([id, words]) => (
                <MenuItem key={id} id={id} className={ITEM}>
                  {words}
                </MenuItem>
              ))}
            </MenuSection>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
