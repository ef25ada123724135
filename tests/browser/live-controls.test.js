// A control does what it says, and nothing goes without a word.
import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, button, embed, isAt, link, live, middle, press, sees, spells, started, tapAgain, visit } from "./live.js";
import { eventually, swipe } from "./support.js";

test("every form can be sent in a frame that allows only scripts, by its button and by Enter", async (t) => {
  const [, frame] = await embed(t, '<iframe src="valli.html#tour=1.9" sandbox="allow-scripts" width="100%" height="720"></iframe>');
  const dialog = frame.locator("#dialog");
  const send = (box, name, byEnter) => (byEnter ? box.press("Enter") : button(box.locator("xpath=ancestor::form"), name).click());
  const fill = async (id, text, name, byEnter) => {
    await frame.locator(id).fill(text);
    await send(frame.locator(id), name, byEnter);
  };
  for (const [byEnter, answer] of [[false, "6"], [true, "4"]]) {
    await fill("#answer", answer, "Check", byEnter);
    await sees(frame, `Right: ${answer}`, "#reply");
  }
  for (const byEnter of [false, true]) {
    await link(frame, "Steps").click();
    await button(frame, "Decode a number").click();
    await frame.locator("#number").fill("37");
    await fill("#counts", "a=1,b=2,c=3", "Decode", byEnter);
    await sees(frame, "number 37");
    await fill("#message", "banana", "", true);
    await spells(frame, "banana");
    for (const [item, typed, step] of [[/^A step by/, "4", 4], [/^A symbol or/, "b", 1]]) {
      await button(frame, "Menu").click();
      await dialog.getByRole("button", { name: item }).click();
      await fill("#typed", typed, "Go", byEnter);
      await sees(frame, `Step ${step} of`, "#step");
    }
    await link(frame, "Arrange").click();
    await frame.getByRole("button", { name: /^Add/ }).click();
    await fill("#typed", "s", "Add", byEnter);
    await spells(frame, "bsanana");
  }
});

test("the first click after typing does what its button says, to what was typed", async (t) => {
  for (const device of [undefined, PHONE]) {
    const page = await visit(t, "decode&step=last", device);
    await page.fill("#message", "pepper");
    await page.locator("#main-button")[device ? "tap" : "click"]();
    await isAt(page, "text=pepper");
    await page.goto(`${live}#decode&step=3`);
    await sees(page, "Step 3 of 29");
    await page.fill("#message", "banana");
    await button(page, "Encode")[device ? "tap" : "click"]();
    await isAt(page, "text=banana");
  }
  const page = await visit(t, "arrange&text=ab");
  await page.fill("#message", "the letters of a message that is long enough to shift the page");
  await button(page, "Challenge a friend").click({ delay: 200 });
  await sees(page, "Send this link", "#dialog");
  assert.match(await page.inputValue("#link"), /table=.*g=4/);
});

test("once the arrows have moved the letters' cursor, Enter picks up a letter", async (t) => {
  const page = await visit(t, "");
  for (const [place, name] of [["tour=3.5", /^Show me/], ["arrange&text=banana", /^Delete/], ["arrange&text=pepper", /^Undo/]]) {
    await page.goto(`${live}#${place}`);
    await isAt(page, place);
    await page.getByRole("button", { name }).click();
    if (place.startsWith("tour")) await button(page, "Next").click();
    const letters = (await page.locator(".tile").allTextContents()).join("");
    await press(page, "ArrowRight Enter");
    await page.locator(".tile[aria-pressed=true]").waitFor();
    await spells(page, letters);
  }
});

test("Enter twice after a solved card or puzzle picks up a letter, and gives nothing away", async (t) => {
  for (const [place, keys, next] of [["tour=1.1", "ArrowRight Enter ArrowRight Enter", "2/18"], ["puzzle=1", "ArrowRight Enter End Enter", "2/6"]]) {
    const page = await visit(t, place);
    await press(page, keys);
    await sees(page, /Right|Solved/);
    await press(page, "Enter Enter");
    await sees(page, next, "#card");
    await page.locator(".tile.cursor[aria-pressed=true]").waitFor();
    assert.equal(await page.textContent("#reply"), "");
  }
});

test("Enter never comes to Show me by itself, even where the answer's box waits for a tap", async (t) => {
  const page = await visit(t, "tour=1.3", PHONE);
  await page.fill("#answer", "6");
  await press(page, "Enter Enter Enter");
  await sees(page, "4/18", "#card");
  assert.doesNotMatch(await page.textContent("#reply"), /The answer is/);
  const quiz = await visit(t, "step=12&quiz");
  await quiz.focus("#message");
  await press(quiz, "Enter Enter");
  assert.doesNotMatch(await quiz.textContent("#whereabouts"), /skipped/);
});

