// Where the focus and the scroll go after a frame. The focus does not move until the user has done
// something, so a page that is embedded in another leaves its host alone.

const hasKeyboard = matchMedia("(pointer: fine)");

const letterCursor = () => document.querySelector("[data-letter][tabindex='0']");
const barTop = () => Math.min($("bar").getBoundingClientRect().top, innerHeight);

// The ledger's last line is the one to read, so it stays above the bar even if its pane runs on below.
// Returns how much of the pane is hidden.
function liftLedger() {
  const list = document.querySelector(".wide #ledger");
  if (!list) return 0;
  const { bottom, height } = list.getBoundingClientRect();
  const hidden = Math.max(0, Math.min(bottom - barTop(), height - 32));
  list.querySelector("table").style.marginBottom = `${hidden}px`;
  return hidden;
}

// Scrolls only the list, where `scrollIntoView` would move the whole page as well.
function keepCurrentRowsInView() {
  for (const list of document.querySelectorAll(".scrolls")) {
    const row = list.querySelector("[aria-current]");
    const place = row && `${row.offsetTop} ${row.textContent}`;
    if (!row || list.followed === place) continue;
    list.followed = place;
    const hidden = list.id === "ledger" ? liftLedger() : 0;
    const [inner, outer] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
    const heading = list.querySelector("thead")?.offsetHeight ?? 0;
    list.scrollTop += Math.max(0, inner.bottom - outer.bottom + hidden + 8) + Math.min(0, inner.top - outer.top - heading);
  }
}

// Scrolls this page as little as it can, and never a page that it is embedded in.
// It stops short of pushing `kept` off the top.
function bringIntoView(element, kept) {
  if (!element) return;
  const { top, bottom } = element.getBoundingClientRect();
  const room = kept ? kept.getBoundingClientRect().top - 8 : top;
  scrollBy(0, Math.min(Math.max(0, Math.min(bottom + 8 - barTop(), room)), top));
}

// A button that gives something away gets the focus only from the user.
const isTelling = (element) => element.matches("[data-tells]");
const wayOn = () => (isTelling($("main-button")) ? $("card") : $("main-button"));

// `before` had the focus until this frame. If it was telling then too, the user has chosen it.
function moveFocus(before, isChosen) {
  const dialog = $("dialog");
  if (dialog) {
    const isInside = dialog.contains(document.activeElement);
    if (!dialog.open) dialog.showModal();
    if (!isInside) dialog.querySelector("[data-first]").focus();
    return;
  }
  const cursor = letterCursor();
  const answer = $("answer");
  const isNewQuestion = answer && !answer.isSeen;
  if (answer) answer.isSeen = true;
  // On a phone the keyboard would cover what the question is about, so it waits for a tap.
  if (isNewQuestion && hasKeyboard.matches) answer.focus({ preventScroll: true });
  else if (cursor && before.matches("[data-letter]")) cursor.focus({ preventScroll: true });
  else if (!before.isConnected || (isTelling(before) && !isChosen)) (cursor ?? wayOn()).focus({ preventScroll: true });
}

const firstLetter = () => document.querySelector("[data-letter]");

// A task is read from its words down to what it is done with: the answer's box, or the letters.
function showTask() {
  bringIntoView($("answer-form") ?? firstLetter(), $("card"));
}

// A new card or mode is read from its top, and a reply must not be left under the bar.
function moveScroll() {
  if (frame.isNewTopic) scrollTo(0, 0);
  if (frame.isNewTopic || frame.errands.includes("clearAnswer")) showTask();
  const reply = $("reply");
  if (!reply?.textContent || reply.shown === reply.textContent) return;
  reply.shown = reply.textContent;
  if ($("card").style.height) return;
  bringIntoView(reply, $("answer") ?? firstLetter());
  // On a phone, a reply pushes down the tables that it speaks of. The header gives way to them, and then a task that is done.
  if (!document.querySelector(".narrow .tour")) return;
  const kept = $("main-button").matches(".filled") ? document.querySelector(".message, #reply") : $("card");
  const hidden = $("panes").getBoundingClientRect().bottom - barTop();
  scrollBy(0, Math.max(0, Math.min(hidden, kept.getBoundingClientRect().top - 2)));
}
