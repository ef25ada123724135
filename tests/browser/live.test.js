import assert from "node:assert/strict";
import { copyFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { address, cell, eventually, folder, grid, open, spot, swipe, typeSize, valli, withoutBorders } from "./support.js";

copyFileSync(process.env.VALLI_PAGE ?? "target/valli.html", path.join(folder, "valli.html"));
const live = address("valli.html");
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const rows = (page) => page.locator("#screen .row").allTextContents();
const squeezed = async (page) => (await rows(page)).join(" ").replace(/[│\s]+/g, " ");
const sees = (page, words) => eventually(async () => assert.ok((await squeezed(page)).includes(words), `no ${words} in\n${(await rows(page)).join("\n")}`));
const noticed = (page, words) => eventually(async () => assert.match(await page.textContent("#notice"), words));
const hash = (page) => page.evaluate(() => location.hash);
const button = (page, name) => page.getByRole("button", { name, exact: true });

async function drop(page, name, bytes) {
  await sees(page, "valli");
  const dataTransfer = await page.evaluateHandle(([name, bytes]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, [name, typeof bytes === "number" ? bytes : [...bytes]]);
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

// The terminal has a footer where the page has buttons, and says some things on its borders with keys.
async function matches(page, ...flags) {
  await eventually(async () => {
    const [columns, count] = await grid(page);
    const native = valli("snapshot", "--size", `${columns}x${count + 1}`, ...flags).split("\n").slice(0, count);
    assert.deepEqual(withoutBorders(await rows(page)), withoutBorders(native));
  });
}

test("the file is small, and offers no key that means nothing here", async (t) => {
  assert.ok(statSync(path.join(folder, "valli.html")).size <= 2_000_000);
  const page = await open(t, live, { viewport: { width: 1280, height: 1000 } });
  await sees(page, "a message as one number");
  await page.keyboard.press("?");
  await sees(page, "download the screen");
  assert.doesNotMatch(await squeezed(page) + (await page.textContent("nav")), /quit|click or select/);
});

test("its screens and numbers are those of the native program, on every vector", async (t) => {
  const page = await open(t, live);
  for (const { vli_hex, number } of JSON.parse(readFileSync("tests/fixtures/vectors.json"))) {
    writeFileSync(path.join(folder, "vector.vli"), Buffer.from(vli_hex, "hex"));
    await drop(page, "vector.vli", Buffer.from(vli_hex, "hex"));
    await matches(page, "vector.vli");
    await page.keyboard.press("ArrowRight");
    await matches(page, "vector.vli", "--step", "1");
    await page.keyboard.press("End");
    await matches(page, "vector.vli", "--step", "last");
    // Back again by an encode, which must find the vector's number.
    for (const key of ["d", "End", "v", "End"]) await page.keyboard.press(key);
    await eventually(async () => assert.ok((await squeezed(page)).split("accumulator").some((rest) => rest.replace(/ \d+ digits?/, "").replace(/\D/g, "").includes(number.slice(-40)))));
    await page.keyboard.press("Escape");
  }
  for (const [link, ...flags] of [["step=13&lens=odds", "--step", "13", "--lens", "odds"], ["sample=prose&step=900&lang=ja", "--sample", "prose", "--step", "900", "--lang", "ja"], ["text=banana&step=last", "--text", "banana", "--step", "last"]]) {
    await page.goto(`${live}#${link}`);
    await matches(page, ...flags);
  }
});

test("a phone shows the whole example, legibly, and steps by touch", async (t) => {
  const page = await open(t, `${live}#step=12`, PHONE);
  await sees(page, "step 12 /");
  await swipe(page, { x: 300, y: 400 }, { x: 100, y: 410 });
  for (const words of ["step 13 /", "symbol h i d e h o h e [d] e h e", "h 4 the rest", "45 ways to place"]) await sees(page, words);
  assert.ok((await typeSize(page)) >= 11);
  for (const each of await page.locator("button:visible").all()) {
    const { x, y, width, height } = await each.boundingBox();
    assert.ok(width >= 44 && height >= 44 && x + width <= 360 && y + height <= 740, await each.textContent());
  }
  const { x, y } = await spot(page, "Odds");
  await page.touchscreen.tap(x, y);
  await sees(page, "counted down");
  await page.tap("#next");
  await sees(page, "step 14 /");
});

test("the tour can be taken to its end by touch", async (t) => {
  const page = await open(t, live, PHONE);
  await button(page, "tour").tap();
  // Each is the answers to a card, or the cell that a letter is dragged from and to.
  const chapters = [
    [[1, 2], [1, 3, 0, 1], "3", "1", "6", "5", [5, 0], "7", "10", [2, 3], "47", "2", "3", "eprpep", "acde 3 2 1 6 5 6 30 45", "6 5 6 1 0 5 1 0 3 2 toffee"],
    ["50", "4", "50", "60", "2"],
    ["6", "432", [5, 0], "46"],
  ];
  for (const cards of chapters) {
    for (const [number, card] of cards.entries()) {
      await sees(page, ` ${number + 1}/${cards.length} `);
      assert.doesNotMatch(await squeezed(page), /Enter|Esc|←→/);
      for (let at = 0; Array.isArray(card) && at < card.length; at += 2) {
        const drawn = await rows(page);
        const row = drawn.findIndex((row) => row.includes("letter  "));
        const boxes = [...drawn[row].slice(3, -1).matchAll(/[│┃] *.?[a-z].? *[│┃]/g)];
        const [from, to] = await Promise.all([at, at + 1].map((end) => cell(page, boxes[card[end]].index + 5, row)));
        await swipe(page, from, to);
      }
      for (const answer of Array.isArray(card) ? [] : card.split(" ")) {
        await page.tap("#field");
        assert.equal(await page.getAttribute("#field", "inputmode"), /\d/.test(answer) ? "numeric" : "text");
        await page.keyboard.insertText(answer);
        await button(page, "check").tap();
        await sees(page, `✓ ${answer}`);
      }
      await sees(page, "✓");
      await button(page, "next").tap();
    }
  }
  await sees(page, "ENCODE hidehohedehe");
});

test("Japanese can be typed through an input method, and the address keeps it", async (t) => {
  const page = await open(t, `${live}#lang=ja`, PHONE);
  await button(page, "入力").tap();
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "すm", selectionStart: 2, selectionEnd: 2 });
  await session.send("Input.dispatchKeyEvent", { type: "keyDown", key: "Enter", windowsVirtualKeyCode: 229 });
  await session.send("Input.insertText", { text: "すもも" });
  await button(page, "OK").tap();
  await sees(page, "記号 す も も");
  assert.equal(await hash(page), `#text=${encodeURIComponent("すもも")}&lang=ja`);
  await page.reload();
  await sees(page, "記号 す も も");
});

test("a file can be picked, a text pasted and the screen downloaded, and too much is refused", async (t) => {
  const page = await open(t, live);
  await button(page, "open").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "choose a file").click()]);
  await chooser.setFiles("tests/fixtures/saved-as/japanese-shift-jis.txt");
  await sees(page, "Shift_JIS");
  await page.keyboard.press("a");
  await eventually(async () => assert.equal(await hash(page), "#arrange"));
  await page.keyboard.press("Escape");
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "q\nd");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await page.keyboard.press("Enter");
  await sees(page, "3 characters");
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("e")]);
  assert.match(readFileSync(await download.path(), "utf8"), /^<svg [^]*3 characters/);

  await drop(page, "huge", 200_000_000);
  await noticed(page, /longer than the limit of 128,000 bytes; the terminal/);
  await sees(page, "3 characters");
  await page.keyboard.press("t");
  await drop(page, "bad.vli", [3]);
  await noticed(page, /bad.vli: not a .vli file/);
  await sees(page, "The method");
  await page.evaluate(() => new MutationObserver(() => (window.said = `${window.said} ${notice.textContent}`)).observe(notice, { childList: true }));
  await drop(page, "long.txt", Buffer.from("the same few words ".repeat(6000)));
  await sees(page, "ENCODE long.txt · 114,000 characters");
  await eventually(async () => assert.match(await page.evaluate(() => said), /Opening….*Working through/));
});

