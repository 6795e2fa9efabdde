// The frozen corpus in wasm: in Chromium and in Firefox. The unit tests run it under g++ and clang.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { startSite } from "../support/browser.js";
import { visitInFirefox } from "../support/firefox.js";
import { frozenAutosaves, frozenLinks, frozenProjects } from "../support/frozen.js";

const hashOfLoaded = (source) => window.snapyard.load(source).then((map) => map.hash);

/** Runs in the page: puts entries in the store as the first release laid them out. */
async function store(autosaves) {
  const request = indexedDB.open("snapyard");
  await new Promise((resolve) => (request.onsuccess = resolve));
  const transaction = request.result.transaction(["work", "assets"], "readwrite");
  for (const { entry, assets } of autosaves) {
    transaction.objectStore("work").put(entry);
    for (const [hash, text] of Object.entries(assets)) transaction.objectStore("assets").put(text, hash);
  }
  await new Promise((resolve) => (transaction.oncomplete = resolve));
}

async function hashOfWork({ key, hash }) {
  location.hash = `work=${key}`;
  for (let waited = 0; waited < 600 && window.snapyard.map()?.hash !== hash; waited++)
    await new Promise((resolve) => setTimeout(resolve, 100));
  return window.snapyard.map()?.hash;
}

async function assertCorpusOpens(page) {
  await page.evaluate(store, frozenAutosaves);
  for (const { entry, hash } of frozenAutosaves)
    assert.equal(await page.evaluate(hashOfWork, { key: entry.key, hash }), hash, entry.name);
  for (const { source, hash } of frozenLinks) assert.equal(await page.evaluate(hashOfLoaded, source), hash, source);
  for (const { source, hash } of frozenProjects)
    assert.equal(await page.evaluate(hashOfLoaded, readFileSync(source, "utf8")), hash, source);
}

test("the corpus opens in Chromium", async () => {
  const site = await startSite();
  try {
    const visitor = await site.visit({ viewport: { width: 320, height: 320 } });
    await assertCorpusOpens(visitor.page);
    assert.deepEqual(visitor.errors, []);
  } finally {
    await site.close();
  }
});

test("the corpus opens in Firefox", async () => {
  const { page, errors, close } = await visitInFirefox({ width: 320, height: 320 });
  try {
    await assertCorpusOpens(page);
    assert.deepEqual(errors, []);
  } finally {
    await close();
  }
});
