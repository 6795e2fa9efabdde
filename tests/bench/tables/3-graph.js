import { existsSync, mkdirSync } from "node:fs";
import { output, root, sharedData } from "../../support/program.js";
import { figure, measure, namesIn, times } from "../measure.js";

/** Edgar 2.0.10's median milliseconds to a first layout, measured apart on a machine of the same kind. */
const edgar = {
  "edgar-17": 330,
  "edgar-17-corridors": 206,
  "edgar-41": 827,
  "edgar-41-corridors": 1734,
  "edgar-thesis-13": 15,
  "edgar-thesis-15": 18,
  "edgar-thesis-17": 246,
  "edgar-thesis-41": 204,
  "ma-fig1": 13,
  "ma-fig7-bottom-6a": 70,
  "ma-fig7-bottom-6b": 109,
  "ma-fig7-top-6a": 1,
  "ma-fig7-top-6b": 3,
  "ma-fig8": 59,
  "ma-fig9": 5,
};

/** The lower count of the two builds. */
const share = (runs, counter) => `${Math.min(...runs.map((run) => run[counter]))} of ${runs[0].seeds}`;

function peerProblems() {
  if (!existsSync(sharedData)) return [["Skipped"], ["../shared/data is not there"]];
  // The programs look for the problems from here.
  process.chdir(root);
  const builds = measure("^graphPeer/");
  const rows = namesIn(builds[0], "graphPeer")
    .sort()
    .map((name) => {
      const runs = builds.map((all) => all.get(`graphPeer/${name}`));
      const [native, wasm] = runs;
      return [
        name,
        share(runs, "valid"),
        figure(native.median),
        figure(native.worst),
        figure(wasm.median),
        edgar[name] ? `${figure(edgar[name])} (${times(edgar[name], native.median)})` : "none",
        `${figure(native.ten)} (${times(native.ten, native.median)})`,
        share(runs, "tens"),
      ];
    });
  return [
    ["Problem", "Valid", "Native, ms", "Slowest seed, ms", "Wasm, ms", "Edgar, ms", "Ten layouts, ms", "All ten found"],
    ...rows,
  ];
}

function largeGraphs() {
  process.chdir(root);
  const builds = measure("^graphLarge/");
  const rows = namesIn(builds[0], "graphLarge").map((name) => {
    const runs = builds.map((all) => all.get(`graphLarge/${name}`));
    const milliseconds = runs.flatMap((run) => [figure(run.median), figure(run.worst)]);
    return [name, share(runs, "valid"), ...milliseconds, figure(runs[0].bytes / 1e6)];
  });
  return [
    ["Graph", "Valid", "Native, ms", "Slowest seed, ms", "Wasm, ms", "Slowest in wasm, ms", "Native, MB"],
    ...rows,
  ];
}

function fromKits() {
  process.chdir(root);
  mkdirSync("build/bench", { recursive: true });
  if (existsSync(sharedData))
    output("learn", `${sharedData}/kits/kenney-dungeon`, "-o", "build/bench/kenney-dungeon.json");
  const builds = measure("^graphKit/");
  const rows = namesIn(builds[0], "graphKit").map((name) => {
    const runs = builds.map((all) => all.get(`graphKit/${name}`));
    return [name, share(runs, "valid"), ...runs.flatMap((run) => [figure(run.median), figure(run.worst)])];
  });
  return [["Level", "No flaws", "Native, ms", "Slowest seed, ms", "Wasm, ms", "Slowest in wasm, ms"], ...rows];
}

export default {
  "Graph layout, on the peers' problems": peerProblems,
  "Graph layout, on large and hard graphs": largeGraphs,
  "Graph layout, from a kit": fromKits,
};
