// What a save may replace. The store applies these rules inside one transaction, so no other tab comes between.
//
// An entry's key is the hash of its recipe. Each tab that saves or opens an entry holds it until that tab's next save
// of the same work, and an entry goes only when nobody holds it. A tab that closes never lets go, so its last version
// stays.

/**
 * @typedef {object} Entry
 * @property {string} key
 * @property {string} name from the recipe
 * @property {string} [label] the name that the visitor gave it
 * @property {string} [contents] what is in it, in words
 * @property {number} pieces
 * @property {string[]} assets
 * @property {string} recipe
 * @property {number} savedAt
 * @property {number} [startedAt] when it became an entry of its own
 * @property {string[]} [holders] a tab's id for each of its pieces of work that is in this state
 * @property {string[]} [formerKeys] of the states that it replaced, newest first
 */
/** @typedef {Pick<Entry, "key" | "name" | "contents" | "pieces" | "assets" | "recipe"> & {replaces: string}} Save */
/** @typedef {{put: Entry[], remove: string[]}} Changes */

/** An address or a bookmark that is this many edits behind still finds its work. */
const mostFormerKeys = 200;

/**
 * The first release noted no holders, and its entries count as those of a tab that has closed.
 * @param {Entry} entry
 */
const holdersOf = (entry) => entry.holders ?? ["closed"];

/**
 * @param {Entry[]} entries
 * @param {string} key
 */
const withKey = (entries, key) => entries.find((entry) => entry.key === key);

/**
 * The entry with this key, or else the one that has taken its place.
 * @param {Entry[]} entries
 * @param {string} key
 */
export const find = (entries, key) => withKey(entries, key) ?? entries.find((entry) => entry.formerKeys?.includes(key));

/**
 * @param {Entry | undefined} entry
 * @param {string} tab
 * @returns {Changes}
 */
export function hold(entry, tab) {
  const needed = entry && !holdersOf(entry).includes(tab);
  return { put: needed ? [{ ...entry, holders: [...holdersOf(entry), tab] }] : [], remove: [] };
}

/**
 * @param {Entry[]} entries
 * @param {Save} state
 * @param {string} tab
 * @param {number} now
 * @returns {Changes}
 */
export function save(entries, { replaces, ...state }, tab, now) {
  const same = withKey(entries, state.key);
  if (same && replaces === state.key) return hold(same, tab);

  const earlier = withKey(entries, replaces);
  const others = earlier ? [...holdersOf(earlier)] : [];
  if (others.includes(tab)) others.splice(others.indexOf(tab), 1);
  const replaced = others.length === 0 ? earlier : undefined;
  const formerKeys = [...(same?.formerKeys ?? []), ...(replaced ? [replaced.key, ...(replaced.formerKeys ?? [])] : [])];
  const saved = {
    ...state,
    label: same?.label ?? earlier?.label,
    savedAt: now,
    startedAt: same?.startedAt ?? replaced?.startedAt ?? now,
    holders: [...(same ? holdersOf(same) : []), tab],
    formerKeys: formerKeys.slice(0, mostFormerKeys),
  };
  if (replaced) return { put: [saved], remove: [replaced.key] };
  return { put: earlier ? [saved, { ...earlier, holders: others }] : [saved], remove: [] };
}

/**
 * @param {Entry | undefined} entry
 * @param {string} label an empty one gives the recipe's name back
 * @returns {Changes}
 */
export const rename = (entry, label) => ({ put: entry ? [{ ...entry, label: label || undefined }] : [], remove: [] });
