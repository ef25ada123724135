// On a phone, what matters is in view and holds still.
import assert from "node:assert/strict";
import { test } from "node:test";

import { FIRST_CHAPTER, PHONE, button, isAt, live, outOfView, press, sees, visit } from "./live.js";
import { eventually } from "./support.js";

// What a browser's own bars leave of a phone's screen.
const SHORT_PHONE = { ...PHONE, viewport: { width: 390, height: 660 } };

test("the cells stay where they are from the first step to the last, which looks like no other", async (t) => {
  const page = await visit(t, "", SHORT_PHONE);
  for (const [start, last] of [["step=1", 25], ["decode&step=1", 29], ["step=1&lang=ja", 25]]) {
    await page.goto(`${live}#${start}`);
    await isAt(page, start);
    const [places, grounds] = [new Set(), []];
    for (let step = 1; step <= last; step++) {
      await page.locator("#timeline").fill(`${step}`);
      places.add((await page.locator("#cells").boundingBox()).y);
      grounds.push(await page.locator("#card").evaluate((card) => getComputedStyle(card).backgroundColor));
      assert.deepEqual(await outOfView(page, "#cells, #values, #card"), [], `${start}, step ${step}`);
    }
    assert.equal(places.size, 1, start);
    assert.equal(grounds.indexOf(grounds.at(-1)), last - 1);
  }
});

test("only the page scrolls, and a tab or a link brings its picture into view", async (t) => {
  const page = await visit(t, "step=19", SHORT_PHONE);
  assert.equal(await page.locator("#ledger").evaluate((list) => list.scrollHeight - list.clientHeight), 0);
  await page.getByRole("tab", { name: "Why" }).tap();
  await eventually(async () => assert.deepEqual(await outOfView(page, "#picture svg"), []));
  const linked = await visit(t, "step=19&lens=pascal", SHORT_PHONE);
  await eventually(async () => assert.deepEqual(await outOfView(linked, "#picture svg"), []));
});

test("a binomial stays on one line", async (t) => {
  const page = await visit(t, "text=bananas&decode&step=9", SHORT_PHONE);
  const lines = await page.locator("#words .lit").evaluateAll((all) => all.map((part) => part.getBoundingClientRect().height / parseFloat(getComputedStyle(part).fontSize)));
  assert.ok(lines.length > 0 && lines.every((height) => height < 2), `${lines}`);
});

test("every card shows what it speaks of, before and after its answer", async (t) => {
  const page = await visit(t, "", SHORT_PHONE);
  const faults = [];
  for (const lang of ["en", "ja"]) {
    for (const [chapter, cards] of [FIRST_CHAPTER.length, 6, 6].entries()) {
      for (let card = 1; card <= cards; card++) {
        const place = `tour=${chapter + 1}.${card}&lang=${lang}`;
        await page.goto(`${live}#${place}`);
        await isAt(page, place);
        if (lang === "ja") await button(page, "もう一度解く").click();
        for (let shown = 0; ; shown++) {
          const isDone = await page.locator("#main-button.filled").count();
          const hidden = await outOfView(page, `.message, .pane, ${isDone ? "#reply" : "#words p, #exchange"}`);
          const heights = await page.locator(".figures [data-fills]").evaluateAll((cells) => cells.map((cell) => cell.offsetHeight));
          if (heights.some((height) => height < 24)) hidden.push("a row is too low to tap");
          if (hidden.length) faults.push(`${place} after ${shown}: ${hidden.join(" | ")}`);
          if (isDone) break;
          await page.click("#main-button");
        }
      }
    }
  }
  assert.equal(faults.join("\n"), "");
  await page.goto(`${live}#tour=1.16&lang=en`);
  await sees(page, "Grid", "#panes");
});

test("a card that does not count says so in view, beside the way to try it again", async (t) => {
  for (const [lang, words, again] of [["en", "make this card count", "Try again"], ["ja", "答えを見たので", "もう一度解く"]]) {
    for (const card of [9, 17, 18]) {
      const page = await visit(t, `tour=1.${card}&lang=${lang}`, SHORT_PHONE);
      await page.click("#main-button");
      for (const answer of FIRST_CHAPTER[card - 1].split(" ").slice(1)) await page.fill("#answer", answer).then(() => press(page, "Enter"));
      await sees(page, words, "#reply");
      await button(page, again).waitFor();
      assert.deepEqual(await outOfView(page, ".message, #reply"), [], `${card} ${lang}`);
    }
  }
});

test("each question of the quiz is in view with its choices and its box, from a first visit on", async (t) => {
  for (const lang of ["en", "ja"]) {
    for (const start of ["text=mississippi&decode&step=4", "text=mississippi"]) {
      const page = await visit(t, `${start}&quiz&lang=${lang}`, SHORT_PHONE);
      while (!(await page.locator("#dialog").count())) {
        assert.deepEqual(await outOfView(page, "#cells, #card, .lesson > .lines, #answer-form"), [], await page.textContent("#step"));
        await page.click("#main-button");
      }
    }
  }
});

test("on a phone that lies on its side, the letters stay in view from move to move", async (t) => {
  for (const place of ["arrange&text=banana", "puzzle=3", "tour=1.13"]) {
    const page = await visit(t, place, { ...PHONE, viewport: { width: 844, height: 340 } });
    for (const index of [0, 5, 1, 3]) {
      assert.deepEqual(await outOfView(page, ".tile"), [], place);
      await page.locator(".tile").nth(index).tap();
    }
    assert.deepEqual(await outOfView(page, ".tile, #reply"), [], place);
  }
});
