import { useEffect } from "react";

import { on } from "../../shared/app.js";
import { FRAME_GOES_FIRST, together } from "../../shared/live.js";
import { attempt } from "../../shared/notices.js";
import { listPrograms, takeWantedProgram } from "../../shared/programs.js";
import { propose, type Proposal } from "./linking.js";

/** Shows the change that would link the program that was picked in the main window. Keep `show` stable. */
export function useWantedLink(show: (proposal: Proposal) => void): void {
  useEffect(() => {
    async function showWanted(): Promise<void> {
      const wanted = await takeWantedProgram();
      if (wanted === null) return;
      const program = (await listPrograms()).find(({ name }) => name === wanted);
      if (program) show(await propose(program, "link"));
    }
    // For a program that was picked while the page was not listening yet.
    const timer = setTimeout(() => attempt(showWanted()), FRAME_GOES_FIRST);
    return together(
      on("view-wanted", () => attempt(showWanted())),
      () => clearTimeout(timer),
    );
  }, [show]);
}
