// The rules by which tabs share the browser's store, against a store that is a list.
import assert from "node:assert/strict";
import { test } from "node:test";
import { find, hold, rename, save } from "../../shell/page/scripts/work-rules.js";

function applied(entries, { put, remove }) {
  const gone = new Set([...remove, ...put.map(({ key }) => key)]);
  return [...put, ...entries.filter(({ key }) => !gone.has(key))].sort((a, b) => b.savedAt - a.savedAt);
}

/** A kit is its number of pieces, so that two tabs often come to the same one. */
const stateOf = (pieces, replaces) => ({
  key: `kit of ${pieces}`,
  name: "Kit",
  pieces,
  assets: [],
  recipe: "",
  replaces,
});
const saved = (entries, tab, pieces, replaces = "", now = 0) =>
  applied(entries, save(entries, stateOf(pieces, replaces), tab, now));

/** What can happen next. A tab is `{id, shows, open}`, where `shows` is an entry. */
function* movesFrom({ entries, tabs }, now) {
  const changing = (tab, change) => tabs.map((other) => (other === tab ? { ...tab, ...change } : other));
  const held = (entry, id) => applied(entries, hold(entry, id));
  for (const tab of tabs.filter(({ open }) => open)) {
    for (const pieces of [tab.shows.pieces + 1, tab.shows.pieces - 1]) {
      const after = saved(entries, tab.id, pieces, tab.shows.key, now);
      yield [`${tab.id} makes ${pieces}`, { entries: after, tabs: changing(tab, { shows: stateOf(pieces) }) }];
    }
    // As for a kit too large for a link, which has nothing but the store to come back from.
    const stored = find(entries, tab.shows.key);
    assert.equal(stored?.pieces, tab.shows.pieces);
    yield [`${tab.id} reloads`, { entries: held(stored, tab.id), tabs }];
    yield [`${tab.id} closes`, { entries, tabs: changing(tab, { open: false }) }];
  }
  if (tabs.filter(({ open }) => open).length === 2) return;
  const id = `tab ${tabs.length + 1}`;
  yield [`${id} opens`, { entries: held(entries[0], id), tabs: [...tabs, { id, shows: entries[0], open: true }] }];
}

test("in every order of edits, reloads and closes, the store holds each tab's last version and no other", () => {
  let orders = 0;
  const explore = (world, story) => {
    const keys = (list) => [...new Set(list.map(({ key }) => key))].sort().join();
    if (keys(world.entries) !== keys(world.tabs.map(({ shows }) => shows)))
      assert.fail(`${story.join(", ")}: the store has ${keys(world.entries)}`);
    if (story.length === 6) return void orders++;
    for (const [move, next] of movesFrom(world, story.length + 1)) explore(next, [...story, move]);
  };
  explore({ entries: saved([], "tab 1", 3), tabs: [{ id: "tab 1", shows: stateOf(3), open: true }] }, []);
  assert.ok(orders > 30_000, `${orders} orders`);
});

test("a second piece of work in one tab can pass through the first one's state", () => {
  let entries = saved([], "tab", 1);
  entries = saved(entries, "tab", 1, "");
  entries = saved(entries, "tab", 2, "kit of 1");
  assert.deepEqual(entries.map(({ pieces }) => pieces).sort(), [1, 2]);
});

test("an entry of the first release is kept when it is worked on", () => {
  let entries = [{ key: "kit of 1", name: "Kit", pieces: 1, assets: [], recipe: "", savedAt: 0 }];
  entries = saved(applied(entries, hold(entries[0], "tab")), "tab", 2, "kit of 1", 1);
  assert.deepEqual(
    entries.map(({ pieces }) => pieces),
    [2, 1],
  );
});

test("a name and an old address follow the work through its edits", () => {
  let entries = saved([], "tab", 1, "", 10);
  entries = applied(entries, rename(entries[0], "Castle"));
  for (const pieces of [2, 3]) entries = saved(entries, "tab", pieces, `kit of ${pieces - 1}`, 10 * pieces);
  const { label, pieces, startedAt } = find(entries, "kit of 1");
  assert.deepEqual([entries.length, label, pieces, startedAt], [1, "Castle", 3, 10]);
  assert.equal(applied(entries, rename(entries[0], ""))[0].label, undefined);
});
