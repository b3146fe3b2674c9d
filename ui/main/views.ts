/** The main window's views. Only Home's code is part of every launch. */

import { loadFont } from "../shared/fonts.js";
import { onDemand } from "../shared/on-demand.js";
import { Home } from "./home/Home.js";

async function withCodeFont<Module>(module: Promise<Module>): Promise<Module> {
  await loadFont("JetBrains Mono");
  return module;
}

export const VIEWS = {
  home: onDemand(() => Promise.resolve(Home)),
  files: onDemand(async () => (await withCodeFont(import("./files/Explorer.js"))).Explorer),
  tokens: onDemand(async () => (await withCodeFont(import("./Tokens.js"))).default),
  specimen: onDemand(async () => (await withCodeFont(import("./specimen/Specimen.js"))).default),
};
