import { writeFileSync } from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";

const dataUri = (bytes) => `data:application/octet-stream;base64,${bytes.toString("base64")}`;

/** A glTF file of 12 m squares, each 3 m above the last and with a material of its own. Texture 0 is a tilted normal. */
export function writeSquares(folder, materials) {
  const numbers = new Float32Array([0, 0, 0, 0, 0, 12, 12, 0, 0, 12, 0, 12, 0, 0, 0, 1, 1, 0, 1, 1]);
  const normal = Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([240, 128, 180, 255]) });
  const file = path.join(folder, "squares.gltf");
  const gltf = {
    asset: { version: "2.0" },
    nodes: materials.map((_, mesh) => ({ mesh, translation: [0, 3 * mesh, 0] })),
    meshes: materials.map((_, material) => ({
      primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, mode: 5, material }],
    })),
    materials,
    textures: [{ source: 0 }],
    images: [{ uri: dataUri(PNG.sync.write(normal)) }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 4, type: "VEC3" },
      { bufferView: 0, byteOffset: 48, componentType: 5126, count: 4, type: "VEC2" },
    ],
    bufferViews: [{ buffer: 0, byteLength: 80 }],
    buffers: [{ byteLength: 80, uri: dataUri(Buffer.from(numbers.buffer)) }],
  };
  writeFileSync(file, JSON.stringify(gltf));
  return file;
}
