import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { serve } from "../../../tools/site/server.js";
import { siteFolder, startSite } from "../../support/browser.js";
import { figure, median } from "../measure.js";

async function page() {
  const site = await startSite();
  const visitor = await site.visit({ draw: true });
  const rows = [];
  for (const maxPieces of [100, 1000]) {
    await visitor.api("load", { seed: 4, snap: { maxPieces, matchingRules: "none", checkOverlaps: false } });
    await visitor.settle();
    const { drawCalls } = await visitor.api("view");
    const { x, y, width, height } = await visitor.widget("Timeline");
    const frames = [];
    await visitor.page.mouse.move(x + width / 2, y + height / 2);
    await visitor.page.mouse.down();
    for (let stop = 1; stop < 16; stop++) {
      await visitor.page.mouse.move(x + (width * stop) / 16, y + height / 2);
      await visitor.settle();
      frames.push((await visitor.api("view")).slowestFrameMs);
    }
    await visitor.page.mouse.up();
    rows.push([figure(maxPieces), drawCalls, figure(frames.sort((a, b) => a - b)[7])]);
  }
  await site.close();
  return [["Pieces", "Draw calls", "Main thread per scrubbed frame, ms"], ...rows];
}

/** Runs in the page. Frames are slow in software, so the worker's share of a wait is timed by itself too. */
function watchWorker() {
  const { postMessage } = Worker.prototype;
  const heard = () => (window.lastHeard = performance.now());
  Worker.prototype.postMessage = function (...message) {
    window.lastSent = performance.now();
    this.addEventListener("message", heard);
    postMessage.apply(this, message);
  };
}

/** From the address to the first map with its navigation, and from asking for another seed to the same. */
async function waiting() {
  const site = await startSite();
  const rows = [];
  for (const folder of [siteFolder, ...(process.env.BASELINE_SITE ? [process.env.BASELINE_SITE] : [])]) {
    const server = await serve(folder, 0);
    const [firsts, seeds] = [[], []];
    for (let visit = 0; visit < 3; visit++) {
      const { page: tab } = await site.visit({
        address: server.url,
        wait: false,
        prepare: (fresh) => fresh.addInitScript(watchWorker),
      });
      const [first, ...more] = await tab.evaluate(async () => {
        await window.snapyard.ready;
        const taken = [performance.now()];
        for (let seed = 1; seed <= 12; seed++) {
          const [recipe, start] = [{ ...window.snapyard.recipe(), seed }, performance.now()];
          await window.snapyard.load(recipe);
          taken.push([performance.now() - start, window.lastHeard - window.lastSent]);
        }
        return taken;
      });
      firsts.push(first);
      seeds.push(...more);
      await tab.context().close();
    }
    rows.push([
      folder === siteFolder ? "This site" : "Baseline",
      figure(median(firsts)),
      ...[0, 1].map((part) => figure(median(seeds.map((each) => each[part])))),
    ]);
    server.close();
  }
  await site.close();
  return [["Site", "First map, ms", "A new seed, ms", "Its worker, ms"], ...rows];
}

function siteSize() {
  const gzipped = (names) =>
    Math.round(
      names.reduce((sum, name) => sum + gzipSync(readFileSync(path.join(siteFolder, name)), { level: 9 }).length, 0) /
        1e3,
    ).toLocaleString("en");
  const all = readdirSync(siteFolder);
  return [
    ["Files", "Gzipped, kB"],
    ["A first visit", gzipped(all.filter((name) => /^(index|page|worker|first)/.test(name)))],
    ["What is fetched when first needed", gzipped(all.filter((name) => name.startsWith("later")))],
    ["Its single-file copy", gzipped(["snapyard.html"])],
  ];
}

export default { "The page": page, "Waiting in the page": waiting, "Size of the site": siteSize };
