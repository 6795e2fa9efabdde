// The browser's side of web/model/autosave.hpp: recipes in one IndexedDB store, and their meshes in another.
import { tabId } from "./tab-id.js";
import { find, hold, rename, save } from "./work-rules.js";

/** @typedef {import("./work-rules.js").Entry} Entry */
/** @typedef {{work: IDBObjectStore, assets: IDBObjectStore}} Stores */

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function openDatabase() {
  const request = indexedDB.open("snapyard", 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("work", { keyPath: "key" });
    request.result.createObjectStore("assets");
  };
  const opened = await resultOf(request);
  opened.onclose = () => (database = undefined);
  opened.onversionchange = () => {
    opened.close();
    database = undefined;
  };
  return opened;
}

/**
 * All of `use` happens or none of it, and no other tab comes between its steps.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(stores: Stores) => Promise<T>} use
 */
async function transact(mode, use) {
  const transaction = (await (database ??= openDatabase())).transaction(["work", "assets"], mode);
  const finished = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const used = use({ work: transaction.objectStore("work"), assets: transaction.objectStore("assets") }).catch(
    (error) => {
      if (!transaction.error) transaction.abort();
      throw error;
    },
  );
  return (await Promise.all([used, finished]))[0];
}

/** @param {Stores} stores */
async function newestFirst({ work }) {
  /** @type {Entry[]} */
  const entries = await resultOf(work.getAll());
  return entries.sort((a, b) => b.savedAt - a.savedAt);
}

/** @param {Stores} stores */
async function dropUnusedAssets(stores) {
  const used = new Set((await newestFirst(stores)).flatMap((entry) => entry.assets));
  for (const hash of await resultOf(stores.assets.getAllKeys()))
    if (!used.has(String(hash))) stores.assets.delete(hash);
}

/**
 * @param {Stores} stores
 * @param {(entries: Entry[]) => import("./work-rules.js").Changes} decide
 */
async function change(stores, decide) {
  const { put, remove } = decide(await newestFirst(stores));
  for (const key of remove) stores.work.delete(key);
  for (const entry of put) stores.work.put(entry);
}

export const listWork = () => transact("readonly", newestFirst);

/**
 * @param {import("./work-rules.js").Save} state
 * @param {(hash: string) => string} assetText asked only for those that are not stored yet
 */
export const saveWork = (state, assetText) =>
  transact("readwrite", async (stores) => {
    const stored = new Set(await resultOf(stores.assets.getAllKeys()));
    for (const hash of state.assets) if (!stored.has(hash)) stores.assets.put(assetText(hash), hash);
    await change(stores, (entries) => save(entries, state, tabId, Date.now()));
    await dropUnusedAssets(stores);
  });

/**
 * Keeps other tabs from replacing an entry that this one shows.
 * @param {string} key
 */
export const holdWork = (key) =>
  transact("readwrite", (stores) => change(stores, (entries) => hold(find(entries, key), tabId)));

/**
 * @param {string} key
 * @param {string} label
 */
export const renameWork = (key, label) =>
  transact("readwrite", (stores) => change(stores, (entries) => rename(find(entries, key), label)));

/** @param {string} key */
export const deleteWork = (key) =>
  transact("readwrite", (stores) => {
    stores.work.delete(key);
    return dropUnusedAssets(stores);
  });

/**
 * The entry's recipe and the text of its assets, or nothing if it is gone.
 * @param {string} key
 */
export const loadWork = (key) =>
  transact("readonly", async (stores) => {
    const entry = find(await newestFirst(stores), key);
    return (
      entry && {
        recipe: entry.recipe,
        assets: await Promise.all(entry.assets.map((hash) => resultOf(stores.assets.get(hash)))),
      }
    );
  });
