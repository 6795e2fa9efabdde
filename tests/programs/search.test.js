import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { generate, output, programPath, run, scratchFolder } from "../support/program.js";

const linesOf = (text) => (text ? text.split("\n").map((line) => JSON.parse(line)) : []);
/** A walker too tall for the Hallways, so that some seeds are navigable and some are not. */
const contested = ["paper-b", "--set", "maxPieces=6", "--set", "agentHeight=2.2"];

test("screening changes no result, on any number of threads", () => {
  const words = ["search", ...contested, "--seeds", "1..60", "--require", "largestRegion>=0.9"];
  const baked = output(...words, "--no-screening");
  assert.ok(linesOf(baked).length > 4 && linesOf(baked).length < 56);
  for (const threads of ["1", "5"]) assert.equal(output(...words, "--threads", threads), baked);
});

test("a line has every metric of the map's JSON, for every generator", () => {
  const generators = new Map();
  for (const line of output("presets").split("\n")) {
    const name = line.split(" ")[0];
    const { generator } = JSON.parse(output("recipe", name));
    if (!generators.has(generator)) generators.set(generator, name);
  }
  for (const name of generators.values()) {
    const { hash, metrics, navigation } = generate(name, "--seed", "2");
    delete navigation.byArea;
    const required = [
      "--require",
      `largestRegion=${navigation.largestRegion}`,
      "--require",
      `pieces=${metrics.pieces}`,
    ];
    assert.deepEqual(linesOf(output("search", name, "--seeds", "2..2", ...required)), [
      { seed: 2, hash, ...metrics, ...navigation },
    ]);
  }
});

test("--csv has a row for every seed, with the figures of those that fail too", () => {
  const file = path.join(scratchFolder(), "seeds.csv");
  const words = ["search", ...contested, "--require", "largestRegion>=0.9", "--csv", file];
  assert.equal(run([...words, "--seeds", "0..1000000"]).status, 2);
  assert.ok(!existsSync(file));
  const found = linesOf(output(...words, "--seeds", "-5..24"));
  const [names, ...cells] = readFileSync(file, "utf8")
    .slice(1)
    .trimEnd()
    .split("\r\n")
    .map((line) => line.split(","));
  const rows = cells.map((row) => Object.fromEntries(row.map((cell, column) => [names[column], cell])));
  assert.deepEqual(
    rows.map(({ seed }) => Number(seed)),
    Array.from({ length: 30 }, (_, index) => index - 5),
  );
  assert.deepEqual(
    rows.filter((row) => row.qualifies === "1").map((row) => [Number(row.seed), row.navigation, Number(row.exposure)]),
    found.map(({ seed, exposure }) => [seed, "baked", exposure]),
  );
  assert.ok(rows.some((row) => row.qualifies === "0" && row.largestRegion < 0.9 && row.exposure > 0));
});

test("lines come while the search runs, and Ctrl-C keeps them and the table", async () => {
  const file = path.join(scratchFolder(), "seeds.csv");
  const search = spawn(programPath, ["search", ...contested, "--seeds", "1..900000", "--threads", "2", "--csv", file]);
  let [lines, messages] = ["", ""];
  search.stdout.on("data", (text) => (lines += text));
  search.stderr.on("data", (text) => (messages += text));
  await once(search.stdout, "data");
  search.kill("SIGINT");
  assert.deepEqual(await once(search, "close"), [null, "SIGINT"]);
  const seeds = linesOf(lines.trimEnd()).map(({ seed }) => seed);
  const rows = readFileSync(file, "utf8").trimEnd().split("\r\n").slice(1);
  assert.equal(seeds[0], 1);
  assert.deepEqual(
    rows.map((row) => parseInt(row)),
    seeds,
  );
  assert.match(
    messages,
    /^snapyard: \d+ of \d+ seeds? qualified; stopped early. To go on, use --seeds \d+\.\.900000\n$/,
  );
});

test("flaws are warnings that leave the exit status alone, and a search can ask for none", () => {
  const islands = ["paper-e", "--set", "maxPieces=3"];
  const { status, stdout, stderr } = run(["generate", ...islands]);
  const { flaws, metrics } = JSON.parse(stdout);
  assert.deepEqual([status, metrics.flaws, flaws[0].kind, flaws[0].pieces], [0, 2, "blocked", [0, 1]]);
  for (const { message } of flaws) assert.ok(stderr.includes(message), stderr);
  assert.equal(run(["generate", ...islands, "-o", path.join(scratchFolder(), "map.glb")]).stderr, stderr);
  assert.deepEqual(generate(...islands, "--no-navigation").flaws, []);
  const words = ["search", ...islands, "--seeds", "1..3", "--require", "flaws=0"];
  assert.equal(output(...words), "");
  assert.equal(linesOf(output(...words, "--set", "jumpDistance=7")).length, 3);
});
