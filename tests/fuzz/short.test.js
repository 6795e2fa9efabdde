import assert from "node:assert/strict";
import { test } from "node:test";
import { fuzz, readers } from "./fuzzer.js";
import { scratchFolder } from "../support/program.js";

const folder = scratchFolder();

for (const reader of readers)
  test(`a short fuzz of the ${reader} reader finds no fault`, () => {
    const { status, report } = fuzz(reader, folder, ["-seed=1", "-runs=300", "-reload=0"]);
    assert.equal(status, 0, report);
    assert.match(report, /^Done \d+ runs/m);
  });
