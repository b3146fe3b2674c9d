import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { TokenName } from "tauri-plugin-redye";

import type { Card } from "./cards.js";

const WIDTH = 108;
const HEIGHT = 52;

/** Three lines of make-believe code, as the strokes of each colour. */
const STROKES: [TokenName, string][] = [
  ["--syntax-keyword", "M14 15h16M24 37h20"],
  ["--syntax-function", "M38 15h34"],
  ["--syntax-comment", "M74 37h30"],
  ["--syntax-property", "M24 26h24"],
  ["--syntax-string", "M56 26h42"],
  ["--syntax-number", "M52 37h14"],
];

function draw(canvas: HTMLCanvasElement, colors: Card["colors"]): void {
  const scale = window.devicePixelRatio;
  canvas.width = WIDTH * scale;
  canvas.height = HEIGHT * scale;
  const context = canvas.getContext("2d");
  if (!context) return;
  context.scale(scale, scale);
  context.lineWidth = 4;
  context.lineCap = "round";
  for (const [token, path] of STROKES) {
    context.strokeStyle = colors[token] ?? "transparent";
    context.stroke(new Path2D(path));
  }
}

/** A canvas, because each part of an SVG would be restyled and drawn again at each change of theme. */
export function CodeStrokes({ colors }: { colors: Card["colors"] }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current) draw(canvas.current, colors);
  }, [colors]);
  return <canvas ref={canvas} aria-hidden className="max-w-full" style={{ width: WIDTH, height: HEIGHT }} />;
}
