// The lessons that the visitor has written, each under a key of its own, so that tabs do not overwrite each other's.
import { textOf } from "./wasm-bridge.js";

/** @typedef {import("./wasm-bridge.js").Call} Call */

const prefix = "snapyard.lesson.";

/** @param {Call} command */
export function lessonListeners(command) {
  return {
    /** @param {Uint8Array} bytes the key, a zero, and the lesson */
    saveLesson(bytes) {
      const [key, json] = textOf(bytes).split("\0");
      try {
        if (json) localStorage.setItem(prefix + key, json);
        else localStorage.removeItem(prefix + key);
      } catch {
        queueMicrotask(() => command("problem", "This browser cannot keep the lesson. Save it as a file."));
      }
    },
  };
}

/** @param {Call} command */
export function followStoredLessons(command) {
  /** @type {(key: string | null, json: string | null) => void} */
  const take = (key, json) => {
    if (!key?.startsWith(prefix)) return;
    try {
      command("storedLesson", `${key.slice(prefix.length)}\0${json ?? ""}`);
    } catch (error) {
      command("problem", `A stored lesson cannot be opened: ${error}`);
    }
  };
  window.addEventListener("storage", ({ key, newValue }) => take(key, newValue));
  try {
    for (const [key, json] of Object.entries(localStorage)) take(key, json);
  } catch {
    // Storage is blocked, so there are none.
  }
}
