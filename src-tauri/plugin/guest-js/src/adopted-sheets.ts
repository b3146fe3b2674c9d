/** Safari has adopted style sheets from version 16.4, which came with macOS 13.3 and iOS 16.4. */
export const canAdoptSheets = (): boolean => "adoptedStyleSheets" in Document.prototype;
