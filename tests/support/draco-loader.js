// three.js's own Draco loader needs a browser's workers. This runs the decoder that comes with it in Node.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import { BufferAttribute, BufferGeometry } from "three";
import { root } from "./program.js";

let decoder;

/** The file is CommonJS, in a package of modules. */
function start() {
  const folder = path.join(root, "node_modules/three/examples/jsm/libs/draco");
  const source = `${readFileSync(path.join(folder, "draco_wasm_wrapper.js"), "utf8")}; return DracoDecoderModule;`;
  const create = compileFunction(source, ["require", "__dirname"])(createRequire(import.meta.url), folder);
  return create({ wasmBinary: readFileSync(path.join(folder, "draco_decoder.wasm")) });
}

export const dracoLoader = {
  preload() {},
  async decodeDracoFile(bytes, done, ids) {
    const draco = await (decoder ??= start());
    const [reader, mesh, face] = [new draco.Decoder(), new draco.Mesh(), new draco.DracoInt32Array()];
    reader.DecodeArrayToMesh(new Int8Array(bytes), bytes.byteLength, mesh);
    const geometry = new BufferGeometry();
    for (const [name, id] of Object.entries(ids)) {
      const [attribute, values] = [reader.GetAttributeByUniqueId(mesh, id), new draco.DracoFloat32Array()];
      reader.GetAttributeFloatForAllPoints(mesh, attribute, values);
      const floats = Float32Array.from({ length: values.size() }, (_, index) => values.GetValue(index));
      geometry.setAttribute(name, new BufferAttribute(floats, attribute.num_components()));
    }
    const corners = [];
    for (let index = 0; index < mesh.num_faces(); ++index) {
      reader.GetFaceFromMesh(mesh, index, face);
      corners.push(face.GetValue(0), face.GetValue(1), face.GetValue(2));
    }
    done(geometry.setIndex(corners));
  },
};
