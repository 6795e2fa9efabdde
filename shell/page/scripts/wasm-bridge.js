// The script's side of bridge.cpp.
import createApp from "app.cjs";
import { instantiator } from "../../runtime/split-module.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {Parameters<typeof startModule>[0]} Parts */
/** @typedef {(name: string, argument?: string | Uint8Array) => string} Call */

/** @param {Uint8Array} bytes */
export const textOf = (bytes) => decoder.decode(bytes);

/**
 * Starts the wasm module. The function that it gives calls into the module, and throws what the module throws.
 * @param {{first: WebAssembly.Module, later: import("../../runtime/split-module.js").Later}} parts
 * @param {object} settings Emscripten's, such as `canvas`
 * @param {Record<string, (bytes: Bytes) => void>} listeners by event name; they must not call into the module
 * @returns {Promise<Call>}
 */
export async function startModule(parts, settings, listeners) {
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
  /** @type {EmscriptenModule} */
  const module = await new Promise((resolve, reject) => {
    const instantiateWasm = instantiator(parts.first, () => parts.later, reject);
    createApp({ ...settings, instantiateWasm, onEmit }).then(resolve, reject);
  });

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
