import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { output, programPath, sharedData } from "../../support/program.js";
import { figure, measure, median, namesIn, times } from "../measure.js";

function bake() {
  const builds = measure("^(cold|warm|stock)/");
  const names = namesIn(builds[0], "cold");
  const groups = {
    "Snappable meshes": names.filter((name) => !/^(graph|tiles)-/.test(name)),
    "Graph layout": names.filter((name) => name.startsWith("graph-")),
    "Tile worlds": names.filter((name) => name.startsWith("tiles-")),
    All: names,
  };
  const rows = Object.entries(groups).map(([title, group]) => [
    `${title} (${group.length})`,
    ...builds.flatMap((runs) => {
      const msOf = (kind, name) => runs.get(`${kind}/${name}`).ms;
      const gain = (kind) => `${figure(median(group.map((name) => msOf("stock", name) / msOf(kind, name))))}×`;
      return [figure(median(group.map((name) => msOf("warm", name)))), gain("warm"), gain("cold")];
    }),
  ]);
  return [
    ["Presets", "New seed, ms", "Against Recast", "From cold", "Wasm, ms", "Against Recast", "From cold"],
    ...rows,
  ];
}

/** From the start of the program to its last line, beside the program that BASELINE names. */
function wholeAnswer() {
  const programs = [programPath, ...(process.env.BASELINE ? [process.env.BASELINE] : [])];
  const search = (input) => [
    ["search", input, "--seeds", "1..30", "--threads", "1", "--require", "largestRegion>=0"],
    30,
  ];
  const towns = (side) => [["generate", "tiles-towns", "--set", `region=0,0,${side},${side}`], 1];
  const jobs = {
    "The opening map, from cold": [["generate", "sky-castle"], 1],
    "The opening map, a new seed": search("sky-castle"),
    "`paper-d`, a new seed": search("paper-d"),
    "`graph-citadel`, a new seed": search("graph-citadel"),
    ...(existsSync(sharedData) && {
      "The Kenney dungeon, a new seed": search(`${sharedData}/kits/dungeon-by-hand.json`),
    }),
    "`tiles-towns`, 20 × 20 cells": towns(20),
    "64 × 64 cells": towns(64),
  };
  const rows = Object.entries(jobs).map(([name, [words, maps]]) => {
    const [now, before] = programs.map((program) => {
      const once = () => {
        const start = performance.now();
        execFileSync(program, words, { stdio: "ignore" });
        return (performance.now() - start) / maps;
      };
      return median([once(), once(), once()]);
    });
    return [name, figure(now), ...(before ? [figure(before), times(before, now)] : [])];
  });
  return [["Map, navmesh and figures", "ms", ...(programs[1] ? ["Baseline, ms", "Faster by"] : [])], ...rows];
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

function inspection() {
  const [runs] = measure("^inspect/", ["native"]);
  const rows = namesIn(runs, "inspect").map((name) => {
    const { pieces, navigationMs, inspectionMs } = runs.get(`inspect/${name}`);
    return [name, figure(pieces), figure(navigationMs), figure(inspectionMs)];
  });
  return [["Map", "Pieces", "Navigation, ms", "Inspection, ms"], ...rows];
}

function threads() {
  const searches = {
    "300 seeds, each baked": ["--seeds", "1..300", "--require", "largestRegion>=0.9"],
    "100,000 seeds, none baked": ["--seeds", "1..100000", "--require", "pieces>=14"],
  };
  const seconds = (words, count) => {
    const runs = [1, 2, 3].map(() => {
      const start = performance.now();
      output("search", "paper-a", ...words, "--threads", `${count}`);
      return (performance.now() - start) / 1000;
    });
    return runs.sort((a, b) => a - b)[1];
  };
  const rows = Object.entries(searches).map(([name, words]) => {
    const [one, two] = [seconds(words, 1), seconds(words, 2)];
    return [name, figure(one), figure(two), times(one, two)];
  });
  return [["Search", "One thread, s", "Two threads, s", "Faster by"], ...rows];
}

export default {
  "The whole answer": wholeAnswer,
  "Navmesh bake": bake,
  "Metrics for 5,000 points on paper-a": metrics,
  "Inspection beside navigation": inspection,
  "Search threads on paper-a": threads,
};
