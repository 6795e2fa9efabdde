// The site's other files: fetched, or in the single-file copy unpacked from the page itself.

export const standalone = Object.keys(SITE_FILES).length === 0;

/**
 * @param {string} name
 * @param {(count: number) => void} [onBytes] told of each part as it arrives
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function readSiteFile(name, onBytes) {
  const file = SITE_FILES[name];
  let body;
  if (file) {
    const response = await fetch(file.url);
    if (!response.ok || !response.body) throw new Error(`${file.url} could not be fetched (status ${response.status})`);
    body = response.body;
  } else {
    const packed = Uint8Array.from(atob(document.getElementById(name)?.textContent ?? ""), (letter) =>
      letter.charCodeAt(0),
    );
    body = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  }
  const counter = new TransformStream({
    transform(part, output) {
      onBytes?.(part.length);
      output.enqueue(part);
    },
  });
  return new Uint8Array(await new Response(body.pipeThrough(counter)).arrayBuffer());
}

/**
 * @param {string} name
 * @param {string} type its media type
 */
export async function urlOfSiteFile(name, type) {
  return SITE_FILES[name]?.url ?? URL.createObjectURL(new Blob([await readSiteFile(name)], { type }));
}

/**
 * @param {string[]} names
 * @param {(share: number) => void} onProgress
 */
export function readWithProgress(names, onProgress) {
  const total = names.reduce((sum, name) => sum + (SITE_FILES[name]?.size ?? Infinity), 0);
  let arrived = 0;
  return Promise.all(names.map((name) => readSiteFile(name, (count) => onProgress((arrived += count) / total))));
}
