import type { ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";

import { remember, viewState } from "../shared/view-state.js";

interface Props {
  id: string;
  /** Names the handle between the two. */
  label: string;
  /** The side's width until the user changes it. */
  size: number;
  side: ReactNode;
  children: ReactNode;
}

/** A pane at the side and one for the rest, which keep their sizes across restarts. */
export function Panes({ id, label, size, side, children }: Props): ReactNode {
  return (
    <Group
      id={`${id}-panes`}
      defaultLayout={viewState.panes[id]}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction) remember("panes", { ...viewState.panes, [id]: layout });
      }}
    >
      <Panel id={id} defaultSize={size} minSize={140} maxSize="50%" groupResizeBehavior="preserve-pixel-size">
        {side}
      </Panel>
      <Separator
        aria-label={label}
        className="w-px bg-faint data-[separator=active]:bg-ring data-[separator=hover]:bg-ring"
      />
      <Panel id={`beside-${id}`}>{children}</Panel>
    </Group>
  );
}
