// Follows docs/teaching.md, row by row.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import jsQR from "jsqr";
import { phone, startSite } from "../support/browser.js";

const site = await startSite();
after(site.close);

test("the 45-minute class works as it is written", async () => {
  const teacher = await site.visit({ viewport: { width: 1280, height: 800 } });
  const map = () => teacher.api("map");
  const finishes = async (outcome) => {
    assert.match(await teacher.announced(), outcome);
    await teacher.click("Next");
  };
  await teacher.clickAll("Menu", "Presentation mode");

  const opening = await map();
  await teacher.clickAll("Random seed", "Random seed", "Undo", "Undo");
  assert.deepEqual(await map(), opening);
  await teacher.clickAll("Walk", "First person", "Stop");

  await teacher.clickAll("Lessons", "Connectors and pins");
  await teacher.type("Size", "2");
  await finishes(/A second piece was turned/);
  await teacher.press(...Array(11).fill("."));
  await finishes(/drawn at random until/);
  await teacher.type("Pin tolerance", "3");
  await finishes(/Any count now joins/);
  await teacher.clickAll("Close");

  await teacher.clickAll("Examples", "paper-a");
  await teacher.press("g", "Home", ".", ".", ".", ".");
  assert.equal(await teacher.announced(), "Platform #2 snaps on to Ramp #1.");
  await teacher.press(...Array(18).fill("."));
  assert.match(await teacher.announced(), /none matches: the pins rule out 3\.$/);

  await teacher.press("End", "]", "]", "]");
  await teacher.clickAll("Why is this here?");
  assert.equal(await teacher.announced(), "Clover #3 snaps on to Ramp #1.");

  await teacher.clickAll("Lessons", "The four methods");
  for (const method of ["Corridor", "Star", "Branch"]) {
    await teacher.clickAll(method);
    await finishes(new RegExp(`^Done. ${method}`));
  }
  await teacher.clickAll("Close");

  await teacher.clickAll("Examples", "paper-h");
  assert.deepEqual([(await map()).pieces.length, (await map()).end.reason], [58, "stalled"]);
  await teacher.click("Share");
  await teacher.page.evaluate(() => (window.drawsNothing = false));
  await teacher.click("Enlarge the code");
  await teacher.until(() => window.snapyard.view().idle);
  const { data, width, height } = await teacher.pixels();
  await teacher.page.evaluate(() => (window.drawsNothing = true));
  const student = await site.visit({
    ...phone,
    address: jsQR(new Uint8ClampedArray(data), width, height).data,
  });
  for (const reason of ["stalled", "complete"]) {
    await student.click("Next seed");
    assert.equal((await student.api("map")).end.reason, reason);
  }
  await student.leave();
  await teacher.clickAll("Close");

  await teacher.clickAll("Examples", "paper-a", "Compare");
  assert.ok((await map()).navigation.largestRegion > 0.95);
  await teacher.scrollTo("Gap between pieces", "Arena");
  await teacher.type("Gap between pieces", "6");
  assert.ok((await map()).navigation.largestRegion < 0.3);

  await teacher.clickAll("Compare", "Measure a path", "Top view");
  const clovers = (await map()).pieces.filter(({ piece }) => piece === "Clover");
  const pick = ({ position: [x, y, z] }, aside) => teacher.clickPoint([x + aside, y + 0.74, z]);
  await pick(clovers[0], 0);
  await pick(clovers[1], 0);
  assert.match(await teacher.announced(), /no path/);
  await pick(clovers[0], -2);
  await pick(clovers[0], 2);
  assert.match(await teacher.announced(), /The path is \d\.\d m long/);
  await teacher.leave();
});
