// Real clicks, drags and keys at random.
// ImGui's assertions are compiled only natively, where tests/unit/web/monkey_test.cpp does the same.
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { fragmentOf } from "./program.js";

const viewport = { width: 360, height: 560 };
/** These leave the page, or ask the browser for something. */
const leaves = /Open in|offline|Credits|Open files|Choose|Load from/;

/** Fails if the actions break anything, or undo does not lead back to the start. */
export async function letMonkeyLoose(site, { actions, seed, draw }) {
  let state = seed;
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  const oneOf = (items) => items[below(items.length)];
  const visitor = await site.visit({ viewport, draw, fragment: fragmentOf("paper-a", "--set", "maxPieces=4") });
  const { mouse, keyboard } = visitor.page;
  const start = await visitor.api("recipe");
  const anywhere = () => [below(viewport.width), below(viewport.height)];
  for (let done = 0; done < actions;) {
    // A burst of input, as from a fast hand, and then a look at what is now on screen.
    const widgets = (await visitor.api("widgets")).filter(({ label }) => !leaves.test(label));
    for (const end = done + 8; done < end; done++) {
      const { x, y, width, height } = oneOf(widgets);
      const kind = below(8);
      if (kind < 4) await keyboard.press(oneOf([..."npjtfc1234[]kvmb,.g0-", "Tab", "Escape", "Enter", "Control+z"]));
      else if (kind < 7) await mouse.click(x + width / 2, y + height / 2);
      else {
        await mouse.move(...anywhere());
        await mouse.down();
        await mouse.move(...anywhere());
        await mouse.up();
      }
    }
  }
  assert.deepEqual(visitor.errors, []);
  await visitor.press("Escape", "Escape", "Escape");
  for (let tries = 0; tries < actions && !isDeepStrictEqual(await visitor.api("recipe"), start); tries++)
    await visitor.press("Control+z");
  assert.deepEqual(await visitor.api("recipe"), start);
}
