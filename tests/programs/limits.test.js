// Past each stated limit comes a refusal that names it, within 1.5 GB of address space and 20 s of processor time.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { linkOf, many, programPath, scratchFolder } from "../support/program.js";

const folder = scratchFolder();

function file(name, content) {
  writeFileSync(path.join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return path.join(folder, name);
}

function hugeFile() {
  truncateSync(file("huge.json", ""), 257 << 20);
  return path.join(folder, "huge.json");
}

const capped = (words) =>
  spawnSync("bash", ["-c", 'ulimit -v 1500000 -t 20; exec "$@"', "-", programPath, ...words], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });

const generating = (recipe) => ["generate", file("recipe.json", recipe)];
const kitOf = (piece) => generating({ kit: { pieces: [{ name: "A", ...piece }] } });
const towers = (count) => ({
  name: "A",
  shapes: many(count, () => ({ type: "cylinder", size: [1, 1, 1], sides: 256 })),
});
const tileSet = (count) => ({ tiles: many(count, (index) => ({ name: `t${index}`, borders: "a" })) });

const cases = {
  "file size": [() => ["generate", hugeFile()], /256 MB/],
  "unpacked link size": [() => ["generate", linkOf(" ".repeat(40 << 20))], /4 MB/],
  "triangles in a link": [() => ["generate", linkOf({ kit: { pieces: [towers(500)] } })], /500000 triangles/],
  "triangles to put in a link": [
    () => ["link", file("heavy.json", { pieces: [towers(500)] })],
    /500000 triangles.*project file/,
  ],
  "triangles in a kit": [() => generating({ pieces: many(5, () => towers(4000)) }), /20000000/],
  "triangles in an OBJ file": [
    () => ["generate", "towns", "--set", "region=0,0,600,600", "-o", path.join(folder, "large.obj")],
    /5000000.*GLB/,
  ],
  nesting: [() => generating("[".repeat(1e6) + "]".repeat(1e6)), /64 levels/],
  fields: [() => generating(Object.fromEntries(many(5000, (index) => [index, 0]))), /4096 fields/],
  "pieces in a kit": [() => generating({ pieces: many(4097, (index) => ({ name: `p${index}` })) }), /4096/],
  connectors: [() => kitOf({ connectors: many(257, () => ({ position: [0, 0, 0], heading: 0 })) }), /256/],
  coordinates: [() => kitOf({ colliders: [{ size: [1e9, 1, 1] }] }), /10000/],
  "pieces in a map": [() => generating({ snap: { method: "branch", branchCount: 1e6, branchLength: 1e6 } }), /1000000/],
  passes: [() => generating({ snap: { passes: many(17, () => ({})) } }), /16/],
  triangles: [
    () => ["import", file("big.obj", `v 0 0 0\nv 1 0 0\nv 0 0 1\n${"f 1 2 3\n".repeat(2_000_001)}`)],
    /2000000|2,000,000/,
  ],
  rooms: [() => generating({ generator: "graph", graph: { nodes: many(100_001, (id) => ({ id })) } }), /nodes.*\d{4}/],
  variants: [() => generating({ generator: "tiles", tiles: { set: tileSet(4097) } }), /4096/],
  "a region's area": [() => generating({ generator: "tiles", tiles: { region: [0, 0, 2000, 2000] } }), /1048576/],
  "the world's extent": [() => generating({ generator: "tiles", tiles: { region: [2e8, 0, 4, 4] } }), /100000000/],
};

for (const [name, [words, limit]] of Object.entries(cases))
  test(`the limit on ${name}`, () => {
    const { status, stdout, stderr } = capped(words());
    assert.deepEqual([status, stdout], [2, ""], stderr);
    assert.match(stderr, limit);
  });

test("past the limit on navmesh work, the map comes without navigation", () => {
  const { status, stdout, stderr } = capped(kitOf({ colliders: [{ size: [9000, 1, 9000] }] }));
  assert.equal(status, 0, stderr);
  assert.match(JSON.parse(stdout).navigation.skipped, /too large/);
});
