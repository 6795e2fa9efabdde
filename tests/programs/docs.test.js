import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { writeBareMeshes } from "../support/bare-meshes.js";
import { output, programPath, root, scratchFolder } from "../support/program.js";

const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync(path.join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : [])),
];
const textOf = (page) => readFileSync(path.join(root, page), "utf8");

/** A folder with the files that the docs speak of as the reader's own. */
function readersFolder() {
  const folder = scratchFolder();
  const [mesh, set] = ["floor.obj", "set.xml"].map((name) => path.join(root, "tests/fuzz/samples", name));
  writeFileSync(path.join(folder, "wall.obj"), readFileSync(mesh, "utf8").replace("o Floor", "o door"));
  output("generate", "paper-a", "--set", "maxPieces=1", "-o", path.join(folder, "floor.glb"));
  copyFileSync(set, path.join(folder, "Castle.xml"));
  writeFileSync(path.join(folder, "my-set.json"), JSON.stringify({ tiles: [{ name: "a", borders: "a" }] }));
  output("recipe", "graph-keep", "-o", path.join(folder, "level.json"));
  writeFileSync(path.join(folder, "arena.json"), /`arena.json`:\s+```json([^`]+)/.exec(textOf("docs/formats.md"))[1]);
  writeBareMeshes("kits/showcase", path.join(folder, "my-kit"));
  output("generate", "quest", "--no-navigation", "-o", path.join(folder, "my-level.glb"));
  return folder;
}

test("every snapyard command in the docs runs", () => {
  const commands = pages.flatMap((page) => textOf(page).match(/^(build\/native\/)?snapyard .*/gm) ?? []);
  const options = { cwd: readersFolder(), encoding: "utf8", stdio: ["ignore", "ignore", "pipe"] };
  assert.ok(commands.length > 5);
  for (const command of commands) {
    const { status, stderr } = spawnSync("bash", ["-c", command.replace(/^\S+/, '"$$0"'), programPath], options);
    assert.equal(status, 0, `${command}\n${stderr}`);
  }
});

test("every link between the docs leads to a file, and to a heading where it names one", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, "")
      .replaceAll(" ", "-");
  for (const page of pages) {
    for (const [, file, anchor] of textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = file === "" ? page : path.join(path.dirname(page), file);
      assert.ok(existsSync(path.join(root, target)), `${page}: ${file}`);
      if (anchor)
        assert.ok(
          textOf(target)
            .match(/^#+ .*/gm)
            .map(anchorOf)
            .includes(anchor),
          `${page}: ${file}#${anchor}`,
        );
    }
  }
});
