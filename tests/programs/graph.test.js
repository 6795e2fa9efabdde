// Graph layout through the command line, and against the wasm build.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { createSnapyard } from "../../build/npm/index.js";
import { loadGlb, measure } from "../support/engine.js";
import { generate, needsSharedData, output, run, scratchFolder, sharedData } from "../support/program.js";

const wasm = await createSnapyard();
const folder = scratchFolder();
const problems = path.join(sharedData, "graph");

function assertSameInWasm(recipe) {
  const input = JSON.stringify(recipe);
  const { stdout } = run(["generate", "-", "--no-navigation"], { input });
  assert.deepEqual(wasm.open(input).generate().map, JSON.parse(stdout), input);
}

test("a map lists a room for each node and a door or stairs for each edge", () => {
  const { nodes, edges } = JSON.parse(output("recipe", "graph-tower")).graph;
  const map = generate("graph-tower");
  assert.deepEqual(map.rooms.map(({ node }) => node).sort(), nodes.map(({ id }) => id).sort());
  const sorted = (pairs) => pairs.map((pair) => [...pair].sort().join()).sort();
  assert.deepEqual(sorted([...map.doors, ...map.stairs].map((link) => link.nodes)), sorted(edges));
  assert.equal(map.joins.length, edges.length);
  assert.equal(map.navigation.connectivity, 1);
  assert.equal(generate(output("link", "graph-tower")).hash, map.hash);
});

test("an exported level stands where its rooms' outlines say", async () => {
  const file = path.join(folder, "hive.glb");
  output("generate", "graph-hive", "-o", file);
  const { bounds } = measure(await loadGlb(readFileSync(file)));
  const corners = generate("graph-hive").rooms.flatMap(({ polygon }) => polygon);
  const expected = [Math.min, Math.max].flatMap((end) => [0, 1].map((axis) => end(...corners.map((at) => at[axis]))));
  [0, 2, 3, 5].forEach((index, at) => assert.ok(Math.abs(bounds[index] - expected[at]) < 1e-3));
});

test("impossible input exits with 1 and a map, and malformed input with 2 and none", () => {
  const impossible = run(["generate", "graph-keep", "--set", "edges=[[1,2]]"]);
  assert.equal(impossible.status, 1);
  assert.match(impossible.stderr, /not connected/);
  assert.equal(JSON.parse(impossible.stdout).end.reason, "impossible");
  const file = path.join(folder, "bad.json");
  const malformed = run(["generate", "graph-keep", "--set", "edges=[[1,99]]", "-o", file]);
  assert.equal(malformed.status, 2);
  assert.match(malformed.stderr, /graph\.edges\[0\]: unknown room "99"/);
  assert.ok(!existsSync(file));
});

test("a search can ask for a compact level", () => {
  const words = ["search", "graph-keep", "--seeds", "1..40", "--no-navigation", "--require", "extent<=60"];
  const found = output(...words)
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.ok(found.length < 40 && found.every(({ extent }) => extent <= 60));
  assert.equal(generate("graph-keep", "--seed", String(found[0].seed)).hash, found[0].hash);
});

test("graph maps are identical natively and in wasm", () => {
  const names = output("presets").match(/^graph-\S+/gm);
  const changes = [
    {},
    { layouts: 3, layout: 2 },
    { corridors: true, avoidFacingDoors: true },
    { rotations: [0, 17.3, 180, 197.3], scales: [1, 1.137], doorWidth: 1.3 },
    { followDrawing: true, distinctNeighbors: true },
    { maxSteps: 30 },
  ];
  for (const recipe of names.map((name) => JSON.parse(output("recipe", name))))
    for (const [index, change] of [...changes, ...changes].entries())
      assertSameInWasm({
        ...recipe,
        seed: index * 7919 - 40_000,
        graph: { ...recipe.graph, maxSteps: 50_000, ...change },
      });
});

test("the peers' problems are too", needsSharedData, () => {
  for (const name of readdirSync(problems).filter((file) => file.endsWith(".json")))
    assertSameInWasm(JSON.parse(readFileSync(path.join(problems, name), "utf8")));
});

test("the peers' impossible problems are each diagnosed", needsSharedData, () => {
  const causes = {
    disconnected: /not connected/,
    "no-opposite-door": /never face/,
    "nonplanar-k5": /K5.*not planar/,
    "odd-cycle-centre-doors": /cannot close/,
    "too-few-doors": /5 neighbours.*4 doors/,
  };
  for (const [name, cause] of Object.entries(causes)) {
    const { status, stdout } = run(["generate", path.join(problems, "impossible", `${name}.json`)]);
    const { end, culprits } = JSON.parse(stdout);
    assert.deepEqual([status, end.reason], [1, "impossible"]);
    assert.match(end.message, cause);
    for (const node of culprits.nodes) assert.ok(end.message.includes(`"${node}"`));
  }
});
