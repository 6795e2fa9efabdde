interface EmscriptenModule {
  HEAPU8: Uint8Array;
  _snapyardInbox(size: number): number;
  _snapyardCall(nameSize: number): void;
}

type ModuleFactory = (settings: object) => Promise<EmscriptenModule>;

// Emscripten's output, which the site's build resolves.
declare module "runtime.mjs" {
  export type Runtime = { HEAPU8: Uint8Array } & Record<`_${string}`, (...values: number[]) => number>;
  export default function create(settings: object): Promise<Runtime>;
}
declare module "app.cjs" {
  const create: ModuleFactory;
  export default create;
}

/** Set by the site's build: where each file is, and its size in bytes. Empty in the single-file copy. */
declare const SITE_FILES: Record<string, { url: string; size: number } | undefined>;

// What an Emscripten library sees.
declare function addToLibrary(functions: object): void;
declare const HEAPU8: Uint8Array;
declare const Module: {
  onEmit(event: Uint8Array, bytes: Uint8Array): void;
  drawGlyph: typeof import("./glyphs.js").drawGlyph;
};

declare module "subset-font" {
  export default function subsetFont(font: Uint8Array, text: string, options: object): Promise<Uint8Array>;
}
