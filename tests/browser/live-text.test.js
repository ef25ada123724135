// A message that is shown as text: it scrolls, its offset can be seen, and a phone has room for it.
import assert from "node:assert/strict";
import { test } from "node:test";

import { DESKTOP, PHONE, isAt, live, outOfView, press, sees, visit } from "./live.js";
import { eventually, swipe } from "./support.js";

const phone = (width, height) => ({ ...PHONE, viewport: { width, height } });

test("a long text is read to its end by scrolling, and the box follows the slider", async (t) => {
  const page = await visit(t, "sample=prose");
  const scrolled = () => page.locator("#text").evaluate((box) => box.scrollTop / (box.scrollHeight - box.clientHeight));
  const firstCell = async () => Number(await page.locator("#part").inputValue());
  await page.locator("#text").hover();
  const furthest = Number(await page.locator("#part").getAttribute("max"));
  for (let before = 0; before < furthest; before = await firstCell()) {
    await page.mouse.wheel(0, 100);
    await eventually(async () => assert.ok((await firstCell()) > before));
  }
  await sees(page, "to 2,665 of 2,666", ".part");
  await page.locator("#part").fill("0");
  await sees(page, "The Keeper of the Shelves", "#text");
  assert.equal(await scrolled(), 0);
});

test("a finger scrolls the text, and takes no step", async (t) => {
  const page = await visit(t, "sample=prose&step=0", phone(390, 660));
  const { x, y, height } = await page.locator("#text").boundingBox();
  await swipe(page, { x: x + 100, y: y + height - 10 }, { x: x + 100, y: y + 10 });
  await eventually(async () => assert.ok(Number(await page.locator("#part").inputValue()) > 60));
  assert.equal(await page.locator("#timeline").inputValue(), "0");
});

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, forced: { forcedColors: "active" } })) {
  test(`in ${name} colours only the skipped cells are lit, and nothing in a decode is struck`, async (t) => {
    const page = await visit(t, "sample=prose&decode&step=6002", { ...DESKTOP, ...options });
    const looks = await page.locator("#text span").evaluateAll((all) =>
      all.map((it) => [it.className, getComputedStyle(it).backgroundColor, getComputedStyle(it).textDecorationLine]),
    );
    const lit = looks.find(([role]) => role === "skipped")[1];
    assert.ok(looks.some(([role]) => role === ""));
    for (const [role, ground, line] of looks) assert.deepEqual([ground === lit, line], [role === "skipped", "none"], role);
  });
}

test("on a phone the cell in hand and the first sentence are in view, and the values keep one height", async (t) => {
  const page = await visit(t, "", phone(390, 720));
  const places = ["sample=pangram", "sample=sparse", "sample=dna", "sample=prose"].flatMap((it) => [it, `${it}&decode`]);
  for (const [place, view] of [...places.map((it) => [it]), ["sample=prose&step=1", "m"]]) {
    await page.goto(`${live}#${place}`);
    await isAt(page, place);
    if (view) await press(page, view);
    const last = Number(await page.locator("#timeline").getAttribute("max"));
    const heights = new Set();
    let inHand = 0;
    for (let part = 1; part <= 20; part++) {
      await page.locator("#timeline").fill(`${Math.min(last, Math.floor((last * part) / 21) + (part % 4))}`);
      assert.deepEqual(await outOfView(page, ".in-hand, #words h2"), [], `${place}, part ${part}`);
      assert.equal(await page.evaluate(() => scrollY), 0);
      inHand += await page.locator(".in-hand").count();
      heights.add((await page.locator("#values").boundingBox()).height);
    }
    assert.ok(inHand > 0, place);
    assert.equal(heights.size, 1, place);
  }
});

test("in a low window a step scrolls the header away to show its sentence", async (t) => {
  const page = await visit(t, "sample=prose&step=900", phone(320, 480));
  await page.locator("#main-button").tap();
  await eventually(async () => assert.deepEqual(await outOfView(page, ".in-hand, #words h2"), []));
});

test("no line and no value is wider than its box", async (t) => {
  for (const width of [320, 390, 900, 1366]) {
    const page = await visit(t, "", { viewport: { width, height: 720 } });
    for (const place of ["step=23", "sample=prose&step=900", "sample=pangram&step=150", "sample=dna&decode&step=40&lang=ja"]) {
      await page.goto(`${live}#${place}`);
      await isAt(page, place);
      const cut = await page.locator(".in-view, #values div").evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.textContent));
      assert.deepEqual(cut, [], `${place} at ${width}`);
    }
  }
});

test("the values open on the number at the end, and follow the steps", async (t) => {
  const page = await visit(t, "sample=prose&step=last", phone(390, 660));
  const atTop = () =>
    page.locator("#in-values").evaluate((list) => [...list.querySelectorAll("h3")].find((name) => name.getBoundingClientRect().bottom > list.getBoundingClientRect().top).textContent);
  await page.locator("#values dd").last().tap();
  await eventually(async () => assert.match(await atTop(), /^number 3,393 digits/));
  await press(page, "ArrowLeft ArrowLeft");
  await eventually(async () => assert.match(await atTop(), /^combiner .*changed/));
});
