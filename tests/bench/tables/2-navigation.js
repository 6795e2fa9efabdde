import { output } from "../../support/program.js";
import { figure, measure, namesIn, times } from "../measure.js";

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
  "Navmesh bake": bake,
  "Metrics for 5,000 points on paper-a": metrics,
  "Inspection beside navigation": inspection,
  "Search threads on paper-a": threads,
};
