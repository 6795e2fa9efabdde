import assert from "node:assert/strict";
import axe from "axe-core";

/** By all of axe's rules for WCAG 2.2 AA, and its good practices. */
export async function assertAccessible(page, where) {
  await page.evaluate(axe.source);
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const { violations } = await page.evaluate((runOnly) => window.axe.run({ runOnly, iframes: false }), tags);
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.length}, as in ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
    where,
  );
}
