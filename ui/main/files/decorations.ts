/** What the viewer adds to a file's text: its problems, and a chip before each hex colour. */

import type { Extension, Text } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate, WidgetType } from "@codemirror/view";
import type { Diagnostic } from "tauri-plugin-redye";

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

const prose = (text: string): (Node | string)[] =>
  text.split("`").map((part, n) => (n % 2 ? element("code", "text-xs", part) : part));

class Finding extends WidgetType {
  constructor(readonly diagnostic: Diagnostic) {
    super();
  }

  override eq(other: Finding): boolean {
    return JSON.stringify(other.diagnostic) === JSON.stringify(this.diagnostic);
  }

  toDOM(): HTMLElement {
    const { severity, code, message, help } = this.diagnostic;
    const title = element(
      "p",
      "",
      element("b", "font-medium text-(--severity)", `${severity}[${code}] `),
      ...prose(message),
    );
    return element(
      "div",
      `finding is-${severity}`,
      element("div", "", title, help ? element("p", "", ...prose(help)) : ""),
    );
  }
}

export function diagnosticMarks(doc: Text, diagnostics: Diagnostic[]): Extension {
  const ranges = diagnostics.flatMap((diagnostic) => {
    const line = doc.line(Math.min(diagnostic.line, doc.lines));
    // Columns count characters, and positions UTF-16 units.
    const position = (characters: number): number =>
      line.from +
      Array.from(line.text.slice(0, 2 * characters))
        .slice(0, characters)
        .join("").length;
    const [from, to] = [position(diagnostic.column - 1), position(diagnostic.column - 1 + diagnostic.length)];
    const finding = Decoration.widget({ widget: new Finding(diagnostic), block: true, side: 1 }).range(line.to);
    return from < to
      ? [Decoration.mark({ class: `fault is-${diagnostic.severity}` }).range(from, to), finding]
      : [finding];
  });
  return EditorView.decorations.of(Decoration.set(ranges, true));
}

const hexColors = new MatchDecorator({
  regexp: /#(?:[\da-f]{8}|[\da-f]{6})\b/gi,
  decoration: ([hex]) => Decoration.mark({ class: "chip", attributes: { style: `--chip: ${hex}` } }),
});

export const colorChips: Extension = ViewPlugin.define(
  (view) => ({
    chips: hexColors.createDeco(view),
    update(update: ViewUpdate) {
      this.chips = hexColors.updateDeco(update, this.chips);
    },
  }),
  { decorations: ({ chips }) => chips },
);
