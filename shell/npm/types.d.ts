export type Point = ArrayLike<number>;

export interface LevelOptions {
  /** A 32-bit signed integer. By default, the recipe's own. */
  seed?: number;
  /** Bakes the navmesh, so that the map has its figures and all of its flaws. */
  navigation?: boolean;
}

/** A rectangle of an endless world, in cells. */
export interface WindowOptions extends LevelOptions {
  x: number;
  z: number;
  width: number;
  depth: number;
}

export interface GlbOptions {
  navmesh?: boolean;
  /** Adds collision and a navigation region. */
  engine?: "godot";
  instancing?: boolean;
}

/** As the command line writes it. Each generator adds fields of its own. */
export interface MapJson {
  hash: string;
  end: { reason: "complete" | "stalled" | "budget" | "impossible"; message: string };
  pieces: { piece: string; position: [number, number, number]; yaw: number }[];
  joins: { a: [number, number]; b: [number, number] }[];
  flaws: { kind: string; message: string; pieces: number[] }[];
  [field: string]: unknown;
}

export interface Level {
  readonly hash: string;
  readonly map: MapJson;
  /** False if no map satisfies the recipe. This is then the best partial one, and `map.end` says why. */
  readonly satisfied: boolean;
  /** For each piece, an index into `kindNames`. */
  readonly kinds: Uint32Array;
  readonly kindNames: string[];
  /** x, y and z for each piece, in metres with Y up. */
  readonly positions: Float64Array;
  /** Degrees about +Y. */
  readonly yaws: Float64Array;
  glb(options?: GlbOptions): Uint8Array;
  /** x, y and z for each point of the shortest way, or null if there is none. It takes no notice of locks. */
  path(from: Point, to: Point): Float64Array | null;
}

export interface Recipe {
  readonly seed: number;
  /** Another recipe, with settings changed as by `--set`: `{ "snap.maxPieces": 40 }`. */
  with(settings: Record<string, unknown>): Recipe;
  generate(options?: LevelOptions): Level;
  /** All the windows of one seed fit together. */
  window(options: WindowOptions): Level;
}

export interface Snapyard {
  /** A preset's name, a link, a recipe object, or a recipe or project file as text or bytes. */
  open(source: string | object | Uint8Array): Recipe;
  /** The size of its wasm memory. */
  readonly memoryBytes: number;
}

/** Its message names the cause. */
export class SnapyardError extends Error {}

/**
 * It loads runtime-first.wasm. The navmesh, scripts, and reading and writing glTF are in runtime-later.wasm, which a browser fetches
 * at their first use, and waits for. `wasm` hands over both, to avoid that wait or where a bundler loses the files.
 */
export function createSnapyard(options?: { wasm?: { first: BufferSource; later: BufferSource } }): Promise<Snapyard>;
