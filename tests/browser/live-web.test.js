// The live page behaves as other pages do.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { DESKTOP, button, drop, embed, hasAddress, isAt, link, live, middle, press, sees, spells, started, transfer, visit } from "./live.js";
import { eventually } from "./support.js";

test("a reload keeps the tour's, a puzzle's and the quiz's progress, with the message and the settings", async (t) => {
  const page = await visit(t, "text=banana&step=3");
  const survives = async () => {
    const before = await page.locator("#card, .message, #answer-form").allTextContents();
    await page.reload();
    await eventually(async () => assert.deepEqual(await page.locator("#card, .message, #answer-form").allTextContents(), before));
  };
  await button(page, "Menu").click();
  await button(page, "Dark").click();
  await button(page, "日本語").click();
  await press(page, "Escape");
  await page.goto(`${live}#tour=1.9`);
  await page.fill("#answer", "6");
  await press(page, "Enter");
  await isAt(page, "tour=1.9&lang=ja");
  await survives();
  await link(page, "パズル").click();
  await press(page, "Enter ArrowRight ArrowRight ArrowRight Enter");
  await isAt(page, "puzzle=1&lang=ja");
  await survives();
  await link(page, "クイズ").click();
  while (!(await page.locator("#answer").count())) await page.click("#main-button");
  await page.click("#main-button");
  await sees(page, "スキップ 1");
  await page.reload();
  await sees(page, "スキップ 1");
  await spells(page, "banana");
  assert.equal(await page.locator("html.dark[lang=ja]").count(), 1);

  await page.click("#menu");
  await button(page, "進み具合と設定を消去する").click();
  await button(page, "消去する").click();
  assert.equal(await page.evaluate(() => localStorage.length + sessionStorage.length), 0);
});

test("Ctrl-Z and Cmd-Z undo in Arrange, and with Shift redo", async (t) => {
  const page = await visit(t, "arrange&text=banana");
  await press(page, "Enter ArrowRight Enter");
  for (const modifier of ["Control", "Meta"]) {
    await press(page, `${modifier}+z`);
    await spells(page, "banana");
    await press(page, `${modifier}+Shift+z`);
    await spells(page, "abnana");
  }
});

test("a link may end as a chat leaves it, and one that cannot be read is named and kept", async (t) => {
  const page = await visit(t, "text=banana&step=3.");
  await sees(page, "Step 3 of");
  await page.goto(`${live}#step=99`);
  for (let reloads = 0; reloads < 2; reloads++) {
    await sees(page, /#step=99 cannot be opened: .*0 to 25/, "#notice");
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(() => setTimeout(done)))));
    await hasAddress(page, "step=99");
    await page.reload();
  }
});

test("below the fold, it leaves its host's focus and scroll alone", async (t) => {
  const [host, frame] = await embed(t, '<input autofocus><div style="height:2000px"></div><iframe src="valli.html#tour=1.3" width="1000" height="700"></iframe>');
  await frame.locator("#answer").waitFor();
  await host.keyboard.type("mine");
  assert.deepEqual([await host.inputValue("input"), await host.evaluate(() => scrollY)], ["mine", 0]);
});

test("a small turn of the wheel scrolls a list a little, and at its end the wheel passes on", async (t) => {
  const [host, frame] = await embed(t, '<iframe src="valli.html#step=25" width="1200" height="740"></iframe><div style="height:2000px"></div>');
  const ledger = frame.locator("#ledger");
  const { x, y } = await middle(ledger);
  const top = () => ledger.evaluate((list) => list.scrollTop);
  const before = await top();
  await host.mouse.move(x, y - 40);
  await host.mouse.wheel(0, -6);
  await eventually(async () => assert.equal(await top(), before - 6));
  await eventually(async () => {
    await host.mouse.wheel(0, 400);
    await host.mouse.move(x + 20 * Math.random(), y - 40);
    assert.ok((await host.evaluate(() => scrollY)) > 0);
  });
});

test("in the manual's sandboxed frame there is no storage, all else works, and sharing says how it went", async (t) => {
  const html = '<iframe src="valli.html#arrange&text=banana" sandbox="allow-scripts allow-downloads" width="100%" height="720"></iframe>';
  const [, frame] = await embed(t, html, { expected: /policy|clipboard/i });
  const selection = () => frame.locator("#link").evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));
  await button(frame, "Challenge a friend").click();
  await sees(frame, "has been copied", "#copied");
  await frame.locator("body").evaluate(() => (document.execCommand = () => false));
  await button(frame, "Copy the link").click();
  await sees(frame, "did not let the page copy", "#copied");
  assert.equal(await selection(), `${live}#arrange&number=24&table=b=1,n=2,a=3&lang=en`);
  await button(frame, "Close").click();
  await link(frame, "Tour").click();
  await button(frame, "Show me").click();
  await link(frame, "Steps").click();
  await spells(frame, "banana");
});

