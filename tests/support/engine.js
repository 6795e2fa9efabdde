// Stands in for a game engine: the Khronos validator, and three.js's own loaders.
import assert from "node:assert/strict";
import validator from "gltf-validator";
import { Box3, Texture } from "three";
import { GLTFLoader } from "three/examples/jsm/loaders/GLTFLoader.js";

/** Validates the bytes, and gives three.js's scene. */
export async function loadGlb(bytes) {
  const { issues } = await validator.validateBytes(new Uint8Array(bytes));
  assert.deepEqual(
    issues.messages.filter(({ severity }) => severity <= 1),
    [],
  );
  // Node cannot decode pictures; the validator has checked them.
  const loader = new GLTFLoader().register(() => ({
    name: "blank",
    loadTexture: () => Promise.resolve(new Texture()),
  }));
  return (await loader.parseAsync(new Uint8Array(bytes).buffer, "")).scene;
}

export function measure(scene) {
  let triangles = 0;
  scene.traverse(
    ({ geometry }) => (triangles += geometry ? (geometry.index ?? geometry.attributes.position).count / 3 : 0),
  );
  const { min, max } = new Box3().setFromObject(scene, true);
  return { triangles, bounds: [...min, ...max] };
}

export function assertSameGeometry(actual, expected) {
  assert.equal(actual.triangles, expected.triangles);
  assert.ok(
    actual.bounds.every((value, index) => Math.abs(value - expected.bounds[index]) < 1e-3),
    `${actual.bounds} against ${expected.bounds}`,
  );
}
