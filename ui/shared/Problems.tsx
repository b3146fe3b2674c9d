import { Check, CircleAlert, TriangleAlert, X } from "lucide-react";
import { type ReactNode, useSyncExternalStore } from "react";
import type { Diagnostic, Failure } from "tauri-plugin-redye";

import { Button, FLOATING, IconButton } from "./controls.js";
import { currentNotices, dismiss, onNotices } from "./notices.js";
import { baseName } from "./paths.js";

export const capitalised = (text: string): string =>
  /^\w+ /.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text;

/** Shows what a message has in backticks as code. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split("`").map((part, index) =>
    index % 2 ? (
      <code key={index} className="text-xs">
        {part}
      </code>
    ) : (
      part
    ),
  );
}

export function SeverityIcon({ isError }: { isError: boolean }): ReactNode {
  return isError ? (
    <CircleAlert role="img" aria-label="Error" className="mt-0.5 text-error" />
  ) : (
    <TriangleAlert role="img" aria-label="Warning" className="mt-0.5 text-warning" />
  );
}

function SourceLine({
  diagnostic: { source, sourceColumn, column, length, severity },
}: {
  diagnostic: Diagnostic;
}): ReactNode {
  const characters = Array.from(source);
  const part = (from: number, to?: number): string => characters.slice(from, to).join("");
  const start = column - sourceColumn;
  return (
    <pre className="my-1 truncate rounded border bg-page px-2 py-0.5 text-xs/5 whitespace-pre text-secondary">
      {part(0, start).trimStart()}
      <span className={`underline decoration-wavy ${severity === "error" ? "text-error" : "text-warning"}`}>
        {part(start, start + length)}
      </span>
      {part(start + length)}
    </pre>
  );
}

export function DiagnosticView({ diagnostic }: { diagnostic: Diagnostic }): ReactNode {
  const { path, line, column, message, help, code, source } = diagnostic;
  return (
    <div className="min-w-0 flex-1 wrap-anywhere select-text">
      <p>
        <code className="mr-2 text-xs text-secondary">
          {path && `${baseName(path)}:`}
          {line}:{column}
        </code>
        <Prose text={message} /> <span className="text-xs text-muted">{code}</span>
      </p>
      {source.trim() && <SourceLine diagnostic={diagnostic} />}
      {help && (
        <p className="text-secondary">
          <Prose text={capitalised(help)} />
        </p>
      )}
    </div>
  );
}

export function FailureView({ failure: { code, message, help, diagnostics } }: { failure: Failure }): ReactNode {
  return (
    <div className="flex min-w-0 flex-1 gap-2">
      <SeverityIcon isError={!["misplaced", "polling", "repaired", "unknown-theme"].includes(code)} />
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-1 wrap-anywhere select-text">
        <p>
          <span className="font-medium">
            <Prose text={capitalised(message)} />.
          </span>{" "}
          <span className="text-secondary">{help && <Prose text={capitalised(help)} />}</span>
        </p>
        {diagnostics.map((diagnostic, index) => (
          <DiagnosticView key={index} diagnostic={diagnostic} />
        ))}
      </div>
    </div>
  );
}

/** Stays until the cause is mended. */
export function Problems({ problems }: { problems: Failure[] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <section aria-label="Problems" tabIndex={0} className="max-h-48 shrink-0 overflow-y-auto border-b bg-panel">
      <div role="alert" className="grid grid-cols-1 gap-3 px-4 py-3">
        {problems.map((problem, index) => (
          <FailureView key={index} failure={problem} />
        ))}
      </div>
    </section>
  );
}

export function Notices({ children }: { children?: ReactNode }): ReactNode {
  const notices = useSyncExternalStore(onNotices, currentNotices);
  return (
    <section
      aria-label="Notices"
      aria-live="polite"
      className="fixed bottom-10 left-1/2 z-20 grid w-max max-w-xl -translate-x-1/2 grid-cols-1 gap-2"
    >
      {children}
      {notices.map(({ id, content, undo }) => (
        <div key={id} className={`${FLOATING} flex max-h-64 gap-2 overflow-y-auto px-3 py-2`}>
          {typeof content === "string" ? (
            <div className="flex flex-1 items-center gap-2">
              <Check className="text-success" /> <span className="flex-1">{content}</span>
              {undo && (
                <>
                  <Button onClick={undo}>Undo</Button>
                  <IconButton label="Dismiss" icon={X} onClick={() => dismiss(id)} />
                </>
              )}
            </div>
          ) : (
            <>
              <FailureView failure={content} />
              <IconButton label="Dismiss" icon={X} onClick={() => dismiss(id)} />
            </>
          )}
        </div>
      ))}
    </section>
  );
}
