// Passes keys, touches and files to the viewer in src/web, and shows what it answers.

const NARROWEST = 52;
// The pixels that are kept for the controls, so that the grid stays still as they change.
const controlsHeight = (width) => (width <= 640 ? 204 : width < 1200 ? 124 : 92);
const TAP = 10;

let page, state, timer;
const field = element("textarea", { id: "field", rows: 1, wrap: "off", spellcheck: false, hidden: true });
field.setAttribute("autocapitalize", "off");
field.dataset.name = "Type here|ここに入力";
const isTouched = matchMedia("(pointer: coarse)");

// The grid of cells follows the window. A narrow one needs more rows, and the page scrolls if it must.
function fit() {
  const width = $("screen").clientWidth;
  const isSideways = getComputedStyle(document.body).flexDirection === "row";
  const height = innerHeight - (isSideways ? 8 : controlsHeight(width));
  const roomy = clamp(Math.min(width / 100 / CELL.width, height / 30 / CELL.height), isSideways ? 0.74 : 0.8, 1.35);
  const scale = Math.min(roomy, width / NARROWEST / CELL.width);
  const columns = clamp(Math.floor(width / scale / CELL.width + 0.01), NARROWEST, 150);
  const rows = clamp(Math.floor(height / scale / CELL.height), columns < 80 ? 35 : 23, 40);
  if (fitScreen(columns, rows, scale)) page.resize(columns, rows);
}

const afterPaint = (then) => requestAnimationFrame(() => setTimeout(then));

function show() {
  const before = state;
  state = JSON.parse(page.frame(isDark()));
  screen.draw(state.rows);
  if (JSON.stringify(state.offers) !== JSON.stringify(before?.offers)) showOffers();
  if (state.lang !== before?.lang) nameControls(state.lang);
  showField(before?.field);
  document.querySelector(".transport").hidden = !state.steps;
  document.title = state.title;
  narrate(state.narration, state.playing);
  say($("notice"), state.notice);
  $("screen").setAttribute("aria-busy", state.busy);
  afterPaint(() => {
    writeAddress(state.address);
    screen.write();
  });
  if (state.download) download(state.download);
  // A frame may not be allowed the clipboard, and the link is on the screen anyway.
  if (state.copy) navigator.clipboard?.writeText(state.copy).catch(() => {});
  clearTimeout(timer);
  // Slow work starts only once the screen has said so.
  if (state.busy) afterPaint(() => act(() => page.work()));
  else if (state.wait !== null) timer = setTimeout(show, state.wait);
}

function act(action) {
  const outcome = action();
  show();
  return outcome;
}

function showOffers() {
  const focused = $("offers").contains(document.activeElement) && document.activeElement.textContent;
  const buttons = state.offers.map(({ key, word, name, urged }) => {
    const button = element("button", { textContent: word, className: urged ? "urged" : "" });
    button.dataset.key = key;
    button.title = `${name} (${key})`;
    return button;
  });
  $("offers").replaceChildren(...buttons);
  // A button that has gone hands the keyboard to the first, which is the thing to do next.
  if (focused) (buttons.find((button) => button.textContent === focused) ?? buttons[0])?.focus({ preventScroll: true });
}

// A real text box lies over the one that is drawn, for the sake of keyboards and input methods.
function showField(before) {
  if (!state.field && document.activeElement === field) $("screen").focus({ preventScroll: true });
  field.hidden = !state.field;
  if (!state.field) return;
  const { x, y, columns, text, mode, inDialog } = state.field;
  const left = screen.element.getBoundingClientRect().left - $("screen").getBoundingClientRect().left;
  const { across, down } = screen;
  Object.assign(field.style, { left: `${left + x * across}px`, top: `${y * down}px`, width: `${columns * across}px`, height: `${down}px`, lineHeight: `${down}px` });
  field.inputMode = mode;
  if (field.value !== text && !field.isComposing) field.value = text;
  // On a phone the keyboard would cover what a card's question is about, so it waits for a tap.
  const isNew = !before || before.inDialog !== inDialog || (inDialog && before.y !== y);
  if (isNew && (inDialog || !(isTouched.matches || controls.contains(document.activeElement)))) field.focus({ preventScroll: true });
}

