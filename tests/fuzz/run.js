// A long run of each fuzzer, or of those named. Usage: run.js SECONDS [READER...]
import path from "node:path";
import { root } from "../support/program.js";
import { fuzz, readers } from "./fuzzer.js";

const [seconds, ...named] = process.argv.slice(2);
for (const reader of named.length > 0 ? named : readers) {
  const { status, report } = fuzz(reader, path.join(root, "build/fuzz"), [`-max_total_time=${seconds}`]);
  console.log(`${reader}: ${status === 0 ? report.match(/^Done.*/m)[0] : report}`);
  if (status !== 0) process.exitCode = 1;
}
