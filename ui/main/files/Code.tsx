import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import type { Diagnostic } from "tauri-plugin-redye";

import { NONCE } from "../../shared/mount.js";
import { attempt } from "../../shared/notices.js";
import { colorChips, diagnosticMarks } from "./decorations.js";
import { loadLanguage } from "./languages.js";
import { look } from "./look.js";

const [syntax, marks] = [new Compartment(), new Compartment()];

interface Props {
  label: string;
  text: string;
  /** The file's extension. */
  language: string;
  diagnostics: Diagnostic[];
}

/** The smallest change that turns one text into the other, which keeps the scroll position and the selection. */
function difference(old: string, text: string): { from: number; to: number; insert: string } {
  const shortest = Math.min(old.length, text.length);
  let [from, tail] = [0, 0];
  while (from < shortest && old[from] === text[from]) from++;
  while (tail < shortest - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
}

export function Code({ label, text, language, diagnostics }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  useLayoutEffect(() => {
    const extensions = [
      EditorView.cspNonce.of(NONCE),
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      [lineNumbers(), highlightSpecialChars(), look, colorChips, syntax.of([]), marks.of([])],
    ];
    const created = (view.current = new EditorView({ parent: parent.current ?? undefined, extensions }));
    return () => created.destroy();
  }, [label]);

  useLayoutEffect(() => {
    if (!view.current) return;
    view.current.dispatch({
      changes: difference(view.current.state.doc.toString(), text.replace(/\r\r\n|\r\n?/g, "\n")),
      effects: marks.reconfigure([]),
    });
    view.current.dispatch({ effects: marks.reconfigure(diagnosticMarks(view.current.state.doc, diagnostics)) });
  }, [label, text, diagnostics]);

  useEffect(() => {
    attempt(loadLanguage(language).then((support) => view.current?.dispatch({ effects: syntax.reconfigure(support) })));
  }, [label, language]);

  return <div ref={parent} className="min-w-0 flex-1 select-text" />;
}
