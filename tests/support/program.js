import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const programPath = path.join(root, "build/native/snapyard");

/** Other people's data, which lies beside the project if it is there at all. */
export const sharedData = path.join(root, "../shared/data");
export const needsSharedData = { skip: !existsSync(sharedData) && "../shared/data is not there" };

/** A new folder that goes when the test file ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "snapyard-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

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

/** A compressed link to a recipe or any text, made without the program's checks. */
export const linkOf = (content) =>
  `#z=${deflateSync(typeof content === "string" ? content : JSON.stringify(content)).toString("base64url")}&v=1`;

export const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
