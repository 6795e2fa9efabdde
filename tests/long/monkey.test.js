// MONKEY_SEED and MONKEY_ACTIONS make another or a longer run.
import { after, test } from "node:test";
import { startSite } from "../support/browser.js";
import { letMonkeyLoose } from "../support/monkey.js";

const site = await startSite();
after(site.close);

const actions = Number(process.env.MONKEY_ACTIONS ?? 2000);
const seed = Number(process.env.MONKEY_SEED ?? 1);

test(`${actions} actions break nothing, and undo returns to the start`, () =>
  letMonkeyLoose(site, { actions, seed, draw: true }));
