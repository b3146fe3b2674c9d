import type { ReactNode } from "react";

import { Card } from "./Card.js";

const MONO = "overflow-hidden font-mono text-xs/5 whitespace-pre [font-variant-ligatures:none]";

/** Renders `{name:text}` in the colour of `--PREFIX-name`. */
function colored(line: string, prefix: string): ReactNode {
  return line.split(/\{(\w+):(.*?)\}(?!\})/).map((part, n, parts) =>
    n % 3 === 0
      ? part
      : n % 3 === 2 && (
          <span key={n} style={{ color: `var(--${prefix}-${parts[n - 1] ?? ""})` }}>
            {part}
          </span>
        ),
  );
}

const DIFF = [
  " {comment:// Soaks the cloth until it takes the colour.}",
  " {keyword:fn} {function:dye}{punctuation:(}cloth{punctuation::} {punctuation:&}{keyword:mut} {type:Cloth}{punctuation:) {}",
  '-    cloth{punctuation:.}{property:shade} {punctuation:=} {string:"grey"}{punctuation:;}',
  '+    cloth{punctuation:.}{property:shade} {punctuation:=} {string:"indigo"}{punctuation:;}',
  "     cloth{punctuation:.}{function:soak}{punctuation:(}{number:45}{punctuation:,} {number:true}{punctuation:);}",
  " {punctuation:}}",
];

const CHANGES: Partial<Record<string, [string, string]>> = {
  "+": ["bg-(--diff-added)", "text-success"],
  "-": ["bg-(--diff-removed)", "text-error"],
};

export function Diff(): ReactNode {
  return (
    <Card title="Code and diff" className={`${MONO} py-3`}>
      {DIFF.map((line, n) => {
        const [fill, sign] = CHANGES[line.charAt(0)] ?? ["", "text-(--line-number)"];
        return (
          <div key={n} className={`flex gap-3 px-3 ${fill}`}>
            <span className={`w-4 shrink-0 text-right ${sign}`}>{fill ? line.charAt(0) : n + 11 - Number(n > 2)}</span>
            <span>{colored(line.slice(1), "syntax")}</span>
          </div>
        );
      })}
    </Card>
  );
}

const SESSION = [
  "{4:~/vat} {5:main} {2:$} cargo test",
  "{10:Compiling} indigo {6:v0.3.1}",
  "{3:warning}: unused {11:mordant} in {12:src/bath.rs}",
  "{2:12 passed}, {1:1 failed}, {8:2 ignored}",
];

export function Terminal(): ReactNode {
  return (
    <Card title="Terminal" className={`${MONO} p-3`}>
      <div role="img" aria-label="A shell session in the terminal's sixteen colours">
        {SESSION.map((line) => (
          <div key={line}>{colored(line, "ansi")}</div>
        ))}
        <div>
          {colored("{2:$} ", "ansi")}
          <span className="bg-(--cursor)"> </span>
        </div>
        <div className="mt-2 grid grid-cols-8 gap-1">
          {Array.from({ length: 16 }, (_, n) => (
            <span
              key={n}
              className="h-4 rounded-sm inset-ring inset-ring-faint"
              style={{ backgroundColor: `var(--ansi-${n})` }}
            />
          ))}
        </div>
      </div>
    </Card>
  );
}

const SERIES = [92, 64, 78, 45, 58, 86, 38, 70, 52, 30];

export function Chart(): ReactNode {
  return (
    <Card title="Chart" className="p-3">
      <div
        role="img"
        aria-label="Ten bars, one in each chart colour"
        className="flex h-24 items-end gap-2 border-b border-line"
      >
        {SERIES.map((height, n) => (
          <span
            key={n}
            className="flex-1 rounded-t-sm"
            style={{ height: `${height}%`, backgroundColor: `var(--chart-${n + 1})` }}
          />
        ))}
      </div>
    </Card>
  );
}
