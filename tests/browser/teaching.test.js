// The timeline, walking, comparing and the lessons.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { drawNothing, startSite } from "../support/browser.js";
import { countChanged, countPixels, isBlue, isRed, stage, stageCenter } from "../support/pictures.js";
import { fragmentOf, generate, output, root } from "../support/program.js";

const site = await startSite();
after(site.close);

/** Two 20 m floors that a gap keeps apart, seen from above. */
const twoFloors = {
  kit: {
    pieces: [
      { name: "Floor", colliders: [{ size: [20, 1, 20] }], connectors: [{ position: [10, 0, 0], heading: 90 }] },
    ],
  },
  snap: { maxPieces: 2, pieceDistance: 4 },
  view: { camera: [12, 0.5, 0, 180, 90, 110], overlays: [] },
};

test("the timeline steps, scrubs and plays at both grains, and the log leads back to a step", async () => {
  const visitor = await site.visit({
    draw: true,
    fragment: fragmentOf("paper-a"),
    viewport: { width: 1280, height: 900 },
  });
  const view = () => visitor.api("view");
  const finished = await visitor.pixels(stage);
  await visitor.click("Go to the start");
  await visitor.click("Step forward");
  assert.equal((await view()).visiblePieces, 2);
  assert.ok(countChanged(finished, await visitor.pixels(stage)) > 10_000);
  await visitor.page.evaluate(drawNothing);
  await visitor.click("Timeline", 0.47);
  assert.equal((await view()).visiblePieces, 7);
  await visitor.click("Step back");
  await visitor.click("Decisions");
  const { step } = await view();
  await visitor.click("Step back");
  assert.equal((await view()).step, step - 1);
  await visitor.click(`Step ${step - 2}`);
  assert.equal(
    `${step - 2}. ${await visitor.announced()}`,
    output("generate", "paper-a", "--explain").split("\n")[step - 3],
  );
  assert.equal(
    String(await visitor.saved(() => visitor.click("Save the log as text"))).trimEnd(),
    output("generate", "paper-a", "--explain"),
  );

  await visitor.click("Pieces");
  for (let faster = 0; faster < 2; faster++) await visitor.click("Speed");
  await visitor.press("Space");
  await visitor.until(() => !window.snapyard.view().playing);
  assert.equal((await view()).visiblePieces, 13);
  await visitor.press("]", "]", "]");
  await visitor.click("Results");
  await visitor.click("Why is this here?");
  assert.match(await visitor.announced(), /Clover #3 snaps on to Ramp #1/);
  await visitor.leave();
});

test("candidates are lit in blue, and rejections in red", async () => {
  const visitor = await site.visit({ draw: true });
  const colorsAt = async (preset, step) => {
    await visitor.api("load", fragmentOf(preset, "--set", `step=${step}`, "--set", "overlays="));
    await visitor.settle();
    const picture = await visitor.pixels(stage);
    return [countPixels(picture, isBlue) > 600, countPixels(picture, isRed) > 1500];
  };
  assert.deepEqual(await colorsAt("paper-a", 32), [true, false]);
  assert.deepEqual(await colorsAt("paper-a", 23), [false, true]);
  assert.deepEqual(await colorsAt("paper-h", 78), [false, true]);
  await visitor.leave();
});

test("the walker tours, can be taken over, and is held to the navmesh", async () => {
  const visitor = await site.visit({ draw: true, viewport: { width: 960, height: 500 } });
  await visitor.api("load", { kit: { pieces: [{ name: "Floor", colliders: [{ size: [5, 1, 5] }] }] } });
  await visitor.click("Walk");
  const walker = async () => (await visitor.api("view")).walker;
  await visitor.until((start) => window.snapyard.view().walker[0] !== start[0], await walker());
  assert.ok(
    countPixels(
      await visitor.pixels({ x: 420, y: 220, width: 120, height: 140 }),
      (red, green, blue) => blue > red + 90,
    ) > 20,
  );
  await visitor.page.keyboard.down("w");
  await visitor.until(() => [0, 2].every((axis) => Math.abs(window.snapyard.view().walker[axis]) > 1.9));
  await visitor.settle();
  await visitor.page.keyboard.up("w");
  const [x, y, z] = await walker();
  assert.ok(Math.abs(x) <= 2.25 && Math.abs(z) <= 2.25 && Math.abs(y - 0.5) < 0.11, `${[x, y, z]}`);
  await visitor.click("First person");
  const { camera } = await visitor.api("view");
  assert.ok(camera[5] === 0 && Math.abs(camera[1] - y - 1.62) < 0.1, `${camera}`);
  await visitor.click("Stop");
  assert.equal(await walker(), null);
  await visitor.leave();
});

test("two clicks show a path and its length, or that there is none", async () => {
  const visitor = await site.visit({ draw: true });
  await visitor.api("load", twoFloors);
  await visitor.click("Measure a path");
  await visitor.clickAt(470, 390);
  await visitor.clickAt(570, 390);
  assert.match(await visitor.announced(), /The path is (9|10)\.\d m long/);
  assert.ok(countPixels(await visitor.pixels({ x: 490, y: 385, width: 60, height: 10 }), isBlue) > 100);
  await visitor.clickAt(470, 390);
  await visitor.clickAt(760, 390);
  assert.match(await visitor.announced(), /There is no path/);
  await visitor.leave();
});

test("a pinned map stays beside the current one, under the same camera", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("paper-a") });
  const halves = () => Promise.all([314, 642].map((x) => visitor.pixels({ x, y: 120, width: 320, height: 480 })));
  await visitor.click("Compare");
  await visitor.drag([stageCenter, [690, 380]]);
  await visitor.press("+");
  const [pinned, same] = await halves();
  assert.ok(countChanged(pinned, same) < 500);
  const figures = await visitor.pixels({ x: 990, y: 100, width: 270, height: 300 });
  await visitor.click("Next seed");
  const [kept, changed] = await halves();
  assert.equal(countChanged(pinned, kept), 0);
  assert.ok(countChanged(same, changed) > 5000);
  assert.ok(countChanged(figures, await visitor.pixels({ x: 990, y: 100, width: 270, height: 300 })) > 500);
  await visitor.leave();
});

test("the gallery shows a different picture of each example, and opens one", async () => {
  const visitor = await site.visit({ draw: true });
  await visitor.click("Examples");
  const [first, second] = await Promise.all(
    ["paper-a", "artistic-star"].map(async (name) =>
      visitor.pixels({ ...(await visitor.widget(name)), width: 190, height: 110 }),
    ),
  );
  assert.ok(countChanged(first, second) > 1500);
  await visitor.click("paper-d");
  assert.equal((await visitor.api("map")).hash, generate("paper-d").hash);
  await visitor.leave();
});

test("every lesson can be played through", async () => {
  const visitor = await site.visit({ viewport: { width: 1000, height: 700 } });
  await visitor.press("l");
  for (const name of readdirSync(path.join(root, "assets/lessons"))) {
    const { title, steps } = JSON.parse(readFileSync(path.join(root, "assets/lessons", name), "utf8"));
    await visitor.scrollTo(title, "Close");
    await visitor.click(title);
    for (const { outcome } of steps) {
      await visitor.click("Show me");
      assert.equal(await visitor.announced(), `Done. ${outcome}`);
      await visitor.click("Next");
    }
  }
  await visitor.leave();
});
