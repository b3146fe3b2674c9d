/** The viewer's colours, each a token. */

import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { tokens } from "tauri-plugin-redye";

const chrome = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  "&:has(:focus-visible)": { outline: `2px solid ${tokens.focusRing}`, outlineOffset: "-2px" },
  ".cm-scroller": { font: "12.5px/21px var(--font-mono)", fontVariantLigatures: "none" },
  ".cm-content": { padding: "10px 0", outline: "none !important" },
  ".cm-gutters": { backgroundColor: tokens.bgPrimary, color: tokens.lineNumber, border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "44px", padding: "0 12px 0 8px" },
  ".cm-specialChar": { color: tokens.errorText },
  ".chip::before": {
    content: '""',
    display: "inline-block",
    width: "10px",
    height: "10px",
    marginRight: "4px",
    borderRadius: "2px",
    backgroundColor: "var(--chip)",
    outline: `1px solid ${tokens.border}`,
  },
  ".is-error": { "--severity": tokens.errorText },
  ".is-warning": { "--severity": tokens.warningText },
  ".fault": {
    textDecorationLine: "underline",
    textDecorationStyle: "wavy",
    textDecorationColor: "var(--severity)",
    textUnderlineOffset: "4px",
    textDecorationSkipInk: "none",
  },
  ".finding": { padding: "4px 16px 6px 6px", maxWidth: "680px", whiteSpace: "normal" },
  ".finding > div": {
    padding: "4px 10px",
    borderLeft: "2px solid var(--severity)",
    backgroundColor: tokens.bgSecondary,
    font: "12.5px/19px var(--font-sans)",
    overflowWrap: "anywhere",
  },
  ".finding p + p": { color: tokens.textSecondary },
});

const syntax = HighlightStyle.define([
  { tag: [tags.keyword, tags.meta], color: tokens.syntaxKeyword },
  {
    tag: [tags.string, tags.regexp, tags.color, tags.quote, tags.monospace, tags.attributeValue],
    color: tokens.syntaxString,
  },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.unit, tags.escape], color: tokens.syntaxNumber },
  { tag: tags.comment, color: tokens.syntaxComment },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.macroName],
    color: tokens.syntaxFunction,
  },
  { tag: [tags.typeName, tags.className, tags.namespace, tags.labelName], color: tokens.syntaxType },
  { tag: [tags.propertyName, tags.tagName], color: tokens.syntaxProperty },
  { tag: [tags.punctuation, tags.operator], color: tokens.syntaxPunctuation },
  { tag: tags.heading, color: tokens.syntaxFunction, fontWeight: "600" },
  { tag: tags.strong, fontWeight: "600" },
  { tag: [tags.link, tags.url], color: tokens.link },
]);

export const look: Extension = [chrome, syntaxHighlighting(syntax)];