test("in the manual's frame Print says why it cannot, and on a page of its own it prints", async (t) => {
  const html = '<iframe src="valli.html" sandbox="allow-scripts allow-downloads" width="100%" height="720"></iframe>';
  const [, frame] = await embed(t, html, { expected: /print/ });
  const page = await visit(t, "");
  await page.evaluate(() => addEventListener("beforeprint", () => (window.hasPrinted = true)));
  for (const where of [page, frame]) {
    await button(where, "Menu").click();
    await button(where, "Print").click();
  }
  await sees(frame, "This frame may not print", "#notice");
  await page.waitForFunction(() => window.hasPrinted);
  assert.equal(await page.textContent("#notice"), "");
});

test("advice about a file names the file, and no flag", async (t) => {
  const page = await visit(t, "");
  await drop(page, "film.mp4", 20_000_000);
  await sees(page, "film.mp4: the message is longer", "#notice");
  const files = [["noise.bin", [0, 255, 1, 254, 0, 0, 3], "opened as bytes"], ["old.txt", readFileSync("tests/fixtures/saved-as/french-cp1252-crlf.txt"), "guessed"]];
  for (const [name, bytes, note] of files) {
    await drop(page, name, bytes);
    await sees(page, new RegExp(`${note}.*save it as UTF-8`));
    assert.doesNotMatch(await page.textContent("#app"), /--[a-z]/);
  }
});

test("a paste takes a spreadsheet's text and not its picture, and a copied file is opened", async (t) => {
  const page = await visit(t, "");
  await transfer(page, "paste", { text: "pepper\r\n", file: ["image.png", "image/png", 50] });
  await isAt(page, "text=pepper");
  await transfer(page, "paste", { text: "word.txt", file: ["word.txt", "text/plain", [110, 111, 110]] });
  await spells(page, "non");
});

// The middle of a character of the running text, near its left edge.
function pointAt(page, index) {
  return page.locator("#text").evaluate((text, index) => {
    const characters = [...text.querySelectorAll("span")].flatMap(({ firstChild: node }) => node.data.split("").map((_, at) => [node, at]));
    const [[node, at], range] = [characters[index], new Range()];
    range.setStart(node, at);
    range.setEnd(node, at + 1);
    const { x, y, height } = range.getBoundingClientRect();
    return [x + 2, y + height / 2];
  }, index);
}

test("a drag across Japanese text selects what is under the pointer", async (t) => {
  const page = await visit(t, "sample=japanese&lang=ja");
  await press(page, "m m");
  await page.mouse.move(...(await pointAt(page, 2)));
  await page.mouse.down();
  await page.mouse.move(...(await pointAt(page, 6)));
  await page.mouse.up();
  assert.equal(await page.evaluate(() => `${getSelection()}`), (await page.locator("#text").textContent()).slice(2, 6));
  await isAt(page, "sample=japanese&lang=ja");
});

test("a click in running text goes to the step of that very character", async (t) => {
  const page = await visit(t, "");
  await press(page, "m m");
  // The example's ‘o’ has the index 5, and is added on step 7. Its second ‘d’ has 8, and step 13.
  for (const [index, step] of [[5, 7], [8, 13]]) {
    await page.mouse.click(...(await pointAt(page, index)));
    await page.getByText(`Step ${step} of 25`).waitFor();
  }
});

test("nothing on it is a bitmap, so it is sharp on a screen of any density", async (t) => {
  const page = await visit(t, "step=19");
  await page.locator("#picture svg text").first().waitFor();
  assert.equal(await page.locator("canvas, img, image").count(), 0);
  assert.doesNotMatch((await page.locator("style").allTextContents()).join(), /url\(/);
});

test("printing gives the message, the narration and the whole ledger, and no controls", async (t) => {
  const page = await visit(t, "step=13&lens=odds");
  await page.evaluate(() => addEventListener("beforeprint", () => (window.printed = document.querySelectorAll("#printed tr").length)));
  await page.pdf();
  assert.deepEqual([await page.evaluate(() => window.printed), await page.locator("#printed").count()], [26, 0]);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  for (const part of ["#words", "#cells", "#printed tr >> nth=0", "#printed tr >> nth=25"]) assert.ok(await page.locator(part).isVisible(), part);
  for (const part of ["#bar", "nav", "#panes"]) assert.ok(await page.locator(part).isHidden(), part);
});

test("a dragged letter is put down, whatever is held as it is released", async (t) => {
  const page = await visit(t, "arrange&text=abcde");
  for (const [modifier, word] of [["Shift", "bcade"], ["Control", "cabde"], ["Alt", "abcde"], ["Meta", "bcade"]]) {
    const [from, to] = [await middle(page.locator(".tile").nth(0)), await middle(page.locator(".tile").nth(2))];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.keyboard.down(modifier);
    await page.mouse.up();
    await page.keyboard.up(modifier);
    await isAt(page, `arrange&text=${word}`);
    assert.equal(await page.locator(".tile[aria-pressed=true]").count(), 0);
  }
});

test("after a trap it says so, and reloads at the same address", async (t) => {
  // The clock is the one thing that the WebAssembly calls at every frame.
  const page = await visit(t, "text=banana&step=3", { ...DESKTOP, expected: /unreachable/ });
  await page.evaluate(() => {
    performance.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await press(page, "ArrowRight ArrowRight");
  await sees(page, "valli has stopped", "[role=alert]");
  await page.getByRole("button", { name: /Reload/ }).click();
  await started(page);
  await sees(page, "Step 3 of");
});
