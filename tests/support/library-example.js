// Builds the program of docs/library.md outside the checkout.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { generate, root, scratchFolder } from "./program.js";

export const execute = (program, words, cwd) =>
  execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });

const manual = readFileSync(path.join(root, "docs/library.md"), "utf8");
export const [program, byPackage, bySource] = [...manual.matchAll(/```(?:cpp|cmake)\n([^]+?)```/g)].map(
  (match) => match[1],
);

export function assertExampleRuns(finding, options) {
  const project = scratchFolder();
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
