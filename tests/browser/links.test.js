import assert from "node:assert/strict";
import { after, test } from "node:test";
import jsQR from "jsqr";
import { phone, startSite } from "../support/browser.js";
import { countChanged, countPixels, isGreen, stage, stageCenter } from "../support/pictures.js";
import { fragmentOf, generate } from "../support/program.js";

const site = await startSite();
after(site.close);

test("a copied link gives the same map in another profile and on the command line", async () => {
  const visitor = await site.visit({ fragment: fragmentOf("paper-c") });
  await visitor.click("Next seed");
  await visitor.click("Arm length slider", 0.1);
  await visitor.click("Share");
  const [link, map] = [await visitor.clipboard(), await visitor.api("map")];
  assert.deepEqual([visitor.page.url(), await visitor.api("link")], [link, link]);
  await visitor.leave();
  const other = await site.visit({ address: link });
  assert.deepEqual(await other.api("map"), map);
  assert.deepEqual(generate(link), map);
  await other.leave();
});

test("Back and Forward go through the edits, and a pasted link opens", async () => {
  const visitor = await site.visit({ fragment: fragmentOf("paper-a", "--seed", "5") });
  const seed = async () => (await visitor.settle(), (await visitor.api("recipe")).seed);
  await visitor.press("n", "n");
  await visitor.page.goBack();
  assert.equal(await seed(), 6);
  await visitor.page.goBack();
  assert.equal(await seed(), 5);
  await visitor.page.goForward();
  assert.equal(await seed(), 6);
  const paste = async (text) => (
    await visitor.page.evaluate((value) => navigator.clipboard.writeText(value), text),
    visitor.press("Control+v")
  );
  await paste(site.url + fragmentOf("paper-a", "--seed", "99"));
  assert.equal(await seed(), 99);
  await visitor.click("Seed");
  await paste("31337");
  assert.equal(await seed(), 31337);
  await visitor.leave();
});

test("Back leaves a presentation on, and Undo goes on back from there", async () => {
  const visitor = await site.visit({ fragment: fragmentOf("paper-a", "--seed", "5"), viewport: phone.viewport });
  await visitor.press("n", "n", "x");
  await visitor.page.goBack();
  await visitor.until(() => window.snapyard.recipe().seed === 6);
  await visitor.press("Control+z");
  assert.deepEqual([(await visitor.api("recipe")).seed, (await visitor.api("view")).mode], [5, "present"]);
  await visitor.leave();
});

test("a link that chat has escaped and tracked opens, here and on the command line, and is passed on clean", async () => {
  const fragment = fragmentOf("paper-a", "--seed", "5");
  const address = `${site.url}?fbclid=a1&utm_source=chat#${encodeURIComponent(fragment.slice(1))}&utm_medium=x).`;
  const visitor = await site.visit({ address, viewport: phone.viewport });
  assert.equal((await visitor.api("map")).hash, generate(address).hash);
  await visitor.click("Share");
  assert.deepEqual([await visitor.clipboard(), visitor.page.url()], [site.url + fragment, site.url + fragment]);
  await visitor.leave();
});

test("a truncated, malformed or newer link gets its cause and no map", async () => {
  const whole = fragmentOf("paper-a");
  const visitor = await site.visit({ draw: true, fragment: whole.slice(0, -6) });
  await assert.rejects(
    visitor.page.evaluate(() => window.snapyard.ready),
    /cut short/,
  );
  for (const [fragment, cause] of [
    [whole.slice(0, -7), /cut short/],
    [whole.replace("arena", "arna"), /Did you mean "arena"/],
    [whole.replace("v=1", "v=2"), /newer/],
  ]) {
    await visitor.page.goto(site.url + fragment);
    await visitor.settle();
    assert.match(await visitor.announced(), cause);
    assert.equal(await visitor.api("map"), null);
    assert.equal(countPixels(await visitor.pixels(stage), isGreen), 0);
    await visitor.page.goto(site.url + whole);
    await visitor.settle();
    assert.equal((await visitor.api("map")).pieces.length, 13);
  }
  await visitor.leave();
});

test("a link carries the camera, overlays, step, title and note, and its QR code decodes to it", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("paper-a") });
  await visitor.press("4", "g", "Home", ".", ".");
  await visitor.drag([stageCenter, [700, 390]]);
  await visitor.click("Share");
  await visitor.click("Include this view");
  await visitor.type("Title", "<img src=x onerror=alert(1)> %s");
  await visitor.type("Note", "Why here?");
  await visitor.click("Copy the link");
  const link = await visitor.clipboard();
  const decode = async () => {
    await visitor.until(() => window.snapyard.view().idle);
    const { data, width, height } = await visitor.pixels();
    return jsQR(new Uint8ClampedArray(data), width, height);
  };
  assert.equal((await decode())?.data, link);
  await visitor.click("Enlarge the code");
  const { data, location } = await decode();
  assert.equal(data, link);
  assert.ok(location.bottomLeftCorner.y - location.topLeftCorner.y > 500, "the code fills most of the window's height");
  await visitor.press("Escape");

  const other = await site.visit({ draw: true, address: link });
  const [shared, opened] = await Promise.all([visitor, other].map((each) => each.api("view")));
  for (const name of ["camera", "overlays", "step"]) assert.deepEqual(opened[name], shared[name], name);
  assert.deepEqual((await other.api("recipe")).view, { title: "<img src=x onerror=alert(1)> %s", note: "Why here?" });
  assert.ok(
    countChanged(await visitor.pixels({ ...stage, height: 70 }), await other.pixels({ ...stage, height: 70 })) < 300,
  );
  assert.equal(await other.page.locator("img").count(), 0);
  await Promise.all([visitor.leave(), other.leave()]);
});

test("the iframe snippet shows the map without the panels", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("paper-a") });
  await visitor.click("Share");
  await visitor.click("Copy the iframe snippet");
  const snippet = await visitor.clipboard();
  await visitor.page.route("**/course.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${snippet}` }),
  );
  await visitor.page.goto(`${site.url}course.html`);
  const frame = visitor.page.frames()[1];
  await frame.evaluate(() => window.snapyard.ready);
  assert.equal(await frame.evaluate(() => window.snapyard.map().hash), generate("paper-a").hash);
  const labels = await frame.evaluate(() => window.snapyard.widgets().map(({ label }) => label));
  assert.deepEqual(labels.slice(labels.indexOf("Decisions") + 1), [
    "Random seed",
    "Frame the map",
    "Top view",
    "Walk",
    "Open in Snapyard",
  ]);
  assert.deepEqual(labels.slice(0, 2), ["Complete · 13 pieces", "Go to the start"]);
  assert.ok(countPixels(await visitor.pixels({ x: 0, y: 0, width: 800, height: 500 }), isGreen) > 2000);
  await visitor.leave();
});

test("a new address wins over a late write of the old one", async () => {
  const visitor = await site.visit({ fragment: fragmentOf("paper-a", "--seed", "5"), viewport: phone.viewport });
  const next = fragmentOf("paper-a", "--seed", "6");
  await visitor.page.evaluate((fragment) => {
    const old = location.hash;
    location.hash = fragment;
    history.replaceState(null, "", old);
  }, next);
  await visitor.until(() => window.snapyard.recipe().seed === 6);
  assert.equal(new URL(visitor.page.url()).hash, next);
  await visitor.leave();
});
