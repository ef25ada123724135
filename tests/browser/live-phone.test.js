// On a phone, what matters is in view and holds still.
import assert from "node:assert/strict";
import { test } from "node:test";

import { FIRST_CHAPTER, PHONE, button, isAt, live, sees, visit } from "./live.js";
import { eventually } from "./support.js";

// What a browser's own bars leave of a phone's screen.
const SHORT_PHONE = { ...PHONE, viewport: { width: 390, height: 660 } };

// By how many pixels each of these parts lies outside the room above the bar.
const outOfView = (page, parts) =>
  page.locator(parts).evaluateAll((parts) => {
    const floor = document.getElementById("bar").getBoundingClientRect().top;
    const hidden = ({ top, bottom }) => Math.round(Math.max(0, -top) + Math.max(0, bottom - floor));
    return parts.map((part) => [part.textContent.slice(0, 20), hidden(part.getBoundingClientRect())]).filter(([, pixels]) => pixels > 0);
  });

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
