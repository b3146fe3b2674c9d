import { expect, test } from "vitest";

import { App, CHOSEN } from "../support/app.js";

test("the explorer hides `.state` in the config folder, and nowhere else", async () => {
  const app = await App.launch({ ...CHOSEN, ".state/a": "", ".other/a": "", "themes/.state/a": "" });
  await app.shows(".other", "[role=treeitem]");
  expect((await app.text('[role=treeitem][aria-level="1"]')).split("\n")).not.toContain(".state");
  expect((await app.text('[role=treeitem][aria-level="2"]')).split("\n")).toContain(".state");
});
