// Brings files to the app: dropped, chosen in a dialog, or fetched from the address in a link.
import { textOf } from "./wasm-bridge.js";

/** @typedef {import("./wasm-bridge.js").Call} Call */

const largestTotal = 256 * 2 ** 20;
const tooLarge = "These files are over 256 MB, which is more than Snapyard opens.";
const mostFiles = 20_000;
const tooMany = "There are over 20,000 files. Choose only the folder of the meshes.";
/** Of the others, such as a kit's FBX and Blender files, only the names are needed. */
const readable = /\.(glb|gltf|bin|glbin|glbuf|obj|mtl|png|jpe?g|webp|ktx2|avif|dds|json|xml|zip)$/i;

/** @typedef {{path: string, file: File}} Found */

/**
 * The files in a dropped file or folder.
 * @param {FileSystemEntry} entry
 * @returns {AsyncGenerator<Found>}
 */
async function* filesIn(entry) {
  if (entry.name.startsWith(".")) return;
  if (entry.isFile) {
    const file = await new Promise((...settle) => /** @type {FileSystemFileEntry} */ (entry).file(...settle));
    yield { path: entry.fullPath.slice(1), file };
    return;
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  // It gives a hundred entries at a time.
  /** @returns {Promise<FileSystemEntry[]>} */
  const next = () => new Promise((...settle) => reader.readEntries(...settle));
  for (let entries = await next(); entries.length > 0; entries = await next())
    for (const inner of entries) yield* filesIn(inner);
}

/**
 * The items must be asked for their entries during the event. One that is not on a disk has none.
 * @param {DataTransferItem[]} items
 * @returns {(Iterable<Found> | AsyncIterable<Found>)[]}
 */
function droppedIn(items) {
  return items.map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry ? filesIn(entry) : file ? [{ path: file.name, file }] : [];
  });
}

/**
 * @param {Call} command
 * @param {(Iterable<Found> | AsyncIterable<Found>)[]} sources
 * @param {() => Promise<void>} fetchDecoders
 */
async function deliver(command, sources, fetchDecoders) {
  try {
    /** @type {Found[]} */
    const files = [];
    let size = 0;
    for (const source of sources) {
      for await (const { path, file } of source) {
        const wanted = readable.test(path) ? file : new File([], file.name);
        if ((size += wanted.size) > largestTotal) throw new Error(tooLarge);
        if (files.push({ path, file: wanted }) > mostFiles) throw new Error(tooMany);
      }
    }
    if (files.length === 0) return;
    const contents = await Promise.all(
      files.map(({ path, file }) =>
        new Blob([path, "\0", file]).arrayBuffer().catch(() => Promise.reject(new Error(`${path} could not be read.`))),
      ),
    );
    await fetchDecoders();
    command("beginFiles");
    for (const content of contents) command("file", new Uint8Array(content));
    command("openFiles");
  } catch (error) {
    command("problem", error instanceof Error ? error.message : String(error));
  }
}

/** @param {string} address */
async function fetchProject(address) {
  // The visitor agreed to one host, so a redirect is not followed. Nothing about them is sent.
  const response = await fetch(address, {
    credentials: "omit",
    redirect: "error",
    referrerPolicy: "no-referrer",
  }).catch(() => {
    throw new Error("it did not answer, sent us elsewhere, or does not let other sites read its files");
  });
  if (!response.ok || !response.body) throw new Error(`it answered with status ${response.status}`);
  let size = 0;
  const limit = new TransformStream({
    transform: (part, output) =>
      (size += part.length) > largestTotal ? output.error(new Error(tooLarge)) : output.enqueue(part),
  });
  return new Uint8Array(await new Response(response.body.pipeThrough(limit)).arrayBuffer());
}

/**
 * @param {Call} command
 * @param {HTMLInputElement} chooser
 * @param {() => Promise<void>} fetchDecoders
 * @returns {Record<string, (bytes: Uint8Array) => void>}
 */
export function fileListeners(command, chooser, fetchDecoders) {
  window.addEventListener("dragover", (event) => event.preventDefault());
  window.addEventListener("drop", (event) => {
    event.preventDefault();
    deliver(command, droppedIn([...(event.dataTransfer?.items ?? [])]), fetchDecoders);
  });
  chooser.addEventListener("change", () => {
    const files = [...(chooser.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
    deliver(command, [files], fetchDecoders);
    chooser.value = "";
  });
  /** @param {boolean} folder */
  const choose = (folder) => {
    chooser.webkitdirectory = folder;
    chooser.click();
  };
  return {
    chooseFiles: () => choose(false),
    chooseFolder: () => choose(true),
    fetchProject: (bytes) =>
      fetchProject(textOf(bytes)).then(
        (project) => command("openRemote", project),
        (error) =>
          command("problem", `The project could not be loaded from ${new URL(textOf(bytes)).host}: ${error.message}.`),
      ),
  };
}
