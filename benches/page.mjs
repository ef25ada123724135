// The live page against its targets, in Chromium: node benches/page.mjs [target/valli.html]
// It needs what .ci/run installs for the browser tests.
import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

const { chromium } = createRequire(new URL("../tests/browser/", import.meta.url))("playwright-core");
const file = path.resolve(process.argv[2] ?? "target/valli.html");
const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium"));

const repeated = (key, times) => Array(times).fill(key);
const there = (times) => [...repeated("ArrowRight", times), ...repeated("ArrowLeft", times)];
const RUNS = [
  ["steps, example", "", repeated(there(25), 4).flat()],
  ["steps, prose", "sample=prose&step=900", there(100)],
  ["decode steps, prose", "sample=prose&decode&step=3000", there(100)],
  ["steps with a picture, example", "lens=auto", repeated(there(25), 4).flat()],
  ["moves, example", "arrange", repeated(there(11), 9).flat(), "Enter"],
  ["moves, prose", "arrange&sample=prose", there(100), "Enter"],
];

function report(name, figure, target, unit) {
  console.log(`${name.padEnd(50)}${figure.toFixed(1).padStart(8)} ${unit}${figure > target ? `  MISSED ${target}` : ""}`);
  if (figure > target) process.exitCode = 1;
}

// A task that is queued from an animation frame runs once that frame has been painted.
function watch() {
  const painted = (since) => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now() - since))));
  window.first = new Promise((done) => new MutationObserver(() => document.querySelector("#main-button") && done()).observe(document, { childList: true, subtree: true })).then(() => painted(0));
  addEventListener("keydown", (event) => (window.last = painted(event.timeStamp)), { capture: true });
}

report("the file", statSync(file).size / 1e6, 2, "MB");
for (const [width, height] of [[360, 740], [1366, 768], [1920, 1080]]) {
  for (const [name, place, keys, opening] of RUNS) {
    // A new browser each time, so that nothing is warm.
    const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync), args: ["--disable-gpu", "--disable-background-networking"] });
    const page = await browser.newPage({ viewport: { width, height } });
    // The browser's own start-up goes on for a while, and is not the page's.
    await page.waitForTimeout(1500);
    await page.addInitScript(watch);
    await page.goto(`${pathToFileURL(file)}#${place}`);
    report(`${width}×${height} ${name}: first screen`, await page.evaluate(() => first), 1000, "ms");
    if (opening) await page.keyboard.press(opening);
    const times = [];
    for (const key of keys) {
      await page.keyboard.press(key);
      times.push(await page.evaluate(() => last));
    }
    times.sort((a, b) => a - b);
    report(`${width}×${height} ${name}: p99 (median ${times[times.length >> 1].toFixed(0)})`, times[Math.ceil(0.99 * times.length) - 1], 33, "ms");
    await browser.close();
  }
}
