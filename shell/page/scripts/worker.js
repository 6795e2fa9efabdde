// Runs the core off the page's thread. The first message is the module's parts; the others are requests.
import { startModule } from "./wasm-bridge.js";

/** @type {Promise<import("./wasm-bridge.js").Call> | undefined} */
let core;
let working = false;
// A message to itself lets newer requests in between slices, without a timer's least delay.
const nextSlice = new MessageChannel();

/** @param {(call: import("./wasm-bridge.js").Call) => void} use */
const withCore = (use) => core?.then(use).catch(reportError);

nextSlice.port1.onmessage = () =>
  withCore((call) => {
    working = call("work") !== "";
    if (working) nextSlice.port2.postMessage(null);
  });

self.onmessage = ({ data }) => {
  if (!core) {
    core = startModule(data, {}, { reply: (bytes) => self.postMessage(bytes, { transfer: [bytes.buffer] }) });
    return;
  }
  withCore((call) => {
    call("request", data);
    if (!working) nextSlice.port2.postMessage(null);
    working = true;
  });
};
