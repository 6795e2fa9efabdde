// Connects the app's autosave to the browser's store.
import { textOf } from "./wasm-bridge.js";
import { deleteWork, holdWork, listWork, loadWork, renameWork, saveWork } from "./work-store.js";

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

/** Whether the browser promises not to clear the store by itself. */
async function askToPersist() {
  try {
    return (await navigator.storage.persisted()) || (await navigator.storage.persist());
  } catch {
    // Plain http cannot even ask.
    return false;
  }
}

/** @param {import("./work-rules.js").Entry} entry */
const listed = ({ key, name, label, contents, pieces, savedAt, startedAt }) => ({
  key,
  name: label ?? name,
  contents: contents ?? (pieces === 0 ? "" : `${pieces} ${pieces === 1 ? "piece" : "pieces"}`),
  saved: new Date(savedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "medium" }),
  startedAt: startedAt ?? savedAt,
});

/** @param {Call} command */
export function workListeners(command) {
  let unsaved = 0;
  let failed = false;
  window.addEventListener("beforeunload", (event) => (unsaved > 0 || failed) && event.preventDefault());

  /** @type {Promise<unknown> | undefined} */
  let asked;
  // Once a visit, and not before there is work to keep: some browsers put the question to the visitor.
  const protectStore = () => void (asked ??= askToPersist().then((granted) => granted || command("storeMayBeCleared")));

  const sendList = async () => {
    const entries = await listWork().catch(() => []);
    command("workList", JSON.stringify(entries.map(listed)));
    if (entries.length > 0) protectStore();
  };
  /** @param {Promise<unknown>} change */
  const listAfter = (change) => change.then(sendList, (error) => command("problem", explain(error)));
  /**
   * A store that cannot be written to replaces nothing either, and the next save reports it.
   * @param {string} key
   */
  const tryToHold = (key) => holdWork(key).catch(() => undefined);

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
      if (!failed) protectStore();
    },
    holdWork: (bytes) => tryToHold(textOf(bytes)),
    async loadWork(bytes) {
      await tryToHold(textOf(bytes));
      const entry = await loadWork(textOf(bytes)).catch(() => undefined);
      command("openWork", entry ? JSON.stringify(entry) : "");
    },
    renameWork(bytes) {
      const [key, ...label] = textOf(bytes).split("\0");
      listAfter(renameWork(key, label.join("")));
    },
    deleteWork: (bytes) => listAfter(deleteWork(textOf(bytes))),
  };
  return listeners;
}
