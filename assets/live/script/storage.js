// What the viewer asks to have kept: settings for this device, and the visit for this tab.
// A sandboxed frame has no storage, and even naming it throws.

const STORES = { settings: () => localStorage, visit: () => sessionStorage };

function withStore(name, use) {
  try {
    return use(STORES[name](), `valli.${name}`);
  } catch {
    return null;
  }
}

const readKept = (name) => withStore(name, (store, key) => store.getItem(key)) ?? "";

// The settings as this tab last saw them.
let knownSettings = readKept("settings");

// An empty record is removed.
function keep(name, record) {
  withStore(name, (store, key) => (record ? store.setItem(key, record) : store.removeItem(key)));
  if (name === "settings") knownSettings = readKept(name);
}

// What another tab has stored is taken in before anything is added to it, so that neither's work is lost.
function takeOtherTabs() {
  const stored = readKept("settings");
  if (stored !== knownSettings) pass({ stored: (knownSettings = stored) });
}
