import { Compartment, EditorState, type Extension, Text } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Diagnostic } from "tauri-plugin-redye";

import { NONCE } from "../../shared/mount.js";
import { colorChips, diagnosticMarks } from "./decorations.js";
import { look } from "./look.js";

const VIEWER = [
  EditorView.cspNonce.of(NONCE),
  EditorState.readOnly.of(true),
  EditorView.editable.of(false),
  [lineNumbers(), highlightSpecialChars(), look, colorChips],
];
const file = new Compartment();

interface Props {
  label: string;
  text: string;
  syntax: Extension;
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

export function Code({ label, text, syntax, diagnostics }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  useLayoutEffect(() => {
    const doc = Text.of(text.split(/\r\r\n|\r\n?|\n/));
    const ofFile = [
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      syntax,
      diagnosticMarks(doc, diagnostics),
    ];
    if (view.current) {
      const changes = difference(view.current.state.doc.toString(), doc.toString());
      view.current.dispatch({ changes, effects: file.reconfigure(ofFile) });
    } else {
      view.current = new EditorView({
        parent: parent.current ?? undefined,
        doc,
        extensions: [VIEWER, file.of(ofFile)],
      });
    }
  }, [label, text, syntax, diagnostics]);
  useLayoutEffect(
    () => () => {
      view.current?.destroy();
      view.current = undefined;
    },
    [],
  );

  return <div ref={parent} className="min-w-0 flex-1 select-text" />;
}
