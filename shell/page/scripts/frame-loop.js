/** Draws frames while the app asks for them, and not at all otherwise. */
export class FrameLoop {
  /** How many frames were drawn, and the page's own time on the last one. */
  frames = 0;
  lastFrameMs = 0;
  #paused = false;
  #scheduled = false;
  #draw;
  #afterFrame;

  /**
   * @param {() => boolean} draw true if another frame should follow
   * @param {() => void} afterFrame
   */
  constructor(draw, afterFrame) {
    this.#draw = draw;
    this.#afterFrame = afterFrame;
  }

  get idle() {
    return !this.#scheduled;
  }

  /** @param {boolean} paused */
  setPaused(paused) {
    this.#paused = paused;
    this.wake();
  }

  wake() {
    if (this.#scheduled || this.#paused) return;
    this.#scheduled = true;
    requestAnimationFrame(() => {
      this.#scheduled = false;
      if (this.#paused) return;
      const start = performance.now();
      const more = this.#draw();
      this.lastFrameMs = performance.now() - start;
      this.frames++;
      if (more) this.wake();
      this.#afterFrame();
    });
  }
}
