/** The themes that there are, and their files. */

import { call, change } from "./call.js";
import type {
  Added,
  Diagnostic,
  ExportFormat,
  Failure,
  Mode,
  Page,
  Progress,
  Query,
  Resolved,
  Variable,
} from "./generated/types.js";

export interface ListOptions {
  /** Does not wait for a large folder to be read. Ask again in `onThemesChange`. */
  partial?: boolean;
  /** The variables to put in `samples`, for previews. */
  vars?: readonly string[];
}

export interface Listing extends Page {
  /** Set while the folder is still being read, which only `partial` lets you see. */
  progress: Progress | null;
  /** With `vars`: for each of `themes` those variables, or why it has none. */
  samples: (Resolved | Failure)[];
}

export interface Source {
  id: string;
  name: string;
  author: string | null;
  format: string;
  /** Its file, unless it is bundled. */
  path: string | null;
  /** The name of the program that it is installed in. Such a theme cannot be deleted. */
  program?: string;
  /** Of a program's whole config, only the colours. */
  text: string;
  diagnostics: Diagnostic[];
}

/** The themes that match. */
export const list = (query: Query = {}, options: ListOptions = {}): Promise<Listing> =>
  call("list", { query, options });

/** Any theme's variables, in the current mode unless one is given. */
export const resolve = (theme: string, mode?: Mode): Promise<Resolved> => call("resolve", { theme, mode });

/** Each variable on screen, with its origin and contrast. */
export const inspect = (): Promise<Variable[]> => call("inspect");

/** A theme's text and its problems, whether or not it is broken. */
export const source = (theme: string): Promise<Source> => call("source", { theme });

const bytes = (content: string | Uint8Array): number[] =>
  Array.from(typeof content === "string" ? new TextEncoder().encode(content) : content);

/** The problems that a theme file of this name and content would have. */
export const check = (name: string, content: string | Uint8Array): Promise<Diagnostic[]> =>
  call("check", { name, content: bytes(content) });

/** The problems of a file, given by its path below the config folder. */
export const checkFile = (file: string): Promise<Diagnostic[]> => call("check_file", { file });

/** A theme as the text of a file that needs no other. */
export const exportTheme = (theme: string, format: ExportFormat = "json"): Promise<string> =>
  call("export_theme", { theme, format });

export const openThemesFolder = (): Promise<void> => call("open_themes_folder");

/** Writes a starter file. Like the four below, it needs `redye:manage`. */
export const createTheme = (name: string, base = "dark"): Promise<Added> => change("create_theme", { name, base });

/** Checks a file's content, and saves it under a name that is free. */
export const importTheme = (name: string, content: string | Uint8Array): Promise<Added> =>
  change("import_theme", { name, content: bytes(content) });

export const duplicateTheme = (theme: string): Promise<Added> => change("duplicate_theme", { theme });

/** Moves a theme's file, with any other themes in it, to the system's trash. It takes an exact id, not a name. */
export const deleteTheme = (theme: string): Promise<void> => change("delete_theme", { theme });

/** Undoes a recent `deleteTheme` of this id. It fails with `conflict` if another file has taken the place. */
export const restoreTheme = (theme: string): Promise<void> => change("restore_theme", { theme });
