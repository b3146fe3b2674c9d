import type { ReactNode } from "react";
import type { Status } from "tauri-plugin-redye";

import type { Place } from "../place.js";
import type { Target } from "./content.js";
import { Files } from "./Files.js";
import { type FirstFiles, shownTarget } from "./first.js";

interface Props {
  place: Place;
  config: string;
  status: Status;
  first: FirstFiles | undefined;
  onPick: (target: Target) => void;
}

/** The files of a place. Each folder starts with a tree of its own. */
export function Explorer({ place, config, status, first, onPick }: Props): ReactNode {
  const { root } = place;
  const target = shownTarget(place, config, status);
  return <Files key={root} {...{ root, config, target, first, onPick }} active={status.path} />;
}
