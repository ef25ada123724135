// What the player needs of the browser: starting, naming its controls, keeping the address, and feeling a swipe.

const LANGUAGES = ["en", "ja"];
const SWIPE = 40;

const $ = (id) => document.getElementById(id);
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const data = JSON.parse($("data").textContent);
const controls = document.querySelector("nav");
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const isDark = () => document.documentElement.classList.contains("dark");

function inflate(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")));
}

// The notice that the page cannot start stays unless `begin` succeeds.
async function start(begin) {
  if (!globalThis.DecompressionStream) return;
  const showTheme = (dark) => {
    document.documentElement.classList.toggle("dark", dark);
    screen?.repaint();
  };
  const follow = () => showTheme(data.theme ? data.theme === "dark" : systemIsDark.matches);
  follow();
  systemIsDark.addEventListener("change", follow);
  matchMedia("(forced-colors: active)").addEventListener("change", () => screen?.repaint());
  $("theme").addEventListener("click", () => showTheme(!isDark()));
  await begin(() => {
    $("unable").remove();
    $("screen").hidden = controls.hidden = false;
  });
}

function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

function nameControls(lang) {
  const pick = (both) => both.split("|")[LANGUAGES.indexOf(lang)];
  document.documentElement.lang = lang;
  for (const element of document.querySelectorAll("[data-text]")) say(element, pick(element.dataset.text));
  for (const element of document.querySelectorAll("[data-name]")) {
    element.setAttribute("aria-label", pick(element.dataset.name));
    if (element.matches("button")) element.title = pick(element.dataset.name);
  }
}

// While it plays, a screen reader could not keep up.
function narrate(text, isPlaying) {
  $("play").setAttribute("aria-pressed", isPlaying);
  $("narration").setAttribute("aria-live", isPlaying ? "off" : "polite");
  say($("narration"), text);
}

// Browsers drop changes of address that come too often, so after a burst only the last is made.
const writing = { allowed: 40, since: Date.now(), timer: null };
function writeAddress(address) {
  clearTimeout(writing.timer);
  if (location.hash.slice(1) === address) return;
  Object.assign(writing, { allowed: Math.min(writing.allowed + (Date.now() - writing.since) / 500, 40), since: Date.now() });
  if (writing.allowed < 1) {
    writing.timer = setTimeout(writeAddress, 500, address);
    return;
  }
  writing.allowed--;
  try {
    history.replaceState(null, "", `#${address}`);
  } catch {
    // Some frames may not change their address.
  }
}

const scrollsSideways = () => $("screen").scrollWidth > $("screen").clientWidth + 1;

// The key that a finger's move from one place to another stands for, if any.
function swiped(from, to) {
  const [across, down] = [to.clientX - from.clientX, to.clientY - from.clientY];
  if (to.pointerType === "mouse" || scrollsSideways() || Math.abs(across) < Math.max(SWIPE, 2 * Math.abs(down))) return null;
  return across < 0 ? "ArrowRight" : "ArrowLeft";
}

// A finger that goes sideways must not start a scroll, or the browser swallows the next tap to stop it.
$("screen").addEventListener("touchstart", ({ touches: [from] }) => {
  $("screen").ontouchmove = (event) => {
    const [to, another] = event.touches;
    const isSideways = Math.abs(to.clientX - from.clientX) > Math.abs(to.clientY - from.clientY);
    if (event.cancelable && !another && visualViewport.scale <= 1 && isSideways && !scrollsSideways()) event.preventDefault();
  };
}, { passive: true });

// Shortcuts are the browser's, and so are the keys that press a button.
function isBrowsers(event) {
  const worksControls = controls.contains(document.activeElement) && [" ", "Enter"].includes(event.key);
  // AltGr, which some keyboards need for [ and ], may arrive as Ctrl and Alt together.
  return worksControls || event.metaKey || (event.ctrlKey !== event.altKey && !"[]".includes(event.key));
}

// After a click the keys are the viewer's again.
controls.addEventListener("click", (event) => event.detail > 0 && $("screen").focus({ preventScroll: true }), { capture: true });
