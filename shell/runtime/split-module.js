// Each wasm module comes in two parts: see tools/split-wasm.js. The first has a placeholder for each function of the second.

/** @typedef {string | BufferSource} Later the second part, or its address */

/**
 * A call in wasm cannot wait for a promise.
 * @param {string} address
 */
function fetchAtOnce(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status !== 200) throw new Error(`${address} could not be fetched (status ${request.status})`);
  return Uint8Array.from(request.responseText, (letter) => letter.charCodeAt(0));
}

/**
 * For Emscripten's `instantiateWasm`.
 * @param {WebAssembly.Module} first
 * @param {() => Later} findLater
 * @param {(error: unknown) => void} onFailure
 * @returns {(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => void}
 */
export const instantiator = (first, findLater, onFailure) => (imports, receive) => {
  /** @type {WebAssembly.Exports} */
  let primary;
  /** @type {(slot: number, values: unknown[]) => unknown} */
  const callLater = (slot, values) => {
    const later = findLater();
    // It puts its functions in the placeholders' slots.
    new WebAssembly.Instance(new WebAssembly.Module(typeof later === "string" ? fetchAtOnce(later) : later), {
      primary,
    });
    return /** @type {WebAssembly.Table} */ (primary["__indirect_function_table"]).get(slot)(...values);
  };
  const placeholder = new Proxy(
    {},
    {
      get:
        (_, slot) =>
        (/** @type {unknown[]} */ ...values) =>
          callLater(Number(slot), values),
    },
  );
  WebAssembly.instantiate(first, { ...imports, placeholder }).then((instance) => {
    primary = instance.exports;
    receive(instance);
  }, onFailure);
};
