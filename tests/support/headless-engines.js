// Godot and Blender, which tools/setup/engines.sh installs.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { root } from "./program.js";

export const engineScript = (name) => path.join(root, "tests/long/engines", name);

/** Runs the program, and gives the JSON of each line of its output that begins with "REPORT". */
export function reportsFrom(program, words) {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 600_000,
    env: { ...process.env, PATH: `${path.join(root, ".deps/bin")}${path.delimiter}${process.env.PATH}` },
  });
  assert.equal(status, 0, `${program}: ${error ?? stderr}`);
  assert.doesNotMatch(stderr, /ERROR|WARNING|Traceback/);
  return [...stdout.matchAll(/^REPORT (.*)$/gm)].map(([, json]) => JSON.parse(json));
}
