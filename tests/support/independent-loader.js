// What three.js makes of a glTF or OBJ file on disk, as figures that do not depend on the order of its triangles.
import { readFileSync } from "node:fs";
import path from "node:path";
import { Box3, LoadingManager, Matrix4, Texture, Vector3 } from "three";
import { MeshoptDecoder } from "three/examples/jsm/libs/meshopt_decoder.module.js";
import { GLTFLoader } from "three/examples/jsm/loaders/GLTFLoader.js";
import { OBJLoader } from "three/examples/jsm/loaders/OBJLoader.js";
import { dracoLoader } from "./draco-loader.js";

// Its file loader reports progress, for which Node has no class.
globalThis.ProgressEvent ??= class {};

export async function loadScene(file) {
  const bytes = readFileSync(file);
  if (/\.obj$/i.test(file)) return new OBJLoader().parse(String(bytes));
  const asData = (uri) => `data:;base64,${readFileSync(path.join(path.dirname(file), decodeURI(uri)), "base64")}`;
  const loader = new GLTFLoader(new LoadingManager().setURLModifier((uri) => (/^data:/.test(uri) ? uri : asData(uri))));
  loader.setMeshoptDecoder(MeshoptDecoder).setDRACOLoader(dracoLoader);
  // Node cannot decode pictures.
  loader.pluginCallbacks.unshift(() => ({ name: "blank", loadTexture: () => Promise.resolve(new Texture()) }));
  return (await loader.parseAsync(new Uint8Array(bytes).buffer, "")).scene;
}

/** The count, the area and the bounds of the triangles, with skins, morphs and instances applied. */
export function figuresOf(scene) {
  const figures = { triangles: 0, area: 0 };
  const bounds = new Box3();
  scene.updateMatrixWorld(true);
  scene.traverse((mesh) => {
    if (!mesh.isMesh || !mesh.geometry.attributes.position) return;
    const { index, attributes } = mesh.geometry;
    for (let copy = 0; copy < (mesh.isInstancedMesh ? mesh.count : 1); ++copy) {
      const matrix = new Matrix4();
      if (mesh.isInstancedMesh) mesh.getMatrixAt(copy, matrix);
      matrix.premultiply(mesh.matrixWorld);
      const cornerAt = (at) => mesh.getVertexPosition(index ? index.getX(at) : at, new Vector3()).applyMatrix4(matrix);
      for (let first = 0; first + 2 < (index ?? attributes.position).count; first += 3) {
        const [a, b, c] = [first, first + 1, first + 2].map(cornerAt);
        for (const corner of [a, b, c]) bounds.expandByPoint(corner);
        figures.triangles += 1;
        figures.area += b.sub(a).cross(c.sub(a)).length() / 2;
      }
    }
  });
  return { ...figures, bounds: [...bounds.min, ...bounds.max] };
}

/** Empty if they agree. */
export function differenceBetween(actual, expected) {
  const size = Math.max(...expected.bounds.map(Math.abs));
  const agree =
    actual.triangles === expected.triangles &&
    Math.abs(actual.area - expected.area) <= 2e-3 * expected.area &&
    actual.bounds.every((value, index) => Math.abs(value - expected.bounds[index]) <= 1e-4 * size + 2e-5);
  return agree ? "" : `${JSON.stringify(actual)} against ${JSON.stringify(expected)}`;
}
