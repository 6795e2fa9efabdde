// Phones, projectors, keyboards and rooms without a network.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { phone, startSite } from "../support/browser.js";
import { countPixels, isGreen, stage } from "../support/pictures.js";
import { fragmentOf, generate, scratchFolder } from "../support/program.js";

const site = await startSite();
after(site.close);

test("on a phone a student turns the map, changes it and types in a field", async () => {
  const visitor = await site.visit({ ...phone, fragment: fragmentOf("paper-a") });
  const camera = async () => (await visitor.api("view")).camera;
  const home = await camera();
  await visitor.touch([[[100, 300]], [[120, 300]], [[200, 300]]]);
  const turned = await camera();
  assert.ok(turned[3] < home[3] - 20);
  await visitor.touch([
    [
      [150, 300],
      [250, 300],
    ],
    [
      [100, 330],
      [300, 330],
    ],
  ]);
  const pinched = await camera();
  assert.ok(Math.abs(pinched[5] - turned[5] / 2) < 1 && pinched[3] === turned[3], `${turned} ${pinched}`);

  await visitor.click("Seed");
  assert.equal(
    await visitor.page.evaluate(() => document.activeElement.tagName),
    "INPUT",
    "a real input brings up the keyboard",
  );
  await visitor.page.keyboard.insertText("419");
  await visitor.press("Backspace", "Enter");
  await visitor.click("Next seed");
  await visitor.click("Settings");
  await visitor.touch([[[6, 780]], [[6, 760]], [[6, 660]]]);
  await visitor.click("Corridor");
  assert.equal((await visitor.api("map")).hash, generate("paper-a", "--seed", "42", "--set", "method=corridor").hash);

  await visitor.touch([[[6, 660]], [[6, 640]], [[6, 520]]]);
  const { x, y } = await visitor.widget("Size slider");
  await visitor.touch([[[x + 200, y + 8]], [[x + 200, y - 20]], [[x + 200, y - 120]]]);
  assert.equal((await visitor.api("recipe")).snap.maxPieces, 13, "scrolling over a slider leaves it alone");
  await visitor.click("Pins");
  assert.equal((await visitor.api("recipe")).snap.matchingRules, "pins");
  for (const widget of await visitor.api("widgets"))
    assert.ok(widget.x >= 0 && widget.x + widget.width <= 390, widget.label);
  await visitor.leave();
});

test("on a phone the stick steers the walker", async () => {
  const visitor = await site.visit({ ...phone, fragment: fragmentOf("paper-a") });
  await visitor.click("Walk");
  await visitor.click("Tour");
  const { walker } = await visitor.api("view");
  const { x, y } = await visitor.widget("Stick");
  await visitor.touch([[[x + 60, y + 60]], [[x + 60, y + 10]]], () =>
    visitor.until((start) => window.snapyard.view().walker[0] !== start[0], walker),
  );
  await visitor.leave();
});

test("the keyboard alone works the page, and the browser keeps its own keys", async () => {
  const visitor = await site.visit({ fragment: fragmentOf("paper-a") });
  assert.match(await visitor.announced(), /Generated a map of 13 pieces from seed -267402550/);
  for (
    let presses = 0;
    (await visitor.page.evaluate(() => document.activeElement.ariaLabel)) !== "Corridor";
    presses++
  ) {
    assert.ok(presses < 30, "Tab reaches the methods");
    await visitor.press("Tab");
  }
  await visitor.press("Space");
  assert.equal((await visitor.api("recipe")).snap.method, "corridor");
  await visitor.press("Escape", "?");
  assert.deepEqual(await visitor.labels(), ["Close"]);
  await visitor.press("Escape");
  assert.ok((await visitor.labels()).includes("Seed"));

  await visitor.page.evaluate(() =>
    window.addEventListener("keydown", (event) => (window.lastKey = event), { capture: true }),
  );
  for (const key of ["F12", "Control+l", "Alt+ArrowUp"]) {
    await visitor.press(key);
    assert.equal(await visitor.page.evaluate(() => window.lastKey.defaultPrevented), false, key);
  }
  await visitor.leave();
});

test("the camera glides unless motion is reduced", async () => {
  for (const reducedMotion of ["no-preference", "reduce"]) {
    const visitor = await site.visit({ reducedMotion, viewport: { width: 500, height: 400 } });
    const pitches = visitor.page.evaluate(async () => {
      const seen = new Set();
      while (!seen.has(90))
        seen.add(await new Promise(requestAnimationFrame).then(() => window.snapyard.view().camera[4]));
      return [...seen].filter((pitch) => pitch > 36 && pitch < 90);
    });
    await visitor.press("t");
    assert.equal((await pitches).length > 0, reducedMotion !== "reduce");
    await visitor.leave();
  }
});

test("presentation mode has larger controls and darker text, and lasts through a reload", async () => {
  const visitor = await site.visit({ draw: true });
  const blackPixels = async () =>
    countPixels(
      await visitor.pixels({ x: 0, y: 0, width: 300, height: 400 }),
      (red, green, blue) => red + green + blue < 30,
    );
  const { height } = await visitor.widget("Share");
  assert.equal(await blackPixels(), 0);
  await visitor.click("Menu");
  await visitor.click("Presentation mode");
  await visitor.page.reload();
  await visitor.settle();
  assert.ok((await visitor.widget("Share")).height >= 1.29 * height);
  assert.ok((await blackPixels()) > 500);
  await visitor.leave();
});

test("the offline copy, saved from the page, runs from disk with no network", async () => {
  const folder = scratchFolder();
  const visitor = await site.visit({ draw: true });
  await visitor.click("Menu");
  writeFileSync(path.join(folder, "copy.html"), await visitor.saved(() => visitor.click("Save an offline copy")));
  await visitor.leave();
  const offline = await site.visit({
    draw: true,
    address: pathToFileURL(path.join(folder, "copy.html")).href,
    fragment: fragmentOf("paper-b"),
    offline: true,
  });
  assert.deepEqual(await offline.api("map"), generate("paper-b"));
  assert.ok(countPixels(await offline.pixels(stage), isGreen) > 1000);
  await offline.leave();
});
