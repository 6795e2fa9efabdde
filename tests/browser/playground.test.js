// Opening the page, looking at a map and changing it.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { inResults, startSite } from "../support/browser.js";
import { countChanged, countPixels, isGreen, isRed, stage, stageCenter } from "../support/pictures.js";
import { fragmentOf, generate } from "../support/program.js";

const site = await startSite();
after(site.close);

test("the page opens on a map with its points, asks nothing of other hosts, and then stops drawing", async () => {
  const requests = [];
  const visitor = await site.visit({
    draw: true,
    prepare: (page) => page.on("request", (request) => requests.push(request.url())),
  });
  await visitor.page.evaluate(() => window.snapyard.ready);
  await visitor.illustrate("playground");
  const picture = await visitor.pixels(stage);
  assert.ok(countPixels(picture, isGreen) > 2000);
  assert.ok(countPixels(picture, (red, green, blue) => red > blue + 15) > 20_000, "the sandstone pieces are drawn");
  assert.deepEqual(
    requests.filter((url) => !url.startsWith(site.url)),
    [],
  );
  assert.equal(visitor.page.workers().length, 1);
  assert.deepEqual(await visitor.api("map"), generate(visitor.page.url()));
  const { frames } = await visitor.api("view");
  await visitor.page.evaluate(async () => {
    for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
  });
  assert.equal((await visitor.api("view")).frames, frames);
  await visitor.leave();
});

test("the licences ship with the site", async () => {
  assert.match(
    await (await fetch(`${site.url}notices.txt`)).text(),
    /Omar Cornut[^]+Mikko Mononen[^]+SIL OPEN FONT LICENSE/,
  );
});

test("a progress bar shows while it loads", async () => {
  const visitor = await site.visit({
    wait: false,
    // The module arrives, but is not compiled until it is released.
    prepare: (page) =>
      page.addInitScript(() => {
        const held = new Promise((resolve) => (window.release = resolve));
        WebAssembly.compileStreaming = (response) =>
          response.arrayBuffer().then((bytes) => held.then(() => WebAssembly.compile(bytes)));
      }),
  });
  await visitor.until(() => document.querySelector("progress").value > 0.1);
  assert.ok(await visitor.page.isVisible("progress"));
  await visitor.page.evaluate(() => window.release());
  await visitor.settle();
  assert.ok(await visitor.page.isHidden("progress"));
  await visitor.leave();
});

test("without WebGL2 there is a plain message", async () => {
  const plain = await startSite(["--disable-3d-apis"]);
  const visitor = await plain.visit({ wait: false });
  await assert.rejects(
    visitor.page.evaluate(() => window.snapyard.ready),
    /needs WebGL2/,
  );
  assert.match(await visitor.page.innerText("body"), /needs WebGL2/);
  await plain.close();
});

test("the camera answers to the mouse and the keys", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("paper-a") });
  const camera = async () => (await visitor.api("view")).camera;
  const [home, before] = [await camera(), await visitor.pixels(stage)];
  await visitor.drag([stageCenter, [740, 400]]);
  assert.deepEqual((await camera()).slice(3, 5), [home[3] - 30, home[4] + 9]);
  assert.ok(countChanged(before, await visitor.pixels(stage)) > 10_000);
  await visitor.drag([stageCenter, [700, 370]], "right");
  assert.notDeepEqual((await camera()).slice(0, 3), home.slice(0, 3));
  await visitor.page.mouse.wheel(0, -300);
  await visitor.settle();
  assert.ok((await camera())[5] < home[5] * 0.8);
  for (const [key, index] of [
    ["ArrowLeft", 3],
    ["d", 0],
    ["-", 5],
  ]) {
    const was = await camera();
    await visitor.press(key);
    assert.notEqual((await camera())[index], was[index], key);
  }
  await visitor.click("Top view");
  assert.equal((await camera())[4], 90);
  await visitor.press("t", "d", "f");
  assert.deepEqual(await camera(), home);
  await visitor.leave();
});

test("controls change the map at once, and undo takes it back", async () => {
  const visitor = await site.visit({ fragment: fragmentOf("paper-a") });
  await visitor.click("Corridor");
  await visitor.type("Size", "9");
  await visitor.type("Seed", "77");
  await visitor.click("Next seed");
  await visitor.click("Colour matrix");
  await visitor.click("white accepts red");
  const expected = generate(
    "paper-a",
    "--seed",
    "78",
    "--set",
    "method=corridor",
    "--set",
    "maxPieces=9",
    "--set",
    "colorMatrix=white:white.green.blue.cyan.orange.yellow.pink.purple.brown.black.grey",
  );
  assert.deepEqual(await visitor.api("map"), expected);
  await visitor.click("Random seed");
  assert.notEqual((await visitor.api("recipe")).seed, 78);
  await visitor.press(...Array(6).fill("Control+z"));
  assert.equal((await visitor.api("map")).hash, generate("paper-a").hash);
  await visitor.leave();
});

