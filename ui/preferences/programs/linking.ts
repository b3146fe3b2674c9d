/** Linking and unlinking, with Undo. */

import { offerUndo } from "../../shared/notices.js";
import { reportProblem } from "../../shared/program-failures.js";
import { carryOutPlan, type Direction, makePlan, type Plan, type Program } from "../../shared/programs.js";

/** A change that waits for the user's answer. */
export interface Proposal {
  program: Program;
  direction: Direction;
  plan: Plan;
}

export async function propose(program: Program, direction: Direction): Promise<Proposal> {
  return { program, direction, plan: await makePlan(direction, program.name) };
}

async function carryOut({ program, direction }: Proposal): Promise<void> {
  const { problem } = await carryOutPlan(direction, program.name);
  if (problem !== null) reportProblem(`\`${program.name}\` is ${direction}ed, but does not show it yet`, problem);
}

async function undo({ program, direction }: Proposal): Promise<void> {
  const reverse = await propose(program, direction === "link" ? "unlink" : "link");
  await carryOut(reverse);
  const { byHand } = reverse.plan;
  if (byHand !== null) reportProblem("one step is left to you", byHand);
}

export async function carryOutWithUndo(proposal: Proposal): Promise<void> {
  const { program, direction } = proposal;
  await carryOut(proposal);
  // Undoing a repair would unlink the program, which is not how it was before.
  if (direction === "link" && program.linked) return;
  offerUndo(`${direction === "link" ? "Linked" : "Unlinked"} ${program.title}`, () => undo(proposal));
}
