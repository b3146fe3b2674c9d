/** Previews that show in the frame of the key press that asks for them. */

import type { PreparedPreview } from "./bridge.js";
import { call, handle } from "./call.js";

export type { PreparedPreview };

/**
 * Fetches themes as `preview()` would show them now, in the user's mode and with their accent. It gives `null` for one
 * that is missing or broken, and for `default`: use `preview()` for those.
 */
export const preparePreviews = (themes: readonly string[]): Promise<(PreparedPreview | null)[]> =>
  call("prepare_previews", { themes });

let latest: PreparedPreview | undefined;

/** A hidden page has no frames. */
const LONGEST_WAIT_FOR_FRAME = 100;

function frameIsOut(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_WAIT_FOR_FRAME);
  });
}

/**
 * Like `preview()`, but this page has the theme before the call returns, and other windows follow after its next frame.
 * The plugin has the last word: a refused preview is undone, and one that is out of date is corrected.
 */
export async function previewAtOnce(prepared: PreparedPreview): Promise<void> {
  const { internal } = handle();
  // A copy, which tells this call from another with the same theme.
  const own = { ...prepared };
  latest = own;
  internal.showEarly(own);
  const frame = frameIsOut();
  await internal.inOrder(async () => {
    if (own !== latest) return;
    await frame;
    let revision = 0;
    try {
      revision = await call<number>("preview", { theme: own.theme.id, withRevision: true });
    } finally {
      internal.endEarly(own, revision);
    }
  });
}