test("at 200% zoom PageDown scrolls, and neither shows an answer nor sends one", async (t) => {
  for (const [place, typed] of [["tour=1.2"], ["tour=1.9", ""], ["tour=1.9", "5"], ["tour=1.10", ""], ["step=12&quiz", ""], ["step=3"]]) {
    const page = await visit(t, place, { viewport: { width: 683, height: 330 } });
    if (typed !== undefined) await page.fill("#answer", typed);
    await page.evaluate(() => scrollTo(0, 0));
    const before = await page.textContent("#lesson");
    await press(page, "PageDown");
    await page.waitForFunction(() => scrollY > 0);
    assert.equal(await page.textContent("#lesson"), before, place);
  }
  const page = await visit(t, "step=3");
  await press(page, "PageDown PageDown PageUp");
  await isAt(page, "step=4");
});

test("clearing the progress asks first, and a double click does not answer", async (t) => {
  const page = await visit(t, "tour=1.3", PHONE);
  await page.fill("#answer", "6");
  await press(page, "Enter");
  await button(page, "Menu").tap();
  await button(page, "Clear my progress and settings").dblclick({ position: { x: 60, y: 20 } });
  await sees(page, "cannot be undone", "#dialog");
  await tapAgain(button(page, "Keep them"));
  await page.reload();
  await sees(page, "Right: 6", "#reply");
});

test("a drag leaves what has been typed in its box, to be sent", async (t) => {
  const page = await visit(t, "arrange&text=banana", PHONE);
  await page.fill("#message", "pepper");
  const tiles = page.locator(".tile");
  await swipe(page, await middle(tiles.nth(0)), await middle(tiles.nth(5)));
  await spells(page, "ananab");
  await sees(page, "grew by 5, from 24 to 29", "#reply");
  assert.equal(await page.inputValue("#message"), "pepper");
  await press(page, "Enter");
  await spells(page, "pepper");
});

test("a drag moves the letter under the finger, though another was tapped", async (t) => {
  const page = await visit(t, "arrange&text=abcdef", PHONE);
  const tiles = page.locator(".tile");
  await tiles.first().tap();
  await swipe(page, await middle(tiles.nth(4)), await middle(tiles.nth(2)));
  await spells(page, "abecdf");
});

test("a double tap on Check, Show me or Next does it once", async (t) => {
  const page = await visit(t, "tour=1.3", PHONE);
  const doubleTap = async (name) => {
    const { x, y } = await middle(button(page, name));
    await page.waitForTimeout(400);
    const session = await page.context().newCDPSession(page);
    // The times are given, so that a slow machine still makes one double tap of them.
    const timestamp = Date.now() / 1000;
    for (const [at, type] of ["touchStart", "touchEnd", "touchStart", "touchEnd"].entries()) {
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: at % 2 ? [] : [{ x, y }], timestamp: timestamp + 0.05 * at });
    }
    await page.waitForTimeout(200);
  };
  await page.fill("#answer", "9");
  await doubleTap("Check");
  await sees(page, "Count the words in the list", "#reply");
  await doubleTap("Show me");
  await sees(page, "The answer is 6", "#reply");
  await doubleTap("Next");
  await sees(page, "4/18", "#card");
  assert.equal(await page.textContent("#reply"), "");
});

test("after a paste that is refused, the box has the message that the page has", async (t) => {
  const page = await visit(t, "text=banana");
  await page.fill("#message", "a".repeat(130_000));
  await press(page, "Enter");
  await sees(page, "longer than the limit", "#notice");
  await eventually(async () => assert.equal(await page.inputValue("#message"), "banana"));
});

test("two tabs add to each other's progress, and keep the theme", async (t) => {
  const first = await visit(t, "tour=1.3");
  const [second] = await Promise.all([first.waitForEvent("popup"), first.evaluate((live) => void open(`${live}#tour=1.4`), live)]);
  await started(second);
  await button(first, "Menu").click();
  await button(first, "Dark").click();
  await press(first, "Escape");
  for (const [page, answer] of [[first, "6"], [second, "2"]]) {
    await page.fill("#answer", answer);
    await press(page, "Enter");
    await sees(page, "Right", "#reply");
  }
  await first.reload();
  await button(first, "Menu").click();
  await sees(first, "2 of 18 solved", "#dialog");
  assert.equal(await first.locator("html.dark").count(), 1);
});

test("no line under a word depends on a shorthand that older Safari ignores", async (t) => {
  const page = await visit(t, "");
  assert.doesNotMatch((await page.locator("style").allTextContents()).join(), /text-decoration: ?[\w-]+ [\w]/);
  assert.equal(await page.locator(".term").first().evaluate((term) => getComputedStyle(term).textDecorationStyle), "dotted");
});
