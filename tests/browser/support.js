// Runs the real binary, and opens what it writes in Chromium.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const VALLI = path.resolve(process.env.VALLI ?? "target/debug/valli");
const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium"));

export const folder = mkdtempSync(path.join(tmpdir(), "valli-"));

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
  args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

export function valli(...args) {
  const env = { ...process.env, LC_ALL: "C.UTF-8", LANGUAGE: "en" };
  return execFileSync(VALLI, args, { cwd: folder, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
}

export const address = (name) => pathToFileURL(path.join(folder, name)).href;

export function exported(name, ...flags) {
  valli("export", "-o", name, ...flags);
  return address(name);
}

// The test fails on any console message, error or dialog, and on a request for anything but a test's own file.
export async function open(test, url, { files = [], expected = /^$/, prepare, ...options } = {}) {
  const page = await browser.newPage(options);
  const allowed = [url.split("#")[0], ...files];
  const faults = [];
  page.on("console", (message) => expected.test(message.text()) || faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push("a dialog") && dialog.dismiss());
  page.on("request", (request) => allowed.includes(request.url().split("#")[0]) || faults.push(request.url()));
  test.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await prepare?.(page);
  await page.goto(url);
  return page;
}

// Retries a check until it passes, since the page unpacks and plays in its own time.
export async function eventually(check) {
  for (let tries = 200; ; tries--) {
    try {
      return await check();
    } catch (error) {
      if (tries === 0) throw error;
      await new Promise((resume) => setTimeout(resume, 50));
    }
  }
}

// A page offers other tabs and keys than the terminal, and they are on the borders.
export const withoutBorders = (rows) => rows.map((row) => (/[─━]/.test(row) ? "" : row.trimEnd()));

// The size of the screen's text, in pixels.
export const typeSize = (page) => page.locator("#screen .screen").evaluate((screen) => 15 * screen.getScreenCTM().a);

// A real finger's events, which the browser may take for scrolling.
export async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", from);
  for (const part of [0.25, 0.5, 0.75, 1]) await touch("touchMove", { x: from.x + part * (to.x - from.x), y: from.y + part * (to.y - from.y) });
  await touch("touchEnd");
}
