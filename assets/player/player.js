// Chooses which screen to show. Every screen was drawn by the viewer, so there is no arithmetic here.

// How many times as fast as reading.
const SPEEDS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 20, 80];
const SPEED_NAMES = ["⅛", "¼", "½", "1", "2", "4", "8", "20", "80"];

const lensNumber = (id) => data.lenses.findIndex((lens) => lens.id === id);

let track, step, lens, language;
let speed = SPEEDS.indexOf(1);
let timer = null;
// The pack on screen. Printing cannot wait for another to be unpacked.
let shown = { screens: [] };

// Moving

function go(target, onTrack = track) {
  track = onTrack;
  step = clamp(target, track.first, track.last);
  if (step === track.last) pause();
}

function jump(target, onTrack) {
  pause();
  go(target, onTrack);
}

function pause() {
  clearTimeout(timer);
  timer = null;
}

function play() {
  pause();
  if (step === track.last) step = track.first;
  wait();
}

function wait() {
  timer = setTimeout(act, track.holds[language][step - track.first] / SPEEDS[speed], () => {
    go(step + 1);
    if (timer) wait();
  });
}

function changeSpeed(by) {
  speed = clamp(speed + by, 0, SPEEDS.length - 1);
  if (timer) play();
}

const otherTrack = () => data.tracks.find((other) => other !== track);
const turn = () => jump(0, otherTrack());
const cycleLens = (by) => (lens = (lens + by + data.lenses.length) % data.lenses.length);

// What each button does, by its id.
const buttons = {
  first: () => jump(0),
  "previous-symbol": () => jump(track.symbols.findLast((start) => start < step) ?? 0),
  back: () => jump(step - 1),
  play: () => (timer ? pause() : play()),
  next: () => jump(step + 1),
  "next-symbol": () => jump(track.symbols.find((start) => start > step) ?? Infinity),
  last: () => jump(Infinity),
  slower: () => changeSpeed(-1),
  faster: () => changeSpeed(1),
  encode: () => track.id === "encode" || turn(),
  decode: () => track.id === "decode" || turn(),
  language: () => (language = 1 - language),
  print: () => {
    // A sandboxed frame ignores the call, and says nothing.
    const refused = ["This frame may not print. Open the page by itself.", "このフレームでは印刷できません。ページを単独で開いてください。"];
    const complaint = setTimeout(say, 500, $("notice"), refused[language]);
    addEventListener("beforeprint", () => clearTimeout(complaint), { once: true });
    print();
  },
};

const keys = {
  ArrowLeft: buttons.back, h: buttons.back, PageUp: buttons.back,
  ArrowRight: buttons.next, l: buttons.next, PageDown: buttons.next,
  "[": buttons["previous-symbol"], "]": buttons["next-symbol"],
  Home: buttons.first, g: buttons.first,
  End: buttons.last, G: buttons.last,
  " ": buttons.play,
  "-": buttons.slower, "+": buttons.faster, "=": buttons.faster,
  d: turn,
  D: () => jump(track.matches[step - track.first], otherTrack()),
  n: () => cycleLens(1), N: () => cycleLens(-1),
  L: buttons.language,
  Escape: pause,
};

// The address, such as #decode&step=10&lens=pascal&lang=ja

function readAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const found = (number, otherwise) => (number < 0 ? otherwise : number);
  lens = found(lensNumber(address.get("lens")), lensNumber(data.lens));
  language = found(LANGUAGES.indexOf(address.get("lang")), LANGUAGES.indexOf(data.lang));
  const target = address.get("step") === "last" ? Infinity : parseInt(address.get("step"), 10) || 0;
  jump(target, data.tracks.find((named) => address.has(named.id)) ?? data.tracks[0]);
}

function place() {
  const parts = [
    (track.id === "decode" || track !== data.tracks[0]) && track.id,
    `step=${step}`,
    data.lenses[lens].id !== data.lens && `lens=${data.lenses[lens].id}`,
    LANGUAGES[language] !== data.lang && `lang=${LANGUAGES[language]}`,
  ];
  return parts.filter(Boolean).join("&");
}

// Showing

function act(action) {
  say($("notice"), "");
  action();
  showControls();
  writeAddress(place());
  showScreen();
}

// Lists of numbers, from the strings that `spelled` in pack.rs makes of them.
function unspell(strings) {
  const [ZERO, BASE, MULTIPLES] = [35, 0x4000, 0x8000];
  let nextNew = 0;
  return strings.map((string) => {
    const numbers = [];
    for (let at = 0; at < string.length; at++) {
      const multiple = string.charCodeAt(at) >= MULTIPLES ? string.charCodeAt(at++) - MULTIPLES : 0;
      const written = multiple * BASE + string.charCodeAt(at) - ZERO;
      numbers.push(written === 0 ? nextNew++ : written - 1);
    }
    return numbers;
  });
}