test("links open their place, and a puzzle's holds no answer", async (t) => {
  const page = await open(t, live);
  const links = [
    ["text=a%20b%2B%26&step=last", "a b+& · 5 characters"], ["number=37&table=a=1,b=2,c=3", "number 37"], ["decode&step=10&lens=pascal&lang=ja", "ステップ 10 / 29"],
    ["tour", "The method 1/16"], ["tour=2.4", "first guess 4/5"], ["arrange", "Number 311041"], ["puzzle=4", "crack number 55"], ["step=12&quiz", "What is its position"],
  ];
  for (const [link, words] of links) {
    await page.goto(`${live}#${link}`);
    await sees(page, words);
    await page.reload();
    await sees(page, words);
  }
  await page.goto(`${live}#arrange&text=banana`);
  await button(page, "challenge").click();
  await sees(page, "#arrange&number=24&table=b=1,n=2,a=3");
  await page.goto(`${live}#arrange&number=24&table=b=1,n=2,a=3`);
  await sees(page, "crack number 24");
  assert.doesNotMatch((await hash(page)) + (await page.title()) + (await page.locator("body").innerText()), /banana/);
});

test("a bad address is explained, and text from an address stays text", async (t) => {
  const page = await open(t, `${live}#step=99`);
  await noticed(page, /cannot be opened: .*0 to 25/);
  const bad = [["txet=a", /‘txet’ is none of text/], ["lens=x", /lens: ‘x’ is none of auto/], ["text=%FF", /not percent-encoded/], ["number=60&table=a=1,b=2,c=3", /largest is 59/], ["number=1", /with its table/], ["puzzle=7", /1 to 6/], ["tour=1.0", /1 to 16/], ["number=0&table=a=9999999", /limit/], ["%3Cimg%20src=x%3E", /is none of/]];
  for (const [link, problem] of bad) {
    await page.goto(`${live}#${link}`);
    await noticed(page, problem);
  }
  const hostile = "</title><img src=x onerror=alert(1)>\u001b[2J\u202e";
  await page.goto(`${live}#text=${encodeURIComponent(hostile)}&step=2`);
  await matches(page, "--text", hostile, "--step", "2");
  assert.deepEqual([await page.locator("script").count(), await page.locator("img").count()], [2, 0]);
});

