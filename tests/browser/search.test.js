import assert from "node:assert/strict";
import { after, test } from "node:test";
import { startSite } from "../support/browser.js";
import { fragmentOf, generate, output, run } from "../support/program.js";

const site = await startSite();
after(() => site.close());

/** A walker too tall for the Hallways, so that some seeds are navigable and some are not. */
const contested = ["paper-b", "--set", "maxPieces=6", "--set", "agentHeight=2.2"];
const threeCores = (page) =>
  page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }));
const searchOf = async (visitor) => (await visitor.api("view")).search;

/** Without waiting for the page to come to rest, which it does not while a search runs. */
async function poke(visitor, label) {
  const { x, y, width, height } = await visitor.widget(label);
  await visitor.page.mouse.click(x + width / 2, y + height / 2);
}

async function workersFallTo(visitor, count) {
  while (visitor.page.workers().length > count) await visitor.page.waitForTimeout(50);
}

test("the page's search gives the command line's table, and a mark opens its map", { timeout: 200_000 }, async () => {
  const visitor = await site.visit({ fragment: fragmentOf(...contested), prepare: threeCores });
  await visitor.clickAll("Search", "Add a requirement", "Expressive range");
  await visitor.type("Seeds to try", "90");
  await visitor.click("Start the search");
  await visitor.until(() => window.snapyard.view().search.tried === 90);
  await visitor.settle();
  const table = await visitor.saved(() => visitor.click("Save the table as CSV"));
  const words = ["search", ...contested, "--seeds", "1..90", "--require", "largestRegion>=0.9"];
  assert.equal(String(table), run([...words, "--csv", "-"]).stdout);
  const { found, marks } = await searchOf(visitor);
  assert.equal(found, output(...words).split("\n").length);

  const [seed, x, y] = marks.at(-1);
  await visitor.clickAt(x, y);
  assert.equal((await visitor.api("map")).hash, generate(...contested, "--seed", `${seed}`).hash);
  await visitor.leave();
});

test("a search runs on a worker per core, and cancelling or a crash ends them all", { timeout: 200_000 }, async () => {
  const visitor = await site.visit({ fragment: fragmentOf(...contested), prepare: threeCores });
  await visitor.clickAll("Search", "Add a requirement", "Expressive range");
  await visitor.type("Seeds to try", "100000");
  const begin = async () => {
    await poke(visitor, "Start the search");
    await visitor.until(() => window.snapyard.view().search.running && window.snapyard.view().search.tried > 0);
    await visitor.until(() => window.snapyard.widgets().some(({ label }) => label === "Cancel the search"));
    while (visitor.page.workers().length < 4) await visitor.page.waitForTimeout(50);
  };
  await begin();
  await poke(visitor, "Cancel the search");
  await workersFallTo(visitor, 1);
  await visitor.settle();
  const { running, tried } = await searchOf(visitor);
  assert.ok(!running && tried > 0 && tried < 100_000);

  await begin();
  await visitor.page
    .workers()
    .at(-1)
    .evaluate(() => void setTimeout(() => self.reportError(new Error("broken"))));
  await workersFallTo(visitor, 1);
  assert.match((await searchOf(visitor)).error, /The search stopped.*broken/);
  await visitor.leave();
});

test("a worker that crashes or runs out of memory says so, and the document and the page go on", async () => {
  const visitor = await site.visit({ fragment: fragmentOf("paper-a") });
  const first = visitor.page.workers()[0];
  await first.evaluate(() => {
    WebAssembly.Memory.prototype.grow = () => {
      throw new RangeError("no memory");
    };
  });
  const huge = JSON.parse(output("recipe", "paper-h", "--set", "rules=backtracking", "--set", "maxPieces=100000"));
  await assert.rejects(visitor.api("load", huge), /not enough memory/);
  assert.deepEqual(await visitor.api("recipe"), huge);
  assert.equal((await visitor.api("load", "paper-b")).hash, generate("paper-b").hash);

  // The module calls this clock in the middle of its work.
  await first.evaluate(() => {
    performance.now = () => {
      throw new Error("broken");
    };
  });
  await assert.rejects(visitor.api("load", "paper-c"), /The generator stopped.*intact/);
  assert.deepEqual(await visitor.api("recipe"), JSON.parse(output("recipe", "paper-c")));
  assert.equal((await visitor.api("load", "paper-c")).hash, generate("paper-c").hash);
  assert.notEqual(visitor.page.workers()[0], first);
  await visitor.leave();
});

test("jumps, drops and every metric are the same in the page as on the command line", async () => {
  const words = ["paper-e", "--set", "jumpDistance=6", "--set", "jumpHeight=1", "--set", "dropHeight=9"];
  const visitor = await site.visit({ fragment: fragmentOf(...words, "--set", "view.overlays=exposure,longestPath") });
  assert.deepEqual(await visitor.api("map"), generate(...words));
  await visitor.leave();
});
