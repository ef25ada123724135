// Dragging a letter, and swiping to step. A tap is an ordinary click.

const TAP = 8;
const SWIPE = 48;

// The release of a drag also makes a click, which must not pick the letter up again.
let hasDragged = false;
const endsDrag = (click) => hasDragged && click.detail > 0;

// Where the pointer last went down, and whether it was a finger.
let pressed, isTouching;

function nearestLetter({ clientX, clientY }) {
  const distance = (letter) => {
    const { x, y, width, height } = letter.getBoundingClientRect();
    return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
  };
  const letters = [...document.querySelectorAll("[data-letter]")].map((letter) => [distance(letter), letter]);
  return letters.sort(([a], [b]) => a - b)[0]?.[1];
}

// Calls `move` for each move of this pointer, and `end` once, however it ends.
function track(from, move, end) {
  const tracking = new AbortController();
  const listen = (type, listener) =>
    addEventListener(type, (event) => event.pointerId === from.pointerId && listener(event), { signal: tracking.signal });
  listen("pointermove", move);
  for (const type of ["pointerup", "pointercancel"]) {
    listen(type, (event) => {
      tracking.abort();
      end(event);
    });
  }
}

function dragLetter(from, letter) {
  let at;
  const move = (to) => {
    if (at === undefined) {
      if (Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY) < TAP) return;
      // The words above change with every move, and must not push the letters from under the finger.
      $("card").style.height = `${$("card").offsetHeight}px`;
      at = Number(letter.dataset.letter);
      send({ grab: at });
    }
    const index = Number(nearestLetter(to)?.dataset.letter ?? at);
    if (index !== at) send({ carry: (at = index) });
  };
  track(from, move, () => {
    if (at === undefined) return;
    hasDragged = true;
    $("card").style.height = "";
    send("drop");
  });
}

const canSwipe = (target) => target.closest(".swipes") && !target.closest("input");

function swipe(from) {
  track(from, () => {}, (to) => {
    const [across, down] = [to.clientX - from.clientX, to.clientY - from.clientY];
    const isSwipe = to.type === "pointerup" && Math.abs(across) >= Math.max(SWIPE, 2 * Math.abs(down));
    if (isSwipe) send({ swipe: across < 0 });
  });
}

function onPointerDown(event) {
  [hasDragged, hasClicked, pressed, isTouching] = [false, true, event.target, event.pointerType === "touch"];
  document.body.classList.remove("keyboard");
  const letter = event.target.closest("[data-letter]");
  if (letter && event.button === 0) dragLetter(event, letter);
  else if (isTouching && canSwipe(event.target)) swipe(event);
}

// A drag or a swipe must not start a scroll, or the browser swallows the next tap to stop it.
function onTouchStart({ target, touches: [from] }) {
  const isLetter = target.closest("[data-letter]");
  if (!isLetter && !canSwipe(target)) return;
  target.ontouchmove = (event) => {
    const [to, another] = event.touches;
    const [across, down] = [Math.abs(to.clientX - from.clientX), Math.abs(to.clientY - from.clientY)];
    const isOurs = isLetter ? Math.hypot(across, down) >= TAP : across > Math.max(down, TAP) && visualViewport.scale <= 1;
    if (event.cancelable && !another && isOurs) event.preventDefault();
  };
}
