// Tile worlds in the page. The windows are small, because an endless world is slow to draw in software.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PNG } from "pngjs";
import { startSite } from "../support/browser.js";
import { countPixels, isRed } from "../support/pictures.js";
import { fragmentOf, generate } from "../support/program.js";

const site = await startSite();
after(site.close);

const viewport = { width: 520, height: 520 };
const smallRegion = ["--set", "region=0,0,6,6"];
const loaded = (visitor) => visitor.until(() => window.snapyard.view().idle && !window.snapyard.view().world.loading);

test("a flight streams the world, and its link opens on the same cells", async () => {
  const visitor = await site.visit({ fragment: fragmentOf("tiles-contours", ...smallRegion), viewport });
  await visitor.click("Fly");
  await visitor.page.keyboard.down("w");
  await visitor.until(() => Math.hypot(...window.snapyard.view().camera.slice(0, 3)) > 45);
  await visitor.page.keyboard.up("w");
  await loaded(visitor);
  const { world } = await visitor.api("view");
  assert.ok(world.instances > 2000 && world.patches <= 25, JSON.stringify(world));
  await visitor.click("Stop");
  const map = await visitor.api("map");
  assert.notDeepEqual(map.cells[0].at, [0, 0]);
  assert.deepEqual(generate(await visitor.api("link"), "--no-navigation").cells, map.cells);
  await visitor.leave();
});

test("a click pins a tile, and conflicts are drawn red", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("tiles-contours", ...smallRegion), viewport });
  await visitor.clickAll("Pins", "Brush", "curve");
  await visitor.clickPoint([8, 0, 12]);
  assert.deepEqual((await visitor.api("recipe")).tiles.pins, [{ at: [2, 3], tile: "curve" }]);
  assert.equal((await visitor.api("map")).cells[3 * 6 + 2].tile, "curve");
  const before = countPixels(await visitor.pixels(), isRed);
  assert.ok((await visitor.api("load", "tiles-conflicts")).conflicts.length > 5);
  await visitor.settle();
  assert.ok(countPixels(await visitor.pixels(), isRed) > before + 50);
  await visitor.leave();
});

test("an XML set is opened with its picture", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("tiles-conflicts", ...smallRegion), viewport });
  const picture = new PNG({ width: 2, height: 2 });
  picture.data.fill(Buffer.from([255, 0, 255, 255]));
  const xml = `<set><tiles><tile name="pink"/></tiles><neighbors><neighbor left="pink" right="pink"/></neighbors></set>`;
  await visitor.click("Settings");
  await visitor.choose("Open files", [
    { name: "pink.png", mimeType: "image/png", buffer: PNG.sync.write(picture) },
    { name: "Pink.xml", mimeType: "text/xml", buffer: Buffer.from(xml) },
  ]);
  await loaded(visitor);
  assert.equal((await visitor.api("map")).cells[0].tile, "pink");
  assert.ok(countPixels(await visitor.pixels(), (red, green, blue) => red > 200 && blue > 200 && green < 60) > 20_000);
  await visitor.leave();
});

test("the runner moves by the keys and jumps, and a fall ends on a view with no black in it", async () => {
  const visitor = await site.visit({ draw: true, fragment: fragmentOf("tiles-runner"), viewport });
  await visitor.click("Run");
  await loaded(visitor);
  const [x, y] = (await visitor.api("view")).world.feet;
  await visitor.page.keyboard.press("Space");
  await visitor.until((floor) => window.snapyard.view().world.feet[1] > floor + 0.5, y);
  await visitor.page.keyboard.down("w");
  await visitor.until((start) => window.snapyard.view().world.feet[0] > start + 3, x);
  assert.equal((await visitor.api("view")).playing, false);
  await visitor.page.keyboard.down("a");
  await visitor.until(() => window.snapyard.view().world.fallen);
  const black = countPixels(await visitor.pixels(), (red, green, blue) => red + green + blue < 15);
  assert.ok(black < 500, `${black} black pixels`);
  await visitor.leave();
});

// With PICTURES set, this also takes the manual's picture.
test("the world is drawn past its region, with its fields and roofs", async () => {
  const size = process.env.PICTURES ? { width: 1280, height: 800 } : viewport;
  const visitor = await site.visit({
    draw: true,
    fragment: fragmentOf("tiles-towns", "--set", "overlays="),
    viewport: size,
  });
  await loaded(visitor);
  const { world } = await visitor.api("view");
  assert.ok(world.instances > 2 * (await visitor.api("map")).cells.length, JSON.stringify(world));
  const pixels = await visitor.pixels();
  const shareOf = (passes) => countPixels(pixels, passes) / (size.width * size.height);
  assert.ok(shareOf((red, green, blue) => green > red + 10 && green > blue + 25) > 0.15, "fields");
  assert.ok(shareOf((red, green, blue) => red > green + 50 && red > blue + 70) > 0.002, "roofs");
  await visitor.illustrate("tiles");
  await visitor.leave();
});
