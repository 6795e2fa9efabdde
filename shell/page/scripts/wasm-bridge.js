// The script's side of bridge.cpp.

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {(name: string, argument?: string | Uint8Array) => string} Call */

/** @param {Uint8Array} bytes */
export const textOf = (bytes) => decoder.decode(bytes);

/**
 * Starts a wasm module. The function that it gives calls into the module, and throws what the module throws.
 * @param {ModuleFactory} create
 * @param {object} settings Emscripten's, such as `wasmBinary`
 * @param {Record<string, (bytes: Bytes) => void>} listeners by event name; they must not call into the module
 * @returns {Promise<Call>}
 */
export async function startModule(create, settings, listeners) {
  let answer = "";
  let failed = false;
  /** @type {(event: Bytes, bytes: Bytes) => void} */
  const onEmit = (event, bytes) => {
    const name = textOf(event);
    if (name === "answer" || name === "error") {
      answer = textOf(bytes);
      failed = name === "error";
    } else {
      listeners[name](bytes);
    }
  };
  const module = await create({ ...settings, onEmit });

  return (name, argument = "") => {
    const nameBytes = encoder.encode(name);
    const bytes = typeof argument === "string" ? encoder.encode(argument) : argument;
    const inbox = module._snapyardInbox(nameBytes.length + bytes.length);
    module.HEAPU8.set(nameBytes, inbox);
    module.HEAPU8.set(bytes, inbox + nameBytes.length);
    module._snapyardCall(nameBytes.length);
    if (failed) throw new Error(answer);
    return answer;
  };
}
