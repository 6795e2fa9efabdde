// Nothing is lost: autosave, project files and links that cannot hold their kit.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { startSite, Visitor } from "../support/browser.js";
import { fragmentOf, output } from "../support/program.js";

const site = await startSite();
after(site.close);

const small = { viewport: { width: 1000, height: 640 } };
const shapesOf = async (visitor) => (await visitor.api("recipe")).kit.pieces[0].shapes.map(({ type }) => type).join();

async function startWork(options = {}) {
  const visitor = await site.visit({ ...small, fragment: fragmentOf("paper-a"), ...options });
  await visitor.clickAll("Edit pieces", "New kit", "Add a piece");
  return visitor;
}

async function go(visitor, address) {
  await visitor.page.goto("about:blank");
  await visitor.page.goto(address);
  await visitor.settle();
}

/** Bumpy ground, which does not compress. */
function terrain(side) {
  let state = 1;
  const noise = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const lines = [];
  for (let index = 0; index < side * side; index++)
    lines.push(
      `v ${(index % side) / 20 + noise() / 50} ${noise() / 50} ${Math.floor(index / side) / 20 + noise() / 50}`,
    );
  for (let index = 1; index <= side * (side - 1); index++)
    if (index % side) lines.push(`f ${index} ${index + side} ${index + side + 1} ${index + 1}`);
  return lines.join("\n");
}

async function drop(visitor, name, text) {
  const dataTransfer = await visitor.page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await visitor.page.dispatchEvent("canvas", "drop", { dataTransfer });
  await visitor.until(() => window.snapyard.widgets().some(({ label }) => label === "Add as pieces"));
  await visitor.settle();
}

test("work survives a reload, a link and a second tab", async () => {
  const first = await startWork();
  await first.click("Add ramp");
  await go(first, site.url + fragmentOf("paper-b"));
  await first.click("Next seed");
  await go(first, site.url);
  assert.equal(await shapesOf(first), "box,ramp");

  const second = new Visitor(await first.page.context().newPage(), false);
  await go(second, site.url);
  await second.clickAll("Edit pieces", "Add stairs");
  await second.type("Kit name", "Second");
  await first.page.bringToFront();
  await first.clickAll("Edit pieces", "Add cylinder", "My work");
  await first.until(() => window.snapyard.widgets().filter(({ label }) => label.startsWith("Open ")).length === 2);
  await first.click("Open Second");
  await first.until(() => window.snapyard.recipe().kit.name === "Second");
  assert.equal(await shapesOf(first), "box,ramp,stairs");
  await first.settle();
  await first.clickAll("My work", "Delete Second", "Delete Second");
  await go(first, site.url);
  assert.equal(await shapesOf(first), "box,ramp,cylinder");
  await first.leave();
});

