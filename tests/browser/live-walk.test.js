// A seeded random walk through the live page, beside a plain list of places as the model of its history.
import assert from "node:assert/strict";
import { test } from "node:test";

import { button, go, link, press, started, visit } from "./live.js";
import { eventually } from "./support.js";

const ACTIONS = 400;
// A browser drops its oldest entry after 50.
const MOST_PLACES = 40;
const WORDS = ["banana", "pepper", "coffee", "letter", "cocoa"];
const FRIENDS_PUZZLE = "arrange&number=24&table=b=1,n=2,a=3";
const MODES = { Steps: "ステップ", Tour: "ツアー", Arrange: "並べ替え", Puzzles: "パズル", Quiz: "クイズ" };
const LENSES = { Pascal: "パスカル", Digits: "桁" };

// Park and Miller's generator, as a function that picks one of some items.
const dice = (state) => (items) => items[(state = (state * 48271) % 2147483647) % items.length];

const hasSteps = ({ mode }) => mode === "Steps" || mode === "Quiz";
const called = (names, name, { lang }) => (lang === "ja" ? names[name] : name);

function addressOf({ mode, word, step, lens, chapter, lang }) {
  const others = { Tour: [`tour=${chapter}.1`], Puzzles: ["puzzle=1"], Friend: [FRIENDS_PUZZLE], Arrange: ["arrange", `text=${word}`] };
  const parts = others[mode] ?? [`text=${word}`, step && `step=${step}`, mode === "Quiz" && "quiz", lens && `lens=${lens.toLowerCase()}`];
  return [...parts, `lang=${lang}`].filter(Boolean).join("&");
}

// What an address says of a place. The rest, such as the message that the tour has set aside, carries over.
function named({ mode, word, step, lens, chapter, lang }) {
  const fresh = { step: 0, lens: null };
  const others = { Tour: { chapter }, Puzzles: {}, Friend: { ...fresh, word: "bnnaaa" }, Arrange: { ...fresh, word } };
  return { mode, lang, ...(others[mode] ?? { word, step, lens }) };
}

class Model {
  now = { mode: "Steps", word: "banana", step: 0, lens: null, chapter: 1, lang: "en" };
  places = [this.now];
  at = 0;

  replace(change) {
    this.places[this.at] = this.now = { ...this.now, ...change };
  }

  add(change) {
    this.places.length = ++this.at;
    this.replace(change);
  }

  travel(distance) {
    this.replace(named(this.places[(this.at += distance)]));
  }
}

// Each is when it can be done, and what it does to the page and to the model.
const always = () => true;
const MOVES = {
  back: [({ at }) => at > 0, (page, model) => go(page, "back").then(() => model.travel(-1))],
  forward: [({ at, places }) => at < places.length - 1, (page, model) => go(page, "forward").then(() => model.travel(1))],
  mode: [always, async (page, model, pick) => {
    const mode = pick(Object.keys(MODES).filter((mode) => mode !== model.now.mode));
    await link(page, called(MODES, mode, model.now)).click();
    model.add({ mode });
  }],
  word: [({ now }) => hasSteps(now) || now.mode === "Arrange", async (page, model, pick) => {
    const word = pick(WORDS.filter((word) => word !== model.now.word));
    await page.fill("#message", word);
    await press(page, "Enter");
    model.add({ word, step: 0 });
  }],
  friend: [({ now }) => now.mode !== "Friend", async (page, model) => {
    model.add(named({ ...model.now, mode: "Friend" }));
    await page.evaluate((address) => void (location.hash = address), addressOf(model.now));
  }],
  chapter: [always, async (page, model, pick) => {
    const chapter = pick([1, 2, 3]);
    await page.click("#menu");
    await page.getByRole("button", { name: new RegExp(`^${chapter}\\. `) }).click();
    model[model.now.mode === "Tour" ? "replace" : "add"]({ mode: "Tour", chapter });
  }],
  step: [({ now }) => hasSteps(now), async (page, model, pick) => {
    model.replace({ step: pick([0, 1, 2, 3, 4, 5, 6, 7]) });
    await page.locator("#timeline").fill(`${model.now.step}`);
  }],
  lens: [({ now }) => hasSteps(now), async (page, model, pick) => {
    model.replace({ lens: pick(Object.keys(LENSES)) });
    await page.getByRole("tab", { name: called(LENSES, model.now.lens, model.now), exact: true }).click();
  }],
  letter: [({ now }) => now.mode === "Arrange", async (page, model) => {
    const { word } = model.now;
    for (const index of [0, word.length - 1]) await page.locator(".tile").nth(index).click();
    model.replace({ word: word.slice(1) + word[0], step: 0 });
  }],
  language: [always, async (page, model) => {
    model.replace({ lang: model.now.lang === "en" ? "ja" : "en" });
    await page.click("#menu");
    await button(page, model.now.lang === "en" ? "English" : "日本語").click();
    await press(page, "Escape");
  }],
  dialog: [always, async (page, model, pick) => {
    await page.click(hasSteps(model.now) ? pick(["#menu", "#values .term >> nth=0"]) : "#menu");
    await page.locator("#dialog[open]").waitFor();
    const way = pick(["key", "button", "back"]);
    if (way === "back" && model.at > 0) await MOVES.back[1](page, model);
    else await (way === "key" ? press(page, "Escape") : page.click("#dialog .heading button"));
  }],
  reload: [always, async (page, model) => {
    await page.reload();
    await started(page);
    model.replace({ chapter: 1, lens: null, ...named(model.now) });
  }],
};
// Those that are listed again come more often.
const CHANCES = [...Object.keys(MOVES), "back", "back", "back", "forward", "forward", "forward", "mode", "mode", "word", "step", "letter"];

async function agrees(page, session, { places, at, now }) {
  const { entries, currentIndex } = await session.send("Page.getNavigationHistory");
  // The first is the blank page that the tab began with. A puzzle's address may add the language of its word.
  const addresses = entries.slice(1).map(({ url }) => url.split("#")[1].replace(/-(en|ja)/, ""));
  assert.deepEqual([addresses, currentIndex - 1], [places.map(addressOf), at]);
  const shown = await page.evaluate(() => ({
    lang: document.documentElement.lang,
    mode: document.querySelector("nav [aria-current]")?.textContent,
    word: document.querySelector("#message")?.value,
    step: document.querySelector("#timeline")?.value,
    hasDialog: document.querySelector("#dialog") !== null,
  }));
  assert.deepEqual(shown, {
    lang: now.lang,
    mode: now.mode in MODES ? called(MODES, now.mode, now) : undefined,
    word: hasSteps(now) || now.mode === "Arrange" ? now.word : undefined,
    step: hasSteps(now) ? `${now.step}` : undefined,
    hasDialog: false,
  });
}

test("wherever a random walk leads, the history is the list of its places", async (t) => {
  const [model, pick, done] = [new Model(), dice(20240229), []];
  const page = await visit(t, addressOf(model.now));
  const session = await page.context().newCDPSession(page);
  while (done.length < ACTIONS) {
    const name = model.at < MOST_PLACES ? pick(CHANCES.filter((name) => MOVES[name][0](model))) : "back";
    done.push(name);
    await MOVES[name][1](page, model, pick);
    await eventually(() => agrees(page, session, model)).catch((error) => assert.fail(`action ${done.length}, after ${done.slice(-8)}: ${error.message}`));
  }
  assert.deepEqual(new Set(done), new Set(Object.keys(MOVES)));
});
