import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { address, eventually, exported, folder, open, valli } from "./support.js";

const example = exported("example.html", "--sample", "hidehohedehe");
const PHONES = [{ width: 360, height: 740 }, { width: 740, height: 360 }];

// The player offers fewer tabs and keys, which are on the borders and in the last row.
const withoutKeys = (rows) => rows.slice(0, -1).map((row) => (/[─━]/.test(row) ? "" : row.trimEnd()));

// Waits until the page shows what `valli snapshot` draws.
async function shows(page, step, ...flags) {
  const expected = withoutKeys(valli("snapshot", "--step", `${step}`, ...flags).split("\n").slice(0, -1));
  await eventually(async () => assert.deepEqual(withoutKeys(await page.locator("#screen text").allTextContents()), expected));
}

const hash = (page) => page.evaluate(() => location.hash);
const isDark = (page) => page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128);

test("the keys do what they do in the viewer", async (t) => {
  const page = await open(t, example);
  await shows(page, 0);
  const moves = [
    ["ArrowLeft", 0], ["ArrowRight", 1], ["l", 2], ["]", 6], ["]", 11], ["End", 25], ["ArrowRight", 25],
    ["h", 24], ["[", 17], ["[", 11], ["l", 12], ["l", 13], ["D", 11, "--decode"], ["d", 0], ["G", 25], ["g", 0],
    ["d", 0, "--decode"], ["End", 29, "--decode"], ["L", 29, "--decode", "--lang", "ja"], ["L", 29, "--decode"],
  ];
  for (const [key, ...expected] of moves) {
    await page.keyboard.press(key);
    await shows(page, ...expected);
  }
  assert.equal(await hash(page), "#decode&step=29");
});

test("Tab goes round the lenses, and Escape lets it reach the controls", async (t) => {
  const page = await open(t, `${example}#step=13`);
  const lenses = await page.locator("#lenses button").evaluateAll((all) => all.map((one) => one.id.slice(5)));
  assert.ok(lenses.includes("pascal") && lenses.includes("sizes"));
  for (const lens of [...lenses.slice(1), lenses[0]]) {
    await page.keyboard.press("Tab");
    assert.equal(await page.getAttribute(`#lens-${lens}`, "aria-pressed"), "true");
    // This one names keys inside its pane.
    if (lens !== "neighbours") await shows(page, 13, "--lens", lens);
  }
  await page.keyboard.press("Shift+Tab");
  await shows(page, 13, "--lens", lenses.at(-1));
  for (const key of ["Escape", "Tab", "Space"]) await page.keyboard.press(key);
  await shows(page, 14, "--lens", lenses.at(-1));
});

test("a tab on the screen can be clicked", async (t) => {
  const page = await open(t, `${example}#step=13`);
  const name = await page.textContent("#lens-sizes");
  const { x, y } = await page.locator("#screen text", { hasText: name }).evaluate((row, name) => {
    const { x, y } = row.getEndPositionOfChar(row.textContent.indexOf(name)).matrixTransform(row.getScreenCTM());
    return { x: x + 3, y: y - 3 };
  }, name);
  await page.mouse.click(x, y);
  await shows(page, 13, "--lens", "sizes");
});

test("a link opens its step, and the address keeps the place", async (t) => {
  const page = await open(t, `${example}#decode&step=10`);
  await shows(page, 10, "--decode");
  const links = [["step=13", 13], ["step=999", 25], ["step=x&lens=x", 0], ["step=9&lens=sizes&lang=ja", 9, "--lens", "sizes", "--lang", "ja"]];
  for (const [link, ...expected] of links) {
    await page.goto(`${example}#${link}`);
    await shows(page, ...expected);
  }
  await page.keyboard.press("ArrowRight");
  await page.reload();
  await shows(page, 10, "--lens", "sizes", "--lang", "ja");
});

for (const viewport of PHONES) {
  test(`the buttons work on a phone that is ${viewport.width} wide`, async (t) => {
    const page = await open(t, example, { viewport, hasTouch: true, isMobile: true });
    const taps = [
      ["next", 1], ["next-symbol", 6], ["last", 25], ["back", 24], ["previous-symbol", 17], ["first", 0],
      ["decode", 0, "--decode"], ["encode", 0], ["lens-sizes", 0, "--lens", "sizes"],
      ["language", 0, "--lens", "sizes", "--lang", "ja"],
    ];
    for (const [id, ...expected] of taps) {
      await page.tap(`#${id}`);
      await shows(page, ...expected);
    }
    for (const element of await page.locator("button, input, #screen text").all()) {
      const { x, y, width, height } = await element.boundingBox();
      assert.ok(x >= -1 && y >= -1 && x + width <= viewport.width + 1 && y + height <= viewport.height + 1);
    }
  });
}

