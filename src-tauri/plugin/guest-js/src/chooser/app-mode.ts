/** Tells whether an app's own colours are dark or light, which need not be what the system says. */

import type { Mode } from "../generated/types.js";

interface Shade {
  isOpaque: boolean;
  isDark: boolean;
}

/** A canvas turns any colour that the browser knows into channels. */
function shadeOf(color: string, canvas: CanvasRenderingContext2D): Shade {
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return { isOpaque: alpha > 200, isDark: 0.3 * red + 0.59 * green + 0.11 * blue < 128 };
}

export function parentOf(element: Element): Element | null {
  const { parentNode } = element;
  return parentNode instanceof ShadowRoot ? parentNode.host : element.parentElement;
}

/** Judges by the nearest solid background, and where there is none by the text. */
export function modeAround(start: Element): Mode {
  const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!canvas) return "light";
  for (let element: Element | null = start; element; element = parentOf(element)) {
    const background = shadeOf(getComputedStyle(element).backgroundColor, canvas);
    if (background.isOpaque) return background.isDark ? "dark" : "light";
  }
  return shadeOf(getComputedStyle(start).color, canvas).isDark ? "light" : "dark";
}
