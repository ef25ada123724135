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
export const typeSize = (page) => page.locator("#screen .screen").evaluate((screen) => parseFloat(screen.style.fontSize));

export const grid = (page) => page.locator("#screen .screen").evaluate(({ dataset }) => [Number(dataset.columns), Number(dataset.rows)]);

// The middle of a cell, in the window.
export async function cell(page, column, row) {
  const [{ x, y, width, height }, [columns, rows]] = [await page.locator("#screen .screen").boundingBox(), await grid(page)];
  return { x: x + ((column + 0.5) * width) / columns, y: y + ((row + 0.5) * height) / rows };
}

// The same for where some words begin, in a row of narrow characters.
export async function spot(page, words) {
  const rows = await page.locator("#screen .row").allTextContents();
  const row = rows.findIndex((row) => row.includes(words));
  return cell(page, rows[row].indexOf(words), row);
}

// How many different colours the canvas has in one column of cells, between two rows.
export const inks = (page, column, from, to) =>
  page.locator("#screen canvas").evaluate((canvas, [column, from, to]) => {
    const [across, down] = [canvas.width / canvas.parentNode.dataset.columns, canvas.height / canvas.parentNode.dataset.rows];
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData((column + 0.25) * across, from * down, across / 2, (to - from) * down);
    return new Set(new Uint32Array(data.buffer)).size;
  }, [column, from, to]);

// A real finger's events, which the browser may take for scrolling.
export async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", from);
  for (const part of [0.25, 0.5, 0.75, 1]) await touch("touchMove", { x: from.x + part * (to.x - from.x), y: from.y + part * (to.y - from.y) });
  await touch("touchEnd");
}
