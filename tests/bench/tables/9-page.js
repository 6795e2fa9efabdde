import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { siteFolder, startSite } from "../../support/browser.js";
import { figure } from "../measure.js";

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

function siteSize() {
  const gzipped = (names) =>
    Math.round(
      names.reduce((sum, name) => sum + gzipSync(readFileSync(path.join(siteFolder, name)), { level: 9 }).length, 0) /
        1e3,
    ).toLocaleString("en");
  const all = readdirSync(siteFolder);
  return [
    ["Files", "Gzipped, kB"],
    ["The site", gzipped(all.filter((name) => name !== "snapyard.html"))],
    ["Its single-file copy", gzipped(["snapyard.html"])],
  ];
}

export default { "The page": page, "Size of the site": siteSize };
