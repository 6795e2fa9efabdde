import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { generate, output, run, scratchFolder } from "../support/program.js";

const folder = scratchFolder();

function file(name, content) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

function assertRefused(words, pattern) {
  const { status, stdout, stderr } = run(words);
  assert.match(stderr, pattern);
  assert.deepEqual([status, stdout], [2, ""]);
}

test("generate writes the map, and the same bytes every time", () => {
  assert.equal(output("generate", "paper-b"), output("generate", "paper-b"));
  const map = generate("paper-a");
  assert.deepEqual(Object.keys(map), ["snapyard", "hash", "end", "pieces", "joins", "flaws", "metrics", "navigation"]);
  assert.deepEqual(map.pieces[0], { piece: "Ramp", position: [0, 0, 0], yaw: 0 });
  assert.deepEqual(map.joins[0], { a: [0, 0], b: [1, 0] });
  assert.equal(map.navigation.points, 500);
  const timed = generate("paper-a", "--no-navigation", "--timing");
  assert.deepEqual(
    [timed.hash, timed.navigation, Object.keys(timed.timing)],
    [map.hash, undefined, ["generateMs", "navigationMs", "inspectionMs"]],
  );
});

test("a stalled map is still a map", () => {
  const { status, stdout, stderr } = run(["generate", "paper-h", "--no-navigation"]);
  assert.deepEqual([status, JSON.parse(stdout).end.reason], [0, "stalled"]);
  assert.match(stderr, /stalled: Nothing joined Platform #58/);
});

test("a preset, its link, its recipe and standard input all give one map", () => {
  const edits = [
    "--seed",
    "-7",
    "--set",
    "snap.method=star",
    "--set",
    'snap.colorMatrix={"red": ["blue"]}',
    "--set",
    "points=9",
  ];
  const expected = output("generate", ...edits, "paper-a");
  const link = output("link", "paper-a", ...edits, "--base", "https://example.org/yard/");
  assert.match(link, /^https:\/\/example\.org\/yard\/#snap&.*seed=-7&/);
  assert.equal(output("generate", link), expected);
  const recipe = output("recipe", link);
  assert.equal(output("generate", file("my recipé.json", recipe)), expected);
  assert.equal(run(["generate", "-"], { input: recipe }).stdout.trimEnd(), expected);
});

test("a link holds the kit and meshes that its recipe named as files", () => {
  const mesh = file("slab.obj", "v -2 0 -2\nv -2 0 2\nv 2 0 2\nv 2 0 -2\nf 1 2 3 4\n");
  const connectors = [0, 180].map((heading) => ({ position: [0, 0, heading ? -2 : 2], heading }));
  file(
    "kit.json",
    JSON.stringify({ pieces: [{ name: "Slab", shapes: [{ type: "mesh", file: "slab.obj" }], connectors }] }),
  );
  const recipe = file("own.json", JSON.stringify({ snapyard: 1, kit: "kit.json" }));
  const [expected, link] = [output("generate", recipe), output("link", recipe)];
  rmSync(mesh);
  assert.equal(output("generate", link), expected);
  assert.equal(JSON.parse(expected).navigation.largestRegion, 1);
});

test("--explain prints the log, and -o still gets the map", () => {
  const target = path.join(folder, "map.JSON");
  const lines = output("generate", "paper-a", "--explain", "-o", target).split("\n");
  assert.match(lines[0], /^1\. Start with Ramp/);
  assert.match(lines.at(-1), /The run ends with 13 pieces/);
  assert.equal(readFileSync(target, "utf8").trimEnd(), output("generate", "paper-a"));
});

test("bad input exits with 2, names its cause and writes nothing", () => {
  const kept = file("kept.json", "old");
  assertRefused(["generate", "paper-z9", "-o", kept], /unknown preset "paper-z9"\. Did you mean/);
  assertRefused(
    ["generate", file("typo.json", '{"snap": {"methd": "star"}}')],
    /typo\.json: snap: unknown field "methd"\. Did you mean "method"/,
  );
  assertRefused(["generate", file("cut.json", '{\n"seed": 1,\n"snap": {')], /cut\.json: line 3/);
  assertRefused(["generate", file("empty.json", '{"kit": {"pieces": []}}')], /empty\.json: kit: the kit has no pieces/);
  assertRefused(["generate", "absent.json"], /absent\.json: there is no such file/);
  assertRefused(["generate", folder], /is a folder/);
  assertRefused(["generate", "paper-a", "--seed", "1.5"], /seed: expected a whole number/);
  assertRefused(["generate", "paper-a", "--set", "maxPieces"], /PATH=VALUE/);
  assertRefused(["generate", "paper-a", "--timeing"], /Did you mean "--timing"/);
  assertRefused(["generate", "paper-a", "-o", path.join(folder, "map.fbx")], /Allowed: .*\.json/);
  assertRefused(["generate", "paper-a", "-o", path.join(folder, "no/map.json")], /cannot write/);
  assertRefused(["recipe", output("link", "paper-a").slice(0, -5)], /cut short/);
  assertRefused(["genrate"], /Did you mean "generate"/);
  assertRefused([], /no command/);
  assert.equal(readFileSync(kept, "utf8"), "old");
  assert.deepEqual(
    readdirSync(folder).filter((name) => /fbx|part$/.test(name)),
    [],
  );
});

test("import makes a piece of each file, and check says what the kit lacks", () => {
  const mesh = file(
    "Große Halle.OBJ",
    "mtllib gone.mtl\no floor\nv 0 0 0\nv 2 0 0\nv 2 1 0\nf 1 2 3\no lid\nf 3 2 1\n",
  );
  const kit = path.join(folder, "hall.kit.json");
  const imported = run(["import", mesh, mesh, "--scale", "2", "--up", "Z", "--hide", "lid", "-o", kit]);
  assert.match(imported.stderr, /warning: .*gone\.mtl/);
  const { name, pieces } = JSON.parse(readFileSync(kit, "utf8"));
  assert.deepEqual(
    [name, pieces.map((piece) => piece.name), pieces[0].shapes[0].hidden],
    ["hall", ["Große Halle", "Große Halle 2"], ["lid"]],
  );
  const checked = run(["check", kit]);
  assert.equal(checked.status, 1);
  assert.match(
    checked.stdout,
    /^problem: The kit: .*\nproblem: Große Halle: It has no connectors.*Add a connector\.\n.*\n3 problems in 2 pieces\.\n$/,
  );
  assert.equal(output("check", "artistic-star"), "0 problems in 12 pieces.");
  assertRefused(["import", mesh, "--hide", "lit"], /Did you mean "lid"/);
  assertRefused(["import", mesh, path.join(folder, "absent.glb"), "-o", kit], /absent\.glb: cannot read/);
  assert.equal(JSON.parse(readFileSync(kit, "utf8")).pieces.length, 2);
});

test("backtracking finishes what stalls, and exits with 1 and the partial map when it cannot", () => {
  assert.equal(generate("paper-h", "--set", "rules=backtracking", "--no-navigation").pieces.length, 120);
  const { status, stdout, stderr } = run([
    "generate",
    "paper-a",
    "--set",
    "rules=backtracking",
    "--set",
    "piecesList=Clover",
    "--set",
    "colorMatrix=white:",
  ]);
  assert.deepEqual([status, JSON.parse(stdout).pieces.length], [1, 1]);
  assert.match(stderr, /1 of 13 pieces.*matches a free connector of Clover #1/);
});

test("search lists exactly the seeds that qualify, in order, on any number of threads", () => {
  const words = [
    "search",
    "paper-a",
    "--seeds",
    "-3..12",
    "--require",
    "pieces=13",
    "--require",
    "largestRegion >= 0.97",
  ];
  const text = output(...words, "--threads", "1");
  assert.equal(output(...words, "--threads", "3"), text);
  const maps = Array.from({ length: 16 }, (_, index) => ({
    seed: index - 3,
    ...generate("paper-a", "--seed", `${index - 3}`),
  }));
  const expected = maps.filter((map) => map.pieces.length === 13 && map.navigation.largestRegion >= 0.97);
  assert.ok(expected.length > 0 && expected.length < 16);
  assert.deepEqual(
    text
      .split("\n")
      .map((line) => JSON.parse(line))
      .map(({ seed, hash, connectivity }) => [seed, hash, connectivity]),
    expected.map(({ seed, hash, navigation }) => [seed, hash, navigation.connectivity]),
  );
  assert.equal(output("search", "paper-a", "--seeds", "1..600", "--require", "pieces>=14"), "");
  assertRefused(["search", "paper-a", "--seeds", "5..1"], /past the last/);
  assertRefused(["search", "paper-a", "--seeds", "1..5", "--require", "peices>=1"], /Did you mean "pieces"/);
  assertRefused(["search", "paper-a", "--seeds", "1..5", "--require", "pieces>1"], /METRIC>=N/);
});

test("presets, --help and --version", () => {
  const names = output("presets")
    .split("\n")
    .map((line) => line.split(" ")[0]);
  assert.deepEqual([names[0], names[11], new Set(names).size], ["paper-a", "artistic-branch", names.length]);
  assert.match(output("--help"), /generate[^]+link[^]+recipe[^]+presets/);
  assert.match(output("generate", "--help"), /--no-navigation/);
  assert.match(output("--version"), /^snapyard \d+\.\d+\.\d+$/);
});

test("output goes through a symbolic link or a pipe, and replaces neither", async () => {
  const expected = `${output("recipe", "paper-a")}\n`;
  const [link, pipe] = ["link.json", "pipe.json"].map((name) => path.join(folder, name));
  symlinkSync(file("linked.json", "old"), link);
  output("recipe", "paper-a", "-o", link);
  assert.ok(lstatSync(link).isSymbolicLink());
  assert.equal(readFileSync(path.join(folder, "linked.json"), "utf8"), expected);

  execFileSync("mkfifo", [pipe]);
  const reader = spawn("cat", [pipe], { timeout: 60_000 });
  output("recipe", "paper-a", "-o", pipe);
  assert.ok(lstatSync(pipe).isFIFO());
  assert.equal(Buffer.concat(await reader.stdout.toArray()).toString(), expected);
});

test("a destination that cannot be written is refused before any output", () => {
  assertRefused(["search", "paper-a", "--seeds", "1..3", "--csv", path.join(folder, "none/t.csv")], /does not exist/);
  mkdirSync(path.join(folder, "taken.obj"));
  assertRefused(["generate", "paper-a", "-o", path.join(folder, "taken.obj")], /is a folder/);
  assert.ok(!readdirSync(folder).includes("taken.mtl"));
});

test("a file that is replaced keeps its permissions", () => {
  const secret = file("private.json", "");
  chmodSync(secret, 0o600);
  output("recipe", "paper-a", "-o", secret);
  assert.equal(lstatSync(secret).mode & 0o777, 0o600);
});

test("an edit that has no effect says what it needs", () => {
  assert.match(run(["link", "paper-a", "--set", "minLoops=3"]).stderr, /minLoops has no effect unless rules is back/);
  assert.equal(run(["link", "sky-castle", "--set", "rules=published"]).stderr, "");
});

test("the showcase kit passes its check, and works without its passes", () => {
  output("check", "showcase");
  assert.equal(JSON.parse(output("recipe", "showcase")).snap.rules, "backtracking");
  assert.equal(generate("sky-castle", "--set", "passes=[]", "--no-navigation").end.reason, "complete");
});
