// The live page does what the viewer does.
import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { test } from "node:test";

import { FIRST_CHAPTER, PHONE, button, drop, file, isAt, link, live, middle, moves, press, sees, spells, tapAgain, transfer, visit } from "./live.js";
import { eventually, swipe, valli } from "./support.js";

test("the file is small, and offers no key that means nothing here", async (t) => {
  assert.ok(statSync(file).size <= 2_000_000);
  const page = await visit(t, "");
  await page.keyboard.press("?");
  await sees(page, "download a picture", "#dialog");
  assert.doesNotMatch((await page.locator("#dialog kbd").allTextContents()).join(" "), /Tab|\b[qM]\b/);
});

test("every vector decodes, and encodes to its number again", async (t) => {
  const page = await visit(t, "");
  for (const [at, { vli_hex, number }] of JSON.parse(readFileSync("tests/fixtures/vectors.json")).entries()) {
    await drop(page, `${at}.vli`, Buffer.from(vli_hex, "hex"));
    await eventually(async () => assert.equal(await page.title(), `${at}.vli · valli`));
    await press(page, "End d End v");
    await eventually(async () => assert.equal(await page.locator(".digits").last().textContent(), number));
    await press(page, "Escape");
  }
});

test("its ledger has the lines of the native program", async (t) => {
  const page = await visit(t, "");
  for (const [place, ...flags] of [["step=last"], ["decode&step=last&lang=ja", "--decode", "--lang", "ja"]]) {
    await page.goto(`${live}#${place}`);
    await isAt(page, place.replace("last", flags.length ? 29 : 25));
    const native = valli("trace", "--brief", "--sample", "hidehohedehe", ...flags);
    const formulas = await page.locator("#ledger td > :first-child").allTextContents();
    assert.equal(formulas.length, flags.length ? 30 : 26);
    for (const formula of formulas) assert.ok(native.includes(formula), formula);
  }
});

test("the example's cells stand in one row, at any width", async (t) => {
  const page = await visit(t, "step=19");
  for (const width of [320, 360, 700, 900, 1920]) {
    await page.setViewportSize({ width, height: 740 });
    await page.locator(width < 896 ? ".narrow" : ".wide").waitFor();
    assert.equal(await page.locator(".tile").evaluateAll((tiles) => new Set(tiles.map((tile) => tile.getBoundingClientRect().y)).size), 1, `${width}`);
  }
});

test("a phone steps by a tap, a swipe, the slider, a cell and a line of the ledger, and plays", async (t) => {
  const page = await visit(t, "step=12", PHONE);
  await button(page, "Next").tap();
  await isAt(page, "step=13");
  assert.equal(await page.evaluate(() => scrollY), 0);
  await swipe(page, { x: 300, y: 400 }, { x: 100, y: 410 });
  await isAt(page, "step=14");
  await page.locator("#line-8").tap();
  await isAt(page, "step=8");
  await page.locator(".tile").nth(7).tap();
  await isAt(page, "step=19");
  await page.getByRole("slider", { name: "Step" }).fill("3");
  await isAt(page, "step=3");
  await page.getByLabel("More lenses").selectOption("Odds");
  await isAt(page, "step=3&lens=odds");
  await page.getByLabel("Speed").selectOption("60×");
  await button(page, "Play").tap();
  await isAt(page, "step=25&lens=odds");
  await button(page, "position").tap();
  await sees(page, "among the free cells", "#dialog");
});

test("the arrows step after a click on a tab, and move among the tabs once Tab has led there", async (t) => {
  const page = await visit(t, "step=3");
  await page.getByRole("tab", { name: "Ways" }).click();
  await press(page, "ArrowRight");
  await isAt(page, "step=4&lens=ways");
  await press(page, "Tab Shift+Tab ArrowRight");
  await isAt(page, "step=4&lens=digits");
});

