import { invoke } from "@tauri-apps/api/core";

import type { Handle } from "./bridge.js";
import type { Code, Diagnostic, Failure } from "./generated/types.js";

const PERMISSION_HELP =
  "add `redye:default` to the permissions in the window's capability, or `redye:manage` to add and remove themes";

/** Why a call failed. */
export class RedyeError extends Error implements Failure {
  override readonly name = "RedyeError";
  readonly code: Code;
  readonly help: string | null;
  readonly diagnostics: Diagnostic[];

  constructor({ code, message, help, diagnostics }: Failure) {
    super(message);
    this.code = code;
    this.help = help;
    this.diagnostics = diagnostics;
  }

  /** Wraps anything that was thrown. Tauri's own refusals, such as a missing permission, are bare strings. */
  static from(thrown: unknown): RedyeError {
    if (thrown instanceof RedyeError) return thrown;
    if (typeof thrown === "object" && thrown !== null && "diagnostics" in thrown)
      return new RedyeError(thrown as Failure);
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    const help = /not allowed/.test(message) ? PERMISSION_HELP : null;
    return new RedyeError({ code: "system", message, help, diagnostics: [] });
  }
}

export function handle(): Handle {
  if (window.__REDYE__) return window.__REDYE__;
  const help = "add `.plugin(tauri_plugin_redye::auto())` to the Tauri builder; a remote page also needs a capability";
  throw new RedyeError({
    code: "system",
    message: "the Redye plugin is not running in this page",
    help,
    diagnostics: [],
  });
}

export async function call<T>(command: string, args: Record<string, unknown> = {}): Promise<T> {
  try {
    return await invoke<T>(`plugin:redye|${command}`, args);
  } catch (thrown) {
    throw RedyeError.from(thrown);
  }
}

/** A call that changes something. They take effect in the order in which they are made. */
export async function change<T = undefined>(command: string, args?: Record<string, unknown>): Promise<T> {
  return handle().internal.inOrder(() => call<T>(command, args));
}
