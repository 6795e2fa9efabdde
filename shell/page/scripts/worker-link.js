/**
 * Keeps a worker running. One that crashes is replaced when the next request comes.
 * @param {string} url the worker's script
 * @param {Uint8Array} wasm
 * @param {(reply: Uint8Array) => void} onReply
 * @param {(message: string) => void} onFailure
 * @returns {(request: Uint8Array) => void}
 */
export function connectWorker(url, wasm, onReply, onFailure) {
  const start = () => {
    const started = new Worker(url);
    started.onmessage = ({ data }) => onReply(data);
    started.onerror = (event) => {
      event.preventDefault();
      started.terminate();
      worker = undefined;
      onFailure(`The generator stopped (${event.message || "it could not be loaded"}). Your recipe is intact.`);
    };
    started.postMessage(wasm);
    return started;
  };
  /** @type {Worker | undefined} */
  let worker = start();
  return (request) => (worker ??= start()).postMessage(request);
}
