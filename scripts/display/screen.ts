import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";

import { PNG } from "pngjs";

export interface Size {
  width: number;
  height: number;
}

/** A virtual X display whose pixels can be read: what a person would see, even before a page exists. */
export class Screen {
  readonly #file: number;
  readonly #pixelsStart: number;
  readonly #stride: number;

  private constructor(
    readonly display: string,
    readonly size: Size,
    private readonly server: ChildProcess,
    private readonly folder: string,
  ) {
    // Xvfb keeps the screen in an XWD file: a header, a colour map of 12 bytes an entry, then BGRX pixels.
    this.#file = openSync(join(folder, "Xvfb_screen0"), "r");
    const header = this.#read(0, 100);
    this.#pixelsStart = header.readUInt32BE(0) + 12 * header.readUInt32BE(76);
    this.#stride = header.readUInt32BE(48);
  }

  static async start(size: Size, desktop: "black" | "white" = "black"): Promise<Screen> {
    const folder = mkdtempSync(join(tmpdir(), "redye-screen-"));
    const options = [
      "-displayfd",
      "3",
      "-nolisten",
      "tcp",
      "-noreset",
      "-nocursor",
      desktop === "black" ? "-br" : "-wr",
    ];
    const server = spawn("Xvfb", [...options, "-fbdir", folder, "-screen", "0", `${size.width}x${size.height}x24`], {
      stdio: ["ignore", "ignore", "ignore", "pipe"],
    });
    const failed = once(server, "exit").then(() => Promise.reject(new Error("Xvfb did not start")));
    const [number] = (await Promise.race([once(server.stdio[3] as Readable, "data"), failed])) as [Buffer];
    return new Screen(`:${number.toString().trim()}`, size, server, folder);
  }

  #read(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    readSync(this.#file, bytes, 0, length, position);
    return bytes;
  }

  pixel(x: number, y: number): string {
    const rgb = this.#read(this.#pixelsStart + y * this.#stride + x * 4, 3).reverse();
    return `#${rgb.toString("hex")}`;
  }

  /** The colours of a stretch of one row. */
  row(y: number, from: number, to: number): string[] {
    const pixels = this.#read(this.#pixelsStart + y * this.#stride + from * 4, (to - from) * 4)
      .swap32()
      .toString("hex");
    return Array.from({ length: to - from }, (_, x) => `#${pixels.slice(x * 8 + 2, x * 8 + 8)}`);
  }

  async waitFor(x: number, y: number, color: string, timeout = 30_000): Promise<void> {
    const deadline = performance.now() + timeout;
    while (this.pixel(x, y) !== color) {
      if (performance.now() > deadline) throw new Error(`(${x}, ${y}) is ${this.pixel(x, y)}, not ${color}`);
      await sleep(1);
    }
  }

  /** Reads a pixel every millisecond or two. The function that it returns stops, and gives the colours in order. */
  record(x: number, y: number): () => string[] {
    const colors = [this.pixel(x, y)];
    const look = (): void => {
      const color = this.pixel(x, y);
      if (color !== colors.at(-1)) colors.push(color);
    };
    const timer = setInterval(look, 1).unref();
    return () => {
      clearInterval(timer);
      look();
      return colors;
    };
  }

  /** Saves the screen, or its top left part, as a PNG. */
  save(path: string, { width, height }: Size = this.size): void {
    const png = new PNG({ width, height });
    for (let y = 0; y < height; y++) {
      const row = this.#read(this.#pixelsStart + y * this.#stride, width * 4);
      for (let x = 0; x < width; x++)
        png.data.writeUInt32BE(((row.readUInt32LE(x * 4) << 8) | 0xff) >>> 0, (y * width + x) * 4);
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, PNG.sync.write(png, { colorType: 2 }));
  }

  async stop(): Promise<void> {
    closeSync(this.#file);
    this.server.kill();
    await once(this.server, "exit");
    rmSync(this.folder, { recursive: true, force: true });
  }
}
