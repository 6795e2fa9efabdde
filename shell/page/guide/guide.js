// Brings the guide's figures to life. They share one embedded playground, which lies over the one that is most in sight.

/** @typedef {{pieces: unknown[], end: {reason: string}, navigation: {connectivity: number}}} Made */

/** @type {Record<string, ((map: Made) => string) | undefined>} */
const readouts = {
  size: ({ pieces, end }) =>
    `${pieces.length} ${pieces.length === 1 ? "piece" : "pieces"}${end.reason === "complete" ? "" : `, ${end.reason}`}`,
  connectivity: ({ navigation }) => `Connectivity ${Math.round(100 * navigation.connectivity)}%`,
};

const frame = Object.assign(document.createElement("iframe"), { title: "The figure, in 3D", inert: true });
/** While the frame is inert, the wheel and fingers scroll the page. */
const grip = Object.assign(document.createElement("button"), { type: "button" });
/** @type {HTMLElement | undefined} */
let current;
/** @type {Promise<{load: (link: string) => Promise<Made>}> | undefined} */
let playground;
let isLoading = false;

/** @type {(figure: HTMLElement, selector: string) => HTMLElement} */
const partOf = (figure, selector) => /** @type {HTMLElement} */ (figure.querySelector(selector));

/** @param {HTMLElement} figure */
function linkOf(figure) {
  const controls = /** @type {NodeListOf<HTMLInputElement>} */ (figure.querySelectorAll("[name]"));
  const settings = Array.from(controls, ({ name, value }) => `${name}=${value}`);
  return `#${[figure.dataset.recipe, ...settings].join("&")}&viewpoint=orbit&v=1`;
}

/** @param {boolean} held */
function setHeld(held) {
  frame.inert = !held;
  grip.textContent = held ? "Let go" : "Turn it";
}

function placeFrame() {
  if (!current) return;
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = partOf(current, ".stage");
  const [left, top, width, height] = [offsetLeft, offsetTop, offsetWidth, offsetHeight].map((length) => `${length}px`);
  Object.assign(frame.style, { left, top, width, height });
}

/** @param {string} link */
function startPlayground(link) {
  frame.src = `index.html${link.replace("&v=1", "&mode=embed&v=1")}`;
  document.querySelector("main")?.append(frame);
  return new Promise((resolve) => frame.addEventListener("load", () => resolve(Object(frame.contentWindow).snapyard)));
}

/** One map at a time, and then whatever is wanted by then. */
async function update() {
  if (isLoading || !current) return;
  isLoading = true;
  const [figure, link] = [current, linkOf(current)];
  const output = partOf(figure, "output");
  try {
    const map = await (await (playground ??= startPlayground(link))).load(link);
    output.textContent = readouts[figure.dataset.says ?? ""]?.(map) ?? "";
    if (figure === current) frame.classList.add("ready");
  } catch (error) {
    output.textContent = `This figure cannot run here: ${Object(error).message}`;
  }
  isLoading = false;
  if (linkOf(current) !== link) update();
}

/** @param {HTMLElement} figure */
function moveTo(figure) {
  if (figure === current) return;
  current = figure;
  frame.classList.remove("ready");
  partOf(figure, ".stage").append(grip);
  setHeld(false);
  placeFrame();
  update();
}

/** @param {HTMLElement} figure */
function connect(figure) {
  const form = partOf(figure, "form");
  const change = () => {
    partOf(figure, "figcaption a").setAttribute("href", `index.html${linkOf(figure)}`);
    moveTo(figure);
    update();
  };
  form.hidden = false;
  form.addEventListener("input", change);
  const seed = form.querySelector("button");
  seed?.addEventListener("click", () => {
    seed.value = `${Number(seed.value) + 1}`;
    change();
  });
  partOf(figure, ".stage").addEventListener("click", ({ target }) => {
    moveTo(figure);
    setHeld(target !== grip || frame.inert);
  });
}

/** @type {Map<HTMLElement, number>} */
const inSight = new Map();
const watcher = new IntersectionObserver(
  (entries) => {
    for (const { target, intersectionRatio } of entries)
      inSight.set(/** @type {HTMLElement} */ (target), intersectionRatio);
    const [[figure, share]] = [...inSight].sort((a, b) => b[1] - a[1]);
    if (share > 0.2 && (!current || share > (inSight.get(current) ?? 0) + 0.1)) moveTo(figure);
  },
  { threshold: [0, 0.25, 0.5, 0.75, 1] },
);
for (const figure of document.querySelectorAll("figure")) {
  connect(figure);
  watcher.observe(figure);
}
new ResizeObserver(placeFrame).observe(document.body);
window.addEventListener("resize", placeFrame);
