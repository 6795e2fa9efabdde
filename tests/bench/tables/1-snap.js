import { figure, measure, namesIn, times } from "../measure.js";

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

export default {
  Generation: generation,
  Growth: () => growth("grow"),
  "Backtracking, per placed piece": backtracking,
  "Growth with backtracking": () => growth("growBack"),
};
