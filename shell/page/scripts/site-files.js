// The site's other files: fetched, or in the single-file copy unpacked from the page itself.

export const standalone = Object.keys(SITE_FILES).length === 0;

/**
 * @param {string} name
 * @returns {Promise<ReadableStream<Uint8Array>>}
 */
async function openSiteFile(name) {
  const file = SITE_FILES[name];
  if (!file) {
    const packed = Uint8Array.from(atob(document.getElementById(name)?.textContent ?? ""), (letter) =>
      letter.charCodeAt(0),
    );
    return new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  }
  const response = await fetch(file.url);
  if (!response.ok || !response.body) throw new Error(`${file.url} could not be fetched (status ${response.status})`);
  return response.body;
}

/** @param {string} name */
export const readSiteFile = async (name) => new Uint8Array(await new Response(await openSiteFile(name)).arrayBuffer());

/**
 * @param {string} name
 * @param {string} type its media type
 */
export async function urlOfSiteFile(name, type) {
  return SITE_FILES[name]?.url ?? URL.createObjectURL(new Blob([await readSiteFile(name)], { type }));
}

/**
 * Compiles a wasm file as it arrives, whatever type the server gives it.
 * @param {string} name
 * @param {(share: number) => void} onProgress
 */
export async function compileWithProgress(name, onProgress) {
  let arrived = 0;
  const counter = new TransformStream({
    transform(part, output) {
      onProgress((arrived += part.length) / (SITE_FILES[name]?.size ?? Infinity));
      output.enqueue(part);
    },
  });
  const body = (await openSiteFile(name)).pipeThrough(counter);
  return WebAssembly.compileStreaming(new Response(body, { headers: { "Content-Type": "application/wasm" } }));
}