function unpack([runs, rows, screens]) {
  const [all, lenses] = [unspell(screens), data.lenses.length];
  const steps = Array.from({ length: all.length / lenses }, (_, step) => all.slice(step * lenses, (step + 1) * lenses));
  return { runs, rows: unspell(rows), screens: steps };
}

const rowsOf = (numbers) => numbers.map((row) => shown.rows[row].map((run) => shown.runs[run]));

let latest;
async function showScreen() {
  const { size, scale } = chooseSize();
  const packs = track.packs[size];
  if (typeof packs[language] === "string") packs[language] = inflate(packs[language]).json().then(unpack);
  const texts = track.narrations;
  if (typeof texts[language] === "string") texts[language] = inflate(texts[language]).json();
  const wanted = (latest = packs[language]);
  const [{ runs, rows, screens }, narrations] = await Promise.all([wanted, texts[language]]);
  if (wanted !== latest) return;
  shown = { size, runs, rows, screens };
  fitScreen(...data.sizes[size], scale);
  screen.draw(rowsOf(screens[step - track.first][lens]));
  screen.write();
  narrate(narrations[step - track.first], timer !== null);
}

function showControls() {
  const press = (button, pressed) => button.setAttribute("aria-pressed", pressed);
  nameControls(LANGUAGES[language]);
  for (const each of data.tracks) press($(each.id), each === track);
  for (const [number, each] of data.lenses.entries()) press($(`lens-${each.id}`), number === lens);
  $("language").lang = LANGUAGES[1 - language];
  say($("speed"), `${SPEED_NAMES[speed]}×`);
  Object.assign($("timeline"), { min: track.first, max: track.last, value: step });
  $("timeline").style.setProperty("--done", `${(100 * (step - track.first)) / (track.last - track.first || 1)}%`);
}

// Starting

for (const [number, { id, names }] of data.lenses.entries()) {
  const button = document.createElement("button");
  button.id = `lens-${id}`;
  button.dataset.text = names.join("|");
  buttons[button.id] = () => (lens = number);
  $("lenses").append(button);
}
for (const [id, action] of Object.entries(buttons)) $(id).addEventListener("click", () => act(action));
$("timeline").addEventListener("input", () => act(() => jump($("timeline").valueAsNumber)));
// The screen's own tabs look as if they could be clicked, so they can.
$("screen").addEventListener("click", (event) => {
  const [column, row] = screen.cellAt(event);
  const hasTabs = data.lenses.some(({ names }) => screen.lines[row].textContent.includes(`[${names[language]}`));
  if (!hasTabs || !getSelection().isCollapsed) return;
  const letters = [...placed(screen.runs[row])].flatMap(({ text, x, width }) => [...text].map((letter, i, all) => ({ letter, x: x + (i * width) / all.length })));
  const before = letters.filter(({ x }) => x <= column * CELL.width).map(({ letter }) => letter).join("").length - 1;
  const line = screen.lines[row].textContent;
  for (const { id, names } of data.lenses) {
    const start = line.lastIndexOf(names[language], before);
    if (start >= 0 && before < start + names[language].length) act(buttons[`lens-${id}`]);
  }
  // "+6 more" leads to the nearest of the tabs that it stands for.
  for (const { 0: words, index } of line.matchAll(/\+\d more|ほか\dつ/g)) {
    const count = Number(words.match(/\d/));
    const nearest = data.lenses.at(index < line.indexOf("[") ? count - 1 : -count);
    if (index <= before && before < index + words.length) act(buttons[`lens-${nearest.id}`]);
  }
});
$("screen").addEventListener("pointerdown", (from) => {
  const lifted = (to) => swiped(from, to) && act(keys[swiped(from, to)]);
  $("screen").onpointerup = lifted;
});

addEventListener("keydown", (event) => {
  // A Japanese input method sends full-width forms.
  const key = event.key.normalize("NFKC");
  if (!track || isBrowsers(event) || !Object.hasOwn(keys, key)) return;
  event.preventDefault();
  act(keys[key]);
});

start(async (reveal) => {
  reveal();
  readAddress();
  showControls();
  addEventListener("hashchange", () => act(readAddress));
  addEventListener("resize", showScreen);
  onDensityChange(showScreen);
  addEventListener("beforeprint", () => {
    act(pause);
    $("pages").replaceChildren(...shown.screens.map((lenses) => printable(data.sizes[shown.size], rowsOf(lenses[lens]))));
  });
  addEventListener("afterprint", () => $("pages").replaceChildren());
  await showScreen();
});