test("with a kit too large for a link, each tab's version outlives the other's edits and closing", async () => {
  const first = await startWork();
  await drop(first, "hills.obj", terrain(230));
  await first.clickAll("Add as pieces", "Add a piece");
  const piecesOf = async (visitor) => (await visitor.api("recipe")).kit.pieces.length;
  const openTab = async () => {
    const tab = new Visitor(await first.page.context().newPage(), false);
    await go(tab, site.url);
    return tab;
  };
  const second = await openTab();
  await second.clickAll("Edit pieces", "Delete the piece", "Delete the piece");
  assert.equal(await piecesOf(second), 1);
  await second.page.close();
  assert.match(first.page.url(), /#work=/);
  await first.page.reload();
  await first.settle();
  assert.equal(await piecesOf(first), 3);

  await first.clickAll("Edit pieces", "Add a piece", "My work");
  const names = async () => (await first.labels()).filter((label) => label.startsWith("Open ")).sort();
  await first.until(() => window.snapyard.widgets().some(({ label }) => label === "Open My kit 2"));
  assert.deepEqual(await names(), ["Open My kit", "Open My kit 2"]);
  await first.type("Rename My kit 2", "Trimmed");
  await first.until(() => window.snapyard.widgets().some(({ label }) => label === "Open Trimmed"));
  await first.click("Open Trimmed");
  await first.until(() => window.snapyard.recipe().kit.pieces.length === 1);
  await first.leave();
});

test("persistent storage is asked for once there is work, and a refusal is told", async () => {
  for (const granted of [true, false]) {
    const answer = (page) =>
      page.addInitScript((yes) => {
        window.asked = 0;
        navigator.storage.persist = async () => (window.asked++, yes);
      }, granted);
    const visitor = await site.visit({ ...small, fragment: fragmentOf("paper-a"), prepare: answer });
    const asked = () => visitor.page.evaluate(() => window.asked);
    await visitor.clickAll("Next seed", "Edit pieces");
    assert.equal(await asked(), 0);
    await visitor.clickAll("New kit", "Add a piece");
    await visitor.until(() => window.asked > 0);
    await visitor.click("Add a piece");
    assert.deepEqual([await asked(), (await visitor.labels()).includes("Save the project")], [1, !granted]);
    await visitor.leave();
  }
});

test("a blocked or a full store is reported, and the work goes on", async () => {
  const faults = {
    blocked: () =>
      Object.defineProperty(window, "indexedDB", {
        get: () => {
          throw new DOMException("denied", "SecurityError");
        },
      }),
    full: () =>
      (IDBObjectStore.prototype.put = () => {
        throw new DOMException("no room", "QuotaExceededError");
      }),
  };
  for (const [cause, fault] of Object.entries(faults)) {
    const visitor = await startWork({ prepare: (page) => page.addInitScript(fault) });
    assert.match((await visitor.api("view")).saveFailure, new RegExp(`not being saved.*${cause}`));
    assert.equal(JSON.parse(await visitor.saved(() => visitor.click("Save the project"))).kit.pieces.length, 1);
    await visitor.leave();
  }
});

test("a long link is warned of, and a kit too large for one is still kept, and opens from its file", async () => {
  const visitor = await startWork();
  await drop(visitor, "patch.obj", terrain(20));
  await visitor.clickAll("Add as pieces", "Share");
  assert.ok((await visitor.clipboard()).length > 2000 && (await visitor.labels()).includes("Save the project"));
  await visitor.click("Close");

  await drop(visitor, "hills.obj", terrain(230));
  await visitor.clickAll("Add as pieces", "Enabled", "patch", "Share");
  assert.match(await visitor.announced(), /only the project file will do/);
  const project = await visitor.saved(() => visitor.click("Save the project"));
  await visitor.page.reload();
  await visitor.settle();
  assert.deepEqual(await visitor.api("recipe"), JSON.parse(project));
  const address = visitor.page.url();
  await visitor.leave();

  const other = await site.visit({ ...small, address });
  assert.match(await other.announced(), /not in this browser/);
  await other.click("Menu");
  await other.choose("Open files", { name: "Level.JSON", mimeType: "application/json", buffer: project });
  assert.deepEqual(await other.api("recipe"), JSON.parse(project));
  await other.leave();
});

test("a link to a project file loads it only after a click that shows the host", async () => {
  const requests = [];
  const body = output("recipe", "paper-b");
  const address = "https://kits.example.org/level.json";
  const visitor = await site.visit({
    ...small,
    fragment: `#project=${encodeURIComponent(address)}&v=1`,
    // The request is answered here and never leaves the browser.
    prepare: (page) =>
      page.route(
        address,
        (route) => (
          requests.push(route.request().url()),
          route.fulfill({ body, headers: { "Access-Control-Allow-Origin": "*" } })
        ),
      ),
  });
  assert.deepEqual([requests, await visitor.api("map")], [[], null]);
  await visitor.click("Load from kits.example.org");
  await visitor.until(() => window.snapyard.map());
  assert.deepEqual([requests, await visitor.api("recipe")], [[address], JSON.parse(body)]);
  await visitor.leave();
});
