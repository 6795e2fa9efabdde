import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { Vector3 } from "three";
import { OBJLoader } from "three/examples/jsm/loaders/OBJLoader.js";
import { assertSameGeometry, loadGlb, measure } from "../support/engine.js";
import { generate, needsSharedData, output, scratchFolder, sharedData } from "../support/program.js";

const folder = scratchFolder();

function exported(name, ...words) {
  output("generate", ...words, "-o", path.join(folder, name));
  return readFileSync(path.join(folder, name));
}

const loadObj = (bytes) => new OBJLoader().parse(String(bytes));
const jsonOf = (glb) => JSON.parse(glb.subarray(20, 20 + glb.readUInt32LE(12)));

function recipeWith(kit, snap = {}) {
  writeFileSync(path.join(folder, "recipe.json"), JSON.stringify({ kit, snap }));
  return path.join(folder, "recipe.json");
}

test("every preset's GLB is valid, and other loaders see the same map in it and in the OBJ", async () => {
  for (const preset of output("presets")
    .split("\n")
    .map((line) => line.split(" ")[0])) {
    const [glb, map] = [exported("map.glb", preset), generate(preset, "--no-navigation")];
    const scene = await loadGlb(glb);
    assertSameGeometry(measure(scene), measure(loadObj(exported("map.obj", preset))));
    assert.equal(jsonOf(glb).meshes.length, new Set(map.pieces.map(({ piece }) => piece)).size);
    assert.deepEqual(
      scene.children.filter(({ userData }) => !userData.marker).map(({ userData }) => userData.name),
      map.pieces.map(({ piece }, index) => `${piece}_${index}`),
    );
    assert.deepEqual(scene.userData.joins, map.joins);
    const gap = preset === "paper-e" ? 6 : 0;
    const place = ([piece, connector]) =>
      scene.children[piece].localToWorld(new Vector3(...scene.children[piece].userData.connectors[connector].position));
    for (const { a, b } of map.joins) assert.ok(Math.abs(place(a).distanceTo(place(b)) - gap) < 1e-3, preset);
  }
});

test("a known piece comes out with its own triangles and bounds, and the navmesh on request", async () => {
  const connectors = [{ position: [3, 0, 0], heading: 90 }];
  const recipe = recipeWith(
    { pieces: [{ name: "Slab", colliders: [{ size: [6, 0.5, 2] }], connectors }] },
    { pieceDistance: 1 },
  );
  assertSameGeometry(measure(await loadGlb(exported("slabs.GLB", recipe))), {
    triangles: 24,
    bounds: [-3, -0.25, -1, 10, 0.25, 1],
  });
  const { bounds } = measure((await loadGlb(exported("slabs.glb", recipe, "--navmesh"))).getObjectByName("Navmesh"));
  assert.ok(bounds[0] > -2.8 && bounds[0] < -2.4 && bounds[3] > 9.4 && Math.abs(bounds[1] - 0.3) < 0.06, `${bounds}`);
  await loadGlb(exported("empty.glb", recipeWith({ pieces: [{ name: "Nothing" }] })));
});

test("names stay text in every format", async () => {
  const name = '</title><script>&"\n v 9 9 9 #é\\';
  const recipe = recipeWith({ name, pieces: [{ name, colliders: [{ size: [1, 1, 1] }] }] });
  assert.equal((await loadGlb(exported("odd.glb", recipe))).children[0].userData.piece, name);
  assertSameGeometry(measure(loadObj(exported("odd name.obj", recipe))), {
    triangles: 12,
    bounds: [-0.5, -0.5, -0.5, 0.5, 0.5, 0.5],
  });
  const svg = String(exported("odd.svg", recipe));
  assert.ok(!svg.includes("<script") && svg.includes("&#60;script&#62;&amp;&#34;"));
});

test("textured meshes keep their picture, once, through GLB and OBJ", needsSharedData, async () => {
  const kit = path.join(folder, "dungeon.json");
  const source = path.join(sharedData, "meshes/kaykit-dungeon");
  output("import", path.join(source, "stairs.gltf.glb"), "-o", kit);
  const glb = exported("stairs.glb", kit, "--set", "maxPieces=1");
  assertSameGeometry(
    measure(await loadGlb(glb)),
    measure(await loadGlb(readFileSync(path.join(source, "stairs.gltf.glb")))),
  );
  assert.equal(jsonOf(glb).images.length, 1);
  exported("stairs.obj", kit, "--set", "maxPieces=1");
  for (const name of ["stairs.glb", "stairs.obj"])
    assert.deepEqual(
      JSON.parse(output("import", path.join(folder, name))).textures,
      JSON.parse(readFileSync(kit)).textures,
    );
});

test("an OBJ keeps a mesh's normals, and its materials apart from those of a like name", () => {
  const at = (name) => path.join(folder, name);
  writeFileSync(at("bent.obj"), "v 0 0 0\nv 0 0 1\nv 1 0 1\nvn 0.6 0.8 0\nf 1//1 2//1 3//1\n");
  output("import", at("bent.obj"), "-o", at("bent.kit.json"));
  const [dotted, spaced] = ["lv.1.obj", "lv 1.obj"].map((name) => {
    output("generate", at("bent.kit.json"), "--set", "maxPieces=1", "-o", at(name));
    return readFileSync(at(name), "utf8");
  });
  assert.match(dotted, /^vn 0.6 0.8 0$[^]*^f 1\/\/1 2\/\/2 3\/\/3$/m);
  assert.notEqual(dotted.split("\n")[0], spaced.split("\n")[0]);
});

test("a plan draws an upper floor over a yard with a tall pole", () => {
  const box = (center, size) => ({ type: "box", center, size });
  const pieces = [
    {
      name: "Yard",
      starter: "only",
      shapes: [box([0, 0, 0], [9, 0.2, 9]), box([4, 4, 4], [0.2, 8, 0.2])],
      connectors: [{ position: [0, 3, 0], heading: 0 }],
    },
    { name: "Deck", shapes: [box([0, 0, 0], [3, 0.2, 3])], connectors: [{ position: [0, 0, 0], heading: 0 }] },
  ];
  const [kit, plan] = ["yard.json", "yard.svg"].map((name) => path.join(folder, name));
  writeFileSync(kit, JSON.stringify({ pieces }));
  output("generate", kit, "--set", "maxPieces=2", "-o", plan);
  assert.match(readFileSync(plan, "utf8"), /Yard_0[^]*Deck_1/);
});
