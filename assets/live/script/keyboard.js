// Which keys are the viewer's shortcuts, and which belong to a text box, a control or the browser.

const isForTyping = (element) => element.matches?.("textarea, input:not([type=range])");
// After a click on a tab or a list the keys still step, because it was not reached in order to use them there.
let hasClicked = false;
const MOVES = /^(Arrow|Home|End|Page)/;

// Returns whether the focused control has a use of its own for the key.
function isForControl({ key, target }) {
  if (target.id === "answer") {
    // An empty box has no cursor to move, and one line has no pages.
    return !(/^(Escape|Page)/.test(key) || (target.value === "" && /^Arrow(Left|Right)/.test(key)));
  }
  if (key === "Escape") return target.id === "message";
  if (isForTyping(target) || target.matches("select")) return true;
  // A table or a picture that is wider than the page is scrolled by the arrows.
  if (!hasClicked && target.scrollWidth > target.clientWidth && target.matches(".scrolls, .sideways")) return MOVES.test(key);
  if (target.matches("input")) return MOVES.test(key);
  if (!hasClicked && target.matches(".scrolls, .sideways") && /^(Arrow(Up|Down)|Home|End|Page| $)/.test(key)) return true;
  if (target.matches("a")) return key === "Enter";
  return target.matches("button, summary") && (key === "Enter" || key === " ");
}

// These step, for a presenter's clicker, but only where a whole step is in view without scrolling.
const scrollsPage = (key) => /^Page/.test(key) && $("lesson").getBoundingClientRect().bottom + scrollY > innerHeight - $("bar").offsetHeight;

// As in any list of tabs, the arrows go from one to the next.
function moveAmongTabs({ key, target }) {
  const tabs = [...(target.closest("[role=tablist]")?.children ?? [])];
  const distance = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (!distance || !tabs.length || hasClicked) return false;
  const next = tabs.at((tabs.indexOf(target) + distance) % tabs.length);
  next.focus();
  next.click();
  return true;
}

// Returns whether the key was used.
function useKey(event) {
  const { key, target, ctrlKey, metaKey, altKey, shiftKey } = event;
  if ((ctrlKey || metaKey) && !altKey && key.toLowerCase() === "z") {
    // A text box undoes its own typing.
    const isEditing = isForTyping(target) && target.value !== (described.get(target)[1].value ?? "");
    return !isEditing && send(shiftKey ? "redo" : "undo");
  }
  // AltGr, which some keyboards need for [ and ], may arrive as Ctrl and Alt together.
  if (metaKey || (ctrlKey !== altKey && !"[]".includes(key))) return false;
  if (key === "Enter" && !shiftKey && target.form && isForTyping(target)) {
    // Leaving the message's box sends it. Then the keys step again, and a phone puts its keyboard away.
    if (target.id === "message") wayOn().focus({ preventScroll: true });
    else sendForm(target.form);
    return true;
  }
  if (key === "Escape" && target.id === "answer" && target.value) {
    clearAnswer();
    return true;
  }
  if (isForControl(event) || scrollsPage(key)) return false;
  if (moveAmongTabs(event)) return true;
  if (/^\d$/.test(key) && $("answer") && !$("dialog")) {
    // The digit then goes into the box.
    $("answer").focus();
    return false;
  }
  const isUsed = send({ key });
  // The focus goes with the letters' cursor, so that Enter picks a letter up and presses no button.
  if (isUsed && MOVES.test(key) && !$("dialog")) letterCursor()?.focus({ preventScroll: true });
  return isUsed;
}

function onKey(event) {
  // 229 is any key that an input method has taken.
  if (event.isComposing || event.keyCode === 229 || !event.key) return;
  document.body.classList.add("keyboard");
  if (event.key === "Tab") hasClicked = false;
  else if (useKey(event)) event.preventDefault();
}
