// Back and Forward, in a real history.
import assert from "node:assert/strict";
import { test } from "node:test";

import { button, go, isAt, isAtOwn, link, press, sees, spells, transfer, visit } from "./live.js";

test("Back finds the step and the lens that were left, and a dialog neither takes an entry nor wipes out Forward", async (t) => {
  const page = await visit(t, "step=11");
  await button(page, "Menu").click();
  await press(page, "Escape ArrowRight ArrowRight");
  await page.getByRole("tab", { name: "Pascal" }).click();
  await page.fill("#message", "pepper");
  await press(page, "Enter");
  await isAt(page, "text=pepper&lens=pascal");
  await go(page, "back");
  await isAt(page, "step=13&lens=pascal");
  await button(page, "Menu").click();
  await go(page, "forward");
  await spells(page, "pepper");
  assert.equal(await page.locator("#dialog").count(), 0);
  await go(page, "back");
  await sees(page, "Step 13 of");
  await page.goBack();
  assert.equal(page.url(), "about:blank");
});

test("a dialog that the browser closes, as Android's Back does, stays closed", async (t) => {
  const page = await visit(t, "step=3");
  await button(page, "Menu").click();
  await page.locator("#dialog").evaluate((dialog) => dialog.close());
  await page.locator("#dialog").waitFor({ state: "detached" });
  await press(page, "ArrowRight");
  await isAt(page, "step=4");
});

test("an entry that is left at once has its last step", async (t) => {
  const page = await visit(t, "step=3");
  await page.evaluate(() => ["ArrowRight", "t"].forEach((key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }))));
  await isAt(page, "tour=1.1");
  await go(page, "back");
  await sees(page, "Step 4 of");
});

test("the link to one tab's long text does not open another tab's", async (t) => {
  const [first, second] = [await visit(t, ""), await visit(t, "")];
  for (const [page, text] of [[first, "first "], [second, "second "]]) {
    await transfer(page, "paste", { text: text.repeat(400) });
    await page.waitForURL(/own=/);
  }
  await second.goto(first.url());
  await sees(second, "this tab does not have it", "#notice");
});

test("Back after a sample returns to the message before, though it is too long for an address", async (t) => {
  const page = await visit(t, "text=banana&step=3");
  await transfer(page, "paste", { text: "long ".repeat(401) });
  await sees(page, "A link cannot hold this message", "#notice");
  await isAtOwn(page);
  await page.reload();
  await button(page, "Samples").click();
  await page.getByRole("button", { name: /^aabbab/ }).click();
  await isAt(page, "sample=aabbab");
  await go(page, "back");
  await sees(page, "of 2,005");
  await link(page, "Arrange").click();
  await isAtOwn(page, "arrange&");
  for (const [way, mode] of [["back", ""], ["forward", "arrange&"], ["back", ""]]) {
    await go(page, way);
    await isAtOwn(page, mode);
    await sees(page, "of 2,005");
  }
  await go(page, "back");
  await sees(page, "Step 3 of");
  await spells(page, "banana");
});

test("Back and Forward keep a puzzle's moves and the quiz's score", async (t) => {
  const page = await visit(t, "step=12");
  const backAndForward = async () => {
    await go(page, "back");
    await page.locator("nav [aria-current]", { hasText: "Steps" }).waitFor();
    await go(page, "forward");
  };
  await link(page, "Puzzles").click();
  await press(page, "ArrowRight Enter ArrowRight Enter");
  const letters = (await page.locator(".tile").allTextContents()).join("");
  await isAt(page, "puzzle=1");
  await backAndForward();
  await sees(page, "Puzzle 1/6");
  await spells(page, letters);
  await link(page, "Steps").click();
  await link(page, "Quiz").click();
  await page.fill("#answer", "6");
  await press(page, "Enter");
  await isAt(page, "step=12&quiz");
  await backAndForward();
  await sees(page, "score 1/1");
});
