// The frozen corpus: what users may have stored, each with the hash of its map. Add to it; never change or drop a line.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { output, root } from "./program.js";

export const frozenFolder = path.join(root, "tests/frozen");

function table(name) {
  const lines = readFileSync(path.join(frozenFolder, name), "utf8").trimEnd().split("\n");
  return lines.map((line) => line.split("\t")).map(([hash, source]) => ({ hash, source }));
}

export const frozenLinks = readdirSync(frozenFolder)
  .filter((name) => /^links.*\.tsv$/.test(name))
  .flatMap(table);
export const frozenProjects = table("projects.tsv").map(({ hash, source }) => ({
  hash,
  source: path.join(frozenFolder, source),
}));
export const frozenAutosaves = table("autosaves.tsv").map(({ hash, source }) => ({
  hash,
  ...JSON.parse(readFileSync(path.join(frozenFolder, source), "utf8")),
}));

let recipes;
/** The links' recipes and then the projects', as the program reads them. */
export const frozenRecipes = () =>
  (recipes ??= [...frozenLinks, ...frozenProjects].map(({ source }) => JSON.parse(output("recipe", source))));
