import { SquarePen } from "lucide-react";
import { type ReactNode, useCallback } from "react";
import type { Diagnostic } from "tauri-plugin-redye";

import { openInEditor } from "../../shared/app.js";
import { Badge, Button } from "../../shared/controls.js";
import { useLive } from "../../shared/live.js";
import { attempt } from "../../shared/notices.js";
import { baseName, below } from "../../shared/paths.js";
import { FailureView, SeverityIcon } from "../../shared/Problems.js";
import { Bar } from "../Bar.js";
import { onFilesChange } from "./access.js";
import { Code } from "./Code.js";
import { type Content, readFileOf, type ShownFile, type Target } from "./content.js";

function Counts({ diagnostics }: { diagnostics: Diagnostic[] }): ReactNode {
  return (["error", "warning"] as const).map((severity) => {
    const count = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return (
      count > 0 && (
        <span key={severity} className="flex gap-1 text-secondary tabular-nums">
          <SeverityIcon isError={severity === "error"} /> {count}
        </span>
      )
    );
  });
}

function Body({ name, content }: { name: string; content: Content }): ReactNode {
  switch (content.kind) {
    case "text":
      return <Code label={name} {...content} />;
    case "image":
      return <img alt={name} src={content.url} className="m-auto max-h-[90%] max-w-[90%]" />;
    case "failure":
      return (
        <div className="p-4">
          <FailureView failure={content.failure} />
        </div>
      );
  }
}

const titleOf = (theme: string): string => (theme.startsWith("installed/") ? theme : `${theme}.yaml`);

interface Props {
  target: Target | undefined;
  root: string;
  config: string;
  first: ShownFile | undefined;
}

export function Viewer({ target, root, config, first }: Props): ReactNode {
  const { path: wantedPath, theme: wantedTheme } = target ?? {};
  const load = useCallback(async () => {
    const wanted: Target | undefined = wantedPath
      ? { path: wantedPath }
      : wantedTheme
        ? { theme: wantedTheme }
        : undefined;
    return wanted ? await readFileOf(wanted, config) : null;
  }, [wantedPath, wantedTheme, config]);
  const file = useLive(load, onFilesChange, first);
  if (!file)
    return (
      <p className="grid h-full place-items-center pb-40 text-muted">
        {file === null && "Pick a file to see it in the theme's colours."}
      </p>
    );

  const { path, content } = file;
  const name = path === undefined ? titleOf(file.theme) : baseName(path);
  const folders = (path && below(root, path)?.slice(0, -1)) || [];
  return (
    <section aria-label="Viewer" className="flex h-full flex-col">
      <Bar>
        <h2 className="truncate">
          <span className="text-muted">{folders.map((folder) => `${folder} / `)}</span>
          <span className="font-medium">{name}</span>
        </h2>
        {content.kind !== "failure" && content.notes.map((note) => <Badge key={note}>{note}</Badge>)}
        <span className="flex-1" />
        {content.kind === "text" && <Counts diagnostics={content.diagnostics} />}
        {path !== undefined && (
          <Button icon={SquarePen} onClick={() => attempt(openInEditor(path))}>
            Open in editor
          </Button>
        )}
      </Bar>
      <div className="flex min-h-0 flex-1">
        <Body key={path ?? name} {...{ name, content }} />
      </div>
    </section>
  );
}
