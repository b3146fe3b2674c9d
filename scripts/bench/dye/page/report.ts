import type { Report } from "../plan.js";

declare const __TAURI_INTERNALS__: { invoke(command: string, args: object): Promise<void> };

const LEAST_CHARACTERS = 20;

export const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/** Resolves after the first frame that has some text in it. */
export async function firstContent(): Promise<void> {
  const text = (): string => (document.body as HTMLElement | null)?.innerText ?? "";
  do await nextFrame();
  while (text().length <= LEAST_CHARACTERS);
  await nextFrame();
}

/** Sends the result of `work` to the host, which prints it. */
export async function report<T>(work: () => Promise<T>): Promise<void> {
  let message: Report<T>;
  try {
    message = { value: await work() };
  } catch (error) {
    message = { error: error instanceof Error ? error.message : JSON.stringify(error) };
  }
  await __TAURI_INTERNALS__.invoke("print", { message });
}
