import { readOpening } from "./opening.js";

/** Asks for the data first, so that the Rust side answers while React is being compiled. */
async function start(): Promise<void> {
  const [opening, { show }] = await Promise.all([readOpening(), import("./show.js")]);
  await show(opening);
}

// No top-level `await`: the chunks that are imported late import from this one, and would wait for it forever.
void start();
