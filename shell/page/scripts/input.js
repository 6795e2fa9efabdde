// What SDL leaves undone: the browser's own keys, pasting, and waking the frame loop.

/** With Ctrl or Cmd, these are the app's. All other such chords stay the browser's. */
const appChords = /^([acxyz]|Arrow.+|Backspace|Delete|Home|End|Control|Meta|Shift)$/i;

/** @typedef {import("./wasm-bridge.js").Call} Call */

/** @param {Call} call */
const isTyping = (call) => Boolean(JSON.parse(call("status")).typing);

function leaveBrowserKeys() {
  /** @param {KeyboardEvent} event */
  const filter = (event) => {
    const altGraph = event.getModifierState("AltGraph");
    const chord = (event.ctrlKey || event.metaKey) && !altGraph && !appChords.test(event.key);
    const navigation = event.altKey && !altGraph && /^(Arrow.+|Home|d)$/.test(event.key);
    // Tab goes through the mirror's elements, unless it ends typing in one of the app's own fields.
    const tab = event.key === "Tab" && document.activeElement?.id !== "keyboard";
    if (chord || navigation || tab || /^F\d+$/.test(event.key)) event.stopPropagation();
  };
  window.addEventListener("keydown", filter, { capture: true });
}

/**
 * SDL sizes the canvas when the window resizes. These are the other times when it must.
 * @param {HTMLCanvasElement} canvas
 */
function followSize(canvas) {
  const resize = () => window.dispatchEvent(new Event("resize"));
  const watchPixelRatio = () =>
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
      "change",
      () => resize() && watchPixelRatio(),
      { once: true },
    );
  watchPixelRatio();
  // iOS lays its keyboard over the page without resizing it.
  visualViewport?.addEventListener("resize", () => {
    const covered = visualViewport?.scale === 1 && visualViewport.height < innerHeight - 1;
    canvas.style.height = covered ? `${visualViewport?.height}px` : "";
    resize();
  });
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Call} call asks the app
 * @param {Call} command tells the app, and has it draw
 */
export function connectInput(canvas, call, command) {
  const waking = [
    "mousedown",
    "mouseup",
    "mousemove",
    "mouseout",
    "wheel",
    "touchstart",
    "touchmove",
    "touchend",
    "touchcancel",
  ];
  for (const type of [...waking, "keydown", "keyup", "focus", "blur", "resize"])
    window.addEventListener(type, () => command("wake"), { capture: true, passive: true });
  canvas.addEventListener("mousedown", () => canvas.focus({ preventScroll: true }));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  document.addEventListener("paste", (event) => {
    if (document.activeElement?.matches("#mirror input, #mirror textarea")) return;
    const text = event.clipboardData?.getData("text/plain") ?? "";
    event.preventDefault();
    if (isTyping(call)) command("paste", text.replaceAll("\t", "  "));
    else if (/#.+(&|%26|%2526)/s.test(text)) location.hash = text.trim().slice(text.trim().indexOf("#"));
  });
  if (/Mac|iPhone|iPad/.test(navigator.userAgent)) call("macKeys");
  leaveBrowserKeys();
  followSize(canvas);
  // The canvas shows a focus ring only once Tab has come back to it.
  canvas.dataset.quiet = "true";
  canvas.addEventListener("pointerdown", () => (canvas.dataset.quiet = "true"));
  window.addEventListener("keydown", ({ key }) => key === "Tab" && delete canvas.dataset.quiet, { capture: true });
  if (window.top === window) canvas.focus();
}
