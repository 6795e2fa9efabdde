// Links that ask as much of the page as a link may, and the longest that each holds its main thread.
import { drawLittle, startSite } from "../../support/browser.js";
import { linkOf, many } from "../../support/program.js";
import { figure } from "../measure.js";

const connectors = [90, 270].map((heading) => ({ position: [heading === 90 ? 1 : -1, 0, 0], heading }));
const kitOf = (pieces, shapes, shape) => ({
  pieces: many(pieces, (piece) => ({ name: `p${piece}`, shapes: many(shapes, shape), connectors })),
});
const ring = (corners, radius) =>
  many(corners, (corner) =>
    [Math.sin, Math.cos].map((wave) => Number((radius * wave((2 * Math.PI * corner) / corners)).toFixed(3))),
  );
const overlays = { overlays: ["connectors", "colliders"] };

const links = {
  "The opening map": () => "#",
  "4 MB of wide JSON objects": () =>
    linkOf({ view: many(220, () => Object.fromEntries(many(2000, (key) => [key, 0]))) }),
  "40,000 boxes, with overlays": () =>
    linkOf({
      kit: kitOf(10, 4000, (yaw) => ({ type: "box", size: [2, 1, 1], yaw: yaw / 25 })),
      snap: { maxPieces: 1 },
      view: overlays,
    }),
  "120 polygons of 1,024 corners": () =>
    linkOf({
      kit: kitOf(1, 120, () => ({ type: "polygon", height: 1, points: ring(1024, 50) })),
      snap: { maxPieces: 1 },
    }),
  "100,000 pieces of 1,020 triangles": () =>
    linkOf({
      kit: kitOf(1, 1, () => ({ type: "cylinder", size: [2, 1, 2], sides: 256 })),
      snap: { method: "corridor", maxPieces: 100_000 },
    }),
  "200 rooms of 64 walls": () =>
    linkOf({
      generator: "graph",
      graph: {
        nodes: many(200, (id) => id),
        edges: many(199, (id) => [id, id + 1]),
        blocks: [{ name: "round", polygon: ring(64, 25) }],
      },
    }),
  "1,048,576 cells": () => linkOf({ generator: "tiles", tiles: { region: [0, 0, 1024, 1024] } }),
};

async function heavyLinks() {
  const site = await startSite();
  const rows = [];
  for (const [name, link] of Object.entries(links)) {
    const visitor = await site.visit({
      fragment: "#snap&kit=benchmark&seed=0&v=1",
      draw: true,
      viewport: { width: 1000, height: 600 },
      prepare: (page) => page.addInitScript(drawLittle),
    });
    await visitor.page.evaluate((fragment) => {
      window.longest = 0;
      new PerformanceObserver((list) => {
        for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
      }).observe({ type: "longtask" });
      return new Promise((resolve) => {
        window.addEventListener("hashchange", resolve);
        location.hash = fragment;
      });
    }, link());
    await visitor.settle();
    const refused = (await visitor.api("recipe")) === null;
    rows.push([
      name,
      refused ? "refused" : "opens",
      figure(Math.max(50, await visitor.page.evaluate(() => window.longest))),
    ]);
    await visitor.leave();
  }
  await site.close();
  return [["Link", "Outcome", "Longest task, ms"], ...rows];
}

export default { "Heavy links": heavyLinks };
