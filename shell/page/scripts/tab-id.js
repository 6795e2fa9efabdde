// Names this tab, through reloads. A duplicated tab gets a copy of session storage, so the name is kept there only
// while the page is away.

const storageKey = "snapyard.tab";

/** @param {(storage: Storage) => string | null | void} use */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    // Storage is blocked. The tab then counts as a new one after a reload, which loses nothing.
    return null;
  }
}

export const tabId =
  withStorage((storage) => storage.getItem(storageKey)) || crypto.getRandomValues(new Uint32Array(2)).join("-");

const take = () => withStorage((storage) => storage.removeItem(storageKey));
take();
window.addEventListener("pageshow", take);
window.addEventListener("pagehide", () => withStorage((storage) => storage.setItem(storageKey, tabId)));
