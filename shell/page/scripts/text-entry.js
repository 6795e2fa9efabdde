// Input methods, dead keys and phone keyboards work only on a real input. So while one of the app's fields is being
// typed in, a hidden input has the focus, and each change to its text is passed on.

/** @typedef {import("./wasm-bridge.js").Call} Call */

/** Kept in the hidden input, so that Backspace always has something to delete. */
const padding = " ".repeat(64);
/** These act on the app's field, and not on the hidden one. */
const editingKeys = /^(Arrow.+|Page.+|Home|End|Delete|Insert|Tab|Escape)$/;
const modifierKeys = /^(Shift|Control|Alt|AltGraph|Meta)$/;
/** In CSS pixels. A finger that moves further is scrolling. */
const longestTap = 8;

/**
 * @param {HTMLInputElement} input
 * @param {Call} command
 * @returns {() => void} forgets what was typed, for when the app's caret has moved
 */
function passOnText(input, command) {
  let before = padding;
  const restart = () => {
    input.value = before = padding;
    input.setSelectionRange(padding.length, padding.length);
  };
  // Input methods rewrite whole words, so the change is found by comparing the text.
  input.addEventListener("input", () => {
    const [old, now] = [Array.from(before), Array.from(input.value)];
    let same = 0;
    while (same < old.length && old[same] === now[same]) same++;
    for (let gone = same; gone < old.length; gone++) command("key", "Backspace");
    command("type", now.slice(same).join(""));
    before = input.value;
    if (!before) restart();
  });
  input.addEventListener("keypress", (event) => event.stopPropagation());
  input.addEventListener("keydown", (event) => {
    if (modifierKeys.test(event.key)) return;
    // Safari ends a composition before the key that ended it comes, and marks that key by this code alone.
    const composing = event.isComposing || event.keyCode === 229;
    const chord = (event.ctrlKey || event.metaKey) && !event.altKey && !event.getModifierState("AltGraph");
    if (!composing && event.key === "Enter") {
      // A phone's Enter has no key code that SDL knows.
      event.stopPropagation();
      command("key", "Enter");
    } else if (!composing && (chord || editingKeys.test(event.key))) {
      event.preventDefault();
      restart();
    } else {
      event.stopPropagation();
    }
  });
  document.addEventListener("paste", restart);
  return restart;
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Call} call
 * @param {(field: import("./api.js").Widget | undefined) => void} listener told of each touch's end
 */
function onFieldTap(canvas, call, listener) {
  let start = { x: 0, y: 0 };
  canvas.addEventListener(
    "touchstart",
    ({ changedTouches: [touch] }) => (start = { x: touch.clientX, y: touch.clientY }),
  );
  canvas.addEventListener("touchend", ({ changedTouches: [{ clientX, clientY }] }) => {
    /** @type {import("./api.js").Widget[]} */
    const widgets = Math.hypot(clientX - start.x, clientY - start.y) > longestTap ? [] : JSON.parse(call("widgets"));
    listener(
      widgets.find(
        ({ takesText, x, y, width, height }) =>
          takesText && clientX >= x && clientX < x + width && clientY >= y && clientY < y + height,
      ),
    );
  });
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {HTMLInputElement} input
 * @param {Call} call asks the app
 * @param {Call} command tells the app, and has it draw
 */
export function connectTextEntry(canvas, input, call, command) {
  const restart = passOnText(input, command);
  const takeFocus = () => {
    input.focus({ preventScroll: true });
    restart();
  };
  // A phone shows its keyboard only for an input that is focused during a touch, and should show none for a scroll.
  let byFinger = false;
  canvas.addEventListener("pointerdown", ({ pointerType }) => (byFinger = pointerType === "touch"));
  canvas.addEventListener("keydown", () => (byFinger = false));
  onFieldTap(canvas, call, (field) => {
    if (!field) return canvas.focus({ preventScroll: true });
    input.ariaLabel = field.label;
    takeFocus();
  });

  let wasTyping = false;
  return {
    /** Call after each frame. */
    followField() {
      const caret = call("caret");
      if (caret) {
        // An input method shows its candidates beside the input.
        const [left, top, height] = caret.split(" ").map((number) => `${number}px`);
        Object.assign(input.style, { left, top, height });
        if (!byFinger && document.activeElement?.matches("#canvas, #mirror div")) takeFocus();
      } else if (wasTyping && document.activeElement === input) {
        canvas.focus({ preventScroll: true });
      }
      wasTyping = caret !== "";
    },
  };
}
