import { cpSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { assertExampleRuns, bySource, execute } from "../support/library-example.js";
import { root, scratchFolder } from "../support/program.js";

test("a program links the core with FetchContent from a git URL", () => {
  const source = scratchFolder();
  for (const part of ["CMakeLists.txt", "assets", "cmake", "core"])
    cpSync(path.join(root, part), path.join(source, part), { recursive: true });
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  for (const words of [
    ["init", "-b", "main"],
    ["add", "."],
    [...author, "commit", "-m", "Sources"],
  ])
    execute("git", words, source);
  // The libraries that are already here spare a download.
  const deps = path.join(root, ".deps");
  assertExampleRuns(bySource, [`-DSNAPYARD_URL=file://${source}`, `-DSNAPYARD_DEPS=${deps}`]);
});
