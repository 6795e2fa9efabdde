import { drawLittle, startSite } from "../../support/browser.js";
import { needsSharedData } from "../../support/program.js";
import { figure, measure, namesIn, times } from "../measure.js";

/**
 * Valid cells per CPU second for one finite grid of 128 by 128, on this kind of machine, give or take a quarter.
 * Each is the best of fast-wfc, Merrell's model synthesis, fast-wfc's propagator row by row, and Lobster's bit masks.
 */
const bestPeer = {
  Knots: 1.6e6,
  Circles: 2.6e6,
  Rooms: 442e3,
  Castle: 354e3,
  Circuit: 182e3,
  Summer: 165e3,
  FloorPlan: 168e3,
};

const perSecond = (run, side = 512) => (side * side * 1000) / run.cpu_time;
const thousands = (run, side) => figure(perSecond(run, side) / 1000);

/** A row for each benchmark of the group, from its name and its native and wasm runs. */
function rowsOf(group, row) {
  const builds = measure(`^${group}/`);
  return namesIn(builds[0], group).map((name) => row(name, ...builds.map((runs) => runs.get(`${group}/${name}`))));
}

function samples() {
  const head = [
    "Set",
    "Native, thousand cells/s",
    "Wasm",
    "Best peer, as stated",
    "Native against it",
    "Wasm against it",
    "Bad edges",
    "Fallbacks",
  ];
  if (needsSharedData.skip) return [["Skipped"], [needsSharedData.skip]];
  const rows = rowsOf("tileSample", (name, native, wasm) => [
    name,
    thousands(native),
    thousands(wasm),
    figure(bestPeer[name] / 1000),
    times(perSecond(native), bestPeer[name]),
    times(perSecond(wasm), bestPeer[name]),
    native.badEdges + wasm.badEdges,
    `${native.fallbacks} of ${figure(native.blocks)}`,
  ]);
  return [head, ...rows];
}

const ownSets = () => [
  ["Set", "Variants", "Native, thousand cells/s", "Wasm", "Fallbacks"],
  ...rowsOf("tileSet", (name, native, wasm) => [
    name,
    native.variants,
    thousands(native),
    thousands(wasm),
    `${native.fallbacks} of ${native.blocks}`,
  ]),
];

const area = () => [
  ["Side", "Native, ms", "ns a cell", "Wasm, ms", "ns a cell"],
  ...rowsOf("tileArea", (side, ...runs) => [
    side,
    ...runs.flatMap((run) => [figure(run.cpu_time), figure(1e9 / perSecond(run, side))]),
  ]),
];

const solvers = () => [
  ["Solver", "Native, thousand cells/s", "Wasm", "Conflicts in a map"],
  ...rowsOf("tileSolver", (name, native, wasm) => [
    name,
    thousands(native, 128),
    thousands(wasm, 128),
    figure(native.conflicts / native.iterations),
  ]),
];

const travel = () => [
  ["Cells travelled", "Native peak heap, kB", "Wasm, kB", "Native, ms"],
  ...rowsOf("tileTravel", (cells, native, wasm) => [
    figure(Number(cells)),
    figure(native.bytes / 1000),
    figure(wasm.bytes / 1000),
    figure(native.cpu_time),
  ]),
];

/** Runs in the page: times each frame's callback, and finds the page's wasm memory. */
function watchFrames() {
  const request = window.requestAnimationFrame;
  window.frameTimes = [];
  window.requestAnimationFrame = (draw) =>
    request((time) => {
      const start = performance.now();
      draw(time);
      window.frameTimes.push(performance.now() - start);
    });
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...given) => {
    const made = await instantiate(...given);
    window.wasmMemory = Object.values((made.instance ?? made).exports).find(
      (each) => each instanceof WebAssembly.Memory,
    );
    return made;
  };
}

async function flight() {
  const site = await startSite();
  // A small window, because here the pictures are drawn in software.
  const visitor = await site.visit({
    fragment: "#tiles&seed=7&set=towns&v=1",
    viewport: { width: 480, height: 400 },
    draw: true,
    prepare: (page) => Promise.all([watchFrames, drawLittle].map((script) => page.addInitScript(script))),
  });
  await visitor.click("Fly");
  await visitor.page.keyboard.down("w");
  const session = await visitor.page.context().newCDPSession(visitor.page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const scriptMs = async () =>
    1000 * (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration").value;
  const rows = [];
  for (const stretch of [1, 2, 3]) {
    await visitor.page.evaluate(() => (window.frameTimes = []));
    const before = await scriptMs();
    await visitor.page.waitForFunction(() => window.frameTimes.length >= 30, null, { polling: 500 });
    const spent = (await scriptMs()) - before;
    const [frames, bytes] = await visitor.page.evaluate(() => [window.frameTimes, window.wasmMemory.buffer.byteLength]);
    const { world, drawCalls } = await visitor.api("view");
    frames.sort((a, b) => a - b);
    rows.push([
      stretch,
      figure(spent / frames.length),
      figure(frames[frames.length >> 1]),
      world.instances,
      drawCalls,
      figure(bytes / 1e6),
    ]);
  }
  await site.close();
  return [
    [
      "Stretch",
      "Main thread CPU, ms a frame",
      "Median frame, wall-clock ms",
      "Tiles shown",
      "Draw calls",
      "Page's wasm memory, MB",
    ],
    ...rows,
  ];
}

export default {
  "Tile worlds: a 512 by 512 window of each sample set": samples,
  "Tile worlds: a 512 by 512 window of each built-in set, and of 1,000 variants": ownSets,
  "Tile worlds: time against area, for the maze": area,
  "Tile worlds: the solvers, on 128 by 128 cells of towns": solvers,
  "Tile worlds: the worker's memory on a straight flight": travel,
  "Tile worlds: the page while flying": flight,
};
