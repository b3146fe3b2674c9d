/** A page written against version 0.1.0. If it stops compiling or passing, mend the package and not this file. */

import { invoke } from "@tauri-apps/api/core";
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import * as redye from "tauri-plugin-redye";
import { RedyePicker } from "tauri-plugin-redye/picker";
import { useTheme, useThemes, useThemeStatus } from "tauri-plugin-redye/react";

import { CODES, TOKENS } from "./names.js";

const SEA = "name: Sea\nbase: dark\ncolors:\n  --bg-primary: '#12202b'\n";

function same<T>(found: T, expected: T): void {
  const [left, right] = [JSON.stringify(found), JSON.stringify(expected)];
  if (left !== right) throw new Error(`expected ${right}, and found ${left}`);
}

/** The compiler checks the type for these fields, and the run checks the value. */
function has<T extends object>(value: T | null | undefined, ...fields: (keyof T)[]): asserts value is T {
  for (const field of fields) {
    if (value?.[field] === undefined) throw new Error(`${JSON.stringify(value)} has no ${String(field)}`);
  }
}

async function until(condition: () => boolean): Promise<void> {
  const deadline = Date.now() + 15_000;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`never true: ${condition.toString()}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

const shows = (id: string): Promise<void> => until(() => redye.current().id === id);

async function reading(): Promise<void> {
  const theme: redye.Resolved = redye.current();
  const root = document.documentElement;
  has(theme, "id", "name", "mode", "vars");
  same([root.dataset.theme, root.dataset.mode], [theme.id, theme.mode]);
  for (const [name, reference] of TOKENS) {
    same(reference, `var(${name})`);
    same(root.style.getPropertyValue(name), theme.vars[name]);
  }

  const status: redye.Status = await redye.status();
  has(status, "id", "name", "mode", "chosen", "path", "warnings", "systemMode", "previewing", "safeMode", "problems");
  has<redye.Settings>(status.settings, "theme", "mode", "accent", "customCss");

  const query: redye.Query = { search: "nord", mode: "dark", format: "redye", ids: ["nord"], offset: 0, limit: 1 };
  const options: redye.ListOptions = { partial: false, vars: ["--accent"] };
  const listing: redye.Listing = await redye.list({ ...query, locate: "nord" }, options);
  has<redye.Page>(listing, "themes", "total", "position", "formats");
  has<redye.ThemeEntry>(listing.themes[0], "id", "name", "modes", "format", "path", "ok");
  same<Pick<redye.Progress, "done" | "total"> | null>(listing.progress, null);
  const sample = listing.samples[0];
  same(sample && "vars" in sample && Object.keys(sample.vars), ["--accent"]);
  same<redye.Mode>((await redye.resolve("nord", "light")).mode, "light");
  has<redye.Source>(await redye.source("nord"), "id", "name", "author", "format", "path", "text", "diagnostics");

  const text = (await redye.inspect()).find(({ name }) => name === "--text-primary");
  has<redye.Variable>(text, "value", "origin", "group", "purpose");
  has<redye.Contrast>(text.contrast, "on", "ratio", "needed");
  same((["stated", "inherited", "derived"] satisfies redye.Origin[]).includes(text.origin), true);

  const [found] = await redye.check("a.yaml", new TextEncoder().encode("base: nrod"));
  has<redye.Diagnostic>(found, "message", "line", "column", "help", "length", "source", "sourceColumn", "path");
  same<[redye.Severity, boolean]>([found.severity, CODES.includes(found.code)], ["error", true]);
  for (const format of ["json", "yaml", "css", "tailwind", "shadcn"] satisfies redye.ExportFormat[]) {
    same((await redye.exportTheme("dracula", format)).includes("#282a36"), true);
  }

  const failure = await redye.resolve("nothing").catch((thrown: unknown) => thrown);
  same(failure instanceof redye.RedyeError, true);
  has<redye.Failure>(redye.RedyeError.from(failure), "code", "message", "help", "diagnostics");
  same(new redye.RedyeError(redye.RedyeError.from(failure)).code, "unknown-theme");
}

async function choosing(): Promise<void> {
  const pair: redye.ThemeChoice = { light: "github", dark: "nord" };
  await redye.setMode("dark" satisfies redye.ModeChoice);
  await redye.set(pair);
  await shows("nord");
  same(redye.wantedMode(await redye.status()), "dark");
  await redye.choose("dracula", await redye.status(), "dark");
  same((await redye.status()).settings.theme, { ...pair, dark: "dracula" });
  await redye.preview("gruvbox");
  await shows("gruvbox");
  await redye.preview(null);
  await shows("dracula");
  const { Blue, Purple, Green, Orange, Pink } = redye.ACCENTS;
  for (const accent of [Blue, Purple, Green, Orange, Pink]) {
    await redye.setAccent(accent);
    await until(() => redye.current().vars["--accent"] === accent);
  }
  await redye.toggle();
  await until(() => redye.current().id !== "dracula");
  await redye.reset();
  await shows("default");

  const handle: redye.Handle | undefined = window.__REDYE__;
  has(handle, "theme");
  await handle.set("nord");
  await until(() => handle.theme.id === "nord");
  await handle.toggle();
  await until(() => handle.theme.id !== "nord");
  await handle.clear();
  await shows("default");
}

async function customCss(): Promise<void> {
  await redye.enableCustomCss(true);
  const before: redye.CustomCss = await redye.customCss();
  has(await redye.setCustomCss("a { color: red }", before.revision), "text", "revision", "diagnostics");
  const draft = new redye.CssDraft();
  let state: redye.DraftState | undefined;
  const stop = draft.subscribe(() => (state = draft.state()));
  draft.refresh();
  await until(() => state?.text === "a { color: red }");
  draft.type(":root { --mine: 3px }");
  await until(() => getComputedStyle(document.body).getPropertyValue("--mine") === "3px");
  draft.settle("mine");
  same([state?.diagnostics, state?.theirs, state?.failure], [[], undefined, undefined]);
  stop();
}

async function managing(): Promise<void> {
  const added: redye.Added = await redye.importTheme("sea.yaml", SEA);
  has(added, "id", "path", "isNew", "warnings");
  same(await redye.checkFile("themes/sea.yaml"), []);
  same((await redye.createTheme("Mine", "sea")).id, "mine");
  await redye.deleteTheme((await redye.duplicateTheme("sea")).id);
  await redye.openThemesFolder();
}

async function components(): Promise<void> {
  const part = document.body.appendChild(document.createElement("div"));
  const takeOff = await redye.applyTheme(part, "sea", "dark");
  same(part.style.getPropertyValue("--bg-primary"), "#12202b");
  takeOff();

  function Label(): string {
    return [useTheme().id, useTheme(({ id }) => id), useThemeStatus()?.chosen, useThemes()?.[0]?.id].join();
  }
  createRoot(part).render(createElement(Label));
  await until(() => part.textContent === "default,default,default,default");
  same(document.body.appendChild(document.createElement("redye-picker")) instanceof RedyePicker, true);
}

/** A page that bundled the released package sends these, whatever today's package sends. */
async function commands(): Promise<void> {
  const content = Array.from(new TextEncoder().encode(SEA.replace("Sea", "Bay")));
  const calls: Record<string, Record<string, unknown>> = {
    current: {},
    list: { query: {}, options: {} },
    resolve: { theme: "nord", mode: "dark" },
    inspect: {},
    source: { theme: "nord" },
    check: { name: "bay.yaml", content },
    import_theme: { name: "bay.yaml", content },
    check_file: { file: "themes/bay.yaml" },
    export_theme: { theme: "bay", format: "json" },
    create_theme: { name: "Other", base: "dark" },
    duplicate_theme: { theme: "bay" },
    delete_theme: { theme: "other" },
    custom_css: {},
    set_custom_css: { text: "" },
    enable_custom_css: { enabled: false },
    preview: { theme: null },
    set_theme: { theme: "bay" },
    next_theme: {},
    set_mode: { mode: "light" },
    set_accent: { accent: null },
    open_themes_folder: {},
    reset: {},
  };
  for (const [command, args] of Object.entries(calls)) {
    await invoke(`plugin:redye|${command}`, args);
  }
}

/** Gives the names of the listeners and events that were heard. */
export async function run(): Promise<string[]> {
  const heard = new Set<string>();
  const listeners: redye.Unsubscribe[] = [
    redye.subscribe((theme) => heard.add(theme.id && "subscribe")),
    redye.onStatusChange(() => heard.add("onStatusChange")),
    redye.onThemesChange(() => heard.add("onThemesChange")),
    redye.onCustomCssChange(() => heard.add("onCustomCssChange")),
  ];
  for (const event of ["redye:theme", "redye:status", "redye:themes", "redye:custom-css"]) {
    window.addEventListener(event, () => heard.add(event));
  }
  for (const step of [reading, choosing, customCss, managing, components, commands]) await step();
  await until(() => heard.size === 8);
  for (const unsubscribe of listeners) unsubscribe();
  return [...heard];
}
