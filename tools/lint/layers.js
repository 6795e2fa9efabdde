// Proves that includes point one way: down the layers, and never round a circle of folders.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** A folder includes only itself and the folders on later lines. `*` stands for each subfolder apart. */
const layers = [
  ["tests"],
  ["shell"],
  ["web"],
  ["core/worker", "core/export"],
  ["core/search", "core/check"],
  ["core/learn"],
  ["core/job", "core/import"],
  ["core/recipe"],
  ["core/generators/*", "core/inspection", "core/play"],
  ["core/assembly", "core/navigation"],
  ["core/map"],
  ["core/kit", "core/parameters", "core/script", "core/lesson"],
  ["core/gltf"],
  ["core/geometry"],
  ["core/base"],
];

/**
 * The entry of `layers` that holds a folder, and its line.
 * @param {string} folder
 */
function layerOf(folder) {
  for (const [line, entries] of layers.entries())
    for (const entry of entries) {
      const part = new RegExp(`^${entry.replace("*", "[^/]+")}(?=/|$)`).exec(folder)?.[0];
      if (part) return { part, line };
    }
  // The core's own folder holds the header that gathers its public names.
  return folder === "core" ? { part: folder, line: 2.5 } : undefined;
}

/**
 * @param {string} root
 * @returns {Map<string, Map<string, string>>} for each folder, those that it includes, each with a file that does
 */
function includesOf(root) {
  const includes = new Map();
  for (const top of ["core", "web", "shell", "tests"])
    for (const name of readdirSync(path.join(root, top), { recursive: true, encoding: "utf8" }).sort()) {
      if (!/\.[ch]pp$/.test(name)) continue;
      const file = path.join(top, name);
      const folder = path.dirname(file);
      if (!includes.has(folder)) includes.set(folder, new Map());
      for (const [, header] of readFileSync(path.join(root, file), "utf8").matchAll(/^#include "(.+\/.+)"/gm))
        if (path.dirname(header) !== folder) includes.get(folder).set(path.dirname(header), file);
    }
  return includes;
}

/** @param {ReturnType<typeof includesOf>} includes */
function* upwardIncludes(includes) {
  for (const [folder, used] of includes) {
    const from = layerOf(folder);
    if (!from) yield `${folder} has no place among the layers of tools/lint/layers.js`;
    for (const [other, file] of used) {
      const to = layerOf(other);
      if (from && to && from.part !== to.part && to.line <= from.line)
        yield `${file} includes ${other}, which is not in a lower layer`;
    }
  }
}

/** @param {ReturnType<typeof includesOf>} includes */
function* circles(includes) {
  const done = new Set();
  /**
   * @param {string[]} trail
   * @returns {Generator<string>}
   */
  function* follow(trail) {
    const folder = trail[trail.length - 1];
    if (done.has(folder)) return;
    for (const [other, file] of includes.get(folder) ?? []) {
      if (trail.includes(other))
        yield `${file} closes a circle: ${[...trail.slice(trail.indexOf(other)), other].join(" -> ")}`;
      else yield* follow([...trail, other]);
    }
    done.add(folder);
  }
  for (const folder of includes.keys()) yield* follow([folder]);
}

/**
 * Only the list of generators, in the core and in the page, knows any of them.
 * @param {ReturnType<typeof includesOf>} includes
 */
function* knownGenerators(includes) {
  /** @param {string} folder */
  const generatorOf = (folder) => /^(?:core|web)\/generators\/([^/]+)/.exec(folder)?.[1];
  for (const [folder, used] of includes)
    for (const [other, file] of used) {
      const exempt = file.startsWith("tests/") || ["core/recipe/generators.cpp", "web/app.cpp"].includes(file);
      if (generatorOf(other) && generatorOf(other) !== generatorOf(folder) && !exempt)
        yield `${file} includes ${other}, though shared code knows no generator`;
    }
}

const includes = includesOf(process.argv[2] ?? ".");
const faults = [...upwardIncludes(includes), ...circles(includes), ...knownGenerators(includes)];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
