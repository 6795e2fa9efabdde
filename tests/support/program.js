import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const programPath = path.join(root, "build/native/snapyard");

/** Runs the command-line program. */
export function run(words, options = {}) {
  return spawnSync(programPath, words, { encoding: "utf8", maxBuffer: 1 << 28, ...options });
}

/** Its output, which must come with exit status 0. */
export function output(...words) {
  const { status, stdout, stderr } = run(words);
  assert.equal(status, 0, stderr);
  return stdout.trimEnd();
}

export const generate = (...words) => JSON.parse(output("generate", ...words));

/** The fragment of a link, with its "#". */
export const fragmentOf = (...words) => output("link", ...words, "--base", "");
