/** Stands in for `@tauri-apps/api/core` in the page script, which needs no more of it than this. */

declare const __TAURI_INTERNALS__: { invoke<T>(command: string, args: object): Promise<T> };

export const invoke = <T>(command: string, args: object): Promise<T> => __TAURI_INTERNALS__.invoke(command, args);
