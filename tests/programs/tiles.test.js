// Tile worlds through the command line, checked from its JSON alone.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { generate, needsSharedData, output, root, run, scratchFolder, sharedData } from "../support/program.js";

const folder = scratchFolder();

function recipeFile(tiles) {
  const file = path.join(folder, "world.json");
  writeFileSync(file, JSON.stringify({ snapyard: 1, generator: "tiles", seed: 3, tiles }));
  return file;
}

const cellsOf = (...words) => generate(...words, "--no-navigation").cells;

test("a recipe that names a sample XML file gives no bad edge, far out too", needsSharedData, () => {
  for (const name of ["Knots", "Circles", "Rooms", "Castle", "Circuit", "Summer", "FloorPlan"]) {
    const set = path.relative(folder, path.join(sharedData, "tiles", `${name}.xml`));
    const pairs = JSON.parse(readFileSync(path.join(sharedData, "tiles", `${name}.pairs.json`), "utf8"));
    const map = generate(recipeFile({ set, region: [1e6, -1e6, 100, 100] }), "--no-navigation");
    const names = new Map(map.cells.map(({ at, tile, variant }) => [String(at), `${tile} ${variant}`]));
    assert.equal(names.size, 10_000);
    assert.deepEqual(map.conflicts, []);
    for (const [way, x, z] of [
      ["right", 1, 0],
      ["down", 0, 1],
    ]) {
      const allowed = new Set(pairs[way].map(String));
      for (const { at } of map.cells) {
        const pair = [names.get(String(at)), names.get(String([at[0] + x, at[1] + z]))];
        assert.ok(!pair[1] || allowed.has(String(pair)), `${name}: ${pair} at ${at}`);
      }
    }
  }
});

test("the manual's set runs from a file, and its link needs no file", () => {
  const manual = readFileSync(path.join(root, "docs/tiles.md"), "utf8");
  writeFileSync(path.join(folder, "coast.json"), manual.match(/```json\n(\{ "name": "coast"[^`]+)```/)[1]);
  const file = recipeFile({ set: "coast.json", region: [-5, -5, 40, 40] });
  const cells = cellsOf(file);
  assert.equal(new Set(cells.map(({ tile }) => tile)).size, 5);
  const link = output("link", file);
  writeFileSync(path.join(folder, "coast.json"), "");
  assert.deepEqual(cellsOf(link), cells);
  assert.deepEqual(
    cellsOf(link, "--set", "tiles.region=30,7,1,1"),
    cells.filter(({ at }) => String(at) === "30,7"),
  );
  assert.equal(run(["generate", file]).status, 2);
});

test("contradictory pins are named, with exit status 1 and a map", () => {
  const pins = [
    { at: [2, 2], tile: "meadow" },
    { at: [3, 2], tile: "church", variant: 0 },
  ];
  const { status, stdout, stderr } = run(["generate", recipeFile({ set: "towns", pins }), "--no-navigation"]);
  assert.equal(status, 1);
  assert.match(stderr, /"meadow" at \[2, 2\].*"church" 0 at \[3, 2\]/);
  assert.equal(JSON.parse(stdout).cells.length, 400);
});

test("the fault reports' sets follow their seed and weights, or say that they cannot", needsSharedData, () => {
  const setFile = (name) => path.join(sharedData, "faults/levels", `${name}.set.json`);
  const hashOf = (seed) => generate(setFile("corners-only"), "--seed", seed, "--no-navigation").hash;
  assert.equal(new Set(["1", "2", "3"].map(hashOf)).size, 3);
  const cells = cellsOf(setFile("rare-river"), "--set", "region=0,0,128,128");
  assert.ok(cells.filter(({ tile }) => tile === "river").length <= 128);
  assert.ok(new Set(cellsOf(setFile("one-tile")).map(({ tile }) => tile)).size > 1);
  assert.match(
    run(["generate", setFile("one-tile"), "--set", "revision=1", "--no-navigation"]).stderr,
    /Most blocks .* fell back/,
  );
  assert.match(run(["check", setFile("one-tile"), "--set", "revision=1"]).stdout, /Most blocks .* fell back/);
});

test("a search for short paths lists no seed that has none", () => {
  const words = ["search", "tiles-contours", "--seeds", "1..3", "--set", "path=0,0,5,0", "--no-navigation"];
  const search = (...more) => run([...words, "--require", "pathLength<=6", ...more]).stdout.trim();
  assert.equal(search().split("\n").length, 3);
  assert.equal(search("--set", "pathSteps=2"), "");
});

test("a search gives the same lines on any number of threads", () => {
  const search = (threads) =>
    output(
      "search",
      "tiles-lakes",
      "--seeds",
      "1..8",
      "--require",
      "relief>=15",
      "--no-navigation",
      "--threads",
      threads,
    );
  const lines = search("1");
  assert.equal(search("3"), lines);
  const found = lines.split("\n").map((line) => JSON.parse(line));
  assert.ok(found.length > 0 && found.length < 8, lines);
  assert.equal(found[0].hash, generate("tiles-lakes", "--seed", String(found[0].seed), "--no-navigation").hash);
});
