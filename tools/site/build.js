// Puts build/site together from the wasm build. Usage: build.js LIBRARIES_FOLDER EMSCRIPTEN_FOLDER
import { createHash } from "node:crypto";
import { cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { noticesText } from "./notices.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const site = path.join(root, "build/site");
const [libraries, emscripten] = process.argv.slice(2);

/** @param {string} file */
const read = (file) => readFile(path.join(root, file));

/**
 * @param {string} entry under shell/page
 * @param {object} [siteFiles]
 */
async function bundle(entry, siteFiles = {}) {
  const { outputFiles } = await build({
    entryPoints: [path.join(root, "shell/page", entry)],
    nodePaths: [path.join(root, "build/wasm")],
    external: ["fs", "path", "node:*"],
    define: { SITE_FILES: JSON.stringify(siteFiles) },
    bundle: true,
    minify: true,
    write: false,
  });
  return Buffer.from(outputFiles[0].contents);
}

/**
 * Writes a file with its content's hash in its name, so that no cache can mix two releases.
 * @param {string} name
 * @param {Buffer} bytes
 */
async function publish(name, bytes) {
  const url = name.replace(".", `-${createHash("sha256").update(bytes).digest("hex").slice(0, 10)}.`);
  await writeFile(path.join(site, url), bytes);
  return { url, size: bytes.length };
}

/** @param {Buffer} inline a script */
const allow = (inline) => `'sha256-${createHash("sha256").update(inline).digest("base64")}'`;

/**
 * Only the site's own code runs. `https:` is for a project file, which is fetched after a click that shows its host.
 * @param {string} scripts
 */
const policy = (scripts) =>
  [
    "default-src 'none'",
    `script-src ${scripts} 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    "worker-src 'self' blob:",
    "connect-src 'self' https:",
    "img-src 'self' data:",
    "frame-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");

/**
 * What chat and social sites show for a link. They need the picture's whole address, which SITE_URL gives.
 * @param {string} template
 * @param {string} description
 */
const preview = (template, description) =>
  [
    `<meta name="description" content="${description}" />`,
    `<meta property="og:title" content="${/<title>(.*)<\/title>/.exec(template)?.[1]}" />`,
    `<meta property="og:description" content="${description}" />`,
    `<meta property="og:type" content="website" />`,
    `<meta property="og:image" content="${process.env.SITE_URL?.replace(/\/?$/, "/") ?? ""}preview.jpg" />`,
    `<meta name="twitter:card" content="summary_large_image" />`,
  ].join("\n");

/**
 * @param {string} name
 * @param {{template: string, css: string, description: string}} page the first two are under shell/page
 * @param {string} scriptSources for the policy
 * @param {string} script
 */
async function writePage(name, { template, css, description }, scriptSources, script) {
  const html = String(await read(`shell/page/${template}`));
  const style = `<meta http-equiv="Content-Security-Policy" content="${policy(scriptSources)}" />\n<style>${await bundle(css)}</style>`;
  await writeFile(
    path.join(site, name),
    html
      .replace("<!-- preview -->", () => preview(html, description))
      .replace("<!-- style -->", () => style)
      .replace("<!-- script -->", () => script),
  );
}

const playground = {
  template: "index.html",
  css: "page.css",
  description: "Make 3D levels from pieces that snap together, watch every decision, and share a map by its link.",
};
const guide = {
  template: "guide/guide.html",
  css: "guide/guide.css",
  description: "From one connector to a level that can be walked, in ten minutes, with figures that you can change.",
};

await rm(site, { recursive: true, force: true });
await mkdir(site, { recursive: true });

const notices = Buffer.from(await noticesText(root, libraries, emscripten));
const files = {
  "first.wasm": await read("build/wasm/app-first.wasm"),
  "later.wasm": await read("build/wasm/app-later.wasm"),
  "worker.js": await bundle("scripts/worker.js"),
};
/** @type {typeof SITE_FILES} */
const published = { "notices.txt": { url: "notices.txt", size: notices.length } };
await writeFile(path.join(site, "notices.txt"), notices);
for (const [name, bytes] of Object.entries(files)) published[name] = await publish(name, bytes);

const script = await publish("page.js", await bundle("scripts/page.js", published));
await writePage("index.html", playground, "'self'", `<script src="${script.url}"></script>`);

const packed = Object.entries({ ...files, "notices.txt": notices }).map(
  ([name, bytes]) =>
    `<script type="application/gzip" id="${name}">${gzipSync(bytes, { level: 9 }).toString("base64")}</script>`,
);
const inline = await bundle("scripts/page.js");
await writePage("snapyard.html", playground, allow(inline), `${packed.join("\n")}\n<script>${inline}</script>`);

const guideScript = await publish("guide.js", await bundle("guide/guide.js"));
await writePage("guide.html", guide, "'self'", `<script src="${guideScript.url}"></script>`);
await cp(path.join(root, "shell/page/guide/pictures"), site, { recursive: true });
