/**
 * Times a piece of work with all that it puts off, by the same rules for every subject.
 *
 * Counted: the work, its microtasks, every timeout and frame callback that counted code schedules, and one forced
 * style and layout for each frame in which such code ran. Not counted: waiting, painting, the page's unrelated timers,
 * and what follows an event or a fetch.
 */

type Work = () => unknown;

/** The work is over when nothing counted has run for this long. */
const QUIET_MILLISECONDS = 1100;

/** Nothing tells when the microtask queue is empty, so this many turns stand for it. */
const MICROTASK_TURNS = 200;

const native = {
  setTimeout: window.setTimeout.bind(window),
  requestAnimationFrame: window.requestAnimationFrame.bind(window),
  cancelAnimationFrame: window.cancelAnimationFrame.bind(window),
};

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => native.setTimeout(resolve, milliseconds));

/** Reading a height brings the style and layout of the whole page up to date. */
const restyle = (): number => document.documentElement.offsetHeight;

export class Stopwatch {
  #total = 0;
  #isCounting = false;
  #lastCounted = 0;
  #isFrameRequested = false;
  /** By negative ids, which cannot be the browser's. */
  readonly #frameCallbacks = new Map<number, FrameRequestCallback>();
  #lastId = 0;

  constructor() {
    window.setTimeout = ((handler: TimerHandler, delay?: number, ...args: unknown[]) => {
      if (!this.#isCounting || typeof handler === "string") return native.setTimeout(handler, delay, ...args);
      return native.setTimeout(() => {
        this.#requestFrame();
        void this.#countCallback(() => Reflect.apply(handler, window, args));
      }, delay);
    }) as typeof window.setTimeout;

    window.requestAnimationFrame = (callback) => {
      if (!this.#isCounting) return native.requestAnimationFrame(callback);
      this.#frameCallbacks.set(--this.#lastId, callback);
      this.#requestFrame();
      return this.#lastId;
    };

    window.cancelAnimationFrame = (id) => {
      if (!this.#frameCallbacks.delete(id)) native.cancelAnimationFrame(id);
    };
  }

  /** The milliseconds that `work` costs. It runs just before a frame, so that no one else can take its restyle. */
  async time(work: Work): Promise<number> {
    await new Promise(native.requestAnimationFrame);
    restyle();
    this.#total = 0;
    const start = performance.now();
    await this.#count(work);
    await this.#runFrame(start);
    while (performance.now() - this.#lastCounted < QUIET_MILLISECONDS) await sleep(100);
    return this.#total;
  }

  async #count(work: Work): Promise<void> {
    const start = performance.now();
    this.#isCounting = true;
    try {
      await work();
      for (let turn = 0; turn < MICROTASK_TURNS; turn++) await Promise.resolve();
    } finally {
      this.#isCounting = false;
      this.#lastCounted = performance.now();
      this.#total += this.#lastCounted - start;
    }
  }

  /** A promise that the callback returns is not awaited, as waiting is no work. */
  #countCallback(callback: Work): Promise<void> {
    return this.#count(() => void callback());
  }

  #requestFrame(): void {
    if (this.#isFrameRequested) return;
    this.#isFrameRequested = true;
    native.requestAnimationFrame((time) => {
      this.#isFrameRequested = false;
      void this.#runFrame(time);
    });
  }

  async #runFrame(time: number): Promise<void> {
    for (const [id, callback] of [...this.#frameCallbacks]) {
      if (this.#frameCallbacks.delete(id)) await this.#countCallback(() => callback(time));
    }
    await this.#count(restyle);
  }
}