test("the whole tour can be taken by touch", async (t) => {
  const page = await visit(t, "", PHONE);
  await link(page, "Tour").tap();
  for (const cards of [FIRST_CHAPTER, "50|9|50|29|28|22".split("|"), "9|48|76|9482|60|>abababab".split("|")]) {
    for (const [at, card] of cards.entries()) {
      await sees(page, ` ${at + 1}/${cards.length}`, "#card h2");
      assert.doesNotMatch(await page.textContent("#app main"), /Enter|Esc|←/);
      const tiles = page.locator(".tile");
      for (const [from, to] of card.startsWith(">") ? moves(await tiles.allTextContents(), card.slice(1)) : []) {
        await swipe(page, await middle(tiles.nth(from)), await middle(tiles.nth(to)));
      }
      for (const answer of card.startsWith(">") ? [] : card.split(" ")) {
        await page.tap("#answer");
        assert.equal(await page.getAttribute("#answer", "inputmode"), /\d/.test(answer) ? "tel" : "text");
        await page.keyboard.insertText(answer);
        await button(page, "Check").tap();
        await sees(page, `✓ Right: ${answer}`, "#reply");
      }
      await tapAgain(button(page, "Next"));
    }
  }
  await sees(page, "That was the tour");
  await spells(page, "hidehohedehe");
});

test("a tap on anything that a card shows does something", async (t) => {
  const page = await visit(t, "tour=1.9", PHONE);
  await page.getByRole("rowheader", { name: "5", exact: true }).tap();
  assert.equal(await page.inputValue("#answer"), "5");
  // The question asks for a position, so a binomial stands for its row.
  await page.getByRole("cell", { name: "1 (in use)", exact: true }).tap();
  assert.equal(await page.inputValue("#answer"), "3");
  assert.deepEqual(await page.locator("[data-tapped]").allTextContents(), ["1"]);
  await page.locator(".tile").nth(6).tap();
  await button(page, "Check").tap();
  await sees(page, "Right: 6", "#reply");
  await page.getByRole("heading", { name: "Pascal’s triangle" }).tap();
  await page.locator("#answer:focus").waitFor();
  await sees(page, "Type your answer in the box", "#notice");
  assert.equal(await page.locator("[data-tapped]").count(), 0);

  // This card asks for a count, so a cell has no answer to give.
  await page.goto(`${live}#tour=1.3`);
  await sees(page, "3/18");
  await page.locator(".tile").last().tap();
  await sees(page, "Type your answer in the box", "#notice");
  assert.equal(await page.inputValue("#answer"), "");

  await page.goto(`${live}#tour=1.10`);
  for (const letter of "rep") await page.locator(".tile", { hasText: letter }).first().tap();
  await button(page, "Check").tap();
  await sees(page, "Right: rep", "#reply");
  await page.locator(".tile").first().tap();
  await sees(page, "This one is done", "#notice");
  await page.locator(".notice").evaluate((notice) => (notice.animate = () => (window.hasFlashed = true)));
  await page.locator(".tile").last().tap();
  await page.waitForFunction(() => window.hasFlashed);
  await page.locator("#progress").tap();
  await sees(page, "This bar shows how much of this chapter", "#notice");
});

test("on a phone the answer box stays in view beside any table", async (t) => {
  const page = await visit(t, "tour=1.18", { ...PHONE, viewport: { width: 360, height: 560 } });
  const isInView = async (part) => {
    const [{ y, height }, bar] = [await page.locator(part).boundingBox(), await page.locator("#bar").boundingBox()];
    assert.ok(y >= 0 && y + height <= bar.y, part);
  };
  await page.evaluate(() => scrollTo(0, 2000));
  await isInView("#answer");
});

test("a puzzle can be solved by two taps a move", async (t) => {
  const page = await visit(t, "arrange", PHONE);
  await link(page, "Puzzles").tap();
  await sees(page, "Puzzle 1/6");
  const tiles = page.locator(".tile");
  for (const move of moves(await tiles.allTextContents(), "noon")) for (const index of move) await tiles.nth(index).tap();
  await sees(page, "Solved");
  await button(page, "Next").tap();
  await isAt(page, "puzzle=2&lang=en");
});

test("Japanese can be typed through an input method, and the address keeps it", async (t) => {
  const page = await visit(t, "lang=ja", PHONE);
  await page.getByRole("textbox", { name: "メッセージ" }).fill("");
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "すm", selectionStart: 2, selectionEnd: 2 });
  await session.send("Input.dispatchKeyEvent", { type: "keyDown", key: "Enter", windowsVirtualKeyCode: 229 });
  await session.send("Input.insertText", { text: "すもも" });
  await press(page, "Enter");
  await isAt(page, `text=${encodeURIComponent("すもも")}&lang=ja`);
  await page.reload();
  await spells(page, "すもも");
});

