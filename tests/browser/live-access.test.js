// Everyone can use the live page: WCAG 2.2 AA by axe-core, and what axe cannot judge.
import assert from "node:assert/strict";
import { test } from "node:test";

import axe from "axe-core";

import { DESKTOP, FIRST_CHAPTER, PHONE, button, isAt, live, moves, press, sees, started, visit } from "./live.js";
import { eventually } from "./support.js";

// Each is a place, and the keys that lead on from it.
const MODES = [
  [""], ["step=19&lens=auto"], ["decode&step=17&lens=code", "b"], ["sample=prose&step=900", "J"], ["step=12&quiz", "9 Enter"],
  ["tour=1.1", "Enter"], ["tour=1.9", "6 Enter"], ["arrange"], ["puzzle=2", "h"],
];
const DIALOGS = [["step=3", "?"], ["step=3", "o"], ["step=3", ": x Enter"], ["step=3", "v"], ["arrange", "c"], ["step=12&quiz", "6 Enter End"], ["step=3", "menu"], ["step=3", "forget"]];

async function* screens(page, list, lang = "en") {
  for (const [place, keys] of list) {
    await page.goto("about:blank");
    await page.goto(`${live}#${place}&lang=${lang}`);
    await started(page);
    if (keys === "menu" || keys === "forget") await page.click("#menu");
    else if (keys) await press(page, keys);
    if (keys === "forget") await page.click("[data-asks]");
    yield `${place} ${keys ?? ""}`;
  }
}

