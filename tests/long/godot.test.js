import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { engineScript, reportsFrom } from "../support/headless-engines.js";
import { generate, needsSharedData, output, root, scratchFolder, sharedData } from "../support/program.js";

/** A new project with a level for each list of the program's arguments, the first as level.glb. */
function projectWith(levels) {
  const folder = scratchFolder();
  const files = levels.map((_, index) => `level${index || ""}.glb`);
  levels.forEach((words, index) =>
    output("generate", ...words, "--engine", "godot", "-o", path.join(folder, files[index])),
  );
  writeFileSync(path.join(folder, "project.godot"), "config_version=5\n");
  writeFileSync(
    path.join(folder, "game.gd"),
    /```gdscript\n([^]*?)```/.exec(readFileSync(path.join(root, "docs/godot.md"), "utf8"))[1],
  );
  const godot = (...words) => reportsFrom("godot", ["--headless", "--path", folder, ...words]);
  godot("--import");
  return {
    survey: () => godot("--script", engineScript("survey.gd"), "--", ...files),
    walk: () => godot("--fixed-fps", "60", "--script", engineScript("walk.gd"))[0],
  };
}

function assertPlayable(levels) {
  const project = projectWith(levels);
  const reports = project.survey();
  assert.equal(reports.length, levels.length);
  reports.forEach((found, index) => {
    const [map, label] = [generate(...levels[index]), levels[index].join(" ")];
    assert.deepEqual(found.NavigationRegion3D, ["Navigation"], label);
    assert.ok(found.StaticBody3D.length >= map.metrics.pieces, label);
    assert.deepEqual(
      found.MeshInstance3D.filter((name) => /Navigation|Body_/.test(name)),
      [],
      label,
    );
    const markers = ["Start", "Goal", ...map.locks.flatMap((_, lock) => [`Lock_${lock}`, `Key_${lock}`])];
    assert.deepEqual(Object.keys(found.markers).sort(), markers.sort(), label);
    found.markers.Key_0.position.forEach((value, axis) =>
      assert.ok(Math.abs(value - map.locks[0].key.position[axis]) < 1e-3),
    );
    for (const [name, { shortBy, pointsOverNothing }] of Object.entries(found.markers))
      assert.ok(
        shortBy < 0.5 && pointsOverNothing === 0,
        `${label}: ${name}: ${shortBy} m short, ${pointsOverNothing} over nothing`,
      );
  });
  const { shortBy } = project.walk();
  assert.ok(shortBy < 0.5, `the player of the docs ends ${shortBy} m from the goal`);
}

const seedsOf = (input, count) => Array.from({ length: count }, (_, seed) => [input, "--seed", `${seed + 1}`]);

test("in Godot, a preset has its bodies and markers, and the player of the docs walks to the goal", () =>
  assertPlayable([["quest"], ...seedsOf("quest", 3)]));

test("the same for a Kenney dungeon", needsSharedData, () =>
  assertPlayable(seedsOf(path.join(sharedData, "kits/dungeon-by-hand.json"), 3)),
);

test("a Blender room has its light and its spawn point, and its proxy is a body", needsSharedData, () => {
  const levels = ["blender-room.glb", "instancing.gltf", "skinned.gltf"].map((name) => {
    const kit = path.join(scratchFolder(), "kit.json");
    output("import", path.join(sharedData, "faults/meshes", name), "-o", kit);
    return [kit, "--set", "maxPieces=1"];
  });
  const [room, instanced, skinned] = projectWith(levels).survey();
  assert.deepEqual(room.MeshInstance3D, ["floor", "window", "lava", "Chest", "ivy", "pillar"]);
  assert.equal(room.StaticBody3D.length, 2);
  assert.deepEqual([room.Light3D, room.extras.EnemySpawn], [["Torch"], { enemy: "skeleton" }]);
  assert.deepEqual([instanced.MeshInstance3D.length, skinned.MeshInstance3D.length], [3, 1]);
});

test("the example script puts a project's own scenes at the map's places and turns", () => {
  const [folder, map] = [scratchFolder(), generate("sky-castle")];
  mkdirSync(path.join(folder, "pieces"));
  writeFileSync(path.join(folder, "project.godot"), "config_version=5\n");
  writeFileSync(path.join(folder, "map.json"), JSON.stringify(map));
  copyFileSync(path.join(root, "examples/place_pieces.gd"), path.join(folder, "place_pieces.gd"));
  const scene = `[gd_scene format=3]
[node name="Piece" type="Node3D"]
[node name="Tip" type="Marker3D" parent="."]
position = Vector3(0, 0, 1)
`;
  for (const { piece } of map.pieces) writeFileSync(path.join(folder, `pieces/${piece}.tscn`), scene);
  const placed = reportsFrom("godot", ["--headless", "--path", folder, "--script", engineScript("placed.gd")]);
  assert.equal(placed.length, map.pieces.length);
  map.pieces.forEach(({ piece, position: [x, y, z], yaw }, index) => {
    const angle = (yaw * Math.PI) / 180;
    const [tipX, tipY, tipZ] = placed[index].tip;
    assert.equal(placed[index].scene, `res://pieces/${piece}.tscn`);
    assert.ok(Math.hypot(tipX - x - Math.sin(angle), tipY - y, tipZ - z - Math.cos(angle)) < 1e-3, piece);
  });
});
