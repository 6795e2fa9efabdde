// The fragment of the page's address. Browsers limit how often it may be replaced, so a drag's values are paced.
import { standalone } from "./site-files.js";

const paceMs = 350;
/** @type {string | undefined} */
let waiting;
let timer = 0;
/**
 * Each entry of the history is numbered, which tells Back from Forward, and both from a link that is opened.
 * @type {number}
 */
let place = history.state?.place ?? 0;

/** The page reads no query, so one in its address was added on the way, to track the visitor. */
export function addressWithoutTracking() {
  const [path, query = ""] = location.href.split("#")[0].split("?");
  // The single-file copy may be served by a program that finds it by its query.
  const kept = standalone ? query.split("&").filter((part) => !/^(utm_|mc_|\w*clid=|$)/.test(part)) : [];
  return kept.length > 0 ? `${path}?${kept.join("&")}` : path;
}

export const currentFragment = () => location.hash.slice(1);

/**
 * @param {"pushState" | "replaceState"} how
 * @param {string} fragment
 */
function write(how, fragment) {
  try {
    const next = how === "pushState" ? place + 1 : place;
    history[how]({ place: next }, "", addressWithoutTracking() + (fragment && `#${fragment}`));
    place = next;
  } catch (error) {
    // A sandboxed frame has no history of its own, and a browser refuses a flood of changes. The map is unaffected.
    if (!(error instanceof DOMException)) throw error;
  }
}

function flush() {
  if (waiting !== undefined) write("replaceState", waiting);
  waiting = undefined;
}

/** @param {string} fragment */
export function replaceFragment(fragment) {
  waiting = fragment;
  if (timer) return;
  flush();
  timer = window.setTimeout(() => {
    timer = 0;
    if (waiting !== undefined) replaceFragment(waiting);
  }, paceMs);
}

/** @param {string} fragment */
export function pushFragment(fragment) {
  flush();
  // A frame's entries would pile up in the history of the page around it.
  if (fragment !== currentFragment()) write(window.top === window ? "pushState" : "replaceState", fragment);
}

/** @param {(how: "fragment" | "back" | "forward", fragment: string) => void} listener "fragment" is a new address */
export function onNavigation(listener) {
  /** @type {Parameters<typeof listener>[0]} */
  let move = "fragment";
  window.addEventListener("popstate", ({ state }) => {
    waiting = undefined;
    const from = place;
    place = state?.place ?? from + 1;
    move = !state ? "fragment" : place < from ? "back" : "forward";
  });
  window.addEventListener("hashchange", (event) => {
    waiting = undefined;
    const fragment = new URL(event.newURL).hash.slice(1);
    // This numbers a new entry. The event comes a moment after the change, and a paced write may have come between.
    write("replaceState", fragment);
    listener(move, fragment);
  });
  for (const ending of ["pointerup", "blur"]) window.addEventListener(ending, flush);
  write("replaceState", currentFragment());
}
