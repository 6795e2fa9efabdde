// Other people's art in the page: how it gets in, how it is drawn, and what is learnt from it.
import assert from "node:assert/strict";
import path from "node:path";
import { after, before, test } from "node:test";
import { writeBareMeshes } from "../support/bare-meshes.js";
import { startSite } from "../support/browser.js";
import { countChanged, countPixels, isBlue, isGreen, isRed, stage } from "../support/pictures.js";
import { fragmentOf, output, scratchFolder } from "../support/program.js";
import { writeSquares } from "../support/squares.js";

let site;
before(async () => (site = await startSite()));
after(() => site.close());

test("a dropped folder of bare meshes becomes a level that can be walked", async () => {
  const folder = scratchFolder();
  writeBareMeshes("kits/showcase", path.join(folder, "Models/GLB"));
  const designer = await site.visit();
  await designer.drop(folder);
  await designer.click("Learn a level");
  const { pieces, flaws, metrics } = await designer.api("map");
  assert.ok(pieces.length >= 20 && metrics.complete);
  assert.deepEqual(flaws, []);
  await designer.illustrate("learnt");
  await designer.click("Walk");
  assert.ok((await designer.api("view")).walker);
  await designer.leave();
});

test("the view draws masks, blending, emission, metal, normal maps and a cut-away", async () => {
  const visitor = await site.visit({ draw: true });
  const folder = scratchFolder();
  const picture = async (squares, ...settings) => {
    const kit = path.join(folder, "kit.json");
    output("import", writeSquares(folder, squares), "-o", kit);
    const words = ["maxPieces=1", "overlays=", "viewpoint=orbit", ...settings].flatMap((each) => ["--set", each]);
    await visitor.api("load", fragmentOf(kit, ...words));
    await visitor.settle();
    return visitor.pixels(stage);
  };
  const colored = (...baseColorFactor) => ({ pbrMetallicRoughness: { baseColorFactor, metallicFactor: 0 } });
  const [red, green] = [colored(1, 0, 0, 1), colored(0, 1, 0, 1)];
  const many = 5000;

  const covered = await picture([red, green]);
  assert.ok(countPixels(covered, isGreen) > many);
  for (const open of [
    await picture([red, { ...colored(0, 1, 0, 0.2), alphaMode: "MASK" }]),
    await picture([red, green], "hideRoofs=true"),
    await picture([red, green], "cutAway=50"),
  ])
    assert.ok(countPixels(open, isGreen) === 0 && countPixels(open, isRed) > many);
  const blended = await picture([red, { ...colored(0, 1, 0, 0.5), alphaMode: "BLEND" }]);
  assert.ok(countPixels(blended, (r, g, b) => r > 80 && g > 80 && b < 40) > many);
  assert.ok(countPixels(await picture([{ ...colored(0, 0, 0, 1), emissiveFactor: [0, 0, 1] }]), isBlue) > many);

  const grey = colored(0.3, 0.3, 0.3, 1);
  const matt = await picture([grey]);
  const polished = (metallicFactor) => ({
    pbrMetallicRoughness: { ...red.pbrMetallicRoughness, metallicFactor, roughnessFactor: 0.1 },
  });
  const lacquer = await picture([polished(0)]);
  assert.ok(countChanged(lacquer, await picture([red])) > many);
  assert.ok(countChanged(lacquer, await picture([polished(1)])) > many);
  assert.ok(countChanged(matt, await picture([{ ...grey, normalTexture: { index: 0 } }])) > many);
  await visitor.leave();
});
