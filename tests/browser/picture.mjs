// Draws the README's picture of the live page again: node tests/browser/picture.mjs [target/valli.html]
// Run `cargo page` first. It needs what .ci/run installs for the browser tests.
import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const live = pathToFileURL(path.resolve(process.argv[2] ?? "target/valli.html"));
const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium"));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync), args: ["--disable-gpu", "--disable-background-networking"] });

const HEIGHT = 800;
const SCREENS = [[1080, "step=19", "light"], [360, "tour=1.6", "dark"]];

const page = await browser.newPage({ viewport: { width: 1480, height: HEIGHT + 2 } });
let images = "";
for (const [width, place, colorScheme] of SCREENS) {
  const screen = await browser.newPage({ viewport: { width, height: HEIGHT }, colorScheme, hasTouch: true });
  await screen.addInitScript(() => localStorage.setItem("valli.settings", '{"version":1,"has_visited":true}'));
  await screen.goto(`${live}#${place}`);
  await screen.locator("#main-button").waitFor();
  images += `<img style="border:1px solid #888;border-radius:14px" src="data:image/png;base64,${(await screen.screenshot()).toString("base64")}">`;
}
await page.setContent(`<body style="margin:0;display:flex;justify-content:space-between">${images}`);
await page.screenshot({ path: "assets/live-page.png", omitBackground: true });
await browser.close();
