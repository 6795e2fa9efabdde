// An Emscripten library: the functions that the modules import. Its globals are declared in shell/globals.d.ts.
addToLibrary({
  /** @type {(event: number, eventSize: number, bytes: number, size: number) => void} */
  snapyardEmit: (event, eventSize, bytes, size) =>
    Module["onEmit"](HEAPU8.slice(event, event + eventSize), HEAPU8.slice(bytes, bytes + size)),
  snapyardNow: () => performance.now(),
  /** @type {(code: number, bold: number, em: number, side: number, x: number, y: number, pixels: number) => number} */
  snapyardDrawGlyph: (code, bold, em, side, x, y, pixels) =>
    Module["drawGlyph"]({ code, bold: bold !== 0, em, side, x, y }, HEAPU8.subarray(pixels)),
});
