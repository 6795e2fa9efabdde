// An Emscripten library: the functions that bridge.cpp imports. Its globals are declared in scripts/globals.d.ts.
addToLibrary({
  /** @type {(event: number, eventSize: number, bytes: number, size: number) => void} */
  snapyardEmit: (event, eventSize, bytes, size) =>
    Module["onEmit"](HEAPU8.slice(event, event + eventSize), HEAPU8.slice(bytes, bytes + size)),
  snapyardNow: () => performance.now(),
});
