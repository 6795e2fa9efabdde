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

export default { "Navmesh bake": bake, "Metrics for 5,000 points on paper-a": metrics };
