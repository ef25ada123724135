import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { address, folder, open, valli } from "./support.js";

const MM = 96 / 25.4;
// A4 is the narrower paper and Letter the shorter. These are what the margins leave of them.
const viewport = { width: Math.floor((210 - 30) * MM), height: Math.floor((279.4 - 28) * MM) };

let sheets = 0;
async function printed(t, ...flags) {
  const name = `sheet-${sheets++}.html`;
  writeFileSync(path.join(folder, name), valli("worksheet", "--format", "html", "--seed", "7", ...flags));
  const page = await open(t, address(name), { viewport });
  await page.emulateMedia({ media: "print" });
  return page;
}

const cells = (page) =>
  page.locator(".working :is(td, th)").evaluateAll((all) =>
    all.map((cell) => {
      const contents = new Range();
      contents.selectNodeContents(cell);
      const [box, entry, style] = [cell.getBoundingClientRect(), contents.getBoundingClientRect(), getComputedStyle(cell)];
      const lines = Math.round(entry.height / (1.4 * parseFloat(style.fontSize)));
      return { text: cell.textContent, width: box.width, height: box.height, ruled: style.borderLeftStyle === "solid", needs: entry.width, lines };
    }),
  );

// After the levels come the largest k, the most rows, and wide columns of every kind at once.
const materials = ["--level 1", "--level 2", "--level 3", "--text abababababababab", "--text abcdefghi", "--text aabbbbbbcccccccc"];

for (const lang of ["en", "ja"]) {
  for (const material of materials) {
    test(`${material} --lang ${lang} has ruled room for the key's entries, within the paper`, async (t) => {
      const flags = [...material.split(" "), "--lang", lang];
      const [sheet, key] = [await printed(t, ...flags), await printed(t, ...flags, "--answers")];
      const [blanks, entries] = [await cells(sheet), await cells(key)];
      assert.ok(blanks.some((cell) => cell.text === ""));
      for (const [i, { text, needs, lines }] of entries.entries()) {
        assert.ok(blanks[i].ruled && blanks[i].width >= needs && lines === 1, text);
        assert.ok(blanks[i].text !== "" || blanks[i].height >= 7.5 * MM, text);
      }
      for (const page of [sheet, key]) {
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
        // Columns of a page's size break as pages do, and unlike pages they can be measured.
        await page.addStyleTag({ content: "body { height: 100vh; columns: 100vw; column-fill: auto }" });
        const pieces = await page.locator("section").evaluateAll((all) => all.map((section) => section.getClientRects().length));
        assert.deepEqual(pieces, [1, 1, 1, 1, 1, 1]);
      }
    });
  }
}

test("only the sheet has lines for a name and a student number", async (t) => {
  const [sheet, key] = [await printed(t), await printed(t, "--answers")];
  assert.match(await sheet.locator("h1 + p").textContent(), /Seed 7 .*Name.*Student number/);
  assert.deepEqual([await sheet.locator("h1 + p .blank").count(), await key.locator(".blank").count()], [2, 0]);
});

test("a message stays text, and reads from the left", async (t) => {
  const message = "<i>&**$אב";
  const page = await printed(t, "--text", message, "--answers");
  assert.equal(await page.locator("h2").nth(2).textContent(), `1. Encode ${message}`);
  assert.equal(await page.locator("i, script").count(), 0);
  const lefts = await page.locator("h2 bdo").first().evaluate(({ firstChild: text }) =>
    [...text.data].map((_, i) => {
      const letter = new Range();
      letter.setStart(text, i);
      letter.setEnd(text, i + 1);
      return letter.getBoundingClientRect().left;
    }),
  );
  assert.deepEqual(lefts, lefts.toSorted((a, b) => a - b));
});

test("in Markdown, Hebrew and Arabic letters and their counts run from the left", async (t) => {
  const page = await open(t, "about:blank");
  for (const word of ["שלוםשלו", "سلامسلا"]) {
    const lines = valli("worksheet", "--text", word, "--count", "2", "--seed", "1", "--answers").split("\n");
    const checked = lines.filter((line) => /^\*\*(Table|Message)\*\*/.test(line));
    assert.ok(checked.length >= 2);
    for (const line of checked) {
      // Such a line has no markup but its stars and its entities, which a browser reads as a renderer would.
      const places = await page.evaluate((line) => {
        document.body.innerHTML = line;
        const [text, range] = [document.body.firstChild, new Range()];
        return [...text.data.matchAll(/[\p{L}\d]/gu)].map(({ index }) => {
          range.setStart(text, index);
          range.setEnd(text, index + 1);
          return range.getBoundingClientRect().x;
        });
      }, line);
      assert.deepEqual(places, places.toSorted((a, b) => a - b), line);
    }
  }
});
