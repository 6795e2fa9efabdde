// The archive and the sources, used from outside the checkout as docs/library.md says.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { serve } from "../../tools/site/server.js";
import { startSite } from "../support/browser.js";
import { frozenRecipes } from "../support/frozen.js";
import { generate, root, scratchFolder } from "../support/program.js";

const folder = scratchFolder();
const execute = (program, words, cwd = folder) =>
  execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });

const [archive] = readdirSync(path.join(root, "build/package"));
execute("tar", ["-xzf", path.join(root, "build/package", archive)]);
const unpacked = path.join(folder, archive.replace(".tar.gz", ""));
const manual = readFileSync(path.join(root, "docs/library.md"), "utf8");
const [program, byPackage, bySource] = [...manual.matchAll(/```(?:cpp|cmake)\n([^]+?)```/g)].map((match) => match[1]);

function assertExampleRuns(name, finding, options) {
  const project = path.join(folder, name);
  mkdirSync(project);
  writeFileSync(path.join(project, "main.cpp"), program);
  writeFileSync(
    path.join(project, "CMakeLists.txt"),
    `cmake_minimum_required(VERSION 3.22)\nproject(example CXX)\nadd_library(glm INTERFACE)\n${finding}
    add_executable(example main.cpp)\ntarget_link_libraries(example snapyard::core)\n`,
  );
  execute("cmake", ["-B", "build", ...options], project);
  execute("cmake", ["--build", "build", "--parallel", String(availableParallelism())], project);
  const { hash, navigation } = generate("paper-a", "--set", "snap.maxPieces=40");
  assert.equal(execute(path.join(project, "build/example"), []), `${hash} ${navigation.regions}\n`);
}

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
  assertExampleRuns("found", byPackage, [`-DCMAKE_PREFIX_PATH=${unpacked}`]);
});

test("a program links the core with FetchContent from a git URL", () => {
  const source = path.join(folder, "source");
  for (const part of ["CMakeLists.txt", "assets", "cmake", "core", "tools"])
    cpSync(path.join(root, part), path.join(source, part), { recursive: true });
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  for (const words of [
    ["init", "-b", "main"],
    ["add", "."],
    [...author, "commit", "-m", "Sources"],
  ])
    execute("git", words, source);
  // The libraries that are already here spare a download.
  const deps = process.env.SNAPYARD_DEPS ?? path.join(root, ".deps");
  assertExampleRuns("fetched", bySource, [`-DSNAPYARD_URL=file://${source}`, `-DSNAPYARD_DEPS=${deps}`]);
});
