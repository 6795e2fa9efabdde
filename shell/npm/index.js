// types.d.ts says what each name does.
import { CLibrary, SnapyardError, statuses } from "./c-library.js";

export { SnapyardError };

/** @typedef {import("./types.js").LevelOptions} LevelOptions */

/** @param {string} text */
const bytesOf = (text) => new TextEncoder().encode(text);

/** @type {(name: string, value: number) => number} */
function wholeNumber(name, value) {
  if (value !== (value | 0)) throw new SnapyardError(`${name}: expected a 32-bit whole number, but found ${value}`);
  return value;
}

/**
 * Keeps the few handles that were used last. Any other is made again when it is needed, and comes out the same. So
 * memory is bounded though nothing is freed by hand.
 */
class Handles {
  /** @type {Map<() => number, number>} */
  #kept = new Map();
  #most;
  #free;

  /**
   * @param {number} most
   * @param {(handle: number) => void} free
   */
  constructor(most, free) {
    this.#most = most;
    this.#free = free;
  }

  /** @param {() => number} make */
  of(make) {
    const handle = this.#kept.get(make) ?? make();
    this.#kept.delete(make);
    this.#kept.set(make, handle);
    for (const [oldest, its] of this.#kept) {
      if (this.#kept.size <= this.#most) break;
      this.#kept.delete(oldest);
      this.#free(its);
    }
    return handle;
  }
}

/** @typedef {{c: CLibrary, recipes: Handles, levels: Handles}} Runtime */

/**
 * @param {Runtime} runtime
 * @param {(flags: number) => number[]} generate gives the status and the handle
 * @param {boolean} navigation
 * @returns {import("./types.js").Level}
 */
function createLevel({ c, levels }, generate, navigation) {
  let satisfied = true;
  /** @param {number} flags */
  const maker = (flags) => () => {
    const [status, handle] = generate(flags);
    satisfied = status !== statuses.unsatisfied;
    return handle;
  };
  const navigated = maker(1);
  const make = navigation ? navigated : maker(0);
  const level = levels.of(make);
  const count = c.call("piece_count", level);
  const poses = new Float64Array(c.memory, c.call("poses", level), 4 * count);
  const kindNames = [];
  for (let name; (name = c.call("kind_name", level, kindNames.length));) kindNames.push(c.textAt(name));
  /** @type {import("./types.js").MapJson | undefined} */
  let map;
  return {
    hash: c.textAt(c.call("hash", level)),
    satisfied,
    kinds: new Uint32Array(c.memory, c.call("kinds", level), count).slice(),
    kindNames,
    positions: poses.filter((_, index) => index % 4 < 3),
    yaws: poses.filter((_, index) => index % 4 === 3),
    get map() {
      return (map ??= JSON.parse(c.textAt(c.attempt("json", levels.of(make))[1])));
    },
    glb({ navmesh = false, engine, instancing = false } = {}) {
      if (engine && engine !== "godot") throw new SnapyardError(`engine: expected "godot", but found ${engine}`);
      const flags = (navmesh ? 1 : 0) | (engine ? 2 : 0) | (instancing ? 4 : 0);
      const [, bytes, size] = c.attempt("glb", levels.of(navmesh || engine ? navigated : make), flags);
      return new Uint8Array(c.memory, bytes, size).slice();
    },
    path(from, to) {
      const ends = [from, to].map((point) => new Uint8Array(Float64Array.of(point[0], point[1], point[2]).buffer));
      const [status, points, length] = c.attempt("path", levels.of(make), ...ends);
      return status === statuses.noPath ? null : new Float64Array(c.memory, points, 3 * length).slice();
    },
  };
}

/**
 * @param {Runtime} runtime
 * @param {Uint8Array} source
 * @param {string[][]} edits paths and values
 * @returns {import("./types.js").Recipe}
 */
function createRecipe(runtime, source, edits) {
  const { c, recipes } = runtime;
  const open = () => {
    const [, handle] = c.attempt("open", source, source.length);
    try {
      for (const edit of edits) c.attempt("set", handle, ...edit.map(bytesOf));
    } catch (error) {
      c.call("close", handle);
      throw error;
    }
    return handle;
  };
  const ownSeed = c.call("seed", recipes.of(open));
  /** @type {(name: string, options: LevelOptions, ...more: number[]) => import("./types.js").Level} */
  const level = (name, { seed = ownSeed, navigation = false }, ...more) =>
    createLevel(
      runtime,
      (flags) => c.attempt(name, recipes.of(open), wholeNumber("seed", seed), ...more, flags),
      navigation,
    );
  /** @param {unknown} value */
  const asText = (value) => (typeof value === "string" ? value : JSON.stringify(value));
  return {
    seed: ownSeed,
    with: (settings) =>
      createRecipe(runtime, source, [...edits, ...Object.entries(settings).map((edit) => edit.map(asText))]),
    generate: (options = {}) => level("generate", options),
    window: ({ x, z, width, depth, ...options }) =>
      level("window", options, ...Object.entries({ x, z, width, depth }).map((entry) => wholeNumber(...entry))),
  };
}

/** @type {typeof import("./types.js").createSnapyard} */
export const createSnapyard = async ({ wasm } = {}) => {
  const c = await CLibrary.load(wasm);
  const runtime = {
    c,
    recipes: new Handles(8, (recipe) => c.call("close", recipe)),
    levels: new Handles(4, (level) => c.call("free", level)),
  };
  return {
    open(source) {
      const text = source instanceof Uint8Array || typeof source === "string" ? source : JSON.stringify(source);
      return createRecipe(runtime, typeof text === "string" ? bytesOf(text) : new Uint8Array(text), []);
    },
    get memoryBytes() {
      return c.memory.byteLength;
    },
  };
};
