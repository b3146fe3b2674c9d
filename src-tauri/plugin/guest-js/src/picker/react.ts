/** Importing this defines `<redye-picker>`, with its type for React 18 and 19. */

import "../picker.js";

import type { DetailedHTMLProps, HTMLAttributes } from "react";

import type { RedyePicker } from "../picker.js";

export type RedyePickerProps = DetailedHTMLProps<HTMLAttributes<RedyePicker>, RedyePicker> & {
  /** React 18 does not turn `className` into this on a custom element. */
  class?: string;
};

declare module "react" {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its elements in a namespace.
  namespace JSX {
    interface IntrinsicElements {
      "redye-picker": RedyePickerProps;
    }
  }
}
