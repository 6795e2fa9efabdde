/** Draws frames while the app asks for them, and not at all otherwise. */
export class FrameLoop {
  /** How many frames were drawn, and the page's own time on the slowest since it was last idle. */
  frames = 0;
  slowestFrameMs = 0;
  #wasIdle = true;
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
      this.slowestFrameMs = Math.max(this.#wasIdle ? 0 : this.slowestFrameMs, performance.now() - start);
      this.#wasIdle = !more;
      this.frames++;
      if (more) this.wake();
      this.#afterFrame();
    });
  }
}
