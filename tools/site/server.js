import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

/** @type {Record<string, string | undefined>} */
const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".txt": "text/plain",
  ".mjs": "text/javascript",
  ".jpg": "image/jpeg",
};

/**
 * Serves the files in and under one folder, to this machine only.
 * @param {string} folder
 * @param {number} port 0 takes any free one
 * @param {string} [prefix] the path that the site is under
 * @returns {Promise<{url: string, close: () => void}>}
 */
export function serve(folder, port, prefix = "/") {
  const server = createServer(async (request, response) => {
    const address = (request.url ?? "").split("?")[0];
    const name = address.startsWith(prefix) ? address.slice(prefix.length) || "index.html" : "";
    const bytes = /^\w[\w.-]*(\/\w[\w.-]*)*$/.test(name)
      ? await readFile(path.join(folder, name)).catch(() => undefined)
      : undefined;
    const type = (bytes && types[path.extname(name)]) ?? "text/plain";
    response
      .writeHead(bytes ? 200 : 404, { "Content-Type": type, "Cache-Control": "no-cache" })
      .end(bytes ?? "Not found");
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const { port: bound } = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://localhost:${bound}${prefix}`, close: () => void server.close().closeAllConnections() });
    });
  });
}
