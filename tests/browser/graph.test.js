// A designer draws a level's flow in the page. With PICTURES set, this also takes the manual's picture.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { phone, startSite } from "../support/browser.js";
import { countChanged, stage } from "../support/pictures.js";
import { fragmentOf, generate } from "../support/program.js";

const site = await startSite();
after(() => site.close());

async function centerOf(visitor, label) {
  const { x, y, width, height } = await visitor.widget(label);
  return [x + width / 2, y + height / 2];
}

const stripIsThere = (visitor) => visitor.until(() => window.snapyard.widgets().some((w) => w.label === "Layout 3"));

test("an edge drawn with the pointer becomes a door, and the link holds it", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("graph-keep") });
  const first = await visitor.api("map");
  assert.equal(first.hash, generate("graph-keep").hash);

  const unlit = await visitor.pixels(stage);
  await visitor.page.mouse.move(...(await centerOf(visitor, "Room 5")));
  await visitor.settle();
  assert.equal(first.rooms[(await visitor.api("view")).litPiece].node, "5");
  assert.ok(countChanged(unlit, await visitor.pixels(stage)) > 500);

  await visitor.click("Join rooms");
  await visitor.drag([await centerOf(visitor, "Room 1"), await centerOf(visitor, "Room 8")]);
  const joined = await visitor.api("map");
  assert.ok(joined.doors.some(({ nodes }) => nodes.join() === "1,8"));
  assert.equal(joined.navigation.connectivity, 1);

  await stripIsThere(visitor);
  await visitor.click("Layout 3");
  const third = await visitor.api("map");
  assert.notEqual(third.hash, joined.hash);
  assert.equal(generate(await visitor.api("link")).hash, third.hash);
  await visitor.clickAll("Undo", "Undo");
  assert.equal((await visitor.api("map")).hash, first.hash);

  await visitor.click("Go to the start");
  assert.ok((await visitor.labels()).includes("Energy"));
  await visitor.click("Energy", 0.3);
  const { step, steps, visiblePieces } = await visitor.api("view");
  assert.ok(step > 1 && step < steps && visiblePieces < 14);

  if (process.env.PICTURES) {
    await visitor.page.setViewportSize({ width: 1440, height: 900 });
    await visitor.until(() => window.snapyard.widgets().some((w) => w.x > 1300));
    await visitor.settle();
    await visitor.clickAll("Go to the end", "Results", "Move rooms", "Room 5");
    await visitor.illustrate("graph");
  }
  await visitor.leave();
});

test("a finger adds a room on a phone", async () => {
  const visitor = await site.visit({ ...phone, fragment: fragmentOf("graph-keep") });
  await visitor.clickAll("Settings", "Add rooms", "Enlarge the editor");
  const [x, y] = await centerOf(visitor, "Room 14");
  await visitor.touch([[[x, y]], [[x - 20, y + 4]], [[x - 60, y + 10]]]);
  const map = await visitor.api("map");
  assert.equal(map.end.reason, "complete");
  assert.ok(map.doors.some(({ nodes }) => nodes.join() === "14,15"));
  await visitor.leave();
});

test("a mission is drawn, built from a kit, and played to its goal from a link", async () => {
  const visitor = await site.visit();
  await visitor.click("Graph layout");
  if (process.env.PICTURES) {
    await visitor.click("Mission");
    await visitor.illustrate("mission");
    await visitor.click("Graph");
  }
  await visitor.click("New graph");
  for (const [from, reach] of [
    ["Room 1", [50, 0]],
    ["Room 1", [-30, 40]],
  ]) {
    const [x, y] = await centerOf(visitor, from);
    await visitor.drag([
      [x, y],
      [x + reach[0] / 2, y + reach[1] / 2],
      [x + reach[0], y + reach[1]],
    ]);
  }
  await visitor.clickAll("Mission", "Start", "Room 1", "Goal", "Room 2", "Keys and locks", "Room 3");
  const [first, second] = [await centerOf(visitor, "Room 1"), await centerOf(visitor, "Room 2")];
  await visitor.clickAt((first[0] + second[0]) / 2, (first[1] + second[1]) / 2);
  const map = await visitor.api("map");
  assert.deepEqual([map.end.reason, map.locks.length, map.flaws], ["complete", 1, []]);
  assert.equal((await visitor.api("recipe")).kit, "showcase");

  const student = await site.visit({
    ...phone,
    fragment: fragmentOf(await visitor.api("link"), "--set", "viewpoint=play"),
  });
  assert.equal((await student.api("view")).play.finished, false);
  await student.click("Show me the way");
  await student.until(() => window.snapyard.view().play.finished);
  const { keys, status } = (await student.api("view")).play;
  assert.equal(keys, "gold");
  assert.match(status, /reached in [\d.]+ s and \d+ m\. The shortest way is \d+ m/);
  await student.leave();
  await visitor.leave();
});