test("it plays at the chosen speed and stops at the end, and the timeline seeks", async (t) => {
  const page = await open(t, example);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press("Space");
  await page.clock.runFor(3500);
  await shows(page, 3);
  await page.click("#faster");
  await page.clock.runFor(2100);
  await page.keyboard.press("Space");
  await page.clock.runFor(5000);
  await shows(page, 7);
  await page.locator("#timeline").fill("20");
  await shows(page, 20);
  await page.click("#play");
  await page.clock.runFor(9000);
  await shows(page, 25);
  assert.equal(await page.getAttribute("#play", "aria-pressed"), "false");
});

test("it follows the system's theme, unless it was given one", async (t) => {
  const page = await open(t, example, { colorScheme: "dark" });
  assert.ok(await isDark(page));
  await page.emulateMedia({ colorScheme: "light" });
  await eventually(async () => assert.ok(!(await isDark(page))));
  await page.click("#theme");
  assert.ok(await isDark(page));
  const light = exported("light.html", "--theme", "light", "--steps", "0");
  assert.ok(!(await isDark(await open(t, light, { colorScheme: "dark" }))));
});

test("the screen can be copied, and wide characters keep the rows as long as each other", async (t) => {
  const flags = ["--sample", "japanese", "--lang", "ja"];
  const page = await open(t, `${exported("wide.html", ...flags)}#step=2`);
  await shows(page, 2, ...flags);
  const copied = await page.evaluate(() => {
    getSelection().selectAllChildren(document.getElementById("screen"));
    return getSelection().toString();
  });
  const rows = await page.locator("#screen text").allTextContents();
  assert.deepEqual(withoutKeys(copied.split("\n").slice(0, rows.length)), withoutKeys(rows));
  const ends = await page.locator("#screen text").evaluateAll((all) => all.map((row) => row.getBoundingClientRect().right));
  assert.ok(Math.max(...ends) - Math.min(...ends) < 3, `${ends}`);
});

test("the narration is announced", async (t) => {
  const page = await open(t, `${example}#step=12`);
  await page.keyboard.press("ArrowRight");
  await shows(page, 13);
  const announced = await page.locator("[aria-live=polite]").textContent();
  const letters = (text) => text.replace(/\s/g, "");
  assert.ok(announced.length > 20 && letters(valli("trace", "--steps", "13")).includes(letters(announced)));
});

test("printing gives one step to a page", async (t) => {
  const page = await open(t, `${example}#decode`);
  await shows(page, 0, "--decode");
  for (const paper of [{ preferCSSPageSize: true }, { format: "A4" }]) {
    const pdf = (await page.pdf(paper)).toString("latin1");
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, 30);
  }
});

test("a range holds its steps and those that match them", async (t) => {
  const page = await open(t, exported("range.html", "--decode", "--steps", "11..15"));
  await shows(page, 11, "--decode");
  await page.keyboard.press("End");
  await shows(page, 15, "--decode");
  await page.keyboard.press("d");
  await page.reload();
  assert.match(await hash(page), /^#encode&step=1[12]$/);
});

test("it works in a sandboxed frame", async (t) => {
  writeFileSync(path.join(folder, "host.html"), '<iframe sandbox="allow-scripts" src="example.html#step=13" width="900" height="700"></iframe>');
  const frame = (await open(t, address("host.html"), { files: [example] })).frameLocator("iframe");
  await shows(frame, 13);
  await frame.locator("#next").click();
  await shows(frame, 14);
});

test("a message and a file name stay text", async (t) => {
  const name = "<img src=x onerror=alert(1)><!--\"'&amp;{data}\u2028\x1b[2J.txt";
  writeFileSync(path.join(folder, name), "</script><script>alert(1)</script><!--]]>\"'\u2028\x1b[2J");
  const page = await open(t, exported("hostile.html", name));
  await shows(page, 0, name);
  assert.ok((await page.title()).startsWith("<img src=x onerror"));
  for (const key of ["d", "End"]) await page.keyboard.press(key);
  await shows(page, "last", "--decode", name);
  assert.deepEqual([await page.locator("script").count(), await page.locator("img").count()], [2, 0]);
  const typed = await open(t, exported("typed.html", "--text", "</title></script><b>", "--steps", "0..9"));
  await shows(typed, 0, "--text", "</title></script><b>");
  assert.ok((await typed.title()).startsWith("</title></script><b>"));
});
