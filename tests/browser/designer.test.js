// A level designer's journeys, by pointer alone.
import assert from "node:assert/strict";
import path from "node:path";
import { after, test } from "node:test";
import { inflateRawSync } from "node:zlib";
import { PNG } from "pngjs";
import { inResults, startSite } from "../support/browser.js";
import { loadGlb, measure } from "../support/engine.js";
import { countPixels, isGreen } from "../support/pictures.js";
import { fragmentOf, generate, needsSharedData, output, sharedData } from "../support/program.js";

const site = await startSite();
after(site.close);

async function placeConnectors(visitor, ...points) {
  await visitor.click("Connector");
  for (const point of points) await visitor.clickPoint(point);
}

test("from an empty kit to four pieces, a shared link and a level in an engine", async () => {
  const designer = await site.visit();
  await designer.clickAll("Edit pieces", "New kit", "Add a piece");
  await designer.type("Piece name", "Hall");
  await designer.click("Add cylinder");
  await designer.pull("Move handle", [0, 1, 0], [-2.5, 1, -2.5]);
  await placeConnectors(designer, [3.5, 0, 0], [-3.5, 0, 0.9], [0.9, 0, -3.5], [0, 0, 3.5]);

  await designer.click("Add a piece");
  await designer.clickPoint([1, 0, 1]);
  await designer.click("Resize");
  await designer.pull("Resize +x handle", [4, -0.25, 0], [-1, -0.25, 0]);
  await placeConnectors(designer, [-2.5, 0, 3.6], [-2.5, 0, -3.6]);

  await designer.click("Add a piece");
  await designer.clickPoint([1, 0, 1]);
  await designer.clickAll("Delete the part", "Add polygon");
  await placeConnectors(designer, [3.6, 0, -2], [-2, 0, 3.6]);

  await designer.clickAll("Add a piece", "Add stairs");
  await designer.pull("Move z handle", [0, 1, 0], [0, 1, -2]);
  await designer.type("Yaw", "180");
  await designer.illustrate("editor");
  await placeConnectors(designer, [0, 2, -3.8], [0, 0, 3.6]);

  const { kit } = await designer.api("recipe");
  assert.deepEqual(
    kit.pieces.map(({ connectors }) => connectors.map(({ position, heading }) => [...position, heading].join())),
    [
      ["4,0,0,90", "-4,0,0,270", "0,0,-4,180", "0,0,4,0"],
      ["-2.5,0,4,0", "-2.5,0,-4,180"],
      ["4,0,-2,90", "-2,0,4,0"],
      ["0,2,-4,180", "0,0,4,0"],
    ],
  );
  await designer.clickAll("Preview of the map", "Corridor");
  // These pieces have no roofs, so one may come to lie low over another's stairs. The verdict says so.
  const isSound = ({ end, flaws }) => end.reason === "complete" && flaws.length === 0;
  for (let tries = 0; !isSound(await designer.api("map")); tries++) {
    assert.ok(tries < 10);
    await designer.click("Next seed");
  }
  const map = await designer.api("map");
  assert.equal(new Set(map.pieces.map(({ piece }) => piece)).size, 4);
  assert.ok(map.navigation.largestRegion > 0.95);

  await designer.clickAll("Share");
  const link = await designer.clipboard();
  assert.deepEqual(generate(link), map);
  assert.equal(output("check", link), "0 problems in 4 pieces.");
  await designer.clickAll("Close", "Export");
  const scene = await loadGlb(await designer.saved(() => designer.click("GLB, for game engines")));
  assert.deepEqual(
    scene.children.slice(map.pieces.length).map(({ name }) => name),
    ["Start"],
  );
  assert.deepEqual(
    scene.children.slice(0, map.pieces.length).map(({ position }) => [...position].map((value) => value.toFixed(3))),
    map.pieces.map(({ position }) => position.map((value) => value.toFixed(3))),
  );
  assert.ok(measure(scene).triangles > 12 * map.pieces.length);
  await designer.leave();
  const colleague = await site.visit({ address: link });
  assert.deepEqual(await colleague.api("map"), map);
  await colleague.leave();
});

