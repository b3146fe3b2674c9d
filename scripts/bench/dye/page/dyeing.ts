/** Carries out a plan in the page: applies its themes, then lets the page grow, and reports the times. */

import { type DynamicThemeFix, enable, setFetchMethod } from "darkreader";

import type { Update } from "../../../../src-tauri/plugin/guest-js/src/bridge.js";
import type { Outcome, Plan, ThemeColors, Timing } from "../plan.js";
import { prepareGrowth } from "./growth.js";
import { firstContent, report } from "./report.js";
import { sleep, Stopwatch } from "./stopwatch.js";

/** Long enough for an app to finish starting. */
const SETTLING_MILLISECONDS = 2000;

/** Without a list of fixes, even an empty one, Dark Reader keeps its old palette when the theme changes. */
const NO_FIXES: DynamicThemeFix = {
  invert: [],
  css: "",
  ignoreInlineStyle: [],
  ignoreImageAnalysis: [],
  disableStyleSheetsProxy: false,
  ignoreCSSUrl: [],
};

/** Chooses the theme as a user would, and holds back the update that Rust sends until the stopwatch runs. */
async function timeRedye(stopwatch: Stopwatch, { id }: ThemeColors): Promise<Timing> {
  const handle = window.__REDYE__;
  if (!handle) throw new Error("the plugin is not in the page");
  // The handle is frozen, but what it holds is not.
  const { internal } = handle;
  const receive = internal.receive.bind(internal);
  const asked = performance.now();
  const update = await new Promise<Update>((resolve, reject) => {
    internal.receive = (update) => {
      if (update.id === id) resolve(update);
      else receive(update);
    };
    handle.set(id).catch(reject);
  });
  const delivery = performance.now() - asked;
  internal.receive = receive;
  return { work: await stopwatch.time(() => receive(update)), delivery };
}

async function timeDarkReader(stopwatch: Stopwatch, { mode, background, text }: ThemeColors): Promise<Timing> {
  setFetchMethod((url) => fetch(url));
  const theme =
    mode === "dark"
      ? ({ mode: 1, darkSchemeBackgroundColor: background, darkSchemeTextColor: text } as const)
      : ({ mode: 0, lightSchemeBackgroundColor: background, lightSchemeTextColor: text } as const);
  return { work: await stopwatch.time(() => enable(theme, NO_FIXES)), delivery: 0 };
}

/** Shows whether a subject did anything, so that a failure is not taken for speed. */
function colorsOnPage(): string {
  const styles = [...document.querySelectorAll("body, body *")].map((element) => getComputedStyle(element));
  return [...new Set(styles.map((style) => `${style.color} on ${style.backgroundColor}`))].sort().join();
}

async function carryOut({ subject, themes, growth }: Plan, stopwatch: Stopwatch): Promise<Outcome> {
  await firstContent();
  await sleep(SETTLING_MILLISECONDS);
  const outcome: Outcome = { themes: [] };
  for (const theme of subject === "plain" ? [] : themes) {
    const before = colorsOnPage();
    outcome.themes.push(await (subject === "redye" ? timeRedye : timeDarkReader)(stopwatch, theme));
    if (colorsOnPage() === before) throw new Error(`${theme.id} changed no colour`);
  }
  if (growth) {
    const work = prepareGrowth(growth);
    await sleep(SETTLING_MILLISECONDS);
    outcome.growth = await stopwatch.time(work);
  }
  return outcome;
}

export function start(plan: Plan): Promise<void> {
  const stopwatch = new Stopwatch();
  return report(() => carryOut(plan, stopwatch));
}
