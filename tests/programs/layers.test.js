// The linter's proof that includes point one way must be able to fail.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { root, scratchFolder } from "../support/program.js";

/** Lints a tree in which each file includes one header. */
function lint(files) {
  const tree = scratchFolder();
  for (const folder of ["core", "web", "shell", "tests", ...Object.keys(files).map(path.dirname)])
    mkdirSync(path.join(tree, folder), { recursive: true });
  for (const [file, header] of Object.entries(files)) writeFileSync(path.join(tree, file), `#include "${header}"\n`);
  return spawnSync(process.execPath, [path.join(root, "tools/lint/layers.js"), tree], { encoding: "utf8" });
}

test("the layer check passes includes that point down", () => {
  assert.equal(lint({ "core/map/a.hpp": "core/kit/b.hpp", "web/ui/c.cpp": "core/map/a.hpp" }).status, 0);
});

for (const [fault, files, message] of [
  ["an include that points up", { "core/kit/a.hpp": "core/map/b.hpp" }, /core\/kit\/a.hpp includes core\/map/],
  ["a circle", { "web/a/a.hpp": "web/b/b.hpp", "web/b/b.hpp": "web/a/c.hpp" }, /web\/a -> web\/b -> web\/a/],
  ["a generator that knows another", { "core/generators/a/a.cpp": "core/generators/b/b.hpp" }, /not in a lower/],
  ["shared code that knows a generator", { "web/ui/a.cpp": "core/generators/b/b.hpp" }, /knows no generator/],
  ["a folder with no layer", { "core/new/a.cpp": "core/base/b.hpp" }, /core\/new has no place/],
])
  test(`the layer check names ${fault}`, () => {
    const { status, stderr } = lint(files);
    assert.equal(status, 1);
    assert.match(stderr, message);
  });
