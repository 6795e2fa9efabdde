// Prints the benchmark tables of docs/performance.md. An argument keeps only the tables whose title matches it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { siteFolder, startSite } from "../support/browser.js";
import { root } from "../support/program.js";

const programs = {
  native: [path.join(root, "build/native/benchmarks")],
  wasm: [process.execPath, path.join(root, "build/wasm/benchmarks.cjs")],
};

/** The median run of each benchmark that matches, by name, for each build. */
function measure(filter, builds = ["native", "wasm"]) {
  return builds.map((build) => {
    const [program, ...words] = programs[build];
    const text = execFileSync(program, [...words, `--benchmark_filter=${filter}`, "--benchmark_format=json"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    const runs = JSON.parse(text).benchmarks;
    const failed = runs.find((run) => run.error_occurred);
    if (failed) throw new Error(`${failed.name}: ${failed.error_message}`);
    const medians = runs.filter((run) => run.aggregate_name === "median" || run.repetitions === 1);
    return new Map(medians.map((run) => [run.name.split("/", 2).join("/"), { ...run, ms: run.real_time }]));
  });
}

const figure = (number) => Number(number.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 5 });
const times = (a, b) => `${figure(a / b)}×`;
const namesIn = (runs, group) =>
  [...runs.keys()].filter((name) => name.startsWith(`${group}/`)).map((name) => name.split("/")[1]);

function generation() {
  const [native, wasm] = measure("^generate/");
  const rows = [...native].map(([name, { ms }]) => [
    name.split("/")[1],
    figure(ms),
    figure(wasm.get(name).ms),
    times(wasm.get(name).ms, ms),
  ]);
  return [["Map", "Native, ms", "Wasm, ms", "Wasm / native"], ...rows];
}

function backtracking() {
  const builds = measure("^(published|backtracking)/");
  const perPiece = (runs, name) => (runs.get(name).ms / runs.get(name).pieces) * 1000;
  const rows = namesIn(builds[0], "published").map((name) => [
    name,
    ...builds.flatMap((runs) => {
      const [published, planned] = ["published", "backtracking"].map((rules) => perPiece(runs, `${rules}/${name}`));
      return [figure(published), `${figure(planned)} (${times(planned, published)})`];
    }),
  ]);
  return [
    ["Preset", "Published, µs", "Backtracking, µs", "Published in wasm, µs", "Backtracking in wasm, µs"],
    ...rows,
  ];
}

function growth(group) {
  const builds = measure(`^${group}/`);
  const rows = namesIn(builds[0], group).map((size) => [
    figure(Number(size)),
    ...builds.flatMap((runs) => {
      const [run, tenth] = [runs.get(`${group}/${size}`), runs.get(`${group}/${size / 10}`)];
      return [
        figure(run.ms) + (tenth ? ` (${times(run.ms, tenth.ms)})` : ""),
        figure(run.bytes / 1e6) + (tenth ? ` (${times(run.bytes, tenth.bytes)})` : ""),
      ];
    }),
  ]);
  return [["Pieces", "Native, ms", "Native, MB", "Wasm, ms", "Wasm, MB"], ...rows];
}

function bake() {
  const builds = measure("^(bake|stock)/");
  const rows = namesIn(builds[0], "bake").map((name) => [
    name,
    ...builds.flatMap((runs) => [figure(runs.get(`bake/${name}`).ms), figure(runs.get(`stock/${name}`).ms)]),
  ]);
  return [["Map", "Native, ms", "Stock Recast, ms", "Wasm, ms", "Stock Recast in wasm, ms"], ...rows];
}

function metrics() {
  const rows = measure("^(components|allPairs)/").map((runs, index) => {
    const [ours, pairs] = [runs.get("components/paper-a"), runs.get("allPairs/paper-a")];
    return [
      index ? "Wasm" : "Native",
      figure(ours.ms),
      figure(pairs.ms),
      times(pairs.ms, ours.ms),
      `${ours.c.toFixed(5)}, ${pairs.c.toFixed(5)}`,
    ];
  });
  return [["Build", "Components, ms", "All pairs, ms", "Faster by", "c by each"], ...rows];
}

async function page() {
  const site = await startSite();
  const visitor = await site.visit();
  const rows = [];
  for (const maxPieces of [100, 1000]) {
    await visitor.api("load", { seed: 4, snap: { maxPieces, matchingRules: "none", checkOverlaps: false } });
    await visitor.settle();
    const { drawCalls } = await visitor.api("view");
    const { x, y, width, height } = await visitor.widget("Timeline");
    const frames = [];
    await visitor.page.mouse.move(x + width / 2, y + height / 2);
    await visitor.page.mouse.down();
    for (let stop = 1; stop < 16; stop++) {
      await visitor.page.mouse.move(x + (width * stop) / 16, y + height / 2);
      await visitor.settle();
      frames.push((await visitor.api("view")).slowestFrameMs);
    }
    await visitor.page.mouse.up();
    rows.push([figure(maxPieces), drawCalls, figure(frames.sort((a, b) => a - b)[7])]);
  }
  await site.close();
  return [["Pieces", "Draw calls", "Main thread per scrubbed frame, ms"], ...rows];
}

function siteSize() {
  const gzipped = (names) =>
    figure(
      names.reduce((sum, name) => sum + gzipSync(readFileSync(path.join(siteFolder, name)), { level: 9 }).length, 0) /
        1e3,
    );
  const all = readdirSync(siteFolder);
  return [
    ["Files", "Gzipped, kB"],
    ["The site", gzipped(all.filter((name) => name !== "snapyard.html"))],
    ["Its single-file copy", gzipped(["snapyard.html"])],
  ];
}

const tables = {
  Generation: generation,
  Growth: () => growth("grow"),
  "Backtracking, per placed piece": backtracking,
  "Growth with backtracking": () => growth("growBack"),
  "Navmesh bake": bake,
  "Metrics for 5,000 points on paper-a": metrics,
  "The page": page,
  "Size of the site": siteSize,
};
console.log(`${cpus()[0].model}, ${cpus().length} cores; wasm under Node ${process.versions.node}`);
for (const [title, table] of Object.entries(tables)) {
  if (!new RegExp(process.argv[2] ?? "", "i").test(title)) continue;
  const [head, ...rows] = await table();
  console.log(
    `\n## ${title}\n\n${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`,
  );
}
