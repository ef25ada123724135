// Chooses which screen to show. Every screen was drawn by the viewer, so there is no arithmetic here.

const LANGUAGES = ["en", "ja"];
// Steps a second.
const SPEEDS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 20];
const SPEED_NAMES = ["⅛", "¼", "½", "1", "2", "4", "8", "20"];

const $ = (id) => document.getElementById(id);
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const lensNumber = (id) => data.lenses.findIndex((lens) => lens.id === id);
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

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
  clearInterval(timer);
  timer = null;
}

function play() {
  pause();
  if (step === track.last) step = track.first;
  timer = setInterval(() => act(() => go(step + 1)), 1000 / SPEEDS[speed]);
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
  theme: () => document.documentElement.classList.toggle("dark"),
  print: () => print(),
};

const keys = {
  ArrowLeft: buttons.back, h: buttons.back,
  ArrowRight: buttons.next, l: buttons.next,
  "[": buttons["previous-symbol"], "]": buttons["next-symbol"],
  Home: buttons.first, g: buttons.first,
  End: buttons.last, G: buttons.last,
  " ": buttons.play,
  "-": buttons.slower, "+": buttons.faster, "=": buttons.faster,
  d: turn,
  D: () => jump(track.matches[step - track.first], otherTrack()),
  Tab: (event) => cycleLens(event.shiftKey ? -1 : 1),
  L: buttons.language,
  Escape: () => {
    pause();
    $("play").focus();
  },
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

function writeAddress() {
  const parts = [
    (track.id === "decode" || track !== data.tracks[0]) && track.id,
    `step=${step}`,
    data.lenses[lens].id !== data.lens && `lens=${data.lenses[lens].id}`,
    LANGUAGES[language] !== data.lang && `lang=${LANGUAGES[language]}`,
  ];
  try {
    history.replaceState(null, "", "#" + parts.filter(Boolean).join("&"));
  } catch {
    // Some frames may not change their address, and some browsers limit how often.
  }
}

// Showing

function act(action, event) {
  action(event);
  showControls();
  writeAddress();
  showScreen();
}

async function showScreen() {
  const [wanted, wantedLanguage] = [track, language];
  wanted.unpacked ??= [];
  const pack = await (wanted.unpacked[language] ??= unpack(wanted.packs[language]));
  if (wanted !== track || wantedLanguage !== language) return;
  shown = pack;
  $("screen").replaceChildren(drawScreen(pack, pack.screens[step - track.first][lens]));
  // While it plays, a screen reader could not keep up.
  $("narration").setAttribute("aria-live", timer ? "off" : "polite");
  const narration = pack.narrations[step - track.first];
  if ($("narration").textContent !== narration) $("narration").textContent = narration;
}

function showControls() {
  const press = (button, pressed) => button.setAttribute("aria-pressed", pressed);
  const pick = (both) => both.split("|")[language];
  document.documentElement.lang = LANGUAGES[language];
  for (const element of document.querySelectorAll("[data-text]")) element.textContent = pick(element.dataset.text);
  for (const element of document.querySelectorAll("[data-name]")) {
    element.setAttribute("aria-label", pick(element.dataset.name));
    if (element.matches("button")) element.title = pick(element.dataset.name);
  }
  press($("play"), timer !== null);
  for (const each of data.tracks) press($(each.id), each === track);
  for (const [number, each] of data.lenses.entries()) press($(`lens-${each.id}`), number === lens);
  $("speed").textContent = `${SPEED_NAMES[speed]}×`;
  Object.assign($("timeline"), { min: track.first, max: track.last, value: step });
  $("timeline").style.setProperty("--done", `${(100 * (step - track.first)) / (track.last - track.first || 1)}%`);
}

function showTheme() {
  document.documentElement.classList.toggle("dark", data.theme ? data.theme === "dark" : systemIsDark.matches);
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
$("screen").addEventListener("click", ({ target, clientX, clientY }) => {
  const row = target.closest("text");
  if (!row?.textContent.includes(data.lenses[0].names[language]) || !getSelection().isCollapsed) return;
  const point = Object.assign(row.ownerSVGElement.createSVGPoint(), { x: clientX, y: clientY });
  const clicked = row.getCharNumAtPosition(point.matrixTransform(row.getScreenCTM().inverse()));
  for (const { id, names } of data.lenses) {
    const start = row.textContent.lastIndexOf(names[language], clicked);
    if (start >= 0 && clicked < start + names[language].length) act(buttons[`lens-${id}`]);
  }
});

// After a click the keys are the viewer's again. Among the controls, Tab and Space are the browser's.
const controls = document.querySelector("nav");
controls.addEventListener("click", (event) => event.detail > 0 && $("screen").focus({ preventScroll: true }));
addEventListener("keydown", (event) => {
  const isBrowsers = controls.contains(event.target) && ["Tab", " "].includes(event.key);
  // AltGr, which some keyboards need for [ and ], may arrive as Ctrl and Alt together.
  const isShortcut = event.metaKey || (event.ctrlKey !== event.altKey && !"[]".includes(event.key));
  // A Japanese input method sends full-width forms.
  const key = event.key.normalize("NFKC");
  if (isBrowsers || isShortcut || !Object.hasOwn(keys, key)) return;
  event.preventDefault();
  act(keys[key], event);
});

addEventListener("hashchange", () => act(readAddress));
addEventListener("beforeprint", () => {
  act(pause);
  $("pages").replaceChildren(...shown.screens.map((lenses) => drawScreen(shown, lenses[lens])));
});
addEventListener("afterprint", () => $("pages").replaceChildren());
systemIsDark.addEventListener("change", showTheme);

showTheme();
readAddress();
showControls();
showScreen();
