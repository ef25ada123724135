// Starts the viewer in src/web, passes it what the user does, and shows each frame that it answers with.

let viewer, frame, timer;
let hasStopped = false;
// Removing a text box makes events of its own, which are not the user's.
let isShowing = false;

const afterPaint = (then) => requestAnimationFrame(() => setTimeout(then));
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

// After a trap the viewer's memory cannot be trusted, so it is never called again.
function stop(error) {
  hasStopped = true;
  $("app").remove();
  $("stopped").hidden = false;
  if (document.hasFocus()) $("reload").focus();
  console.error(error);
}

// Runs a call into the viewer, and shows what came of it.
function call(work, isUsers = true) {
  if (hasStopped || isShowing) return false;
  try {
    isShowing = true;
    if (viewer) takeOtherTabs();
    const outcome = work();
    if (outcome !== false) show(isUsers);
    return outcome;
  } catch (error) {
    stop(error);
  } finally {
    isShowing = false;
  }
}

// The inputs are listed in src/web/input.rs. Returns whether the viewer had a use for this one.
const pass = (input) => viewer.send(JSON.stringify(input));
const send = (input, isUsers) => call(() => pass(input), isUsers);

function show(isUsers) {
  const [before, focused] = [frame, document.activeElement];
  const wasTelling = isTelling(focused);
  frame = JSON.parse(viewer.frame());
  const root = document.documentElement;
  if (root.lang !== frame.lang) root.lang = frame.lang;
  if (document.title !== frame.title) document.title = frame.title;
  root.classList.toggle("dark", frame.isDark);
  // Closing a dialog gives the focus back to what opened it, but removing one does not.
  if (!frame.hasDialog) $("dialog")?.close();
  const opener = frame.hasDialog || !before?.hasDialog ? focused : document.activeElement;
  updateChildren($("app"), frame.body);
  if (!frame.isBusy) settleMessageBox();
  if (isUsers || frame.hasDialog) moveFocus(opener, wasTelling && !frame.isNewTopic);
  if (isUsers) moveScroll();
  else if (!before) showTask();
  keepCurrentRowsInView();
  followWithHistory(frame);
  if (isUsers) keepStepInView();
  followText();
  followValues();
  for (const [name, record] of Object.entries(frame.keep)) keep(name, record);

  clearTimeout(timer);
  // Slow work starts only once the page has said so.
  if (frame.isBusy) afterPaint(() => send("work", false));
  else if (frame.wait !== null) timer = setTimeout(call, frame.wait, () => {}, false);
  for (const errand of frame.errands) queueMicrotask(() => runErrand(errand));
}

// What only the browser can do. They are listed in src/web/input.rs too.
function runErrand(errand) {
  if (errand === "chooseFile") $("file").click();
  else if (errand === "copyLink") copyLink();
  else if (errand === "print") tryToPrint();
  else if (errand === "clearAnswer") clearAnswer();
  else if (errand.download) download(errand.download);
  else if (errand.focus) startTyping($(errand.focus));
  else if (errand.reveal) bringIntoView($(errand.reveal));
  else if (errand.scroll) scrollPart(...errand.scroll);
}

function startTyping(box) {
  if (!box) return;
  box.focus();
  // An answer that has been begun is there to be finished.
  if (box.id !== "answer") box.select();
  flash(box);
}

function scrollPart(id, rows) {
  const list = $(id);
  (list?.scrollHeight > list?.clientHeight ? list : window).scrollBy(0, 40 * rows);
}

// The width is in ems, so that larger text gets the layout of a narrower window.
function surroundings() {
  const em = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return { surroundings: { width: document.documentElement.clientWidth / em, isDark: systemIsDark.matches } };
}

function listen() {
  const listeners = {
    keydown: onKey,
    click: onClick,
    mousedown: onMouseDown,
    change: (event) => (event.target.id === "file" ? onFileChosen(event) : onChange(event)),
    input: onInput,
    pointerdown: onPointerDown,
    touchstart: onTouchStart,
    paste: (event) => receive(event, event.clipboardData),
    drop: (event) => receive(event, event.dataTransfer),
    dragover: (event) => event.preventDefault(),
    popstate: () => send({ visit: location.href }),
    storage: () => call(() => {}, false),
    scroll: liftLedger,
    resize: () => send(surroundings(), false),
    beforeprint: () => send({ printing: true }, false),
    afterprint: () => send({ printing: false }, false),
  };
  for (const [type, listener] of Object.entries(listeners)) addEventListener(type, listener);
  // Escape, or a phone's Back gesture, has closed the dialog.
  addEventListener("close", ({ target }) => target.id === "dialog" && send("close"), { capture: true });
  addEventListener("scroll", onTextScroll, { capture: true });
  systemIsDark.addEventListener("change", () => send(surroundings(), false));
}

// Finding a font for a rare sign is slow. That is better done now than at the step that first needs it.
function loadFonts() {
  const signs = document.createElement("p");
  signs.textContent = "⋮×÷≤≦≈⌊⌋…–←→✓✗▲▶━␣↵·²³";
  document.body.append(signs);
  for (const family of ["system-ui, sans-serif", "var(--mono)"]) {
    for (const weight of [400, 700]) {
      signs.style.font = `${weight} 1rem ${family}`;
      signs.getBoundingClientRect();
    }
  }
  signs.remove();
}

async function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}

// The notice that the page cannot start stays unless the viewer can be loaded.
async function start() {
  await __wbg_init({ module_or_path: await unpack($("wasm").textContent) });
  $("unable").remove();
  $("reload").addEventListener("click", () => location.reload());
  call(() => {
    document.head.appendChild(document.createElement("style")).textContent = inks();
    viewer = new LivePage(location.href, navigator.language, knownSettings, readKept("visit"));
    pass(surroundings());
    listen();
  }, false);
  afterPaint(loadFonts);
}

if (globalThis.DecompressionStream) start();
