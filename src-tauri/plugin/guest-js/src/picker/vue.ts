/** Importing this defines `<redye-picker>`, with its type for Vue's templates. */

import "../picker.js";

import type { HTMLAttributes, PublicProps } from "vue";

import type { RedyePicker } from "../picker.js";

declare module "vue" {
  interface GlobalComponents {
    "redye-picker": new () => RedyePicker & { $props: HTMLAttributes & PublicProps };
  }
}
