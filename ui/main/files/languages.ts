/** Syntax colours by extension. Each parser is loaded when a file first needs it. */

import { StreamLanguage, type StreamParser } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const stream = (parser: StreamParser<unknown>): Extension => StreamLanguage.define(parser);
const cLike = (): Promise<typeof import("@codemirror/legacy-modes/mode/clike")> =>
  import("@codemirror/legacy-modes/mode/clike");

const YAML = { atom: tags.propertyName, meta: tags.punctuation };

const LANGUAGES: [RegExp, () => Promise<Extension>][] = [
  // The Lezer grammar misreads a map's first key where it starts with `--`.
  [/^ya?ml$/, async () => stream({ ...(await import("@codemirror/legacy-modes/mode/yaml")).yaml, tokenTable: YAML })],
  // It takes the comments that JSON's own parser would not.
  [/^json[c5]?$/, async () => stream((await import("@codemirror/legacy-modes/mode/javascript")).json)],
  [/^s?css$/, async () => (await import("@codemirror/lang-css")).cssLanguage],
  [/^[cm]?jsx?$/, async () => (await import("@codemirror/lang-javascript")).jsxLanguage],
  [/^[cm]?tsx?$/, async () => (await import("@codemirror/lang-javascript")).tsxLanguage],
  [/^html?$/, async () => (await import("@codemirror/lang-html")).html()],
  [/^md$/, async () => (await import("@codemirror/lang-markdown")).markdownLanguage],
  [/^rs$/, async () => (await import("@codemirror/lang-rust")).rustLanguage],
  [/^(toml|lock)$/, async () => stream((await import("@codemirror/legacy-modes/mode/toml")).toml)],
  [/^(xml|svg|plist|itermcolors)$/, async () => stream((await import("@codemirror/legacy-modes/mode/xml")).xml)],
  [/^(conf|ini|desktop)$/, async () => stream((await import("@codemirror/legacy-modes/mode/properties")).properties)],
  [/^(ba|z)?sh$/, async () => stream((await import("@codemirror/legacy-modes/mode/shell")).shell)],
  [/^py$/, async () => stream((await import("@codemirror/legacy-modes/mode/python")).python)],
  [/^go$/, async () => stream((await import("@codemirror/legacy-modes/mode/go")).go)],
  [/^lua$/, async () => stream((await import("@codemirror/legacy-modes/mode/lua")).lua)],
  [/^([ch](pp)?|cc)$/, async () => stream((await cLike()).cpp)],
  [/^java$/, async () => stream((await cLike()).java)],
];

const loaded = new Map<string, Extension>();

/** The same value each time, so that a file that is read again is not parsed anew. */
export async function loadLanguage(extension: string): Promise<Extension> {
  const language = loaded.get(extension) ?? (await LANGUAGES.find(([kinds]) => kinds.test(extension))?.[1]()) ?? [];
  loaded.set(extension, language);
  return language;
}
