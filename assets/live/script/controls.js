// Clicks, forms, sliders and lists of choices, each passed on with the number of what it does.

function onClick(event) {
  const { target } = event;
  // Beside a dialog, a click is on the dialog itself. So is the end of a selection that left it.
  if (target.id === "dialog") return pressed === target && send("close");
  if (target.closest("input, textarea, select, label, [type=submit]") || endsDrag(event)) return;
  // A form does its work when it is sent, not when it is clicked.
  if (target.closest("form") && !target.closest("button")) return;
  // A link that is opened elsewhere is the browser's, and so is a click that ends a selection.
  if (target.closest("a") && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
  if (!target.closest("a, button") && !getSelection().isCollapsed) return;
  // The second half of a double click on Next must not give the next card's answer away.
  if (event.detail > 1 && target.closest("[data-tells]")) return;
  const offered = target.closest("[data-fills]");
  if (offered) return fillAnswer(offered);
  const does = doing(target);
  if (does === undefined) return;
  event.preventDefault();
  const notice = $("notice").textContent;
  send({ use: [does, target.matches("#text span") ? [`${characterAt(event)}`] : []] });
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

function sendForm(form) {
  const boxes = [...form.elements].filter(isForTyping);
  send({ use: [doing(form), boxes.map((box) => box.value)] });
}

function onSubmit(event) {
  event.preventDefault();
  // Leaving the message's box sends it. Then the keys step again, and a phone puts its keyboard away.
  if (event.target.id === "message-form") $("main-button").focus({ preventScroll: true });
  else sendForm(event.target);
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
