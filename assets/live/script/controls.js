// Clicks, forms, sliders and lists of choices, each passed on with the number of what it does.

// Taps that are closer than this, in milliseconds, are one double tap.
const DOUBLE_TAP = 350;
let lastClick;

// The second half of a double click must not pass over a reply or a warning, give an answer away, or leave the last step.
function isOneTooMany({ target, detail, timeStamp, clientX: x, clientY: y }) {
  const before = lastClick;
  const isQuickTap = isTouching && before && timeStamp - before.timeStamp < DOUBLE_TAP && Math.hypot(x - before.x, y - before.y) < 3 * TAP;
  const isRepeat = detail > 1 || (detail > 0 && isQuickTap);
  const goesOn = isRepeat ? before?.goesOn : target.closest("#main-button, [type=submit], [data-asks]");
  lastClick = { timeStamp, x, y, goesOn };
  return isRepeat && goesOn && document.querySelector("#card.card, [data-turns], dialog.forget");
}

const isMessageEdited = () => $("message") && $("message").value !== described.get($("message"))[1].value;

// Leaving the message's box sends it, which would shift the page between a press and its release.
function onMouseDown(event) {
  const isUsable = event.target.closest("[data-does]") && !event.target.closest("input, textarea, select");
  if (isUsable && isMessageEdited()) event.preventDefault();
}

function onClick(event) {
  const { target } = event;
  if (isOneTooMany(event)) return event.preventDefault();
  // Beside a dialog, a click is on the dialog itself. So is the end of a selection that left it.
  if (target.id === "dialog") return pressed === target && send("close");
  if (target.closest("[type=submit]")) {
    event.preventDefault();
    return sendForm(target.closest("form"));
  }
  if (target.closest("input, textarea, select, label") || endsDrag(event)) return;
  // A form does its work when it is sent, not when it is clicked.
  if (target.closest("form") && !target.closest("button")) return;
  // A link that is opened elsewhere is the browser's, and so is a click that ends a selection.
  if (target.closest("a") && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
  if (!target.closest("a, button") && !getSelection().isCollapsed) return;
  const offered = target.closest("[data-fills]");
  if (offered) return fillAnswer(offered);
  const does = doing(target);
  if (does === undefined) return;
  event.preventDefault();
  const notice = $("notice").textContent;
  const use = [does, target.matches("#text span") ? [`${characterAt(event)}`] : []];
  call(() => {
    // What was typed goes first, with no frame between, so that the click still means what was seen.
    if (isMessageEdited() && document.activeElement === $("message")) {
      pass(contentsOf($("message-form")));
      $("message").blur();
    }
    return pass({ use });
  });
  // Otherwise a tap that only brings the same notice again would seem to do nothing.
  if (notice && notice === $("notice")?.textContent) flash($("notice").parentElement, "--accent");
}

// Which character of a passage is under the pointer, or else the nearest to it.
function characterAt({ target, clientX, clientY }) {
  const range = new Range();
  const distances = Array.from({ length: target.textContent.length }, (_, at) => {
    range.setStart(target.firstChild, at);
    range.setEnd(target.firstChild, at + 1);
    const { left, right, top, bottom } = range.getBoundingClientRect();
    return Math.hypot(Math.max(0, left - clientX, clientX - right), Math.max(0, top - clientY, clientY - bottom));
  });
  return distances.indexOf(Math.min(...distances));
}

// A letter joins the word, and a number joins a formula that is waiting for one, or else is the answer.
function fillAnswer(offered) {
  const [box, text] = [$("answer"), offered.dataset.fills];
  const joins = box.inputMode === "text" || /[^\d)\s]\s*$/.test(box.value);
  box.value = joins ? box.value + text : text;
  markTapped(offered);
  flash(box);
  bringIntoView(box);
}

// What was tapped stays marked, since the box may have held the same already. `null` marks nothing.
function markTapped(element) {
  document.querySelector("[data-tapped]")?.removeAttribute("data-tapped");
  element?.setAttribute("data-tapped", "");
}

// It takes this colour of the theme, and fades back to its own.
function flash(element, colour = "--accent-tint") {
  const backgroundColor = getComputedStyle(element).getPropertyValue(colour);
  element.animate([{ backgroundColor, offset: 0 }, { backgroundColor, offset: 0.5 }], 1500);
}

function clearAnswer() {
  markTapped(null);
  if ($("answer")) $("answer").value = "";
}

function contentsOf(form) {
  const boxes = [...form.elements].filter(isForTyping);
  form.isSent = true;
  return { use: [doing(form), boxes.map((box) => box.value)] };
}

// The browser is never asked to submit a form, because a sandboxed frame would refuse.
const sendForm = (form) => call(() => pass(contentsOf(form)));

// Once its text has been dealt with, the box shows the message that the page has, even if that is the old one.
function settleMessageBox() {
  const box = $("message");
  if (!box?.form.isSent) return;
  box.form.isSent = false;
  box.value = described.get(box)[1].value;
}

function onChange({ target }) {
  if (target.matches("select")) {
    send({ use: [doing(target.selectedOptions[0]), []] });
    showChoice(target);
  }
  if (target.id === "message") sendForm(target.form);
}

function onInput({ target }) {
  if (target.id === "answer") markTapped(null);
  if (target.type === "range") send({ use: [doing(target), [target.value]] });
}
