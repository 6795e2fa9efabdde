// Connects the app's autosave to the browser's store.
import { textOf } from "./wasm-bridge.js";
import { deleteWork, listWork, loadWork, saveWork } from "./work-store.js";

/** @typedef {import("./wasm-bridge.js").Call} Call */

/** A store that another tab holds up must not hold up the page. */
const patienceMs = 2000;

/** The fragment that opens the newest saved work, or an empty one. */
export async function newestWorkFragment() {
  const nothing = new Promise((resolve) => setTimeout(resolve, patienceMs, []));
  const [newest] = await Promise.race([listWork(), nothing]).catch(() => []);
  return newest ? `work=${newest.key}` : "";
}

/** @param {unknown} error */
function explain(error) {
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  return `Your work is not being saved, because this browser’s store is ${full ? "full" : "blocked"}. Save the project from the Export menu.`;
}

/** @param {Call} command */
export function workListeners(command) {
  let unsaved = 0;
  let failed = false;
  window.addEventListener("beforeunload", (event) => (unsaved > 0 || failed) && event.preventDefault());

  const sendList = async () => {
    const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
    const entries = (await listWork().catch(() => [])).map(({ key, name, pieces, savedAt }) => ({
      key,
      name,
      summary: (pieces === 0 ? "" : `${pieces} ${pieces === 1 ? "piece" : "pieces"}, `) + when.format(savedAt),
    }));
    command("workList", JSON.stringify(entries));
  };

  /** @type {Record<string, (bytes: Uint8Array) => void>} */
  const listeners = {
    listWork: sendList,
    async saveWork(bytes) {
      unsaved++;
      const failure = await saveWork(JSON.parse(textOf(bytes)), (hash) => command("asset", hash)).then(
        () => "",
        explain,
      );
      unsaved--;
      if (failed || failure) command("saveFailure", failure);
      failed = failure !== "";
    },
    async loadWork(bytes) {
      const entry = await loadWork(textOf(bytes)).catch(() => undefined);
      command("openWork", entry ? JSON.stringify(entry) : "");
    },
    deleteWork: (bytes) => deleteWork(textOf(bytes)).then(sendList, (error) => command("problem", explain(error))),
  };
  return listeners;
}
