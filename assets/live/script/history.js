// The browser's history has one entry for each place, and Back and Forward only open an address.

// The address that the current entry is still to get, or `null`.
let waitingAddress = null;
// Browsers drop changes of address that come too often, so after a burst only the last is made.
const writing = { allowed: 40, since: Date.now(), timer: null };

function writeEntry(method, address) {
  try {
    history[method](null, "", `#${address}`);
  } catch {
    // Some frames may not change their history.
  }
}

const isAddressBehind = () => waitingAddress !== null && waitingAddress !== location.hash.slice(1);

function catchUp() {
  clearTimeout(writing.timer);
  if (!isAddressBehind()) return;
  writing.allowed = Math.min(writing.allowed + (Date.now() - writing.since) / 500, 40);
  writing.since = Date.now();
  if (writing.allowed < 1) {
    writing.timer = setTimeout(catchUp, 500);
    return;
  }
  writing.allowed--;
  writeEntry("replaceState", waitingAddress);
}

function followWithHistory({ newEntries, address }) {
  for (const entry of newEntries) {
    // The entry that is left has to say where it was left.
    if (isAddressBehind()) writeEntry("replaceState", waitingAddress);
    writeEntry("pushState", (waitingAddress = entry));
  }
  waitingAddress = address;
  afterPaint(catchUp);
}
