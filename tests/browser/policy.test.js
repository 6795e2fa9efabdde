import assert from "node:assert/strict";
import { after, test } from "node:test";
import { startSite } from "../support/browser.js";

const site = await startSite();
after(() => site.close());

for (const file of ["", "snapyard.html"])
  test(`the content security policy of /${file} lets the page run, and no script that is put into it`, async () => {
    const visitor = await site.visit({ address: site.url + file, viewport: { width: 400, height: 400 } });
    assert.equal((await visitor.api("map")).end.reason, "complete");
    assert.deepEqual(visitor.errors, []);
    const refused = await visitor.page.evaluate(() => {
      const script = Object.assign(document.createElement("script"), { textContent: "window.intruded = true" });
      const violation = new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
      });
      document.body.append(script);
      return window.intruded ? "it ran" : violation;
    });
    assert.equal(refused, "script-src-elem");
  });
