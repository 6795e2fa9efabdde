// The native program and the wasm build must give the same bytes.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { createSnapyard } from "../../build/npm/index.js";
import { writeBareMeshes } from "../support/bare-meshes.js";
import { output, programPath, root, scratchFolder, sharedData } from "../support/program.js";

const wasm = await createSnapyard();
const presets = output("presets")
  .split("\n")
  .map((line) => JSON.parse(output("recipe", line.split(" ")[0])));

let state = 1;
const between = (from, to) => from + ((to - from) * (state = (state * 48271) % 2147483647)) / 2147483647;
const oneOf = (items) => items[Math.floor(between(0, items.length))];
const several = (least, most, make) =>
  Array.from({ length: Math.floor(between(least, most + 1)) }, (_, index) => make(index));

/** Odd angles and derived colliders, where rounding would show first. */
const randomKit = () => ({
  pieces: several(1, 5, (index) => ({
    name: `Pièce ${index}`,
    shapes: several(1, 3, () => ({
      type: oneOf(["box", "ramp", "stairs", "cylinder"]),
      size: several(3, 3, () => between(1, 5)),
      yaw: between(-360, 360),
    })),
    connectors: several(2, 5, () => ({
      position: [between(-6, 6), between(-1, 1), between(-6, 6)],
      heading: between(0, 360),
      pins: oneOf([1, 2]),
    })),
  })),
});

async function assertSame(recipe, navigate) {
  const text = JSON.stringify(recipe);
  const native = promisify(execFile)(programPath, ["generate", "-", ...(navigate ? [] : ["--no-navigation"])]);
  native.child.stdin.end(text);
  const { map } = wasm.open(text).generate({ navigation: navigate });
  // A map that falls short is written too, with exit status 1.
  assert.deepEqual(map, JSON.parse((await native.catch((failed) => failed)).stdout), text);
  return map.hash;
}

test("1,200 recipes give identical maps natively and in wasm", async () => {
  const hashes = new Set();
  for (let index = 0; index < 1200; index++) {
    const recipe = { ...presets[index % presets.length], seed: Math.floor(between(-(2 ** 31), 2 ** 31)) };
    if (index >= 600) {
      Object.assign(recipe, { generator: "snap", kit: randomKit(), graph: undefined, tiles: undefined });
      recipe.snap = {
        method: oneOf(["arena", "corridor", "star", "branch"]),
        maxPieces: 60,
        pieceDistance: between(0, 0.5),
        pinTolerance: oneOf([0, 1]),
      };
    }
    if (index % 5 === 0 && recipe.snap)
      recipe.snap = { ...recipe.snap, rules: "backtracking", closeLoops: true, fixClipping: index % 2 === 0 };
    hashes.add(await assertSame(recipe, false));
  }
  assert.ok(hashes.size > 1000, `only ${hashes.size} different maps`);
});

test("meshes are learnt alike natively and in wasm", () => {
  const real = existsSync(sharedData) ? ["kenney-dungeon", "kenney-racing", "kaykit-hex"] : [];
  for (const folder of [
    ...["kits/showcase", "kits/artistic", "sets/hex-towns", "sets/terraces"].map((name) =>
      writeBareMeshes(name, scratchFolder()),
    ),
    ...real.map((name) => path.join(sharedData, "kits", name)),
  ]) {
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(glb|gltf)$/.test(name))
      .map((name) => path.join(folder, name));
    const inWasm = execFileSync(process.execPath, [path.join(root, "build/npm/cli.cjs"), "learn", ...files], {
      maxBuffer: 1 << 28,
      stdio: ["ignore", "pipe", "ignore"],
    });
    assert.deepEqual(JSON.parse(inWasm), JSON.parse(output("learn", ...files)), folder);
  }
});

test("navigation figures are identical too", async () => {
  for (const recipe of [...presets, ...several(12, 12, () => ({ kit: randomKit() }))]) await assertSame(recipe, true);
});
