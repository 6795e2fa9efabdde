import { after, test } from "node:test";
import { startSite } from "../support/browser.js";
import { letMonkeyLoose } from "../support/monkey.js";

const site = await startSite();
after(site.close);

test("200 actions break nothing, and undo returns to the start", () => letMonkeyLoose(site, { actions: 200, seed: 2 }));
