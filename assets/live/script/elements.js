// Makes the document match the tree that the viewer describes, and touches only what has changed.
// A node is a string, which can only ever become text, or [tag, attributes, children].

const SVG = "http://www.w3.org/2000/svg";
const $ = (id) => document.getElementById(id);

// The node that each element or text was last made to match.
const described = new WeakMap();

// An element that can be used has a number, by which the viewer knows what it does.
function doing(element) {
  for (; element; element = element.parentElement) {
    const number = described.get(element)?.[1]?.does;
    if (number !== undefined) return Number(number);
  }
}

// An element is used again if it has the same tag and id, so that it keeps its focus and its scroll.
const kindOf = (node) => (typeof node === "string" ? "" : `${node[0]}#${node[1].id ?? ""}`);

function create(node, parent) {
  if (typeof node === "string") return document.createTextNode("");
  const isDrawn = node[0] === "svg" || parent.namespaceURI === SVG;
  return isDrawn ? document.createElementNS(SVG, node[0]) : document.createElement(node[0]);
}

// The children that these nodes describe, in order: those that can be used again, and new ones.
function childrenFor(parent, nodes) {
  const old = [...parent.childNodes];
  const kindOfChild = (child) => described.has(child) && kindOf(described.get(child));
  if (old.length === nodes.length && old.every((child, at) => kindOfChild(child) === kindOf(nodes[at]))) return old;
  const spare = new Map(old.map((child) => [kindOfChild(child), []]));
  for (const child of old.reverse()) spare.get(kindOfChild(child)).push(child);
  const children = nodes.map((node) => spare.get(kindOf(node))?.pop() ?? create(node, parent));
  for (const unused of spare.values()) unused.forEach((child) => child.remove());
  return children;
}

function updateChildren(parent, nodes) {
  const children = childrenFor(parent, nodes);
  let next = parent.firstChild;
  children.forEach((child, at) => {
    update(child, nodes[at]);
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  });
}

function update(element, node) {
  const before = described.get(element);
  described.set(element, node);
  if (typeof node === "string") {
    if (node !== before) element.textContent = node;
    return;
  }
  const [, attributes, children] = node;
  const old = before?.[1] ?? {};
  for (const name in old) if (!(name in attributes)) element.removeAttribute(name);
  updateChildren(element, children);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "does" || value === old[name]) continue;
    // What the user has typed stays until the viewer has something new to put there.
    if (name === "value") element.value = value;
    else element.setAttribute(name, value);
  }
  // A list of choices has no typing to keep, and must never show one that the viewer has not taken.
  if (element.localName === "select" && element.value !== attributes.value) element.value = attributes.value;
}
