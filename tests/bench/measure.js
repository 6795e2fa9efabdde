// Runs the benchmark programs, for the files in tables/.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { root } from "../support/program.js";

const programs = {
  native: [path.join(root, "build/native/benchmarks")],
  wasm: [process.execPath, path.join(root, "build/wasm/benchmarks.cjs")],
};

/** The median run of each benchmark that matches, by name, for each build. */
export function measure(filter, builds = ["native", "wasm"]) {
  return builds.map((build) => {
    const [program, ...words] = programs[build];
    const text = execFileSync(program, [...words, `--benchmark_filter=${filter}`, "--benchmark_format=json"], {
      maxBuffer: 1 << 28,
      stdio: ["ignore", "pipe", "ignore"],
    });
    const runs = JSON.parse(text).benchmarks;
    const failed = runs.find((run) => run.error_occurred);
    if (failed) throw new Error(`${failed.name}: ${failed.error_message}`);
    const medians = runs.filter((run) => run.aggregate_name === "median" || run.repetitions === 1);
    return new Map(medians.map((run) => [run.name.split("/", 2).join("/"), { ...run, ms: run.real_time }]));
  });
}

export const figure = (number) => Number(number.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 5 });
export const times = (a, b) => `${figure(a / b)}×`;
export const namesIn = (runs, group) =>
  [...runs.keys()].filter((name) => name.startsWith(`${group}/`)).map((name) => name.split("/")[1]);
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
