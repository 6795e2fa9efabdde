// Text in any language gets in and is drawn, and a browser that cannot run the page is told why.
// The system needs fonts for Chinese, Japanese, Korean and emoji.
import assert from "node:assert/strict";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { phone, siteFolder, startSite } from "../support/browser.js";
import { countChanged, countPixels } from "../support/pictures.js";
import { fragmentOf } from "../support/program.js";

const site = await startSite();
after(site.close);

const viewport = { width: 640, height: 640 };
const titleOf = async (visitor) => (await visitor.settle(), (await visitor.api("recipe")).view?.title);

/** Shows each draft as an input method does, and commits the last. */
async function compose(visitor, ...drafts) {
  const session = await visitor.page.context().newCDPSession(visitor.page);
  for (const text of drafts)
    await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  // The key that picks a candidate belongs to the input method.
  await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
  await session.send("Input.insertText", { text: drafts.at(-1) });
}

test("an input method, a dead key and inserted text arrive, in order with the keys", async () => {
  const visitor = await site.visit({ viewport, fragment: fragmentOf("paper-a") });
  const { keyboard } = visitor.page;
  await visitor.clickAll("Share", "Title");
  await compose(visitor, "s", "し", "しろ", "城");
  await compose(visitor, "´", "é");
  await keyboard.insertText("🏰");
  await keyboard.type("ab");
  assert.equal(await titleOf(visitor), "城é🏰ab");
  for (const key of ["Backspace", "ArrowLeft", "x", "Home", "Delete"]) await keyboard.press(key);
  await compose(visitor, "ㅅ", "서", "성");
  assert.equal(await titleOf(visitor), "성é🏰xa");
  await visitor.press("Control+a", "z", "Enter", "Escape");
  assert.equal(await titleOf(visitor), "z");
  const { seed } = await visitor.api("recipe");
  await visitor.press("n");
  assert.equal((await visitor.api("recipe")).seed, seed + 1, "shortcuts work again once the field is left");
  await visitor.leave();
});

test("a phone's keyboard can compose", async () => {
  const visitor = await site.visit({ ...phone, fragment: fragmentOf("paper-a") });
  await visitor.clickAll("Share", "Title");
  await compose(visitor, "cheng", "城堡");
  assert.equal(await titleOf(visitor), "城堡");
  await visitor.leave();
});

test("characters that our font lacks are drawn, and emoji in colour", async () => {
  const visitor = await site.visit({ draw: true, viewport, fragment: fragmentOf("paper-a") });
  const recipe = await visitor.api("recipe");
  const pictureOf = async (title) => {
    await visitor.api("load", { ...recipe, view: { title } });
    await visitor.settle();
    return visitor.pixels();
  };
  // Each pair would look the same as question marks, or as a missing font's boxes.
  for (const [one, other] of [
    ["あいう", "カキク"],
    ["城堡", "关卡"],
    ["성곽", "미로"],
  ])
    assert.ok(countChanged(await pictureOf(one), await pictureOf(other)) > 100, one);
  const isPurple = (red, green, blue) => red > green + 50 && blue > green + 50;
  assert.ok(countPixels(await pictureOf("💜"), isPurple) > countPixels(await pictureOf("?"), isPurple) + 60);
  await visitor.leave();
});

test("a browser without SIMD, and index.html on a disk, get a plain message", async () => {
  const withoutSimd = (page) => page.addInitScript(() => (WebAssembly.validate = () => false));
  for (const [options, message] of [
    [{ prepare: withoutSimd }, /too old for Snapyard.*SIMD/],
    [{ address: pathToFileURL(path.join(siteFolder, "index.html")).href }, /Open snapyard\.html instead/],
  ]) {
    const visitor = await site.visit({ viewport, wait: false, ...options });
    await assert.rejects(
      visitor.page.evaluate(() => window.snapyard.ready),
      message,
    );
    assert.match(await visitor.page.textContent("#status"), message);
    await visitor.leave();
  }
});
