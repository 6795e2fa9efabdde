// How long it takes to learn a kit, and how that grows with its size.
import { figure, measure, namesIn, times } from "../measure.js";

function learning() {
  const [native, wasm] = measure("^learn/");
  return [
    ["Meshes like", "Meshes", "Triangles", "Native, ms", "wasm, ms", "Time per mesh, beside that for 40"],
    ...namesIn(native, "learn").map((name) => {
      const [kit, count] = name.split(",");
      const { ms, triangles } = native.get(`learn/${name}`);
      const perMesh = times(ms / Number(count), native.get(`learn/${kit},40`).ms / 40);
      return [kit, count, figure(triangles), figure(ms), figure(wasm.get(`learn/${name}`).ms), perMesh];
    }),
  ];
}

export default { Learning: learning };
