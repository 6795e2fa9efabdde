// Runs a reader's libFuzzer target, on seeds that the program itself writes.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { frozenRecipes } from "../support/frozen.js";
import { output, root } from "../support/program.js";

const small = (texts) => texts.filter((text) => text.length < 12_000);
const recipesOf = (generator) => frozenRecipes().filter((recipe) => recipe.generator === generator);
const asTexts = (values) => small(values.map((value) => JSON.stringify(value)));
const sample = (name) => readFileSync(path.join(root, "tests/fuzz/samples", name));
const filesIn = (folder) =>
  readdirSync(path.join(root, folder)).map((name) => readFileSync(path.join(root, folder, name)));

function exported(folder, ending) {
  const file = path.join(folder, `map.${ending}`);
  output("generate", "paper-a", "--set", "maxPieces=1", "-o", file);
  return readFileSync(file);
}

const seedsOf = {
  link: () => small(readFileSync(path.join(root, "tests/frozen/links.tsv"), "utf8").match(/#\S+/g)),
  recipe: () => asTexts(recipesOf("snap")),
  kit: () => asTexts(recipesOf("snap").flatMap(({ kit }) => (kit.pieces ? [kit] : []))),
  graph: () => asTexts(recipesOf("graph")),
  tiles: () => asTexts(recipesOf("tiles")),
  lesson: () => filesIn("assets/lessons"),
  script: () => [...filesIn("assets/methods"), sample("library.lua")],
  xml: () => [sample("set.xml")],
  gltf: (folder) => [
    ...["floor", "ramp-draco", "ramp-meshopt"].map((name) => sample(`${name}.gltf`)),
    exported(folder, "glb"),
  ],
  obj: () => [sample("floor.obj")],
  zip: () => [sample("floor.zip")],
};

export const readers = Object.keys(seedsOf);

/** Gives libFuzzer's exit status and its report. Inputs that it learns from, and any that fail, stay in `folder`. */
export function fuzz(reader, folder, flags) {
  const corpus = path.join(folder, reader);
  mkdirSync(corpus, { recursive: true });
  const seeds = seedsOf[reader](folder);
  if (seeds.length === 0) throw new Error(`there is no seed for ${reader}`);
  seeds.forEach((bytes, index) => writeFileSync(path.join(corpus, `seed-${index}`), bytes));
  const limits = ["-max_len=16000", "-timeout=120", "-rss_limit_mb=3000", `-artifact_prefix=${corpus}-`];
  const { status, stderr } = spawnSync(path.join(root, "build/sanitize/fuzz"), [corpus, ...limits, ...flags], {
    env: { ...process.env, READER: reader },
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return { status, report: stderr.replace(/^#\d+\s+(NEW|REDUCE|pulse).*\n/gm, "") };
}
