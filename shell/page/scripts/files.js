// Brings files to the app: dropped, chosen in a dialog, or fetched from the address in a link.
import { textOf } from "./wasm-bridge.js";

/** @typedef {import("./wasm-bridge.js").Call} Call */

const largestTotal = 256 * 2 ** 20;
const tooLarge = "These files are over 256 MB, which is more than Snapyard opens.";

/**
 * @param {Call} command
 * @param {File[]} files
 */
async function deliver(command, files) {
  if (files.length === 0) return;
  try {
    if (files.reduce((sum, file) => sum + file.size, 0) > largestTotal) throw new Error(tooLarge);
    const contents = await Promise.all(
      files.map((file) =>
        new Blob([file.name, "\0", file])
          .arrayBuffer()
          .catch(() =>
            Promise.reject(new Error(`${file.name} could not be read. If it is a folder, drop the files in it.`)),
          ),
      ),
    );
    command("clearFiles");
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
 * @returns {Record<string, (bytes: Uint8Array) => void>}
 */
export function fileListeners(command, chooser) {
  window.addEventListener("dragover", (event) => event.preventDefault());
  window.addEventListener("drop", (event) => {
    event.preventDefault();
    deliver(command, [...(event.dataTransfer?.files ?? [])]);
  });
  chooser.addEventListener("change", () => {
    deliver(command, [...(chooser.files ?? [])]);
    chooser.value = "";
  });
  return {
    chooseFiles: () => chooser.click(),
    fetchProject: (bytes) =>
      fetchProject(textOf(bytes)).then(
        (project) => command("openRemote", project),
        (error) =>
          command("problem", `The project could not be loaded from ${new URL(textOf(bytes)).host}: ${error.message}.`),
      ),
  };
}
