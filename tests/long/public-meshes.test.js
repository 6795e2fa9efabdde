// Every glTF and OBJ file in a folder, read by Snapyard and by three.js. MESHES names the folder.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import validator from "gltf-validator";
import { differenceBetween, figuresOf, loadScene } from "../support/independent-loader.js";
import { needsSharedData, run, scratchFolder, sharedData } from "../support/program.js";

const meshes = process.env.MESHES ?? sharedData;
const scratch = scratchFolder();
const [kit, glb, obj] = ["kit.json", "out.glb", "out.obj"].map((name) => path.join(scratch, name));

async function errorCodesOf(file) {
  const externalResourceFunction = async (uri) => readFileSync(path.join(path.dirname(file), decodeURI(uri)));
  const { issues } = await validator.validateBytes(readFileSync(file), { externalResourceFunction });
  return issues.messages.filter(({ severity }) => severity === 0).map(({ code }) => code);
}

/** What is wrong with the way that Snapyard takes the file, or nothing. `expected` is three.js's reading. */
async function faultIn(file, expected) {
  const imported = run(["import", file, "-o", kit]);
  if (imported.status !== 0) return `refused: ${imported.stderr}`;
  for (const output of [glb, obj]) {
    const made = run(["generate", kit, "--set", "rules=published", "--set", "maxPieces=1", "-o", output]);
    if (made.status !== 0) return `not exported: ${made.stderr}`;
  }
  const errors = await errorCodesOf(glb);
  const inSource = errors.length > 0 && !/\.obj$/i.test(file) ? await errorCodesOf(file) : [];
  if (errors.some((code) => !inSource.includes(code))) return `invalid GLB: ${[...new Set(errors)]}`;
  // A connector's own mesh is left out, with a warning.
  if (/marks a connector/.test(imported.stderr)) return "";
  const carried = figuresOf(await loadScene(glb));
  // The OBJ holds the triangles that Snapyard derives, but for collision proxies.
  const hasProxies = readFileSync(glb).includes("Collision proxy");
  const derived = hasProxies ? carried : figuresOf(await loadScene(obj));
  // three.js cuts an OBJ's faces as fans, which fills the notches of concave ones.
  if (/\.obj$/i.test(file)) expected = { ...expected, area: Math.min(expected.area, derived.area) };
  return differenceBetween(derived, expected) || differenceBetween(carried, expected);
}

test("Snapyard and three.js read the same from every file", process.env.MESHES ? {} : needsSharedData, async (t) => {
  const files = readdirSync(meshes, { recursive: true }).filter((name) => /\.(glb|gltf|obj)$/i.test(name));
  const faults = [];
  let compared = 0;
  for (const name of files) {
    const file = path.join(meshes, name);
    const expected = await loadScene(file)
      .then(figuresOf)
      .catch(() => undefined);
    if (!(expected?.area > 0)) continue;
    compared += 1;
    const fault = await faultIn(file, expected);
    if (fault) faults.push(`${name}: ${fault}`);
  }
  t.diagnostic(`three.js finds triangles in ${compared} of ${files.length} files`);
  assert.ok(compared > 0);
  assert.equal(faults.join("\n"), "");
});