async function violations(page) {
  await page.evaluate(axe.source);
  // Anywhere else, a control may be halfway under the bar, which axe takes for a small control.
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const found = await page.evaluate(async (values) => (await axe.run({ runOnly: { type: "tag", values }, resultTypes: ["violations"] })).violations, tags);
  return found.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`));
}

for (const [lang, colorScheme, device] of [["en", "light", PHONE], ["en", "dark", DESKTOP], ["ja", "light", DESKTOP], ["ja", "dark", PHONE]]) {
  test(`axe finds nothing in any mode or dialog: ${lang}, ${colorScheme}`, async (t) => {
    const page = await visit(t, "", { ...device, colorScheme });
    const found = [];
    for await (const name of screens(page, [...MODES, ...DIALOGS], lang)) found.push(...(await violations(page)).map((each) => `${name}: ${each}`));
    assert.deepEqual(found, []);
  });
}

// The size of the smallest text in some parts, as it is drawn.
const smallestText = (page, parts) =>
  page.evaluate((parts) => {
    const shown = [...document.querySelectorAll(parts)].filter((part) => part.checkVisibility() && [...part.childNodes].some((node) => node.nodeValue?.trim()));
    return Math.min(...shown.map((part) => parseFloat(getComputedStyle(part).fontSize) * (part.getScreenCTM?.().a ?? 1)));
  }, parts);

test("at 320×256 the text reflows, and none of it is small", async (t) => {
  const page = await visit(t, "", { viewport: { width: 320, height: 256 } });
  for (const lang of ["en", "ja"]) {
    for await (const name of screens(page, [...MODES, ...DIALOGS], lang)) {
      const overflow = await page.evaluate(() => Math.max(...[...document.querySelectorAll("html, .contents")].map((part) => part.scrollWidth - part.clientWidth)));
      assert.equal(overflow, 0, name);
      assert.ok((await smallestText(page, "#app *")) >= 11.99, name);
      assert.ok((await smallestText(page, "#words p, #reply p, textarea")) >= 16, name);
    }
  }
});

test("text grows with the browser's font size, and so does a picture's", async (t) => {
  const page = await visit(t, "step=19&lens=ways");
  await page.addStyleTag({ content: "html { font-size: 200% }" });
  await page.setViewportSize({ width: 1300, height: 768 });
  await page.locator(".narrow").waitFor();
  assert.ok((await smallestText(page, "#app *")) >= 23.99);
});

test("a phone has at most ten buttons, each large, and the main one never moves", async (t) => {
  const page = await visit(t, "", PHONE);
  const corners = new Set();
  for await (const name of screens(page, MODES)) {
    // The letters, the terms in a sentence, the lines of code and the tabs are the content itself.
    const buttons = await page.locator("#app button:not(.tile, .term, .breakpoint, [role=tab]), #speed").all();
    const boxes = (await Promise.all(buttons.map((each) => each.boundingBox()))).filter((box) => box.y < 740);
    assert.ok(boxes.length <= 10 && boxes.every((box) => box.width >= 44 && box.height >= 30), name);
    const { x, y, width, height } = await page.locator("#main-button").boundingBox();
    corners.add(`${Math.round(x + width)} ${Math.round(y + height)}`);
  }
  assert.equal(corners.size, 1);
});

test("a first visit says what this is, whatever the link and the size", async (t) => {
  for (const [place, options] of [["", PHONE], ["tour=1.3", DESKTOP], ["step=4", { viewport: { width: 320, height: 256 } }]]) {
    await sees(await visit(t, place, options), /one number.*fewer bits/, "#introduction");
  }
});

test("the first chapter can be done from the accessibility tree alone", async (t) => {
  const page = await visit(t, "tour");
  const tree = () => page.getByRole("main").ariaSnapshot();
  // A row of a table, as a screen reader gives it.
  const row = async (table, head) => {
    const rows = page.getByRole("table", { name: table }).getByRole("row").filter({ has: page.getByRole("rowheader", { name: new RegExp(`^${head}\\b`) }) });
    return [...(await rows.ariaSnapshot()).matchAll(/- cell "([^"]*)"/g)].map((match) => match[1]);
  };
  const boxNames = new Set();
  for (const [at, card] of FIRST_CHAPTER.entries()) {
    await page.getByRole("heading", { name: `The method ${at + 1}/${FIRST_CHAPTER.length}` }).waitFor();
    if (at === 8) assert.deepEqual(await row("Pascal’s triangle", 6), ["1", "6", "15", "20 (in use)"]);
    if (at === 10) assert.match(await tree(), /img "r, taken"/);
    if (at === 11) assert.equal((await row(/^Grid/, "e 7"))[2], "perppe (this one)");
    const letters = [...(await tree()).matchAll(/button "(\w), index \d/g)].map((match) => match[1]);
    for (const move of card.startsWith(">") ? moves(letters, card.slice(1)) : []) {
      for (const index of move) await page.getByRole("button", { name: new RegExp(`^\\w, index ${index}\\b`) }).press("Enter");
    }
    for (const answer of card.startsWith(">") ? [] : card.split(" ")) {
      boxNames.add((await tree()).match(/textbox "(.*)"/)[1]);
      await page.getByRole("textbox").fill(answer);
      await button(page, "Check").press("Enter");
    }
    await sees(page, "Right", "#reply[aria-live=polite]");
    await button(page, "Next").press("Enter");
  }
  assert.ok(boxNames.has("Sum for ‘e’:") && boxNames.size > 10, [...boxNames].join());
  await isAt(page, "tour=2.1");
});

test("a step is announced, and its number, table and picture have words", async (t) => {
  const page = await visit(t, "step=24");
  await press(page, "ArrowRight J");
  await sees(page, "311041", "#words[aria-live=polite]");
  const tree = await page.getByRole("main").ariaSnapshot();
  for (const part of [/definition: "?311041/, /row "d 2 45 16"/, /img "[^"]*bits/]) assert.match(tree, part);
});

test("Tab only moves the focus, which is always ringed and in view, and gets to the end", async (t) => {
  const page = await visit(t, "");
  for await (const name of screens(page, MODES)) {
    await page.locator("nav a").first().focus();
    const before = await page.textContent("#app main");
    for (let presses = 0; !(await page.locator("#main-button:focus").count()); presses++) {
      assert.ok(presses < 60, name);
      await press(page, "Tab");
      const isSeen = await page.evaluate(() => {
        const focused = document.activeElement;
        return getComputedStyle(focused).outlineStyle !== "none" && (bar.contains(focused) || focused.getBoundingClientRect().top < bar.getBoundingClientRect().top);
      });
      assert.ok(isSeen, name);
    }
    assert.equal(await page.textContent("#app main"), before);
  }
});

test("a dialog takes the focus, and gives it back", async (t) => {
  const page = await visit(t, "");
  await button(page, "Menu").press("Enter");
  await page.getByRole("button", { name: "Help and glossary" }).press("Enter");
  await page.locator("#dialog.help :focus").waitFor();
  await press(page, "Escape");
  await page.locator("#menu:focus").waitFor();
});

test("shortcuts never fire while typing, and can be turned off", async (t) => {
  const page = await visit(t, "tour=1.10");
  await page.locator("#answer").pressSequentially("Lsz?[");
  assert.equal(await page.inputValue("#answer"), "Lsz?[");
  await isAt(page, "tour=1.10");
  await press(page, "Escape Escape i");
  await page.keyboard.type("Lat");
  await press(page, "Enter");
  await isAt(page, "text=Lat");
  await button(page, "Menu").click();
  await button(page, "Off").click();
  await press(page, "Escape L l t ArrowRight");
  await isAt(page, "text=Lat&step=1");
});

test("with forced colours, the step's cell, line and tab still stand out", async (t) => {
  const page = await visit(t, "step=19", { ...DESKTOP, forcedColors: "active" });
  const style = (selector, property) => page.locator(selector).first().evaluate((part, property) => getComputedStyle(part)[property], property);
  await eventually(async () => assert.notEqual(await style(".in-hand", "backgroundColor"), await style(".free", "backgroundColor")));
  assert.notEqual(await style("[aria-selected=true]", "borderBottomColor"), await style("[aria-selected=false]", "borderBottomColor"));
  assert.equal(await style("#ledger [aria-current]", "outlineStyle"), "solid");
  assert.notEqual(await style("#picture text", "fill"), await style("#picture svg", "backgroundColor"));
});
