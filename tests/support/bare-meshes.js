// Our own kits as an artist would hand them over: a GLB for each piece, with nothing marked.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { output, root, scratchFolder } from "./program.js";

/**
 * @param {string} asset such as "kits/showcase"
 * @param {string} folder made if need be, and given back
 */
export function writeBareMeshes(asset, folder) {
  const recipe = path.join(scratchFolder(), "piece.json");
  mkdirSync(folder, { recursive: true });
  for (const { name, shapes } of JSON.parse(readFileSync(path.join(root, `assets/${asset}.json`), "utf8")).pieces) {
    writeFileSync(recipe, JSON.stringify({ kit: { pieces: [{ name, shapes }] }, snap: { maxPieces: 1 } }));
    output("generate", recipe, "--no-navigation", "-o", path.join(folder, `${name}.glb`));
  }
  return folder;
}
