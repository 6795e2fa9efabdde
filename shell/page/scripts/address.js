// The fragment of the page's address. Browsers limit how often it may be replaced, so a drag's values are paced.

const paceMs = 350;
/** @type {string | undefined} */
let waiting;
let timer = 0;

export const currentFragment = () => location.hash.slice(1);

/**
 * @param {"pushState" | "replaceState"} how
 * @param {string} fragment
 */
function write(how, fragment) {
  try {
    history[how](null, "", `#${fragment}`);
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

/** @param {(fragment: string) => void} listener called for Back, Forward and an address edited by hand */
export function onNavigation(listener) {
  window.addEventListener("hashchange", (event) => {
    waiting = undefined;
    const fragment = new URL(event.newURL).hash.slice(1);
    // The event comes a moment after the change, and a paced write may have come between the two.
    if (fragment !== currentFragment()) write("replaceState", fragment);
    listener(fragment);
  });
  for (const ending of ["pointerup", "blur"]) window.addEventListener(ending, flush);
}
