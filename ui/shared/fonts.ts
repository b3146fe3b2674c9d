/** Await it before the first text, which is otherwise laid out twice: in a font of the system's, then in ours. */
export const loadFonts = (): Promise<unknown> => Promise.allSettled(Array.from(document.fonts, (font) => font.load()));
