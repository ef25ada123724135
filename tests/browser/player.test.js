import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { test } from "node:test";

import { address, eventually, exported, folder, grid, inks, open, spot, swipe, typeSize, valli, withoutBorders } from "./support.js";

const example = exported("example.html", "--sample", "hidehohedehe");
const SANDBOX = '<iframe sandbox="allow-scripts" src="example.html#step=13" width="1100" height="800"></iframe>';
const PHONES = [{ width: 360, height: 740 }, { width: 740, height: 360 }];

// The last row has keys, of which the player offers fewer, and on a phone none.
const withoutKeys = (rows) => withoutBorders(rows.slice(0, -1));

// Only the terminal says how to reach the rest of the Sizes lens, and offers other modes on its first screen.
const TERMINAL_HINTS = /(?<=(shortest|最も短い) +)↓|(↓ Press j for|The Sizes tab has|↓ j キーで続きへ|続きは「サイズ」タブへ|(?<=│ +)(→ step|o open|t tour|a arrange|→ ステップ|o 開く|t ツアー|a 並べ替え) )[^│]*/g;
const blanked = (text) => text.replace(/./gu, (letter) => (letter >= "\u3000" ? "  " : " "));

// Tab moves the focus in a player, so its narration does not offer that key, and may break its lines elsewhere.
const TAB_HINT = /\((Tabdrawsthem|Tabで図示)\)/;
function withNarrationJoined(rows) {
  const end = rows.findIndex((row) => row.startsWith("├"));
  const narration = rows.slice(2, end).join("").replace(/[│ ]/g, "");
  return [...withoutBorders(rows.slice(0, 2)), narration, ...withoutBorders(rows.slice(end))];
}

// Waits until the page shows what `valli snapshot` draws.
async function shows(page, step, ...flags) {
  await eventually(async () => {
    const [columns, rows] = await grid(page);
    const lines = columns === 100 ? rows - 1 : rows;
    const native = valli("snapshot", "--step", `${step}`, "--size", `${columns}x${lines + 1}`, ...flags).replace(TERMINAL_HINTS, blanked);
    const [drawn, expected] = [await page.locator("#screen .row").allTextContents(), native.split("\n")].map((all) => all.slice(0, lines));
    const joined = withNarrationJoined(expected);
    if (TAB_HINT.test(joined[2])) assert.deepEqual(withNarrationJoined(drawn), joined.with(2, joined[2].replace(TAB_HINT, "")));
    else assert.deepEqual(withoutBorders(drawn), withoutBorders(expected));
    if (flags.includes("--lens")) assert.equal(await page.locator(`#lens-${flags[flags.indexOf("--lens") + 1]}`).getAttribute("aria-pressed"), "true");
  });
}

const hash = (page) => page.evaluate(() => location.hash);
const isDark = (page) => page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128);

test("the keys do what they do in the viewer", async (t) => {
  const page = await open(t, example);
  await shows(page, 0);
  const moves = [
    ["ArrowLeft", 0], ["ArrowRight", 1], ["l", 2], ["]", 6], ["]", 11], ["End", 25], ["ArrowRight", 25],
    ["PageUp", 24], ["PageDown", 25], ["h", 24], ["[", 17], ["[", 11], ["l", 12], ["l", 13], ["D", 11, "--decode"], ["d", 0], ["G", 25], ["g", 0],
    ["d", 0, "--decode"], ["End", 29, "--decode"], ["L", 29, "--decode", "--lang", "ja"], ["L", 29, "--decode"],
  ];
  for (const [key, ...expected] of moves) {
    await page.keyboard.press(key);
    await shows(page, ...expected);
  }
  assert.equal(await hash(page), "#decode&step=29");
});

test("n goes round the lenses, and Space presses the button that has the focus", async (t) => {
  const page = await open(t, `${example}#step=13`);
  const lenses = await page.locator("#lenses button").evaluateAll((all) => all.map((one) => one.id.slice(5)));
  assert.ok(lenses.includes("pascal") && lenses.includes("sizes"));
  for (const lens of [...lenses.slice(1), lenses[0]]) {
    await page.keyboard.press("n");
    assert.equal(await page.getAttribute(`#lens-${lens}`, "aria-pressed"), "true");
    // This one names keys inside its pane.
    if (lens !== "neighbours") await shows(page, 13, "--lens", lens);
  }
  await page.keyboard.press("N");
  await shows(page, 13, "--lens", lenses.at(-1));
  await page.locator("#next").press("Space");
  await shows(page, 14, "--lens", lenses.at(-1));
});

