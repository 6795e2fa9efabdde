// What the page needs of the browser. Each lack gets a plain message, before anything is fetched.
import { standalone } from "./site-files.js";

export const oldBrowserMessage =
  "This browser is too old for Snapyard, which needs WebAssembly with SIMD and exceptions, or it has them turned off. " +
  "Try Chrome or Edge 95, Firefox 100, Safari 16.4, or anything newer.";

/** The smallest WebAssembly module that uses SIMD: one function, with a local of type v128. */
const simdModule = Uint8Array.from(
  [
    [0, 97, 115, 109, 1, 0, 0, 0], // "\0asm", version 1
    [1, 4, 1, 96, 0, 0], // one type, () -> ()
    [3, 2, 1, 0], // one function of that type
    [10, 6, 1, 4, 1, 1, 123, 11], // its body
  ].flat(),
);

function hasWebGl2() {
  const probe = document.createElement("canvas").getContext("webgl2");
  probe?.getExtension("WEBGL_lose_context")?.loseContext();
  return probe !== null;
}

/** Throws an Error that says what is missing. */
export function checkRequirements() {
  if (location.protocol === "file:" && !standalone)
    throw new Error(
      "This page needs a web server, and cannot run from a disk. Open snapyard.html instead: it is in the same folder, and works anywhere.",
    );
  if (typeof WebAssembly !== "object" || !WebAssembly.validate(simdModule)) throw new Error(oldBrowserMessage);
  if (!hasWebGl2())
    throw new Error(
      "Snapyard needs WebGL2, which this browser does not offer. Try a current browser, or turn on its hardware acceleration.",
    );
}
