// Drives the built site in Firefox, which has WebGL2 only with a display, and so gets a virtual one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import puppeteer from "puppeteer-core";
import { serve } from "../../tools/site/server.js";
import { findProgram, siteFolder } from "./browser.js";

/** Opens the page, and waits for its first map. */
export async function visitInFirefox(viewport = { width: 640, height: 480 }) {
  const server = await serve(siteFolder, 0, "/some/project/");
  const display = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1600x1100x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  let browser;
  const close = async () => {
    await browser?.close();
    display.kill();
    server.close();
  };
  try {
    const [number] = await once(display.stdout, "data");
    browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
      headless: false,
      timeout: 120_000,
      protocolTimeout: 600_000,
      env: { ...process.env, DISPLAY: `:${String(number).trim()}` },
      extraPrefsFirefox: { "webgl.force-enabled": true, "ui.prefersReducedMotion": 1 },
    });
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewport(viewport);
    await page.goto(server.url, { timeout: 120_000 });
    await page.evaluate(() => window.snapyard.ready.then(() => true));
    return { page, errors, close };
  } catch (error) {
    await close();
    throw error;
  }
}
