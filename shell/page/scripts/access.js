// Passes on what is done to the mirror's elements, and keeps the browser's focus and the app's on the same control.
import { enteredIn, Mirror } from "./mirror.js";

/** @typedef {import("./wasm-bridge.js").Call} Call */

/** While something moves, the mirror follows this often. */
const paceMs = 150;
const controls = "[tabindex], input, textarea";

/** @type {(target: unknown) => target is HTMLInputElement | HTMLTextAreaElement} */
const isInput = (target) => target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;

/**
 * @param {HTMLElement} root
 * @param {Call} command
 * @param {{followed: Element | null, byPointer: boolean}} focus the element that was focused to follow the app
 */
function passOnActions(root, command, focus) {
  /** @type {(how: string, target: EventTarget | null, text?: string) => void} */
  const operate = (how, target, text = "") => {
    const key = target instanceof HTMLElement && Number(target.dataset.key);
    if (key) command("operate", JSON.stringify({ how, key, text }));
  };
  root.addEventListener("focusin", ({ target }) => {
    if (target === focus.followed) return;
    Object.assign(focus, { followed: null, byPointer: false });
    operate("focus", target);
  });
  root.addEventListener("click", ({ target }) => isInput(target) || operate("press", target));
  root.addEventListener("input", ({ target }) => {
    if (!isInput(target)) return;
    target.dataset.ahead = "true";
    if (target.type !== "text") operate("enter", target, enteredIn(target));
  });
  root.addEventListener("change", ({ target }) => {
    if (!isInput(target) || target.type !== "text") return;
    delete target.dataset.ahead;
    operate("enter", target, target.value);
    command("refreshOutline");
  });
  root.addEventListener("focusout", ({ target }) => {
    if (!isInput(target)) return;
    delete target.dataset.ahead;
    command("refreshOutline");
  });
  /** @param {KeyboardEvent} event */
  const takeKey = (event) => {
    // After a click, Space and Enter keep their meaning as shortcuts.
    const presses = (event.key === "Enter" || event.key === " ") && !focus.byPointer;
    if (isInput(event.target) ? event.key !== "Escape" : presses) event.stopPropagation();
    if (isInput(event.target) || !presses || event.type !== "keydown") return;
    event.preventDefault();
    operate("press", event.target);
  };
  root.addEventListener("keydown", takeKey);
  root.addEventListener("keypress", takeKey);
}

/**
 * @param {HTMLElement} root holds the mirror
 * @param {HTMLCanvasElement} canvas
 * @param {Call} call asks the app
 * @param {Call} command tells the app, and has it draw
 * @returns {(isLast: boolean) => void} call after each frame
 */
export function connectAccess(root, canvas, call, command) {
  const mirror = new Mirror(root);
  /** @type {Parameters<typeof passOnActions>[2]} */
  const focus = { followed: null, byPointer: false };
  passOnActions(root, command, focus);
  let shownAt = -Infinity;
  let focusedKey = 0;
  /** @type {string | undefined} */
  let opener;

  /** @param {import("./mirror.js").Outline} outline */
  const followApp = ({ focused, byKeyboard, typing }) => {
    const element = focused === focusedKey || typing ? null : mirror.find(focused);
    focusedKey = focused;
    if (!element?.matches(controls) || element === document.activeElement || !document.hasFocus()) return;
    if (!byKeyboard && isInput(element)) return;
    Object.assign(focus, { followed: element, byPointer: !byKeyboard });
    element.focus({ preventScroll: true });
  };

  return (isLast) => {
    if (!isLast && performance.now() - shownAt < paceMs) return;
    shownAt = performance.now();
    const json = call("outline");
    if (!json) return;
    /** @type {import("./mirror.js").Outline} */
    const outline = JSON.parse(json);
    const before = root.contains(document.activeElement) ? /** @type {HTMLElement} */ (document.activeElement) : null;
    const hadPopup = root.querySelector(".dialog, .menu");
    mirror.show(outline.nodes);
    const popup = root.querySelector(".menu") ?? root.querySelector(".dialog");
    canvas.tabIndex = root.querySelector(".dialog") ? -1 : 0;
    if (!hadPopup) opener = before?.dataset.key;
    if (!before || before === document.activeElement) return followApp(outline);
    // The focused control has gone, or a dialog has come over it.
    focusedKey = outline.focused;
    const heir = popup?.querySelector(controls) ?? mirror.find(before.dataset.key ?? 0) ?? mirror.find(opener ?? 0);
    (heir instanceof HTMLElement && !focus.byPointer ? heir : canvas).focus({ preventScroll: true });
  };
}
