// The npm package and the examples, installed outside the checkout.
import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../tools/site/server.js";
import { startSite } from "../support/browser.js";
import { loadGlb } from "../support/engine.js";
import { frozenLinks, frozenProjects, frozenRecipes } from "../support/frozen.js";
import { execute } from "../support/library-example.js";
import { fragmentOf, generate, output, root, scratchFolder } from "../support/program.js";

const folder = scratchFolder();
const packed = readdirSync(path.join(root, "build/package")).find((name) => name.endsWith(".tgz"));
writeFileSync(path.join(folder, "package.json"), '{"type": "module"}');
execute("npm", ["install", "--offline", "--no-audit", path.join(root, "build/package", packed)], folder);
symlinkSync(path.join(root, "node_modules/three"), path.join(folder, "node_modules/three"));
cpSync(path.join(root, "examples"), folder, { recursive: true });
writeFileSync(path.join(folder, "entry.js"), 'export * from "snapyard";');
const { createSnapyard, SnapyardError } = await import(pathToFileURL(path.join(folder, "entry.js")));
const snapyard = await createSnapyard();

const [site, server] = [await startSite(), await serve(folder, 0)];
after(async () => {
  await site.close();
  server.close();
});

test("it gives the frozen corpus's maps, and the program's JSON and GLB", async () => {
  assert.deepEqual(
    frozenRecipes().map((recipe) => snapyard.open(recipe).generate().hash),
    [...frozenLinks, ...frozenProjects].map(({ hash }) => hash),
  );
  const level = snapyard.open(fragmentOf("quest")).generate({ seed: 7, navigation: true });
  const map = generate("quest", "--seed", "7");
  assert.deepEqual(level.map, map);
  map.pieces.forEach(({ piece, position, yaw }, index) => {
    assert.equal(level.kindNames[level.kinds[index]], piece);
    const own = [...level.positions.subarray(3 * index, 3 * index + 3), level.yaws[index]];
    assert.ok([...position, yaw].every((number, axis) => Math.abs(number - own[axis]) < 1e-3));
  });
  output("generate", "quest", "--seed", "7", "-o", path.join(folder, "own.glb"));
  assert.ok(readFileSync(path.join(folder, "own.glb")).equals(level.glb()));
  assert.ok((await loadGlb(level.glb({ navmesh: true }))).getObjectByName("Navmesh"));
});

test("windows fit together, and paths are found", () => {
  const world = snapyard.open("tiles-towns");
  const placed = (x, width) =>
    world.window({ x, z: -3, width, depth: 6 }).map.pieces.map((piece) => JSON.stringify(piece));
  assert.deepEqual([...placed(-4, 4), ...placed(0, 5)].sort(), placed(-4, 9).sort());
  const level = snapyard.open("graph-mission").generate();
  const [start, goal] = [level.map.start.position, level.map.goal.position];
  const way = level.path(start, goal);
  assert.ok(Math.hypot(...goal.map((number, axis) => number - way.at(axis - 3))) < 0.5);
  assert.equal(level.path(start, [0, 500, 0]), null);
});

test("errors are exceptions with the program's messages, and leave it working", () => {
  const quest = snapyard.open("quest");
  for (const [act, message] of [
    [() => snapyard.open("qest"), /"quest"/],
    [() => snapyard.open({ snap: { maxPieces: 0 } }), /snap\.maxPieces/],
    [() => quest.with({ metod: "star" }), /"method"|snap\.method/],
    [() => quest.generate({ seed: 1.5 }), /seed/],
    [() => quest.window({ x: 0, z: 0, width: 2, depth: 2 }), /endless/],
    [() => quest.with({ method: "script", script: "while true do end" }).generate(), /line 1.*budget/],
  ])
    assert.throws(act, (error) => error instanceof SnapyardError && message.test(error.message));
  assert.equal(quest.with({ locks: 100, maxPieces: 3, method: "arena" }).generate().satisfied, false);
  assert.equal(quest.generate().hash, generate("quest", "--no-navigation").hash);
});

test("memory is flat over 10,000 calls, and the first level still works", async () => {
  const fresh = await createSnapyard();
  const first = fresh.open("paper-a").generate({ seed: 1 });
  const bytes = first.glb();
  const sizes = new Set();
  for (let seed = 0; seed < 10_000; seed++) {
    const level = fresh.open("paper-d").generate({ seed });
    if (seed % 50 === 0) assert.ok(level.glb().length > 0 && level.map.hash === level.hash);
    if (seed >= 500) sizes.add(fresh.memoryBytes);
  }
  assert.equal(sizes.size, 1);
  assert.deepEqual(first.glb(), bytes);
});

test("it has the command line and types, and generating needs under 600 kB", async () => {
  execute("npx", ["--offline", "snapyard", "generate", "quest", "-o", "map.json"], folder);
  assert.deepEqual(JSON.parse(readFileSync(path.join(folder, "map.json"))), generate("quest"));
  writeFileSync(
    path.join(folder, "use.ts"),
    `import { createSnapyard } from "snapyard";
     export const hash: string = (await createSnapyard()).open("quest").generate({ seed: 7 }).map.hash;`,
  );
  execute(path.join(root, "node_modules/.bin/tsc"), ["--strict", "--noEmit", "--module", "nodenext", "use.ts"], folder);
  const sizeOf = (name) => gzipSync(readFileSync(path.join(folder, "node_modules/snapyard", name))).length;
  const size = ["index.js", "runtime-first.wasm"].reduce((sum, name) => sum + sizeOf(name), 0);
  assert.ok(size < 600_000, `${size} bytes`);
  const first = readFileSync(path.join(folder, "node_modules/snapyard/runtime-first.wasm"));
  const lean = await createSnapyard({ wasm: { first, later: new Uint8Array() } });
  for (const line of output("presets").split("\n")) assert.ok(lean.open(line.split(" ")[0]).generate().map.hash, line);
});

async function openExample(name, caption) {
  const visitor = await site.visit({ address: server.url + name, wait: false, viewport: { width: 640, height: 400 } });
  await visitor.page.getByText(caption).waitFor();
  if (process.env.SHOTS) await visitor.page.screenshot({ path: path.join(process.env.SHOTS, `${name}.png`) });
  return visitor;
}

test("the dungeon example gives the program's map in Chromium, and so does a worker", async () => {
  const link = fragmentOf("quest");
  const visitor = await openExample(`dungeon.html`, /^Seed/);
  const [, seed, hash] = /Seed (\d+).* (\w+)$/.exec(await visitor.page.textContent("#caption"));
  const own = /"(#snap&.*)"/.exec(readFileSync(path.join(folder, "dungeon.html"), "utf8"))[1];
  assert.equal(hash, generate(own, "--seed", seed, "--no-navigation").hash);
  writeFileSync(
    path.join(folder, "worker.js"),
    `import { createSnapyard } from "./node_modules/snapyard/index.js";
     postMessage((await createSnapyard()).open("${link}").generate().hash);`,
  );
  const inWorker = () =>
    new Promise((resolve) => (new Worker("worker.js", { type: "module" }).onmessage = ({ data }) => resolve(data)));
  assert.equal(await visitor.page.evaluate(inWorker), generate("quest", "--no-navigation").hash);
  await visitor.leave();
});

test("the endless example fills its reach", async () => {
  await (await openExample("endless-world.html", "25 squares are loaded")).leave();
});
