// `window.snapyard`. docs/formats.md describes it.

/** @typedef {{label: string, x: number, y: number, width: number, height: number, takesText?: boolean}} Widget */
/** @typedef {{call: import("./wasm-bridge.js").Call, command: import("./wasm-bridge.js").Call, loop: import("./frame-loop.js").FrameLoop}} App */

/** The page's API, there from the start, and the means by which the page brings it to life. */
export function createApi() {
  /** @type {App | undefined} */
  let app;
  /** @type {{resolve: (map: object) => void, reject: (error: Error) => void}[]} */
  let waiting = [];
  /** @type {Promise<void>} */
  let lastLoad;

  /** @param {string} question */
  const ask = (question) => (app ? JSON.parse(app.call(question)) : null);
  /** @returns {Promise<object>} */
  const nextMap = () => new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  const nothing = () => undefined;

  const ready = nextMap().then(nothing);
  lastLoad = ready.catch(nothing);

  const api = Object.freeze({
    ready,
    /**
     * Loads take turns, so that each gives its own map.
     * @param {object | string} recipe a recipe, a preset's name or a link
     */
    load(recipe) {
      const text = JSON.stringify(recipe) ?? "null";
      const map = lastLoad.then(() => {
        if (!app) throw new Error("Snapyard could not start");
        app.command("load", text);
        return nextMap();
      });
      lastLoad = map.then(nothing, nothing);
      return map;
    },
    recipe: () => ask("recipe"),
    map: () => ask("map"),
    link: () => app?.call("link") ?? location.href,
    /** @returns {Widget[]} */
    widgets: () => ask("widgets") ?? [],
    /** @param {number[]} point in the 3D view */
    project: (point) => (app ? JSON.parse(app.call("project", JSON.stringify(point))) : null),
    view: () =>
      app && {
        ...ask("view"),
        frames: app.loop.frames,
        slowestFrameMs: app.loop.slowestFrameMs,
        idle: app.loop.idle && !ask("status").busy && !ask("view").checking,
      },
  });

  /** @param {Error} error */
  const fail = (error) => {
    for (const { reject } of waiting) reject(error);
    waiting = [];
  };

  return {
    api,
    fail,
    /** @param {App} started */
    attach: (started) => void (app = started),
    /** Call after each frame. */
    settle() {
      if (waiting.length === 0) return;
      const { busy, error } = ask("status");
      if (busy) return;
      if (error) return fail(new Error(error));
      for (const { resolve } of waiting) resolve(api.map());
      waiting = [];
    },
  };
}
