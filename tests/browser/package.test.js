// The archive, used from outside the checkout as docs/library.md says.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { serve } from "../../tools/site/server.js";
import { startSite } from "../support/browser.js";
import { frozenRecipes } from "../support/frozen.js";
import { assertExampleRuns, byPackage, execute } from "../support/library-example.js";
import { generate, root, scratchFolder } from "../support/program.js";

const folder = scratchFolder();

const archive = readdirSync(path.join(root, "build/package")).find((name) => name.endsWith(".tar.gz"));
execute("tar", ["-xzf", path.join(root, "build/package", archive)], folder);
const unpacked = path.join(folder, archive.replace(".tar.gz", ""));

test("the unpacked program makes a map", () => {
  assert.deepEqual(JSON.parse(execute(path.join(unpacked, "bin/snapyard"), ["generate", "quest"])), generate("quest"));
});

test("the unpacked site loads", async () => {
  const [site, server] = [await startSite(), await serve(path.join(unpacked, "share/snapyard/site"), 0, "/")];
  try {
    const visitor = await site.visit({ address: server.url });
    assert.equal((await visitor.api("map")).hash, generate("sky-castle", "--no-navigation").hash);
    assert.deepEqual(visitor.errors, []);
  } finally {
    await site.close();
    server.close();
  }
});

test("the schemas take real recipes, kits, tile sets and maps, and refuse wrong ones", () => {
  const [recipe, kit, set, map] = ["recipe", "kit", "set", "map"].map((format) =>
    new Ajv().compile(JSON.parse(readFileSync(path.join(unpacked, `share/snapyard/schemas/${format}.schema.json`)))),
  );
  const takes = (schema, value) => assert.ok(schema(value), JSON.stringify(schema.errors));
  for (const each of frozenRecipes()) takes(recipe, each);
  const assetsIn = (kind) =>
    readdirSync(path.join(root, "assets", kind)).map((name) =>
      JSON.parse(readFileSync(path.join(root, "assets", kind, name))),
    );
  for (const each of assetsIn("kits")) takes(kit, each);
  for (const each of assetsIn("sets")) takes(set, each);
  for (const { presets } of assetsIn("presets")) for (const each of presets) takes(recipe, each.recipe);
  for (const name of ["sky-castle", "graph-tower", "tiles-maze"]) {
    const made = generate(name, "--timing");
    takes(map, made);
    for (const field of Object.keys(made)) assert.ok(field in map.schema.properties, field);
  }
  for (const wrong of [
    { snap: { maxPieces: 0 } },
    { snap: { metod: "star" } },
    { kit: { pieces: [{}] } },
    { kit: { pieces: [{ name: "a", shapes: [{ type: "box" }] }] } },
    { snap: { passes: [{ maxPieces: -1 }] } },
    { graph: { nodes: [{ label: "no id" }] } },
    { tiles: { set: { tiles: [{ name: "a", layer: 9 }] } } },
    { tiles: { pins: [{ at: [0] }] } },
  ])
    assert.ok(!recipe(wrong), JSON.stringify(wrong));
  assert.ok(!map({ ...generate("paper-a"), joins: [{ a: [0] }] }));
});

test("a program links the core with find_package", () => {
  assertExampleRuns(byPackage, [`-DCMAKE_PREFIX_PATH=${unpacked}`]);
});

test("a C program links the shared library", () => {
  const lib = path.join(unpacked, "lib");
  const flags = ["-std=c99", "-Wall", "-Werror", `-I${unpacked}/include`, `-L${lib}`, `-Wl,-rpath,${lib}`];
  execute("cc", [path.join(unpacked, "examples/level.c"), ...flags, "-lsnapyard", "-o", "level"], folder);
  const { hash, pieces } = generate("quest", "--seed", "7", "--no-navigation");
  assert.match(
    execute("./level", ["quest", "7"], folder),
    new RegExp(`^${hash}: ${pieces.length} pieces.*\n\\d+ points`),
  );
  assert.equal(readFileSync(path.join(folder, "level.glb"), "latin1").slice(0, 4), "glTF");
  const { status, stderr } = spawnSync("./level", ["{"], { cwd: folder, encoding: "utf8" });
  assert.equal(status, 2);
  assert.match(stderr, /line 1/);
});
