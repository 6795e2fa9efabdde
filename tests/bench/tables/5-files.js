// How the readers and the exports grow, from a large everyday size to ten times that. Each is a run of the program.
import { spawnSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { linkOf, many, output, programPath, scratchFolder } from "../../support/program.js";
import { figure, times } from "../measure.js";

/** The least processor time and peak memory of three runs. */
function cost(words) {
  const runs = many(3, () => {
    const script = 'TIMEFORMAT="%3U %3S"; time command time -f %M "$@" >/dev/null';
    const { status, stderr } = spawnSync("bash", ["-c", script, "-", programPath, ...words], { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    const [kilobytes, user, system] = stderr.trim().split(/\s+/).slice(-3).map(Number);
    return { ms: 1000 * (user + system), megabytes: kilobytes / 1000 };
  });
  return { ms: Math.min(...runs.map(({ ms }) => ms)), megabytes: Math.min(...runs.map(({ megabytes }) => megabytes)) };
}

const kitOf = (count) => ({
  pieces: many(count, (piece) => ({
    name: `p${piece}`,
    shapes: many(10, (x) => ({ type: "box", center: [x, 0, piece], size: [1, 1, 1] })),
    connectors: [{ position: [0, 0, 0], heading: 0 }],
  })),
});

const graphOf = (count) => ({
  generator: "graph",
  graph: { nodes: many(count, (id) => ({ id })), edges: many(count - 1, (id) => [id, id + 1]) },
});

const setOf = (count) => ({ tiles: many(count, (tile) => ({ name: `t${tile}`, borders: `b${tile % 40}` })) });

const xmlOf = (count) =>
  `<set><tiles>${many(count, (tile) => `<tile name="t${tile}"/>`).join("")}</tiles><neighbors>${many(
    10 * count,
    (pair) => `<neighbor left="t${pair % count}" right="t${(pair * 7) % count}"/>`,
  ).join("")}</neighbors></set>`;

const objOf = (count) =>
  many(count + 2, (at) => `v ${(at >> 1) / 100} ${(at % 7) / 10} ${at % 2}\n`).join("") +
  many(count, (at) => `f ${at + 1} ${at + 2} ${at + 3}\n`).join("");

function files() {
  const folder = scratchFolder();
  const file = (name, content = "") => {
    writeFileSync(path.join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
    return path.join(folder, name);
  };
  const glbOf = (count) => {
    const piece = {
      name: "A",
      shapes: [{ type: "mesh", file: file("strip.obj", objOf(count)) }],
      colliders: [{ size: [1, 1, 1] }],
      connectors: [{ position: [0, 0, 0], heading: 0 }],
    };
    output("generate", file("one.json", { pieces: [piece] }), "--set", "maxPieces=1", "-o", file("strip.glb"));
    return path.join(folder, "strip.glb");
  };
  const folderOf = (count) => {
    const [kit, mesh] = [scratchFolder(), glbOf(2000)];
    many(count, (index) => copyFileSync(mesh, path.join(kit, `${index}.glb`)));
    return kit;
  };
  const exporting = (ending) => (count) => [
    "generate",
    file("map.json", { snap: { rules: "backtracking", method: "corridor", maxPieces: count, checkOverlaps: false } }),
    ...["--no-navigation", "-o", file(`out.${ending}`)],
  ];
  const jobs = [
    ["Read a kit, pieces", 400, (count) => ["recipe", file("kit.json", kitOf(count))]],
    ["Read a link, pieces", 100, (count) => ["recipe", linkOf({ kit: kitOf(count) })]],
    ["Read a graph, rooms", 400, (count) => ["recipe", file("graph.json", graphOf(count))]],
    ["Read a tile set, tiles", 400, (count) => ["recipe", file("set.json", setOf(count))]],
    ["Read XML, tiles", 400, (count) => ["recipe", file("set.xml", xmlOf(count))]],
    ["Import OBJ, triangles", 20_000, (count) => ["import", file("mesh.obj", objOf(count))]],
    ["Import GLB, triangles", 20_000, (count) => ["import", glbOf(count)]],
    ["Import a folder, files of 2,000 triangles", 20, (count) => ["import", folderOf(count)]],
    ...["json", "glb", "obj", "svg"].map((ending) => [
      `Write ${ending.toUpperCase()}, pieces`,
      2000,
      exporting(ending),
    ]),
    [
      "Write GLB, cells",
      10_000,
      (count) => ["generate", "towns", "--set", `region=0,0,100,${count / 100}`, "-o", file("cells.glb")],
    ],
  ];
  const rows = jobs.map(([name, usual, words]) => {
    const [small, large] = [usual, 10 * usual].map((count) => cost(words(count)));
    const grown = (key) => `${figure(large[key])} (${times(large[key], small[key])})`;
    return [name, figure(usual), figure(small.ms), figure(small.megabytes), grown("ms"), grown("megabytes")];
  });
  return [["Job", "Size", "ms", "MB", "At ten times, ms", "At ten times, MB"], ...rows];
}

export default { "Reading and writing": files };
