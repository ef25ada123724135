import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { address, eventually, exported, folder, open } from "./support.js";

const flags = ["--text", "<!--]]></svg>&\"\x1b", "--steps", "0..3"];
const animation = exported("animation.svg", ...flags);
exported("slides/", ...flags);

// Each piece of text that can be seen, with its place.
function visibleText(page) {
  return page.locator("text").evaluateAll((all) => {
    const seen = all.filter((text) => getComputedStyle(text).visibility === "visible");
    return seen.map((text) => text.outerHTML).sort();
  });
}

const seek = (page, time) => page.evaluate((now) => document.getAnimations().forEach((each) => (each.pause(), (each.currentTime = now))), time);

const slide = async (t, step) => visibleText(await open(t, address(`slides/step-0${step}.svg`)));

test("it shows each step in turn, for long enough, and loops", async (t) => {
  const page = await open(t, animation);
  const loop = await page.evaluate(() => document.getAnimations()[0].effect.getTiming().duration);
  const seen = [];
  // Sampling every two seconds would miss a frame that was held for less.
  for (const time of [...Array(Math.ceil(loop / 2000)).keys()].map((i) => i * 2000).concat(loop + 1)) {
    await seek(page, time);
    const text = await visibleText(page);
    if (`${text}` !== `${seen.at(-1)}`) seen.push(text);
  }
  assert.deepEqual(seen, await Promise.all([0, 1, 2, 3, 0].map((step) => slide(t, step))));
});

test("it stands still on its first step when motion is unwanted", async (t) => {
  const page = await open(t, animation, { reducedMotion: "reduce" });
  assert.equal(await page.evaluate(() => document.getAnimations().length), 0);
  assert.deepEqual(await visibleText(page), await slide(t, 0));
});

test("it plays in an image", async (t) => {
  writeFileSync(path.join(folder, "readme.html"), '<img src="animation.svg">');
  const page = await open(t, address("readme.html"), { files: [animation] });
  const first = await page.screenshot();
  await eventually(async () => assert.ok(!first.equals(await page.screenshot())));
});

test("spaces between words keep their cells", async (t) => {
  const page = await open(t, address("slides/step-01.svg"));
  const lost = await page.locator("text").evaluateAll((all) => all.filter((text) => text.getNumberOfChars() < text.textContent.length).length);
  assert.ok((await visibleText(page)).some((text) => text.includes("  ")));
  assert.equal(lost, 0);
});

test("pictures that are inlined in one page leave each other and the page alone", async (t) => {
  exported("other.svg", "--text", "banana", "--steps", "2..8");
  const own = '<svg><g id="g0" style="animation-name: own"><text>own</text></g></svg>';
  const pictures = ["animation.svg", "other.svg", "slides/step-01.svg"].map((name) => readFileSync(path.join(folder, name), "utf8"));
  // What each picture shows, every two seconds.
  async function film(name, inlined) {
    writeFileSync(path.join(folder, name), `<meta charset="utf-8"><style>@keyframes own { 0%, to { visibility: hidden } }</style>${inlined.join("")}`);
    const page = await open(t, address(name));
    const films = inlined.map(() => []);
    for (let time = 0; time < 40000; time += 2000) {
      await seek(page, time);
      for (const [i, frames] of films.entries()) frames.push(await visibleText(page.locator("svg").nth(i)));
    }
    return films;
  }
  const all = [...pictures, own];
  const alone = await Promise.all(all.map((picture, i) => film(`alone-${i}.html`, [picture])));
  assert.deepEqual(await film("together.html", all), alone.flat());
});

test("the index shows the slides in order, one to a window and one to a sheet", async (t) => {
  exported("quoted/", "--text", '"<"<a', "--steps", "0..3");
  const files = [0, 1, 2, 3].map((step) => address(`quoted/step-0${step}.svg`));
  const page = await open(t, address("quoted/index.html"), { files });
  const images = await page.locator("body > *").evaluateAll((all) => all.map((image) => [image.src, image.naturalWidth > 0, image.y / innerHeight, image.attributes.length]));
  assert.deepEqual(images, files.map((file, i) => [file, true, i, 3]));
  assert.match(await page.locator("img").nth(1).getAttribute("alt"), /‘a’/);
  assert.equal((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 4);
});
