// The guide. With PICTURES set, this also takes the pictures that stand in for its figures.
import assert from "node:assert/strict";
import path from "node:path";
import { after, test } from "node:test";
import { assertAccessible } from "../support/axe.js";
import { phone, startSite, Visitor } from "../support/browser.js";
import { generate, root } from "../support/program.js";

const site = await startSite();
after(() => site.close());
const address = `${site.url}guide.html`;
const linksIn = (page) => page.$$eval("figure", (all) => all.map((one) => [one.id, one.querySelector("a").href]));

test("each figure starts in sight, follows its controls, and links to the map that it shows", async () => {
  const visitor = await site.visit({ ...phone, address, wait: false });
  const { page } = visitor;
  assert.equal(await page.locator("iframe").count(), 0);
  const shows = async (id) => {
    const { hash } = generate(await page.locator(`#${id} a`).getAttribute("href"), "--no-navigation");
    await page.waitForFunction(
      (wanted) => document.querySelector("iframe.ready")?.contentWindow.snapyard.map()?.hash === wanted,
      hash,
    );
    return hash;
  };
  for (const [id] of await linksIn(page)) {
    await page.locator(`#${id}`).evaluate((figure) => figure.scrollIntoView({ block: "center" }));
    const before = await shows(id);
    const control = page.locator(`#${id} [name]`).first();
    await control.press((await control.getAttribute("name")) === "seed" ? "Enter" : "End");
    assert.equal((await shows(id)) === before, id === "loop", id);
  }
  assert.equal(await page.locator("iframe").count(), 1);
  assert.match(await page.textContent("#walking output"), /^Connectivity [12]?\d%/);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), phone.viewport.width);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await assertAccessible(page, colorScheme);
  }
  await visitor.leave();
});

test("without JavaScript it has its pictures and no dead controls, and the page links to it", async () => {
  const reader = await site.visit({ address, wait: false, javaScriptEnabled: false });
  assert.equal(await reader.page.locator("form:visible").count(), 0);
  for (const picture of [
    ...(await reader.page.locator("figure img").all()),
    reader.page.locator('[property="og:image"]'),
  ]) {
    const name = (await picture.getAttribute("src")) ?? (await picture.getAttribute("content"));
    assert.equal((await fetch(new URL(name.split("/").pop(), site.url))).status, 200, name);
  }
  await reader.leave();

  const visitor = await site.visit();
  const [tab] = await Promise.all([visitor.page.context().waitForEvent("page"), visitor.click("Start with the guide")]);
  await tab.waitForURL(address);
  await visitor.leave();
});

test("the pictures", { skip: !process.env.PICTURES && "PICTURES is not set" }, async () => {
  const { page } = await site.visit({ address, wait: false, viewport: { width: 720, height: 420 } });
  const figures = await linksIn(page);
  const take = async (name, link) => {
    await page.goto("about:blank");
    await page.goto(link);
    await new Visitor(page).settle();
    await page.screenshot({ path: path.join(root, "shell/page/guide/pictures", `${name}.jpg`), quality: 72 });
  };
  for (const [id, link] of figures) await take(id, link.replace("&v=1", "&mode=embed&v=1"));
  await page.setViewportSize({ width: 1200, height: 630 });
  await take("preview", site.url);
});