test("the narration is announced, and the keyboard reaches everything and gets out", async (t) => {
  const page = await open(t, `${live}#step=12`);
  await sees(page, "step 12 /");
  await page.keyboard.press("ArrowRight");
  assert.match(await page.locator("[aria-live=polite]").textContent(), /^The 2nd ‘d’ is at position 6/);
  for (const keys of [[], ["i"], ["Escape", "t", "PageDown"], ["Escape", "a"]]) {
    await page.locator("#screen").focus();
    for (const key of keys) await page.keyboard.press(key);
    for (let presses = 0; !(await page.locator("#theme:focus").count()); presses++) {
      assert.ok(presses < 50);
      await page.keyboard.press("Tab");
    }
  }
  await page.keyboard.press("Enter");
  assert.equal(await page.locator("html.dark").count(), 1);
  await page.keyboard.press("ArrowRight");
  assert.match(await page.locator("[aria-live=polite]").textContent(), /‘i’ at index 1/);
});

test("an answer can be edited as any text can, and skipping by keyboard goes forwards", async (t) => {
  const page = await open(t, `${live}#tour=1.3`);
  await sees(page, "Your answer");
  for (const key of ["1", "2", "Control+a", "4"]) await page.keyboard.press(key);
  await sees(page, "Your answer: 4 ");
  await page.keyboard.press("Backspace");
  await button(page, "skip").focus();
  for (const key of ["Enter", "Enter"]) await page.keyboard.press(key);
  await sees(page, "4/16");
});

test("a small phone on its side keeps the text legible and the buttons in view", async (t) => {
  valli("export", "-o", "player.html");
  for (const url of [live, address("player.html")]) {
    const page = await open(t, url, { ...PHONE, viewport: { width: 640, height: 360 } });
    await sees(page, "step 0 /");
    const { y, height } = await page.locator("#next").boundingBox();
    assert.ok((await typeSize(page)) >= 11 && y + height <= 360);
  }
});

test("it works in a sandboxed frame", async (t) => {
  writeFileSync(path.join(folder, "host.html"), '<iframe sandbox="allow-scripts" src="valli.html#step=13" width="900" height="700"></iframe>');
  const frame = (await open(t, address("host.html"), { files: [live] })).frameLocator("iframe");
  await frame.locator("#next").click();
  await sees(frame, "step 14 /");
});