test("each overlay and colouring is drawn, and a click inspects a piece", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("paper-e") });
  let before = await visitor.pixels(stage);
  assert.ok(countPixels(before, isRed) > 2000 && countPixels(before, isGreen) > 200);
  await visitor.scrollTo("Colliders", inResults);
  for (const label of ["Points", "Navmesh", "Connectors", "Colliders", "Piece", "Order"]) {
    await visitor.click(label);
    await visitor.page.mouse.move(640, 20);
    const now = await visitor.pixels(stage);
    assert.ok(countChanged(before, now) > 1500, label);
    before = now;
  }
  await visitor.api("load", { kit: "artistic", snap: { maxPieces: 1 } });
  await visitor.clickAt(...stageCenter);
  assert.equal((await visitor.api("view")).selection, 0);
  assert.ok((await visitor.labels()).includes("Why is this here?"));
  await visitor.clickAt(330, 70);
  assert.equal((await visitor.api("view")).selection, null);
  await visitor.leave();
});

test("draw calls depend on the kinds of piece, and the page answers while the worker is busy", async () => {
  const visitor = await site.visit({ viewport: { width: 960, height: 500 } });
  const recipe = (maxPieces) => ({
    seed: 4,
    snap: { maxPieces, matchingRules: "none", checkOverlaps: false },
    navigation: { points: 1 },
  });
  const drawCallsFor = async (size) => (
    await visitor.api("load", recipe(size)),
    await visitor.settle(),
    (await visitor.api("view")).drawCalls
  );
  assert.equal(await drawCallsFor(40), await drawCallsFor(400));

  const slow = { ...recipe(400), snap: { ...recipe(400).snap, pieceDistance: 40 }, navigation: { agentRadius: 0.05 } };
  await visitor.page.evaluate((value) => void window.snapyard.load(value), slow);
  await visitor.until(() => !window.snapyard.map().navigation);
  const { frames } = await visitor.api("view");
  await visitor.page.keyboard.press("t");
  await visitor.until(() => window.snapyard.view().camera[4] === 90);
  assert.ok((await visitor.api("view")).frames > frames);
  assert.equal((await visitor.api("map")).navigation, undefined, "the bake is still running");
  await visitor.press("Control+z");
  assert.equal((await visitor.api("map")).navigation.points, 1);
  await visitor.leave();
});

test("the canvas follows the window and the pixel ratio, and survives a lost context", async () => {
  const visitor = await site.visit({
    draw: true,
    viewport: { width: 960, height: 500 },
    deviceScaleFactor: 2,
    colorScheme: "dark",
  });
  const canvasSize = () =>
    visitor.page.evaluate(() => ["width", "height"].map((side) => document.querySelector("canvas")[side]));
  assert.deepEqual(await canvasSize(), [1920, 1000]);
  await visitor.click("Next seed");
  assert.equal((await visitor.api("recipe")).seed, 213);
  await visitor.page.setViewportSize({ width: 500, height: 400 });
  await visitor.until(() => document.querySelector("canvas").width === 1000);
  await visitor.page.mouse.move(0, 0);
  await visitor.settle();
  const before = await visitor.pixels();
  assert.ok(countPixels(before, (red) => red < 70) > 500_000, "the theme is dark");

  await visitor.page.evaluate(() =>
    (window.loser = document
      .querySelector("canvas")
      .getContext("webgl2")
      .getExtension("WEBGL_lose_context")).loseContext(),
  );
  await visitor.page.waitForSelector("text=graphics card was reset");
  await visitor.page.evaluate(() => window.loser.restoreContext());
  await visitor.page.waitForSelector("#splash", { state: "hidden" });
  await visitor.settle();
  assert.equal(countChanged(before, await visitor.pixels()), 0);
  await visitor.leave();
});

test("load gives each map in turn, and rejects a bad recipe without harm", async () => {
  const visitor = await site.visit();
  const hashes = await visitor.page.evaluate(() =>
    Promise.all(["paper-b", "paper-a"].map(async (name) => (await window.snapyard.load(name)).hash)),
  );
  assert.deepEqual(hashes, [generate("paper-b").hash, generate("paper-a").hash]);
  await assert.rejects(visitor.api("load", { snap: { method: "stra" } }), /snap\.method.*Did you mean "star"/);
  await assert.rejects(visitor.api("load", { kit: { pieces: [] } }), /no pieces/);
  assert.equal((await visitor.api("map")).hash, hashes[1]);
  await visitor.leave();
});
