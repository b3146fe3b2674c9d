import { type ComponentType, type ReactNode, useEffect, useState } from "react";

import { attempt } from "./notices.js";

interface OnDemand<Props> {
  (props: Props): ReactNode;
  load: () => Promise<void>;
}

/**
 * A component whose code is fetched when it is first shown, or earlier by `load`. React's `lazy` would suspend even
 * for code that is at hand, and then hold the content back for a moment.
 */
export function onDemand<Props extends object>(fetch: () => Promise<ComponentType<Props>>): OnDemand<Props> {
  let Loaded: ComponentType<Props> | undefined;

  async function load(): Promise<void> {
    Loaded ??= await fetch();
  }

  function Demanded(props: Props): ReactNode {
    const [isLoaded, setLoaded] = useState(Loaded !== undefined);
    useEffect(() => {
      if (!isLoaded) attempt(load().then(() => setLoaded(true)));
    }, [isLoaded]);
    return Loaded && <Loaded {...props} />;
  }

  return Object.assign(Demanded, { load });
}
