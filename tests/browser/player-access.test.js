// The player for people who use a keyboard, zoom or their own colours, and on hardware that misbehaves.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";

import { eventually, exported, open, typeSize } from "./support.js";

const example = `${exported("example.html", "--sample", "hidehohedehe")}#step=13`;
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

async function opened(t, options, url = example) {
  const page = await open(t, url, options);
  await page.locator("#screen .row").filter({ hasText: /\S/ }).first().waitFor();
  return page;
}

// The canvas's colours as #rrggbb, with the commonest first.
const canvasColours = (page) =>
  page.locator("#screen canvas").evaluate((canvas) => {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    const counts = new Map();
    for (let i = 0; i < data.length; i += 4) {
      const colour = (data[i] << 16) | (data[i + 1] << 8) | data[i + 2];
      counts.set(colour, (counts.get(colour) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1]).map(([colour]) => `#${colour.toString(16).padStart(6, "0")}`);
  });

// As WCAG defines it.
function contrast(...colours) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const luminance = (hex) => [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => sum + weight * linear(parseInt(hex.substr(1 + 2 * i, 2), 16) / 255), 0.05);
  return Math.max(...colours.map(luminance)) / Math.min(...colours.map(luminance));
}

// Zoom, as a page sees it, is a narrower window of denser pixels.
async function setDisplay(page, width, height, deviceScaleFactor) {
  page.session ??= await page.context().newCDPSession(page);
  await page.session.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor, mobile: false });
}

test("Tab takes the focus to every control, with a ring, and then out of the page", async (t) => {
  const page = await opened(t);
  const controls = await page.locator("#screen, button, input").evaluateAll((all) => all.map(({ id }) => id));
  const focus = () => page.evaluate(() => [document.activeElement.id, getComputedStyle(document.activeElement).outlineStyle]);
  for (const id of controls) {
    await page.keyboard.press("Tab");
    assert.deepEqual(await focus(), [id, "solid"]);
  }
  await page.keyboard.press("Tab");
  assert.equal((await focus())[0], "");
  assert.equal(await page.getAttribute("#lens-ledger", "aria-pressed"), "true");
  assert.doesNotMatch(await page.locator("#screen .row").last().textContent(), /Tab/);
});

for (const colorScheme of ["light", "dark"]) {
  test(`all text has a contrast of 4.5 in the ${colorScheme} theme, and axe finds no fault`, async (t) => {
    // axe cannot see into a canvas, so this notes the colour that each piece of text is painted in.
    const prepare = (page) =>
      page.addInitScript(() => {
        const { fillText } = CanvasRenderingContext2D.prototype;
        window.textColours = new Set();
        CanvasRenderingContext2D.prototype.fillText = function (...all) {
          textColours.add(this.fillStyle);
          fillText.apply(this, all);
        };
      });
    const page = await opened(t, { colorScheme, prepare });
    for (const lens of await page.locator("#lenses button").all()) await lens.click();
    const [paper] = await canvasColours(page);
    // Reversed text has the paper's colour, on one of the others.
    const inks = (await page.evaluate(() => [...textColours])).filter((ink) => ink !== paper);
    assert.ok(inks.length > 5);
    for (const ink of inks) assert.ok(contrast(ink, paper) >= 4.5, `${ink} on ${paper}`);

    await page.evaluate(AXE);
    for (const key of ["L", "L"]) {
      await page.keyboard.press(key);
      const { violations } = await page.evaluate(() => axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] }));
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
    }
  });

  test(`forced ${colorScheme} colours are used, whether they are on from the start or turned on later`, async (t) => {
    const [paper, ink] = colorScheme === "dark" ? ["#000000", "#ffffff"] : ["#ffffff", "#000000"];
    const later = await opened(t, { colorScheme });
    await later.emulateMedia({ forcedColors: "active" });
    for (const page of [await opened(t, { colorScheme, forcedColors: "active" }), later]) {
      await eventually(async () => {
        const colours = await canvasColours(page);
        assert.ok(colours[0] === paper && colours.slice(1, 4).includes(ink), colours.slice(0, 4).join());
      });
      // The text that lies over the canvas must stay unseen.
      assert.equal(await page.locator("#screen .row").first().evaluate((row) => getComputedStyle(row).color), "rgba(0, 0, 0, 0)");
    }
  });
}

