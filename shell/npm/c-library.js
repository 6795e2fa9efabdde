// snapyard.h, called from JavaScript.
import createRuntime from "runtime.mjs";
import { instantiator } from "../runtime/split-module.js";

export class SnapyardError extends Error {
  name = "SnapyardError";
}

export const statuses = { ok: 0, unsatisfied: 1, noPath: 3 };
const decoder = new TextDecoder();

/** @returns {Promise<[BufferSource, () => import("../runtime/split-module.js").Later]>} */
async function findOwnParts() {
  const first = new URL("./runtime-first.wasm", import.meta.url);
  const later = new URL("./runtime-later.wasm", import.meta.url);
  if (first.protocol === "file:") {
    // In a variable, so that bundlers for the web leave it alone.
    const files = "node:fs";
    const { readFileSync } = await import(/* webpackIgnore: true */ /* @vite-ignore */ files);
    return [readFileSync(first), () => readFileSync(later)];
  }
  const response = await fetch(first);
  if (!response.ok) throw new SnapyardError(`${first} could not be fetched (status ${response.status})`);
  return [await response.arrayBuffer(), () => later.href];
}

export class CLibrary {
  #module;

  /** @param {import("runtime.mjs").Runtime} module */
  constructor(module) {
    this.#module = module;
  }

  /** @param {{first: BufferSource, later: BufferSource}} [wasm] */
  static async load(wasm) {
    const [first, findLater] = wasm ? [wasm.first, () => wasm.later] : await findOwnParts();
    const compiled = await WebAssembly.compile(first);
    const module = await new Promise((resolve, reject) => {
      createRuntime({ instantiateWasm: instantiator(compiled, findLater, reject) }).then(resolve, reject);
    });
    return new CLibrary(module);
  }

  /** It is replaced whenever the memory grows. */
  get memory() {
    return /** @type {ArrayBuffer} */ (this.#module.HEAPU8.buffer);
  }

  /** @type {(name: string, ...values: number[]) => number} */
  call = (name, ...values) => this.#module[`_snapyard_${name}`](...values);

  /** @param {number} address of text that ends with a zero */
  textAt(address) {
    const { HEAPU8 } = this.#module;
    return decoder.decode(HEAPU8.subarray(address, HEAPU8.indexOf(0, address)));
  }

  /**
   * Calls a function that gives a status, with room for two results after its arguments. Bytes are passed by their
   * address, with a zero after them.
   * @param {string} name
   * @param {(number | Uint8Array)[]} values
   * @returns {number[]} the status, if it is no error, and the results
   */
  attempt(name, ...values) {
    /** @type {number[]} */
    const blocks = [];
    /** @param {Uint8Array} bytes */
    const copyIn = (bytes) => {
      const address = this.#module._malloc(bytes.length + 1);
      if (!address) throw new SnapyardError("there is not enough memory");
      blocks.push(address);
      this.#module.HEAPU8.set(bytes, address);
      this.#module.HEAPU8[address + bytes.length] = 0;
      return address;
    };
    try {
      const passed = values.map((value) => (typeof value === "number" ? value : copyIn(value)));
      const results = copyIn(new Uint8Array(8));
      const status = this.call(name, ...passed, results, results + 4);
      if (!Object.values(statuses).includes(status)) throw new SnapyardError(this.textAt(this.call("message")));
      return [status, ...new Uint32Array(this.memory, results, 2)];
    } finally {
      for (const address of blocks) this.#module._free(address);
    }
  }
}
