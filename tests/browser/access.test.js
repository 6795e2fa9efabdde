// The page through its roles and names, as a screen reader or a keyboard has it.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { assertAccessible } from "../support/axe.js";
import { phone, startSite } from "../support/browser.js";
import { fragmentOf, generate } from "../support/program.js";

const site = await startSite();
after(() => site.close());

const named = (visitor, role, name) => visitor.page.getByRole(role, { name, exact: true });
const focusedName = (visitor) => visitor.page.evaluate(() => document.activeElement.ariaLabel);

async function use(visitor, role, name) {
  await named(visitor, role, name).press("Enter");
  await visitor.settle();
}

test("a whole lesson is done, and its map shared, through roles and names alone", async () => {
  const visitor = await site.visit();
  await use(visitor, "button", "Lessons");
  assert.equal(await focusedName(visitor), "Close");
  await use(visitor, "button", "Why runs stall");
  const lesson = named(visitor, "group", "Lesson");
  for (const [tries, outcome] of [
    ["10", "That stall was bad luck"],
    ["500", "Still 58"],
  ]) {
    await named(visitor, "textbox", "Tries per turn").fill(tries);
    await use(visitor, "textbox", "Tries per turn");
    await lesson.getByText(outcome).waitFor();
    await use(visitor, "button", "Next");
  }
  await named(visitor, "group", "Results").getByText("Stalled").first().waitFor();
  for (let press = 0; press < 2; press++) await use(visitor, "button", "Next seed");
  await lesson.getByText("All 120 pieces").waitFor();

  await use(visitor, "button", "Share");
  await named(visitor, "dialog", "Share this map").waitFor({ state: "attached" });
  assert.equal(generate(await visitor.clipboard(), "--no-navigation").pieces.length, 120);
  await visitor.press("Escape");
  assert.equal(await focusedName(visitor), "Share");
  await visitor.leave();
});

test("focus follows in both directions, to controls that are scrolled out too, and an idle page does no work", async () => {
  const visitor = await site.visit({ fragment: fragmentOf("paper-a"), viewport: { width: 1280, height: 520 } });
  await visitor.click("Next seed");
  assert.equal(await focusedName(visitor), "Next seed");
  await visitor.press("Tab");
  assert.equal(await focusedName(visitor), "Random seed");
  await visitor.press("ArrowLeft");
  assert.equal(await focusedName(visitor), "Next seed");

  const overlaps = named(visitor, "checkbox", "Reject overlaps");
  assert.ok(!(await visitor.labels()).includes("Reject overlaps"));
  await overlaps.focus();
  await visitor.press("Space");
  assert.ok((await visitor.labels()).includes("Reject overlaps"));
  assert.equal(await overlaps.isChecked(), false);
  await named(visitor, "radio", "Corridor").dispatchEvent("click");
  await named(visitor, "slider", "Size slider").press("End");
  await visitor.settle();
  const { method, maxPieces, checkOverlaps } = (await visitor.api("recipe")).snap;
  assert.deepEqual([method, maxPieces, checkOverlaps], ["corridor", 200, false]);

  const { frames } = await visitor.api("view");
  await visitor.page.waitForTimeout(500);
  assert.equal((await visitor.api("view")).frames, frames);
  await visitor.leave();
});

test("axe finds nothing on any screen", async () => {
  const visitor = await site.visit({ colorScheme: "dark" });
  const check = async (...steps) => {
    for (const step of steps) await use(visitor, ...step.split(": "));
    await assertAccessible(visitor.page, steps.join());
  };
  await check();
  for (const dialog of ["Examples", "Lessons", "Search", "Share", "Export", "Menu"]) {
    await check(`button: ${dialog}`);
    await visitor.press("Escape");
  }
  await check("button: Lessons", "button: Write a lesson");
  await check("button: Close", "button: Stop writing", "radio: Steps", "radio: Script");
  await check("button: Edit pieces");
  await check("radio: Check");
  await check("button: Graph layout");
  await check("button: Tile worlds");
  await visitor.leave();

  const onPhone = await site.visit(phone);
  await onPhone.click("Settings");
  await assertAccessible(onPhone.page, "a phone");
  await onPhone.leave();
});
