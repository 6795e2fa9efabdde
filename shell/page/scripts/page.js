// Loads the app, and connects it to the browser.
import { connectAccess } from "./access.js";
import { currentFragment, onNavigation, pushFragment, replaceFragment } from "./address.js";
import { createApi } from "./api.js";
import { fileListeners } from "./files.js";
import { FrameLoop } from "./frame-loop.js";
import { drawGlyph } from "./glyphs.js";
import { copyText, download, saveFile } from "./handover.js";
import { connectInput } from "./input.js";
import { followStoredLessons, lessonListeners } from "./own-lessons.js";
import { checkRequirements, oldBrowserMessage } from "./requirements.js";
import { compileWithProgress, readSiteFile, standalone, urlOfSiteFile } from "./site-files.js";
import { onSurroundingsChange, rememberTheme, surroundings } from "./surroundings.js";
import { connectTextEntry } from "./text-entry.js";
import { startModule, textOf } from "./wasm-bridge.js";
import { newestWorkFragment, workListeners } from "./work.js";
import { connectSearchWorkers, connectWorker } from "./worker-link.js";

/** @typedef {import("./wasm-bridge.js").Call} Call */

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

const canvas = element("canvas", HTMLCanvasElement);
const splash = element("splash", HTMLElement);
const progress = element("progress", HTMLProgressElement);
const { api, attach, settle, fail } = createApi();
Object.assign(window, { snapyard: api });

/** @param {string} message */
function showSplash(message) {
  element("status", HTMLElement).textContent = message;
  progress.hidden = true;
  splash.hidden = false;
}

/** @param {unknown} cause */
function giveUp(cause) {
  const error = cause instanceof Error ? cause : new Error(String(cause));
  if (error.name === "CompileError") error.message = oldBrowserMessage;
  showSplash(error.message);
  fail(error);
}

/**
 * What the app's host events do.
 * @param {Call} command
 * @returns {Parameters<typeof startModule>[2]}
 */
function hostListeners(command) {
  /** @type {(use: (text: string) => unknown) => (bytes: Uint8Array) => void} */
  const withText = (use) => (bytes) => void use(textOf(bytes));
  return {
    ...workListeners(command),
    ...lessonListeners(command),
    pushFragment: withText(pushFragment),
    replaceFragment: withText(replaceFragment),
    rememberTheme: withText(rememberTheme),
    announce: withText((text) => (element("live", HTMLElement).textContent = text)),
    openTab: withText((address) => window.open(address, "_blank", "noopener")),
    copyField: withText(copyText),
    copyText: withText(async (text) =>
      (await copyText(text))
        ? command("notice", "Copied.")
        : command("problem", "The browser refused to copy. The address bar holds the link."),
    ),
    saveFile: (bytes) => saveFile(textOf(bytes.subarray(0, bytes.indexOf(0))), bytes.subarray(bytes.indexOf(0) + 1)),
    saveOfflineCopy: () => download("snapyard.html", "snapyard.html"),
    showNotices: async () => window.open(await urlOfSiteFile("notices.txt", "text/plain;charset=utf-8"), "_blank"),
  };
}

/**
 * @param {Call} command
 * @param {FrameLoop} loop
 */
function surviveContextLoss(command, loop) {
  canvas.addEventListener("webglcontextlost", (event) => {
    // Without this the browser would never give the context back.
    event.preventDefault();
    loop.setPaused(true);
    command("contextLost");
    showSplash("The graphics card was reset. Waiting for it to come back; your map is safe.");
  });
  canvas.addEventListener("webglcontextrestored", () => loop.setPaused(false));
}

async function start() {
  checkRequirements();
  /** @type {import("./wasm-bridge.js").Parts} */
  const parts = {
    first: await compileWithProgress("first.wasm", (share) => (progress.value = share)),
    later: standalone
      ? await readSiteFile("later.wasm")
      : new URL(await urlOfSiteFile("later.wasm", ""), location.href).href,
  };
  // Where the page can wait for the second part, it does, so that it never stands still for the network.
  const fetchLater = async () => {
    if (typeof parts.later === "string") parts.later = await readSiteFile("later.wasm");
  };
  const draw = () => {
    try {
      return call("frame") !== "";
    } catch (error) {
      loop.setPaused(true);
      giveUp(new Error(`Snapyard stopped: ${error}. The address holds your map, so reload the page to go on.`));
      throw error;
    }
  };
  const loop = new FrameLoop(draw, () => {
    splash.hidden = true;
    textEntry.followField();
    updateMirror(loop.idle);
    settle();
  });
  /** @type {Call} */
  const command = (name, argument) => {
    loop.wake();
    return call(name, argument);
  };
  const workerUrl = await urlOfSiteFile("worker.js", "text/javascript");
  /** @param {Uint8Array} reply */
  const onReply = (reply) => command("reply", reply);
  const workerListeners = {
    sendToWorker: connectWorker(
      workerUrl,
      parts,
      onReply,
      async (message) => (await started, command("workerFailed", message)),
    ),
    ...connectSearchWorkers(workerUrl, parts, onReply, (message) => command("searchFailed", message)),
  };
  const started = startModule(
    parts,
    { canvas, drawGlyph },
    {
      ...hostListeners(command),
      ...fileListeners(command, element("chooser", HTMLInputElement), fetchLater),
      ...workerListeners,
    },
  );
  const [call, saved] = await Promise.all([started, currentFragment() ? "" : newestWorkFragment()]);
  const textEntry = connectTextEntry(canvas, element("keyboard", HTMLInputElement), call, command);
  const updateMirror = connectAccess(element("mirror", HTMLElement), canvas, call, command);
  command("start", `${surroundings()}\n${currentFragment() || saved}`);
  call("cores", String(navigator.hardwareConcurrency || 1));
  attach({ call, command, loop });
  followStoredLessons(command);
  connectInput(canvas, call, command);
  onNavigation(command);
  onSurroundingsChange(() => command("surroundings", surroundings()));
  surviveContextLoss(command, loop);
}

start().catch(giveUp);
