// What SDL leaves undone: the browser's own keys, pasting, a phone's keyboard, and waking the frame loop.

/** With Ctrl or Cmd, these are the app's. All other such chords stay the browser's. */
const appChords = /^([acxyz]|Arrow.+|Backspace|Delete|Home|End|Control|Meta|Shift)$/i;
/** Kept in the hidden input, so that a phone's Backspace always has something to delete. */
const padding = " ".repeat(64);

/** @typedef {import("./wasm-bridge.js").Call} Call */

/** @param {Call} call */
const isTyping = (call) => Boolean(JSON.parse(call("status")).typing);

/** @param {HTMLCanvasElement} canvas */
function leaveBrowserKeys(canvas) {
  let lastKey = "";
  /** @param {KeyboardEvent} event */
  const filter = (event) => {
    const altGraph = event.getModifierState("AltGraph");
    const chord = (event.ctrlKey || event.metaKey) && !altGraph && !appChords.test(event.key);
    const navigation = event.altKey && !altGraph && /^(Arrow.+|Home|d)$/.test(event.key);
    // Escape and then Tab leaves a frame, which would otherwise keep the keyboard for good.
    const leaving = event.key === "Tab" && lastKey === "Escape" && window.top !== window;
    if (event.target === canvas && (chord || navigation || leaving || /^F\d+$/.test(event.key)))
      event.stopPropagation();
    if (event.key !== "Shift") lastKey = event.key;
  };
  window.addEventListener("keydown", filter, { capture: true });
}

/**
 * A phone shows its keyboard only for a real input that was focused during a touch.
 * @param {HTMLCanvasElement} canvas
 * @param {HTMLInputElement} input
 * @param {Call} call
 * @param {Call} command
 */
function connectPhoneKeyboard(canvas, input, call, command) {
  let before = padding;
  let start = { x: 0, y: 0 };
  canvas.addEventListener(
    "touchstart",
    ({ changedTouches: [touch] }) => (start = { x: touch.clientX, y: touch.clientY }),
  );
  canvas.addEventListener("touchend", ({ changedTouches: [{ clientX, clientY }] }) => {
    /** @type {import("./api.js").Widget[]} */
    const widgets = JSON.parse(call("widgets"));
    const field = widgets.find(
      ({ takesText, x, y, width, height }) =>
        takesText && clientX >= x && clientX < x + width && clientY >= y && clientY < y + height,
    );
    if (!field || Math.hypot(clientX - start.x, clientY - start.y) > 8) return canvas.focus({ preventScroll: true });
    input.value = before = padding;
    input.ariaLabel = field.label;
    input.focus({ preventScroll: true });
    input.setSelectionRange(padding.length, padding.length);
  });
  // Phone keyboards rewrite whole words, so the change is found by comparing the text.
  input.addEventListener("input", () => {
    const [old, now] = [Array.from(before), Array.from(input.value)];
    let same = 0;
    while (same < old.length && old[same] === now[same]) same++;
    for (let gone = same; gone < old.length; gone++) command("key", "Backspace");
    command("type", now.slice(same).join(""));
    if (!input.value) input.value = padding;
    before = input.value;
  });
  input.addEventListener("keydown", ({ key }) => {
    if (key !== "Enter") return;
    command("key", "Enter");
    canvas.focus({ preventScroll: true });
  });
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
 * @param {HTMLInputElement} hiddenInput
 * @param {Call} call asks the app
 * @param {Call} command tells the app, and has it draw
 */
export function connectInput(canvas, hiddenInput, call, command) {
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
  document.addEventListener("paste", ({ clipboardData, target }) => {
    const text = clipboardData?.getData("text/plain") ?? "";
    if (target === hiddenInput) return;
    if (isTyping(call)) command("paste", text);
    else if (/#.+&/.test(text)) location.hash = text.trim().slice(text.trim().indexOf("#"));
  });
  if (/Mac|iPhone|iPad/.test(navigator.userAgent)) call("macKeys");
  leaveBrowserKeys(canvas);
  connectPhoneKeyboard(canvas, hiddenInput, call, command);
  followSize(canvas);
  if (window.top === window) canvas.focus();
}
