// What the live page's tests share.
import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import path from "node:path";

import { address, eventually, folder, open } from "./support.js";

export const file = path.join(folder, "valli.html");
copyFileSync(process.env.VALLI_PAGE ?? path.join(process.env.CARGO_TARGET_DIR ?? "target", "valli.html"), file);
export const live = address("valli.html");

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1366, height: 768 } };

export const started = (page) => page.locator("#main-button").waitFor();

export async function visit(test, place, options = DESKTOP) {
  const page = await open(test, `${live}#${place}`, options);
  await started(page);
  return page;
}

// Opens a page of someone else's, with the live page in a frame.
export async function embed(test, html, options = {}) {
  writeFileSync(path.join(folder, "host.html"), html);
  const host = await open(test, address("host.html"), { files: [live], ...DESKTOP, ...options });
  await started(host.frameLocator("iframe"));
  return [host, host.frameLocator("iframe")];
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const link = (page, name) => page.getByRole("link", { name, exact: true });

export const sees = (page, words, where = "#app") =>
  eventually(async () => {
    const shown = await page.locator(where).textContent();
    assert.ok(words.test?.(shown) ?? shown.includes(words), `no ${words} in ${shown}`);
  });

export const hasAddress = (page, place) => eventually(async () => assert.equal(await page.evaluate(() => location.hash.slice(1)), place));

// The page ends each address that it writes with its language.
export const isAt = (page, place) => hasAddress(page, place.includes("lang=") ? place : `${place}&lang=en`);

// The address of a file or a long text has an id of nine digits.
export const isAtOwn = (page, before = "") =>
  eventually(async () => assert.match(await page.evaluate(() => location.hash.slice(1)), new RegExp(`^${before}own=\\d{9}&lang=en$`)));

export const go = (page, way) => page.evaluate((way) => history[way](), way);

// By how many pixels each of these parts lies outside the room above the bar.
export const outOfView = (page, parts) =>
  page.locator(parts).evaluateAll((parts) => {
    const floor = document.getElementById("bar").getBoundingClientRect().top;
    const hidden = ({ top, bottom }) => Math.round(Math.max(0, -top) + Math.max(0, bottom - floor));
    return parts.map((part) => [part.textContent.slice(0, 20), hidden(part.getBoundingClientRect())]).filter(([, pixels]) => pixels > 0);
  });

// A tap that comes long enough after the last not to be the second half of a double tap.
export async function tapAgain(locator) {
  await new Promise((resume) => setTimeout(resume, 400));
  await locator.tap();
}

export const spells = (page, word) => eventually(async () => assert.equal((await page.locator(".tile").allTextContents()).join(""), word));

export async function press(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

export async function middle(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

// Sends a paste or a drop. A file is its name, its type, and its bytes or how many there are.
export const transfer = (page, kind, { text, file }) =>
  page.evaluate(([kind, text, file]) => {
    const data = new DataTransfer();
    if (text) data.setData("text/plain", text);
    if (file) data.items.add(new File([new Uint8Array(file[2])], file[0], { type: file[1] }));
    const event = kind === "paste" ? new ClipboardEvent(kind, { clipboardData: data, bubbles: true }) : new DragEvent(kind, { dataTransfer: data, bubbles: true });
    document.body.dispatchEvent(event);
  }, [kind, text, file]);

export const drop = (page, name, bytes) => transfer(page, "drop", { file: [name, "", typeof bytes === "number" ? bytes : [...bytes]] });

// The first chapter's answers, worked by hand. A word after > is one to be made by moving letters.
export const FIRST_CHAPTER = (
  ">ppe|>ppepe|6|2|15|20|24|5|6 4 2|rep|10|60|>eprppe|47|42|1|acn 7 1 15 22|3 6 3 4 0 deemed"
).split("|");

// The moves, each from an index to an index, that turn these letters into a word.
export function* moves(letters, word) {
  for (const [to, wanted] of [...word].entries()) {
    const from = letters.indexOf(wanted, to);
    letters.splice(to, 0, ...letters.splice(from, 1));
    if (from !== to) yield [from, to];
  }
}
