// Drives the built site in Chromium, as a visitor would: by pointer, finger and keys.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { serve } from "../../tools/site/server.js";
import { root } from "./program.js";

export const siteFolder = path.join(root, "build/site");
/** A point in the right panel of the usual window. */
export const inResults = { x: 1100, y: 400 };
export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** The program that an environment variable names, or else the first of `names` on PATH. */
export function findProgram(variable, names) {
  const onPath = names.flatMap((name) =>
    process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)),
  );
  return (
    process.env[variable] ?? onPath.find(existsSync) ?? assert.fail(`no ${names[0]} on PATH; set ${variable} to one`)
  );
}

/** Serves the site under a sub-path, as GitHub Pages does, and starts a browser. */
export async function startSite(extraArguments = []) {
  const server = await serve(siteFolder, 0, "/some/project/");
  const quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
  const browser = await chromium.launch({
    executablePath: findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", ...quiet, ...extraArguments],
  });
  return {
    url: server.url,
    /**
     * Opens the page in a new profile. Frames are slow in software, so motion is reduced unless asked for, and nothing
     * is drawn unless the test will look at pixels and says `draw`.
     */
    async visit({ address = server.url, fragment = "", prepare, wait = true, draw = false, ...options } = {}) {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 800 },
        reducedMotion: "reduce",
        permissions: ["clipboard-read", "clipboard-write"],
        ...options,
      });
      const visitor = new Visitor(await context.newPage(), Boolean(options.hasTouch));
      if (!draw && !process.env.PICTURES) await context.addInitScript(drawNothing);
      await prepare?.(visitor.page);
      await visitor.page.goto(address + fragment);
      if (wait) await visitor.settle();
      return visitor;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export class Visitor {
  errors = [];

  constructor(page, byTouch) {
    this.page = page;
    this.byTouch = byTouch;
    page.setDefaultTimeout(Number(process.env.PATIENCE ?? 120) * 1000);
    page.on("pageerror", (error) => this.errors.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error" || /GL_INVALID|INVALID_(OPERATION|VALUE|ENUM)/.test(message.text()))
        this.errors.push(message.text());
    });
  }

  /** Calls a member of `window.snapyard`. */
  api = (member, argument) => this.page.evaluate(([name, value]) => window.snapyard[name](value), [member, argument]);
  until = (test, argument) => this.page.waitForFunction(test, argument, { polling: 25 });
  announced = () => this.page.textContent("#live");
  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());
  labels = async () => (await this.api("widgets")).map(({ label }) => label);

  /** Waits until the page has drawn all that it has to, or for some frames if something keeps moving. */
  async settle() {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await this.until(() => {
      const view = window.snapyard?.view();
      window.settlingFrom ??= view?.frames;
      const done = view && (view.idle || ((view.playing || view.walker) && view.frames > window.settlingFrom + 4));
      if (done) window.settlingFrom = undefined;
      return done;
    });
  }

  async widget(label) {
    const found = (await this.api("widgets")).find((widget) => widget.label === label);
    return found ?? assert.fail(`no control "${label}" among: ${await this.labels()}`);
  }

  /** Scrolls the panel that `beside`, a label or a point, is in until the control is wholly in sight. */
  async scrollTo(label, beside) {
    const { x, y } = typeof beside === "string" ? await this.widget(beside) : beside;
    await this.page.mouse.move(x - 4, y);
    for (
      let turn = 0;
      turn < 40 && !(await this.api("widgets")).some((w) => w.label === label && w.height > 14);
      turn++
    ) {
      await this.page.mouse.wheel(0, 200);
      await this.settle();
    }
  }

  async clickAt(x, y) {
    await (this.byTouch ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y));
    await this.settle();
  }

  /** Clicks a point of the 3D view. */
  async clickPoint(point) {
    await this.clickAt(...(await this.api("project", point)));
  }

  /** Drags a handle by as much as lies between two points of the 3D view. */
  async pull(handle, from, to) {
    const { x, y, width, height } = await this.widget(handle);
    const [start, end] = [await this.api("project", from), await this.api("project", to)];
    const grip = [x + width / 2, y + height / 2];
    await this.drag([grip, grip.map((value, axis) => value + end[axis] - start[axis])]);
  }

  async clickAll(...labels) {
    for (const label of labels) await this.click(label);
  }

  /** Answers the file dialog that the control opens. */
  async choose(label, files) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.click(label)]);
    await this.page.evaluate(() => (document.querySelector("#live").textContent = ""));
    await chooser.setFiles(files);
    await this.until(() => document.querySelector("#live").textContent !== "");
    await this.settle();
  }

  /** Drops files and folders from the disk on the page. */
  async drop(...files) {
    this.session ??= await this.page.context().newCDPSession(this.page);
    await this.page.evaluate(() => (document.querySelector("#live").textContent = ""));
    for (const type of ["dragEnter", "dragOver", "drop"])
      await this.session.send("Input.dispatchDragEvent", {
        type,
        x: 200,
        y: 200,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    await this.until(() => document.querySelector("#live").textContent !== "");
    await this.settle();
  }

  async click(label, across = 0.5) {
    const { x, y, width, height } = await this.widget(label);
    await this.clickAt(x + width * across, y + height / 2);
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settle();
    }
  }

  async type(label, text) {
    await this.click(label);
    await this.page.keyboard.type(text);
    await this.press("Enter");
  }

  async drag(points, button = "left") {
    await this.page.mouse.move(...points[0]);
    await this.page.mouse.down({ button });
    await this.settle();
    for (const point of points.slice(1)) {
      await this.page.mouse.move(...point);
      await this.settle();
    }
    await this.page.mouse.up({ button });
    await this.settle();
  }

  /** Each pose lists where every finger is. `held` runs before they lift. */
  async touch(poses, held) {
    this.session ??= await this.page.context().newCDPSession(this.page);
    const send = async (type, fingers) => {
      await this.session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
      });
      await this.settle();
    };
    for (const [index, fingers] of poses.entries()) await send(index === 0 ? "touchStart" : "touchMove", fingers);
    await held?.();
    await send("touchEnd", []);
  }

  /** The bytes of the file that `act` makes the page save. */
  async saved(act) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), act()]);
    return Buffer.concat(await (await download.createReadStream()).toArray());
  }

  async pixels(clip) {
    assert.ok(!(await this.page.evaluate(() => window.drawsNothing)), "this visit must say `draw: true`");
    return PNG.sync.read(await this.page.screenshot({ clip }));
  }

  /** With PICTURES set to a folder, takes one of the manual's pictures. */
  async illustrate(name) {
    if (!process.env.PICTURES) return;
    await this.page.mouse.move(5, 5);
    await this.settle();
    await this.page.screenshot({ path: path.join(process.env.PICTURES, `${name}.png`) });
  }

  /** Fails if the page reported any error. */
  async leave() {
    await this.page.context().close();
    assert.deepEqual(this.errors, []);
  }
}

/** Runs in the page. Setting `window.drawsNothing` to false lets later frames through. */
export function drawNothing() {
  window.drawsNothing = true;
  const { prototype } = WebGL2RenderingContext;
  for (const name of Object.keys(prototype).filter((key) =>
    /^(draw(Arrays|Elements)|clear$|blitFramebuffer)/.test(key),
  )) {
    const draw = prototype[name];
    prototype[name] = function (...values) {
      if (!window.drawsNothing) draw.apply(this, values);
    };
  }
}

/** Runs in the page. A short draw costs the main thread as much as a long one, which in software takes seconds. */
export function drawLittle() {
  const { drawArraysInstanced } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawArraysInstanced = function (mode, first, count) {
    drawArraysInstanced.call(this, mode, first, Math.min(count, 3000), 1);
  };
}
