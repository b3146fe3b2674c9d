/** What the viewer shows for a file of any kind and size. */

import type { Extension } from "@codemirror/state";
import { open, readFile, stat } from "@tauri-apps/plugin-fs";
import { check, checkFile, type Diagnostic, RedyeError, source, type Status } from "tauri-plugin-redye";

import { baseName, below, extension } from "../../shared/paths.js";
import { throughLinks } from "./access.js";

/** A file, or a theme whose file the window cannot open: a bundled or an installed one. */
export type Target = { path: string; theme?: undefined } | { theme: string; path?: undefined };

export type Content =
  | { kind: "text"; text: string; syntax: Extension; diagnostics: Diagnostic[]; notes: string[] }
  | { kind: "image"; url: string; notes: string[] }
  | { kind: "failure"; failure: RedyeError };

export type ShownFile = Target & { content: Content };

export function activeTheme({ path, chosen, problems }: Status): Target {
  const isMissing = problems.some(({ code }) => code === "unknown-theme" || code === "ambiguous-theme");
  if (path === null) return { theme: isMissing ? "default" : chosen };
  return chosen.startsWith("installed/") ? { theme: chosen } : { path };
}

/** Imported late, so that a file is read while the editor is still loading. */
async function loadLanguage(fileExtension: string): Promise<Extension> {
  const languages = await import("./languages.js");
  return languages.loadLanguage(fileExtension);
}

const LARGEST_WHOLE = 4 << 20;
const START_OF_HUGE = 256 << 10;
const START_OF_BINARY = 4 << 10;
const IMAGES: Partial<Record<string, string>> = {
  png: "png",
  jpg: "jpeg",
  jpeg: "jpeg",
  gif: "gif",
  webp: "webp",
  ico: "x-icon",
};

function size(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["bytes", "KiB", "MiB", "GiB"][power] ?? ""}`;
}

async function readStart(path: string): Promise<Uint8Array<ArrayBuffer>> {
  const [file, buffer] = [await open(path, { read: true }), new Uint8Array(START_OF_HUGE)];
  try {
    return buffer.subarray(0, (await file.read(buffer)) ?? 0);
  } finally {
    await file.close();
  }
}

function decode(bytes: Uint8Array, isCut: boolean): { text: string; encoding: string } {
  const [first, second] = bytes;
  const encoding =
    first === 0xff && second === 0xfe ? "UTF-16LE" : first === 0xfe && second === 0xff ? "UTF-16BE" : "UTF-8";
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: isCut }), encoding };
  } catch {
    return { text: new TextDecoder("windows-1252").decode(bytes), encoding: "Windows-1252" };
  }
}

function hexDump(bytes: Uint8Array): string {
  const line = (_: unknown, row: number): string => {
    const own = Array.from(bytes.subarray(row * 16, row * 16 + 16));
    const hex = own.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
    const text = own.map((byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·")).join("");
    return `${(row * 16).toString(16).padStart(6, "0")}  ${hex.padEnd(47)}  ${text}`;
  };
  return Array.from({ length: Math.ceil(bytes.length / 16) }, line).join("\n");
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(reader.result as string);
    reader.readAsDataURL(blob);
  });
}

async function readPath(path: string, config: string): Promise<Content> {
  const info = await throughLinks(path, stat);
  // Reading a pipe would wait for a writer.
  if (!info.isFile) throw new Error("this is a pipe, socket or device, not an ordinary file");
  const isCut = info.size > LARGEST_WHOLE;
  const bytes = await (isCut ? readStart(path) : readFile(path));
  const image = IMAGES[extension(path)];
  if (image && !isCut)
    return {
      kind: "image",
      url: await dataUrl(new Blob([bytes], { type: `image/${image}` })),
      notes: [size(info.size)],
    };

  const { text, encoding } = decode(bytes, isCut);
  if (text.includes("\0")) {
    const notes = [
      "Binary",
      ...(info.size > START_OF_BINARY ? [`First ${size(START_OF_BINARY)} of ${size(info.size)}`] : []),
    ];
    return { kind: "text", text: hexDump(bytes.subarray(0, START_OF_BINARY)), syntax: [], diagnostics: [], notes };
  }
  const notes = [
    ...(encoding === "UTF-8" ? [] : [`Read as ${encoding}`]),
    ...(isCut ? [`First ${size(bytes.length)} of ${size(info.size)}`] : []),
  ];
  const inConfig = below(config, path);
  const [syntax, diagnostics] = await Promise.all([
    loadLanguage(extension(path)),
    inConfig ? checkFile(inConfig.join("/")) : isCut ? [] : check(baseName(path), bytes),
  ]);
  return { kind: "text", text, syntax, diagnostics, notes };
}

async function readContent({ path, theme }: Target, config: string): Promise<Content> {
  try {
    if (path !== undefined) return await readPath(path, config);
    const { text, diagnostics, path: file, program } = await source(theme);
    const syntax = await loadLanguage(file === null ? "yaml" : extension(file));
    return { kind: "text", text, syntax, diagnostics, notes: [program ? `Installed in ${program}` : "Bundled"] };
  } catch (thrown) {
    return { kind: "failure", failure: RedyeError.from(thrown) };
  }
}

export const readFileOf = async (target: Target, config: string): Promise<ShownFile> => ({
  ...target,
  content: await readContent(target, config),
});
