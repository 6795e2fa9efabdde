// The app's controls are pixels on a canvas. This keeps an unseen element over each, for screen readers and the keyboard.

/**
 * One entry of the app's outline: see web/ui/outline.hpp.
 * @typedef {object} Item
 * @property {keyof typeof forms} role
 * @property {string} name
 * @property {number} key
 * @property {number} depth
 * @property {number[]} box x, y, width and height
 * @property {string} value
 * @property {string} help
 * @property {number} share
 * @property {boolean} on
 * @property {boolean} disabled
 */
/** @typedef {{nodes: Item[], focused: number, byKeyboard: boolean, typing: boolean}} Outline */

/** For each role: its tag, its ARIA role, and the attribute that says whether it is on. */
const forms = {
  text: ["p"],
  heading: ["h2"],
  picture: ["div", "img"],
  button: ["div", "button", "aria-pressed"],
  fold: ["div", "button", "aria-expanded"],
  checkbox: ["div", "checkbox", "aria-checked"],
  radio: ["div", "radio", "aria-checked"],
  slider: ["input"],
  field: ["input"],
  editor: ["textarea"],
  group: ["div", "group"],
  radiogroup: ["div", "radiogroup"],
  menu: ["div", "group"],
  dialog: ["div", "dialog"],
};
const containers = new Set(["group", "radiogroup", "menu", "dialog"]);
const sliderSteps = 100;

/** @param {string} text */
const withoutIcons = (text) => text.replace(/\p{Co}/gu, "").trim();

/**
 * @param {Element} element
 * @param {Record<string, string | boolean | null>} attributes null takes one away
 */
function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

/** @param {Item} item */
function createElement({ role, key }) {
  const [tag, ariaRole, state] = forms[role];
  const element = document.createElement(tag);
  element.className = containers.has(role) ? role : `leaf ${role}`;
  if (key) element.dataset.key = `${key}`;
  if (ariaRole) element.setAttribute("role", ariaRole);
  if (state) element.tabIndex = 0;
  if (role === "dialog") element.ariaModal = "true";
  if (role === "slider") Object.assign(element, { type: "range", max: sliderSteps });
  if (role === "field" || role === "editor") Object.assign(element, { spellcheck: false, autocomplete: "off" });
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {Item} item
 */
function updateElement(element, { role, name, box, value, help, share, on, disabled }) {
  const [, ariaRole, state] = forms[role];
  const isInput = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  if (ariaRole || isInput) setAttributes(element, { "aria-label": withoutIcons(name) || "Untitled" });
  if (containers.has(role)) return;
  const [left, top, width, height] = box.map((length) => `${Math.round(length)}px`);
  Object.assign(element.style, { left, top, width, height });
  const words = role === "button" ? withoutIcons(value) : "";
  setAttributes(element, {
    "aria-description": [words, help === name ? "" : help].filter(Boolean).join(" ") || null,
    "aria-disabled": disabled || null,
    "aria-valuetext": role === "slider" ? value : null,
    ...(state && { [state]: role === "button" ? on || null : on }),
  });
  if (isInput) {
    // What is being typed or slid is ahead of the app.
    if (element.dataset.ahead) return;
    const content = role === "slider" ? `${Math.round(share * sliderSteps)}` : value;
    if (element.value !== content) element.value = content;
  } else if (role !== "picture") {
    const content = `${withoutIcons(name)} ${words}`.trim();
    if (element.textContent !== content) element.textContent = content;
  }
}

/**
 * Moves no element that stays, for that would take its focus.
 * @param {Element} parent
 * @param {HTMLElement[]} children
 */
function setChildren(parent, children) {
  const kept = new Set(children);
  for (const child of [...parent.children]) if (!kept.has(/** @type {HTMLElement} */ (child))) child.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

export class Mirror {
  /** @type {Map<string, HTMLElement>} */
  #elements = new Map();
  #root;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
  }

  /** @param {number | string} key */
  find = (key) => /** @type {HTMLElement | null} */ (this.#root.querySelector(`.leaf[data-key="${key}"]`));

  /** @param {Item[]} items */
  show(items) {
    /** @type {Map<string, HTMLElement>} */
    const elements = new Map();
    /** @type {[HTMLElement, HTMLElement[]][]} */
    const open = [[this.#root, []]];
    const families = [...open];
    let [lastKey, textsSince] = [0, 0];
    for (const item of items) {
      if (!item.key && !withoutIcons(item.name)) continue;
      [lastKey, textsSince] = item.key ? [item.key, 0] : [lastKey, textsSince + 1];
      const id = `${item.role} ${lastKey} ${textsSince}`;
      const element = this.#elements.get(id) ?? createElement(item);
      elements.set(id, element);
      updateElement(element, item);
      open.length = Math.min(open.length, item.depth + 1);
      open[open.length - 1][1].push(element);
      if (!containers.has(item.role)) continue;
      open.push([element, []]);
      families.push(open[open.length - 1]);
    }
    this.#elements = elements;
    for (const [parent, children] of families) setChildren(parent, children);
  }
}

/** @param {HTMLInputElement | HTMLTextAreaElement} input */
export const enteredIn = (input) => (input.type === "range" ? `${Number(input.value) / sliderSteps}` : input.value);