test("a tab on the screen can be clicked", async (t) => {
  const page = await open(t, `${example}#step=13`);
  await shows(page, 13);
  for (const [tab, lens] of [["+6 more", "ways"], ["Pascal", "pascal"]]) {
    const { x, y } = await spot(page, tab);
    await page.mouse.click(x, y);
    await shows(page, 13, "--lens", lens);
  }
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
    await swipe(page, { x: 300, y: 200 }, { x: 100, y: 200 });
    await shows(page, 1, "--lens", "sizes", "--lang", "ja");
    assert.ok((await typeSize(page)) >= 11 && (await page.locator("#narration").boundingBox()).height <= 1);
    for (const element of await page.locator("button, input, #screen .row").all()) {
      const { x, y, width, height } = await element.boundingBox();
      assert.ok(x >= -1 && y >= -1 && x + width <= viewport.width + 1 && y + height <= viewport.height + 1);
    }
  });
}

test("it holds each step for as long as the animation does, and the timeline seeks", async (t) => {
  valli("export", "-o", "example.cast");
  const events = readFileSync(path.join(folder, "example.cast"), "utf8").trim().split("\n").slice(1).map((line) => JSON.parse(line));
  const starts = [...new Set(events.map(([time]) => 1000 * time))];
  const page = await open(t, example);
  await shows(page, 0);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press("Space");
  await page.clock.runFor(Math.round(starts[3]) - 100);
  await shows(page, 2);
  await page.clock.runFor(200);
  await shows(page, 3);
  await page.click("#faster");
  await page.clock.runFor(Math.round((starts[7] - starts[3]) / 2) + 100);
  await page.keyboard.press("Space");
  await page.clock.runFor(50_000);
  await shows(page, 7);
  await page.locator("#timeline").fill("20");
  await shows(page, 20);
  await page.click("#play");
  await page.clock.runFor(90_000);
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

test("the screen can be copied, and wide characters keep the border in its column", async (t) => {
  const flags = ["--sample", "japanese", "--lang", "ja"];
  const page = await open(t, `${exported("wide.html", ...flags)}#step=2`);
  await shows(page, 2, ...flags);
  const copied = await page.evaluate(() => {
    getSelection().selectAllChildren(document.getElementById("screen"));
    return getSelection().toString();
  });
  const rows = await page.locator("#screen .row").allTextContents();
  assert.deepEqual(withoutKeys(copied.split("\n").slice(0, rows.length)), withoutKeys(rows));
  // In the header's row the border's column is blank, and beside the Japanese narration it is drawn.
  assert.deepEqual([await inks(page, 99, 0, 1), (await inks(page, 99, 2, 3)) > 1], [1, true]);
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
  writeFileSync(path.join(folder, "host.html"), SANDBOX);
  const frame = (await open(t, address("host.html"), { files: [example], expected: /Ignored call to 'print/ })).frameLocator("iframe");
  await shows(frame, 13);
  await frame.locator("#next").click();
  await shows(frame, 14);
  await frame.locator("#print").click();
  await frame.getByText("This frame may not print").waitFor();
});

test("where it cannot run, it says why", async (t) => {
  const server = createServer((_, response) => {
    response.writeHead(200, { "Content-Type": "text/html", "Content-Security-Policy": "default-src 'self'" });
    response.end(readFileSync(path.join(folder, "example.html")));
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  t.after(() => server.close().closeAllConnections());
  const strict = await open(t, `http://127.0.0.1:${server.address().port}/`, { expected: /Content Security Policy/ });
  const old = await open(t, example, { prepare: (page) => page.addInitScript(() => delete window.DecompressionStream) });
  for (const page of [strict, old]) assert.match(await page.locator("body").innerText(), /^If this stays, the page could not start[^]*必要です。\s*$/);
  const working = await open(t, example);
  await shows(working, 0);
  assert.equal(await working.locator("#unable").count(), 0);
});

test("the address catches up after hundreds of quick moves, and the file stays small", async (t) => {
  const page = await open(t, example);
  await shows(page, 0);
  // The browser under test has its limit switched off, so the calls are counted.
  const calls = await page.evaluate(() => {
    let calls = 0;
    const replace = history.replaceState.bind(history);
    history.replaceState = (...all) => ++calls && replace(...all);
    for (let i = 0; i < 401; i++) dispatchEvent(new KeyboardEvent("keydown", { key: i % 2 ? "h" : "l" }));
    dispatchEvent(new KeyboardEvent("keydown", { key: "End" }));
    return calls;
  });
  assert.ok(calls < 100);
  await eventually(async () => assert.equal(await hash(page), "#step=25"));
  assert.ok(statSync(path.join(folder, "example.html")).size <= 500_000);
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