test("rooms built from loose KayKit floors and walls make a walkable dungeon", needsSharedData, async () => {
  const designer = await site.visit();
  const add = async (mesh, place = {}) => {
    await designer.clickAll("Add mesh", `Add ${mesh}`);
    for (const [field, value] of Object.entries(place)) await designer.type(field, String(value));
  };
  const files = ["floor_tile_large.gltf.glb", "wall.gltf.glb", "wall_doorway.glb"];
  await designer.click("Edit pieces");
  await designer.choose(
    "Open files",
    files.map((name) => path.join(sharedData, "meshes/kaykit-dungeon", name)),
  );
  await designer.clickAll("Start a kit with them", "Enabled", "Mesh 1", "wall_doorway_door", "wall", "Enabled");

  await designer.clickAll("floor_tile_large", "Duplicate the piece");
  await designer.type("Piece name", "Passage");
  await placeConnectors(designer, [0, 0, 1.6], [0, 0, -1.6]);
  for (const x of [-1.5, 1.5]) await add("wall", { "Position x": x, Yaw: 90 });

  await designer.click("floor_tile_large");
  await designer.type("Piece name", "Room");
  await designer.clickAll("Mesh 1", "Duplicate the part", "Top view");
  await placeConnectors(designer, [-1.6, 0, 0], [4, 0, 1.6], [4, 0, -1.6]);
  await designer.click("Top view");
  await add("wall_doorway", { "Position x": -1.5, Yaw: 90 });
  await add("wall", { "Position x": 5.5, Yaw: 90 });
  await add("wall", { "Position z": -1.5 });
  await add("wall_doorway", { "Position x": 4, "Position z": -1.5 });
  await designer.illustrate("dungeon-room");

  await designer.clickAll("Preview of the map", "Corridor");
  await designer.type("Size", "14");
  for (let tries = 0; (await designer.api("map")).end.reason !== "complete"; tries++) {
    assert.ok(tries < 10);
    await designer.click("Next seed");
  }
  await designer.scrollTo("Points", inResults);
  await designer.click("Points");
  await designer.illustrate("dungeon");
  const link = await designer.api("link");
  assert.equal(output("check", link), "0 problems in 4 pieces.");
  // Walls are a metre thick, so their tops are regions too. The floors must all be one.
  const { pieces, navigation } = await designer.api("map");
  // Away from the middle of the view, a wall would hide the floor that is to be clicked.
  await designer.page.getByRole("slider", { name: "Cut away slider" }).fill("85");
  await designer.clickAll("Top view", "Measure a path");
  for (const {
    position: [x, y, z],
  } of [pieces[0], pieces.at(-1)])
    await designer.clickPoint([x, y + 0.05, z]);
  assert.match(await designer.announced(), /The path is \d\d\.\d m long/);
  assert.ok(navigation.largestRegion > 0.75, `${navigation.largestRegion}`);
  await designer.click("Share");
  assert.equal(await designer.clipboard(), link);
  await designer.leave();
});

/** Each deflated entry as text, by its name. */
function unzip(bytes) {
  const files = {};
  for (let at = 0; bytes.readUInt32LE(at) === 0x04034b50;) {
    const nameEnd = at + 30 + bytes.readUInt16LE(at + 26);
    const start = nameEnd + bytes.readUInt16LE(at + 28);
    const end = start + bytes.readUInt32LE(at + 18);
    files[bytes.toString("utf8", at + 30, nameEnd)] = inflateRawSync(bytes.subarray(start, end)).toString();
    at = end;
  }
  return files;
}

test("the page exports a picture, a plan and a zipped OBJ", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("paper-a") });
  const save = async (label) => (await visitor.click("Export"), visitor.saved(() => visitor.click(label)));
  assert.ok(countPixels(PNG.sync.read(await save("PNG picture")), isGreen) > 8000);
  const files = unzip(await save("OBJ with materials, zipped"));
  assert.match(files["benchmark--267402550.obj"], /mtllib benchmark--267402550\.mtl/);
  assert.match(files["benchmark--267402550.mtl"], /newmtl/);
  const plan = await visitor.page.evaluate(
    (text) => {
      const svg = new DOMParser().parseFromString(text, "image/svg+xml");
      return [
        svg.querySelectorAll("parsererror").length,
        svg.querySelectorAll("use").length,
        svg.querySelectorAll("circle").length,
      ];
    },
    String(await save("SVG plan")),
  );
  assert.deepEqual(plan, [0, 13, 12]);
  assert.deepEqual(JSON.parse(await save("Map as JSON")), generate("paper-a"));
  await visitor.leave();
});
