// What the app needs to know of the browser and the visitor's preferences.
import { addressWithoutTracking } from "./address.js";
import { standalone } from "./site-files.js";

const themeKey = "snapyard.theme";
const queries = {
  dark: matchMedia("(prefers-color-scheme: dark)"),
  reducedMotion: matchMedia("(prefers-reduced-motion: reduce)"),
  touch: matchMedia("(pointer: coarse)"),
};

/** @type {string | null} */
let theme = null;
try {
  theme = localStorage.getItem(themeKey);
} catch {
  // Storage is blocked, so the system's theme applies.
}

/** @param {string} chosen "dark" or "light" */
export function rememberTheme(chosen) {
  theme = chosen;
  try {
    localStorage.setItem(themeKey, chosen);
  } catch {
    // The choice then lasts for this visit only.
  }
}

/** As JSON, for the app. */
export const surroundings = () =>
  JSON.stringify({
    address: addressWithoutTracking(),
    dark: theme ? theme === "dark" : queries.dark.matches,
    reducedMotion: queries.reducedMotion.matches,
    touch: queries.touch.matches,
    standalone,
  });

/** @param {() => void} listener */
export function onSurroundingsChange(listener) {
  for (const query of Object.values(queries)) query.addEventListener("change", listener);
}
