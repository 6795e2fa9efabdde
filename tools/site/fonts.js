// Cuts the fonts down to what the page uses. Usage: fonts.js FOLDER
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import subsetFont from "subset-font";

/** Latin with its accents, Greek, Cyrillic, and common punctuation. @type {[number, number][]} */
const textRanges = [
  [0x20, 0x7e],
  [0xa0, 0x17f],
  [0x386, 0x3ce],
  [0x400, 0x45f],
  [0x2013, 0x2026],
  [0x20ac, 0x20ac],
  [0x2190, 0x2193],
  [0x2212, 0x2212],
];

/** @param {string} file */
const fromRoot = (file) => readFile(new URL(`../../${file}`, import.meta.url));

/** @param {[number, number][]} ranges */
const charactersOf = (ranges) =>
  ranges
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)))
    .join("");

const folder = process.argv[2];

/**
 * @param {string} name
 * @param {string} source
 * @param {string} characters
 */
async function writeSubset(name, source, characters) {
  // ImGui neither shapes nor hints text, so those tables go.
  const options = {
    targetFormat: "sfnt",
    noLayoutClosure: true,
    noHinting: true,
    dropTables: ["GPOS", "GSUB", "GDEF"],
  };
  await writeFile(
    path.join(folder, name),
    await subsetFont(await fromRoot(`node_modules/${source}`), characters, options),
  );
}

/** @type {Record<string, number | undefined>} */
const codePoints = JSON.parse(String(await fromRoot("node_modules/lucide-static/font/codepoints.json")));
const icons = String(await fromRoot("assets/icons.txt"))
  .trim()
  .split(/\s+/)
  .map((name) => {
    const code = codePoints[name];
    if (code === undefined) throw new Error(`assets/icons.txt: Lucide has no icon named ${name}`);
    return code;
  });

await writeSubset("regular.ttf", "inter-ui/web/Inter-Regular.woff2", charactersOf(textRanges));
await writeSubset("bold.ttf", "inter-ui/web/Inter-SemiBold.woff2", charactersOf(textRanges));
await writeSubset("icons.ttf", "lucide-static/font/lucide.ttf", String.fromCodePoint(...icons));
