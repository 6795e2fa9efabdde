// The second class of docs/teaching.md, and its homework.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { startSite } from "../support/browser.js";
import { fragmentOf, generate } from "../support/program.js";

const site = await startSite();
after(() => site.close());

const patient = `function nextGuide(map, guide)
  for i = map.size, 1, -1 do
    if map[i].free > 0 and map[i].fails == 0 then return i end
  end
end`;

async function typeScript(visitor, source) {
  await visitor.click("Script editor");
  await visitor.press("Control+a");
  await visitor.page.evaluate((text) => navigator.clipboard.writeText(text), source);
  await visitor.press("Control+v");
}

const says = (visitor, text) => visitor.page.locator("#mirror").getByText(text).first().waitFor();

test("the class: a method becomes a script, is broken and mended, and speaks in the log", async () => {
  const fetched = [];
  const visitor = await site.visit({
    fragment: fragmentOf("paper-b"),
    viewport: { width: 1440, height: 900 },
    prepare: (page) => page.context().on("request", (request) => fetched.push(request.url())),
  });
  const { hash } = await visitor.api("map");
  assert.ok(!fetched.some((url) => url.includes("later-")));
  await visitor.clickAll("Script", "Start from", "Corridor as a script");
  assert.equal((await visitor.api("map")).hash, hash);

  await typeScript(visitor, "function nextGuide(map, guide)\n  print(map[map.size].kind)\n  return map.sise - 1\nend");
  await says(visitor, /line 3: attempt to perform arithmetic/);
  assert.equal((await visitor.api("map")).hash, hash);
  await visitor.illustrate("script");
  await visitor.press("ArrowUp", "End");
  await visitor.press(...Array(6).fill("Backspace"));
  await visitor.page.keyboard.type('ze, "it is new"');
  await visitor.settle();
  await visitor.clickAll("Steps", "Go to the start");
  await says(visitor, /The script prints: \w+/);
  await says(visitor, /: it is new\./);
  assert.equal(generate(await visitor.api("link"), "--no-navigation").hash, (await visitor.api("map")).hash);
  await visitor.leave();
});

test("the homework: a teacher sets it by link, a student hands in a link, and the page checks it", async () => {
  const teacher = await site.visit({ viewport: { width: 1280, height: 1500 } });
  await teacher.clickAll("Lessons", "Copy and change “Write a method”", "Remove step 1", "Remove step 1");
  await teacher.type("Title", "Week 2");
  await teacher.click("Copy the lesson’s link");
  const set = await teacher.clipboard();
  await teacher.page.reload();
  await teacher.settle();
  await teacher.clickAll("Lessons", "Edit “Week 2”");

  const student = await site.visit({ address: set });
  await says(student, "Now: stalls 70");
  await typeScript(student, patient);
  await says(student, "Going back to an earlier piece");
  await student.click("Hand in");
  const answer = await student.clipboard();
  await student.leave();

  await teacher.page.goto(answer);
  await says(teacher, "Now: stalls 0, fewestPieces 60");
  assert.equal((await teacher.api("recipe")).snap.script, patient);
  await teacher.leave();
});

test("the offline copy runs a script with no network", async () => {
  const visitor = await site.visit({ address: `${site.url}snapyard.html` });
  await visitor.page.context().setOffline(true);
  const recipe = { seed: 3, snap: { method: "script", script: patient, maxPieces: 30 } };
  assert.equal((await visitor.api("load", recipe)).pieces.length, 30);
  await visitor.leave();
});
