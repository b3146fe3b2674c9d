import { mount } from "../shared/mount.js";
import { restoreViewState } from "../shared/view-state.js";
import { MainWindow } from "./MainWindow.js";
import type { Opening } from "./opening.js";
import { VIEWS } from "./views.js";

export async function show(opening: Opening): Promise<void> {
  restoreViewState(opening.stored);
  // The view tries again when it is shown, and explains a failure then.
  await VIEWS[opening.place.view].load().catch(console.warn);
  mount(<MainWindow opening={opening} />);
}
