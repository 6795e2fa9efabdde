/**
 * @param {string} url the worker's script
 * @param {import("./wasm-bridge.js").Parts} wasm
 * @param {(reply: Uint8Array) => void} onReply
 * @param {(cause: string) => void} onCrash
 */
function startWorker(url, wasm, onReply, onCrash) {
  const worker = new Worker(url);
  worker.onmessage = ({ data }) => onReply(data);
  worker.onerror = (event) => {
    event.preventDefault();
    stopWorker(worker);
    onCrash(event.message || "it could not be loaded");
  };
  worker.postMessage(wasm);
  return worker;
}

/**
 * Nothing more is heard of it, not even what it has already sent.
 * @param {Worker} worker
 */
function stopWorker(worker) {
  worker.onmessage = null;
  worker.onerror = (event) => event.preventDefault();
  worker.terminate();
}

/**
 * Keeps a worker running. One that crashes is replaced when the next request comes.
 * @param {string} url
 * @param {import("./wasm-bridge.js").Parts} wasm
 * @param {(reply: Uint8Array) => void} onReply
 * @param {(message: string) => void} onFailure
 * @returns {(request: Uint8Array) => void}
 */
export function connectWorker(url, wasm, onReply, onFailure) {
  const start = () =>
    startWorker(url, wasm, onReply, (cause) => {
      worker = undefined;
      onFailure(`The generator stopped (${cause}). Your recipe is intact.`);
    });
  /** @type {Worker | undefined} */
  let worker = start();
  return (request) => (worker ??= start()).postMessage(request);
}

/**
 * The listeners that start and stop a search's workers. Each worker lives for one request.
 * @param {string} url
 * @param {import("./wasm-bridge.js").Parts} wasm
 * @param {(reply: Uint8Array) => void} onReply
 * @param {(message: string) => void} onFailure
 */
export function connectSearchWorkers(url, wasm, onReply, onFailure) {
  /** @type {Worker[]} */
  const workers = [];
  return {
    /** @param {Uint8Array} request */
    startSearchWorker(request) {
      const worker = startWorker(url, wasm, onReply, (cause) =>
        onFailure(`The search stopped (${cause}). What it found is kept.`),
      );
      worker.postMessage(request);
      workers.push(worker);
    },
    stopSearchWorkers: () => workers.splice(0).forEach(stopWorker),
  };
}