test("zooming in makes the text larger, and zooming out puts it back", async (t) => {
  const page = await opened(t, { viewport: { width: 1200, height: 720 } });
  const unzoomed = await typeSize(page);
  for (const zoom of [1.5, 2, 3, 4]) {
    await setDisplay(page, 1200 / zoom, 720 / zoom, zoom);
    await eventually(async () => {
      assert.equal(await page.evaluate(() => innerWidth), 1200 / zoom);
      assert.ok(Math.abs((await typeSize(page)) - unzoomed) < 1, `zoom ${zoom}`);
      assert.equal(await canvasDensity(page), zoom);
    });
  }
  await setDisplay(page, 1200, 720, 1);
  await eventually(async () => assert.equal(await typeSize(page), unzoomed));
});

test("in a window of 320 by 256, the text stays legible and the narration wraps", async (t) => {
  for (const url of [example, exported("one-size.html", "--size", "100x30", "--steps", "13")]) {
    const page = await opened(t, { viewport: { width: 320, height: 256 } }, url);
    assert.ok(Math.round(await typeSize(page)) >= 11);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    const narration = await page.locator("#narration").evaluate((text) => [text.clientWidth > 280, text.scrollHeight === text.clientHeight, getComputedStyle(text).fontSize]);
    assert.deepEqual(narration, [true, true, "16px"]);
    const hidden = await page.locator("#screen").evaluate((screen) => ((screen.scrollLeft = 9999), screen.querySelector(".row").getBoundingClientRect().right - innerWidth));
    assert.ok(hidden <= 0);
    await page.click("#decode");
    assert.equal(await page.getAttribute("#decode", "aria-pressed"), "true");
  }
});

const canvasDensity = (page) => page.locator("#screen canvas").evaluate((canvas) => Math.round((100 * canvas.width) / canvas.getBoundingClientRect().width) / 100);

test("it stays sharp on a monitor of another density", async (t) => {
  // Emulating a density also sends a resize, which a real move need not.
  const prepare = (page) => page.addInitScript(() => addEventListener("resize", (event) => event.stopImmediatePropagation()));
  const page = await opened(t, { viewport: { width: 1200, height: 720 }, prepare });
  for (const [density, width] of [[2, 1201], [1.5, 1202], [1, 1203]]) {
    await setDisplay(page, width, 720, density);
    await eventually(async () => assert.equal(await canvasDensity(page), density));
  }
});

test("while the canvas is lost the text stands in, and then it is painted again", async (t) => {
  const page = await opened(t);
  const before = await canvasColours(page);
  // No call loses a 2D context, so this does what the browser does: it wipes the canvas and says so.
  await page.locator("#screen canvas").evaluate((canvas) => {
    canvas.getContext("2d").reset();
    canvas.dispatchEvent(new Event("contextlost"));
  });
  assert.ok(await page.locator("#screen canvas").isHidden());
  assert.equal(await page.locator("#screen .row").first().evaluate((row) => getComputedStyle(row).color), "rgb(31, 36, 48)");
  await page.locator("#screen canvas").evaluate((canvas) => canvas.dispatchEvent(new Event("contextrestored")));
  assert.ok(await page.locator("#screen canvas").isVisible());
  assert.deepEqual((await canvasColours(page)).slice(0, 3), before.slice(0, 3));
});

test("on a small phone the buttons are in view, and the whole screen can be scrolled clear of them", async (t) => {
  const page = await opened(t, { viewport: { width: 375, height: 553 }, hasTouch: true, isMobile: true });
  const bottom = async (part) => page.locator(part).evaluate((part) => part.getBoundingClientRect().bottom);
  for (const part of ["#play", "#timeline"]) assert.ok((await bottom(part)) <= 553, part);
  await page.evaluate(() => scrollTo(0, 2000));
  assert.ok((await bottom("#screen")) <= (await page.locator("nav").boundingBox()).y);
});

test("in forced colours the cells that an offset skips have the system's highlight", async (t) => {
  const page = await opened(t, { forcedColors: "active" }, `${example.split("#")[0]}#decode&step=10`);
  const [letters, ground, text] = await page.evaluate(() =>
    ["ink18", "ink19", "ink1"].map((ink) => getComputedStyle(document.body.appendChild(Object.assign(document.createElement("i"), { className: `probe ${ink}` }))).color),
  );
  assert.ok(ground !== letters && ground !== text, ground);
  const painted = await page.evaluate((ground) => {
    const pen = new OffscreenCanvas(1, 1).getContext("2d");
    for (const fillStyle of ["white", ground]) Object.assign(pen, { fillStyle }).fillRect(0, 0, 1, 1);
    return `#${[...pen.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((part) => part.toString(16).padStart(2, "0")).join("")}`;
  }, ground);
  await eventually(async () => assert.ok((await canvasColours(page)).slice(0, 12).includes(painted), painted));
});
