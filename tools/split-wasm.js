// Splits a wasm module into what is needed at first and what is fetched when it is first called, and optimises both.
// A file of placeholders beside them names the function of each slot, to find why the second part was fetched.
// Usage: split-wasm.js EMSCRIPTEN_FOLDER MODULE.wasm [MORE_LATER]. It writes MODULE-first.wasm and MODULE-later.wasm.
import { execFile, execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";

const [emscripten, whole, moreLater] = process.argv.slice(2);
const [first, later] = ["first", "later"].map((part) => whole.replace(/\.wasm$/, `-${part}.wasm`));

/** Functions with these names come later, with all that only they call. */
const laterNames = new RegExp(
  [
    /draco::|meshopt_|tinyobj::|tinyxml2::|^unz[A-Z]/,
    /^snapyard::(importMesh|importFiles|exportMap|zipOf|encodePng|tiles::importXmlSet)\b/,
    /snapyard::learn::(?!Learnt|Remark|Options)/,
    /lua_State|snapyard::script::/,
    // SDL's software drawing, which the page never calls but which tables point to.
    /^(SDL_)?Blit|^SDL_(RLE|SW_|Convert(Pixels|Surface)|CreateRenderer)|^(SW|GLES2)_/,
  ]
    .map(({ source }) => source)
    .concat(moreLater ?? [])
    .join("|"),
);
/** Destructors and the standard library's helpers are called even for what is never used. */
const helpers = /::~|^([\w:*&]+\\20)*std::__2::(?!__function::__func)/;
/** @param {string} name */
const comesLater = (name) => laterNames.test(name) && !helpers.test(name);
const features = [
  "simd",
  "exception-handling",
  "bulk-memory",
  "sign-ext",
  "nontrapping-float-to-int",
  "mutable-globals",
  "multivalue",
  "reference-types",
].map((feature) => `--enable-${feature}`);

const binaryen = execFileSync(path.join(emscripten, "em-config"), ["BINARYEN_ROOT"], { encoding: "utf8" }).trim();
/** @type {(tool: string, ...words: string[]) => Promise<{stdout: string}>} */
const run = (tool, ...words) =>
  promisify(execFile)(path.join(binaryen, "bin", tool), [...features, ...words], { maxBuffer: 1 << 30 });

const { stdout: text } = await run("wasm-dis", whole);
/** @type {(part: string, pattern: RegExp) => string[]} */
const namesIn = (part, pattern) =>
  Array.from(part.matchAll(pattern), ([, name]) => name.replaceAll("\\\\", "\\").replace(/^"|"$/g, ""));
const [head, ...bodies] = text.split(/^ (?=\(func )/m);
const callees = new Map(
  bodies.map((body) => [namesIn(body, /^\(func \$(\S+)/g)[0], namesIn(body, /\(call \$([^\s)]+)/g)]),
);

// Whatever is exported or has its address taken may be called at any time.
const needed = new Set(namesIn(head.match(/^ \((elem|export) .*/gm)?.join() ?? "", /\$([^\s)]+)/g));
for (const name of needed) if (!comesLater(name)) for (const callee of callees.get(name) ?? []) needed.add(callee);
const moved = [...callees.keys()].filter((name) => comesLater(name) || !needed.has(name));

writeFileSync(`${later}.names`, moved.join("\n"));
await run(
  "wasm-split",
  whole,
  `--split-funcs=@${later}.names`,
  "--export-prefix=%",
  "-g",
  "--placeholdermap",
  "-o1",
  first,
  "-o2",
  later,
);
// Functions of like names are alike, and pack better side by side.
const passes = [
  "-Oz",
  "--low-memory-unused",
  "--zero-filled-memory",
  "--reorder-functions-by-name",
  "--strip-producers",
];
await Promise.all([first, later].map((part) => run("wasm-opt", part, ...passes, "-o", part)));
