// The box of text scrolls like any other, but holds only the lines in view. So it works as a second
// handle on the slider that chooses them.

const scrollRange = (box) => box.scrollHeight - box.clientHeight;

function onTextScroll({ target: box }) {
  const slider = $("part");
  if (box.id !== "text" || !slider || box.scrollTop === box.knownTop) return;
  // A zoomed window may stop a fraction of a pixel short of the end.
  const share = Math.min(1, box.scrollTop / Math.max(1, scrollRange(box) - 1));
  [box.knownTop, box.knownCell] = [box.scrollTop, Math.max(0, Math.round(share * slider.max))];
  send({ use: [doing(slider), [`${box.knownCell}`]] }, false);
}

// A step, a key or the slider has moved the text, so the scroll bar follows.
function followText() {
  const [box, slider] = [$("text"), $("part")];
  if (!box || !slider || box.knownCell === slider.valueAsNumber) return;
  box.scrollTop = (scrollRange(box) * slider.valueAsNumber) / slider.max;
  [box.knownTop, box.knownCell] = [box.scrollTop, slider.valueAsNumber];
}

// In a low window, a step scrolls the header away rather than leave its first sentence under the bar.
// Someone who has scrolled past the message is reading something else.
function keepStepInView() {
  const [lesson, sentence] = [document.querySelector(".narrow .swipes .message"), document.querySelector(".narration h2")];
  if (!lesson || !sentence || sentence.shown === sentence.textContent) return;
  sentence.shown = sentence.textContent;
  const hidden = Math.min(sentence.getBoundingClientRect().bottom - barTop(), lesson.getBoundingClientRect().top);
  if (hidden > 0) scrollBy(0, Math.ceil(hidden));
}

// The dialog of values opens on the one that the step changed, and goes to it again after each step.
function followValues() {
  const [list, name] = [$("in-values"), document.querySelector("[data-opening]")];
  if (!list || !name || list.followed === $("dialog-title").textContent) return;
  list.followed = $("dialog-title").textContent;
  list.scrollTop += name.getBoundingClientRect().top - list.getBoundingClientRect().top;
}
