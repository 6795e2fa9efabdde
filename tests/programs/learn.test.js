import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { writeBareMeshes } from "../support/bare-meshes.js";
import { generate, output, run, scratchFolder } from "../support/program.js";

const folder = scratchFolder();
const file = (name) => path.join(folder, name);
const kit = writeBareMeshes("kits/showcase", file("kit/models"));

test("a folder of bare meshes becomes a recipe that gives a sound level", () => {
  writeFileSync(file("kit/Licence.txt"), "not a mesh");
  const { status, stderr } = run(["learn", file("kit"), "-o", file("learnt.json")]);
  assert.equal(status, 0, stderr);
  assert.match(stderr, /passed over .* 1 \.txt\nFound 8 rooms/);
  const { pieces } = JSON.parse(readFileSync(file("learnt.json"), "utf8")).kit;
  const library = pieces.find(({ name }) => name === "Library");
  assert.deepEqual(
    library.connectors.filter(({ reserved }) => !reserved).map(({ position }) => position),
    [
      [0, 0, 6],
      [6, 0, 0],
    ],
  );
  const map = generate(file("learnt.json"), "--seed", "99");
  assert.deepEqual([map.flaws, map.metrics.openConnectors], [[], 0]);
});

test("--as overrules the guess", () => {
  const maze = writeBareMeshes("sets/maze", file("maze"));
  const generatorOf = (...words) => JSON.parse(output("learn", maze, ...words)).generator;
  assert.deepEqual([generatorOf(), generatorOf("--as", "tiles")], ["snap", "tiles"]);
});

test("an exported level gives its pieces back, and new levels", () => {
  const example = generate("quest");
  output("generate", "quest", "-o", file("level.glb"));
  output("learn", "--example", file("level.glb"), "-o", file("like.json"));
  const { pieces } = JSON.parse(readFileSync(file("like.json"), "utf8")).kit;
  assert.equal(
    pieces.reduce((sum, { weight = 1 }) => sum + weight, 0),
    example.pieces.length,
  );
  assert.deepEqual(generate(file("like.json"), "--seed", "5").flaws, []);
});

test("what cannot be learnt is refused with its cause, and nothing is written", () => {
  for (const [words, cause] of [
    [[], /mesh files and folders, or --example/],
    [[path.join(kit, "Chest.glb")], /No piece has a floor/],
    [[kit, "--as", "graph"], /--as/],
    [[kit, "--scale", "0"], /--scale/],
    [[scratchFolder()], /holds no .glb/],
    [["--example", path.join(kit, "Library.glb")], /single object/],
  ]) {
    const { status, stderr } = run(["learn", ...words, "-o", file("none.json")]);
    assert.equal(status, 2, stderr);
    assert.match(stderr, cause);
    assert.ok(!existsSync(file("none.json")));
  }
});