test("a sample, a number or a file can be opened and a picture downloaded, and too much is refused", async (t) => {
  const page = await visit(t, "");
  await button(page, "Samples").click();
  await page.getByRole("button", { name: /^aabbab/ }).click();
  await isAt(page, "sample=aabbab");
  await press(page, "o");
  await button(page.locator("#dialog"), "Decode a number").click();
  await page.getByLabel("Number", { exact: true }).fill("60");
  await page.locator("#dialog").getByLabel("Table").fill("a=1,b=2,c=3");
  await press(page, "Enter");
  await sees(page, "largest is 59", "#problem");
  await page.getByLabel("Number", { exact: true }).fill("37");
  await press(page, "Enter");
  await isAt(page, "number=37&table=a=1,b=2,c=3");

  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open a file").click()]);
  await chooser.setFiles("tests/fixtures/saved-as/japanese-shift-jis.txt");
  await sees(page, "Shift_JIS");
  await transfer(page, "paste", { text: "q\nd" });
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "e")]);
  assert.match(readFileSync(await download.path(), "utf8"), /^<svg [^]*3 characters/);

  await drop(page, "huge", 200_000_000);
  await sees(page, "longer than the limit of 128,000 bytes", "#notice");
  await press(page, "t");
  await drop(page, "bad.vli", [3]);
  await sees(page, "bad.vli: ", "#notice");
  await sees(page, "The method");
});

test("a message of 128,000 bytes says that it is busy, and has only a part of itself on the page", async (t) => {
  const page = await visit(t, "");
  await page.evaluate(() => new MutationObserver(() => (window.said = `${window.said} ${notice.textContent}`)).observe(notice, { childList: true, characterData: true, subtree: true }));
  await drop(page, "long.txt", Buffer.from("the same few words, ".repeat(6400)));
  await sees(page, "of 128,000");
  await eventually(async () => assert.match(await page.evaluate(() => said), /Opening….*Working through/));
  await page.getByRole("slider", { name: /in view/ }).press("End");
  await sees(page, "to 127,999 of");
  assert.ok((await page.locator("#app *").count()) < 2000);
});

test("links open their place, and a friend's puzzle holds no answer", async (t) => {
  const page = await visit(t, "");
  const links = [
    ["text=a%20b%2B%26&step=last", "a b+&"], ["number=37&table=a=1,b=2,c=3", "number 37"], ["decode&step=10&lens=pascal&lang=ja", "ステップ 10 / 29"],
    ["tour", "The method 1/"], ["tour=2.4", "first guess 4/"], ["arrange", "Number 311041"], ["puzzle=4", "crack number 55"], ["step=12&quiz", "position"],
    ["arrange&number=24&table=b=1,n=2,a=3", "crack number 24"],
  ];
  for (const [place, words] of links) {
    await page.goto(`${live}#${place}`);
    await sees(page, words);
    await page.reload();
    await sees(page, words);
  }
  const all = async () => page.url() + (await page.title()) + (await page.locator("#app").innerHTML());
  assert.doesNotMatch(await all(), /banana/);
  const tiles = page.locator(".tile");
  for (const move of moves(await tiles.allTextContents(), "banana")) for (const index of move) await tiles.nth(index).click();
  assert.match(await all(), /banana/);
});

test("a user's text stays text", async (t) => {
  const hostile = "</title><img src=x onerror=alert(1)>\u001b[2J\u202e";
  const page = await visit(t, `text=${encodeURIComponent(hostile)}`);
  assert.equal(await page.inputValue("#message"), hostile);
  for (const keys of ["End", "m m", "d End", "n n n n n n", "a"]) {
    await press(page, keys);
    assert.deepEqual([await page.locator("script").count(), await page.locator("img").count()], [2, 0]);
    assert.doesNotMatch((await page.textContent("#app")) + (await page.title()), /[\u001b\u202e]/);
  }
  await page.goto(`${live}#%3Cimg%20src=x%3E`);
  await sees(page, "#<img src=x>", "#notice");
});