function download(svg) {
  const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  element("a", { href, download: "valli.svg" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// No more is read than could be shown, so a huge file is refused at once.
async function openFile(file) {
  const bytes = await file?.slice(0, page.most_bytes() + 1).arrayBuffer().catch(() => null);
  if (file) act(() => page.open(file.name, bytes ? new Uint8Array(bytes) : undefined));
}

function receive(transfer) {
  if (transfer.files.length) openFile(transfer.files[0]);
  else act(() => page.paste(transfer.getData("text/plain")));
}

function onPointerDown(from) {
  if (from.target === field || from.button !== 0) return;
  const area = $("screen");
  const isDragging = page.can_drag(...screen.cellAt(from));
  if (isDragging) {
    from.preventDefault();
    area.setPointerCapture(from.pointerId);
    act(() => page.mouse("press", ...screen.cellAt(from)));
  }
  area.onpointermove = isDragging ? (to) => act(() => page.mouse("drag", ...screen.cellAt(to))) : null;
  area.onpointerup = area.onpointercancel = (to) => {
    area.onpointermove = area.onpointerup = area.onpointercancel = null;
    if (isDragging) act(() => page.mouse("release", ...screen.cellAt(to)));
    else if (to.type === "pointerup" && state.steps && swiped(from, to)) act(() => page.key(swiped(from, to)));
  };
  area.onclick = (to) => {
    if (isDragging || to.target === field || Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY) > TAP) return;
    act(() => page.mouse("press", ...screen.cellAt(to)));
    if (state.field) field.focus({ preventScroll: true });
  };
}

// In a card's box, what cannot be part of an answer is still a command.
function edits(key) {
  if (state.field.inDialog) return !["Enter", "Escape", "ArrowUp", "ArrowDown", "PageUp", "PageDown"].includes(key);
  const isForText = field.value !== "" && /^(Backspace|Delete|Home|End|ArrowLeft|ArrowRight)$/.test(key);
  return isForText || (state.field.mode === "text" ? /^[a-z]$/ : /^\d$/).test(key);
}

function onKey(event) {
  if (isBrowsers(event) || event.isComposing || event.keyCode === 229) return;
  if (event.target === field && edits(event.key)) return;
  if (act(() => page.key(event.key === "Tab" && event.shiftKey ? "BackTab" : event.key))) event.preventDefault();
}

function onButton({ target }) {
  const key = target.closest("button")?.dataset.key;
  if (key === "file") $("file").click();
  else if (key === "L") act(() => page.switch_language());
  else if (key === "Enter" && state.field?.text === "" && !state.field.inDialog) field.focus({ preventScroll: true });
  else if (key) act(() => page.press(key));
}

function listen() {
  addEventListener("keydown", onKey);
  controls.addEventListener("click", onButton);
  $("screen").addEventListener("pointerdown", onPointerDown);
  $("screen").addEventListener("wheel", (event) => {
    if (event.ctrlKey || !event.deltaY || !page.can_scroll(...screen.cellAt(event))) return;
    event.preventDefault();
    act(() => page.mouse(event.deltaY > 0 ? "down" : "up", ...screen.cellAt(event)));
  }, { passive: false });
  field.addEventListener("compositionstart", () => (field.isComposing = true));
  field.addEventListener("compositionend", () => act(() => (field.isComposing = false) || page.type_in(field.value)));
  field.addEventListener("input", () => act(() => page.type_in(field.value)));
  addEventListener("paste", (event) => {
    if (event.target !== field) receive(event.clipboardData);
  });
  $("file").addEventListener("change", () => openFile($("file").files[0]).then(() => ($("file").value = "")));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    receive(event.dataTransfer);
  });
  addEventListener("hashchange", ({ newURL }) => act(() => page.go(newURL)));
  addEventListener("resize", () => act(fit));
}

// Code is slow on its first run, and so are fonts. That is better spent now than on the first keys.
function rehearse() {
  const unseen = new Page("", "en");
  unseen.resize(screen.columns, screen.rows);
  for (const key of [..."lllGdlllGa", "ArrowRight", "Enter", "ArrowRight"]) {
    unseen.key(key);
    screen.draw(JSON.parse(unseen.frame(false)).rows);
  }
  unseen.free();
}

start(async (reveal) => {
  await __wbg_init({ module_or_path: await inflate(data.wasm).arrayBuffer() });
  page = new Page(location.href, navigator.language);
  document.head.append(element("style", { textContent: page.inks() }));
  $("screen").append(field);
  reveal();
  listen();
  fit();
  rehearse();
  show();
});
