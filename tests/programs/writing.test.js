// An export replaces all of the old files or none, and leaves nothing else behind.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, rmSync, watch, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { output, programPath, run, scratchFolder } from "../support/program.js";

const oldExport = { "map.mtl": "old materials", "map.obj": "old mesh" };

function folderWithOldExport() {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(oldExport)) writeFileSync(path.join(folder, name), text);
  return { folder, obj: path.join(folder, "map.obj"), mtl: path.join(folder, "map.mtl") };
}

/** @param {string} folder Gives how each of its files begins, by name. */
const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name)).toString("utf8", 0, 40)]),
  );

test("an export replaces every old file, and leaves no other", () => {
  const { folder, obj, mtl } = folderWithOldExport();
  output("generate", "paper-a", "-o", obj);
  assert.deepEqual(readdirSync(folder).sort(), Object.keys(oldExport));
  assert.match(readFileSync(obj, "utf8"), /^mtllib map\.mtl$/m);
  assert.match(readFileSync(mtl, "utf8"), /^newmtl /m);
});

test("when there is room for the materials but not for the mesh, the old ones stay", () => {
  const { folder, obj } = folderWithOldExport();
  const limited = ["-c", 'ulimit -f 16 && exec "$@"', "sh", programPath, "generate", "paper-a", "-o", obj];
  const { status, stderr } = spawnSync("sh", limited, { encoding: "utf8" });
  assert.match(stderr, /map\.obj: cannot write the file: File too large/);
  assert.equal(status, 2);
  assert.deepEqual(contentsOf(folder), oldExport);
});

test("materials that cannot be written keep the old mesh", () => {
  const { folder, obj, mtl } = folderWithOldExport();
  rmSync(mtl);
  mkdirSync(mtl);
  assert.match(run(["generate", "paper-a", "-o", obj]).stderr, /map\.mtl: cannot write the file: this is a folder/);
  assert.deepEqual(readdirSync(folder).sort(), Object.keys(oldExport));
  assert.equal(readFileSync(obj, "utf8"), oldExport["map.obj"]);
});

test("a name as long as a name can be is written", () => {
  const file = path.join(scratchFolder(), `${"n".repeat(250)}.json`);
  output("recipe", "paper-a", "-o", file);
  assert.equal(JSON.parse(readFileSync(file, "utf8")).generator, "snap");
});

for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  test(`${signal} during an export ends the program, with all of the files old or all new`, async () => {
    const { folder, obj } = folderWithOldExport();
    const large = ["--set", "rules=backtracking", "--set", "maxPieces=800"];
    const child = spawn(programPath, ["generate", "artistic-corridor", ...large, "-o", obj]);
    const watcher = watch(folder, () => child.kill(signal));
    const [status, endedBy] = await once(child, "exit");
    watcher.close();
    const contents = contentsOf(folder);
    assert.deepEqual(Object.keys(contents).sort(), Object.keys(oldExport));
    // On a busy machine the signal may come too late.
    const kept = contents["map.obj"] === oldExport["map.obj"];
    assert.equal(contents["map.mtl"] === oldExport["map.mtl"], kept);
    assert.ok(endedBy === signal || (status === 0 && !kept));
  });
}
