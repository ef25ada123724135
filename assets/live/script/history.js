// The address follows the viewer, and the browser's Back closes one layer: a dialog, a puzzle or a mode.
// With none open, it returns to the message before.

// Each entry of the history knows the link that it grew from, and how many entries lie between.
let entry = history.state?.link ? history.state : newEntry();
// The layers that were open at the link's own entry. Back leaves the site rather than close those.
let floor;

function newEntry() {
  return { link: Math.random() + 1, depth: 0 };
}

// Browsers drop changes of address that come too often, so after a burst only the last is made.
const writing = { allowed: 40, since: Date.now(), timer: null };

function writeEntry(method, address) {
  try {
    history[method](entry, "", address === null ? location.href : `#${address}`);
  } catch {
    // Some frames may not change their history.
  }
}

function followWithAddress(address) {
  clearTimeout(writing.timer);
  if (history.state && (address === null || location.hash.slice(1) === address)) return;
  writing.allowed = Math.min(writing.allowed + (Date.now() - writing.since) / 500, 40);
  writing.since = Date.now();
  if (writing.allowed < 1) {
    writing.timer = setTimeout(followWithAddress, 500, address);
    return;
  }
  writing.allowed--;
  writeEntry("replaceState", address);
}

// A layer that was closed on the page leaves its entry behind, and the next layer uses that again.
function followWithEntries({ layers, address, opened }, before) {
  if (before && opened !== before.opened) {
    const isLeftBehind = entry.depth > layers - floor;
    [entry, floor] = [newEntry(), undefined];
    writeEntry(isLeftBehind ? "replaceState" : "pushState", address);
  }
  floor = Math.max(0, Math.min(floor ?? layers - entry.depth, layers));
  while (entry.depth < layers - floor) {
    entry = { ...entry, depth: entry.depth + 1 };
    writeEntry("pushState", address);
  }
}

function onHistory({ state }) {
  const isBack = state?.link === entry.link && state.depth < entry.depth;
  entry = state?.link ? state : newEntry();
  if (!isBack) {
    floor = undefined;
    send(state?.link ? { revisit: location.href } : { visit: location.href });
  } else if (frame.layers > floor + entry.depth) {
    send({ closeTo: floor + entry.depth });
  } else {
    // That was an entry left behind, so Back has not done anything yet.
    followWithAddress(frame.address);
    history.back();
  }
}
