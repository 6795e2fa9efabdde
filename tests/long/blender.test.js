import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { engineScript, reportsFrom } from "../support/headless-engines.js";
import { generate, needsSharedData, output, scratchFolder, sharedData } from "../support/program.js";

const folder = scratchFolder();
const inBlender = (file) =>
  reportsFrom("blender", ["-b", "--python-exit-code", "1", "-P", engineScript("survey.py"), "--", file])[0];

test("a room comes back into Blender as its own file does", needsSharedData, () => {
  const source = path.join(sharedData, "faults/meshes/blender-room.glb");
  const [kit, level] = ["kit.json", "room.glb"].map((name) => path.join(folder, name));
  output("import", source, "-o", kit);
  output("generate", kit, "--set", "maxPieces=1", "-o", level);
  const [before, after] = [source, level].map(inBlender);
  assert.deepEqual(Object.keys(before.materials).sort(), ["Glass", "Gold", "Lava", "Leaves", "Stone"]);
  const { "Collision proxy": invisible, ...materials } = after.materials;
  assert.deepEqual(materials, before.materials);
  assert.deepEqual([invisible.blend, invisible.inputs.Alpha], ["CLIP", 0]);
  before.objects["pillar-colonly"].materials = ["Collision proxy"];
  for (const [name, object] of Object.entries(before.objects)) assert.deepEqual(after.objects[name], object, name);
  assert.deepEqual(after.objects.EnemySpawn.properties, { enemy: "skeleton" });
  assert.ok(Object.values(after.objects).some(({ type, energy }) => type === "LIGHT" && energy > 0));
  assert.equal(after.objects.floor.uvSets, 2);
});

test("a preset comes into Blender with its pieces and markers", () => {
  const [level, map] = [path.join(folder, "quest.glb"), generate("quest", "--no-navigation")];
  output("generate", "quest", "-o", level);
  const { objects } = inBlender(level);
  assert.equal(Object.values(objects).filter(({ type }) => type === "MESH").length, map.pieces.length);
  assert.deepEqual(
    ["Start", "Goal", "Lock_0", "Key_0"].map((name) => objects[name].properties.marker),
    ["start", "goal", "lock", "key"],
  );
});
