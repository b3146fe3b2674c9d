/** Await it before the first text in that font, which is otherwise laid out twice: in a font of the system's, then in ours. */
export async function loadFont(family: "Inter" | "JetBrains Mono"): Promise<void> {
  await Promise.allSettled([document.fonts.load(`1em "${family}"`)]);
}
