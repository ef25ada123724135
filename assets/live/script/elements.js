// Makes the document match the tree that the viewer describes, and touches only what has changed.
// A node is a string, which can only ever become text, or [tag, attributes, children].

const SVG = "http://www.w3.org/2000/svg";
const $ = (id) => document.getElementById(id);

// The node that each element or text was last made to match.
const described = new WeakMap();

// The viewer lists what the usable elements do in the order of the page, and knows each by its place in that list.
function doing(element) {
  const usable = element.closest("[data-does]");
  if (usable) return [...document.querySelectorAll("[data-does]")].indexOf(usable);
}

// An element is used again if it has the same tag and id, so that it keeps its focus and its scroll.
const kindOf = (node) => (typeof node === "string" ? "" : node[1].id ? `${node[0]}#${node[1].id}` : node[0]);
const kindOfChild = (child) => described.has(child) && kindOf(described.get(child));

// Comparing two nodes is far quicker than visiting their elements.
function isSame(one, other) {
  if (typeof one === "string" || typeof other === "string") return one === other;
  if (one[0] !== other[0] || one[2].length !== other[2].length) return false;
  for (const name in one[1]) if (one[1][name] !== other[1][name]) return false;
  for (const name in other[1]) if (!(name in one[1])) return false;
  return one[2].every((child, at) => isSame(child, other[2][at]));
}

function create(node, parent) {
  if (typeof node === "string") return document.createTextNode("");
  const isDrawn = node[0] === "svg" || parent.namespaceURI === SVG;
  return isDrawn ? document.createElementNS(SVG, node[0]) : document.createElement(node[0]);
}

// The children that these nodes describe, in order: those that can be used again, and new ones.
function childrenFor(parent, nodes) {
  // This is quicker than spreading `childNodes`.
  const old = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) old.push(child);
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

// What is being typed stays until it is sent, even if the viewer has something new to put there.
const hasDraft = (box, given) => box === document.activeElement && isForTyping(box) && box.value !== given;

function update(element, node) {
  const before = described.get(element);
  if (before !== undefined && isSame(before, node)) return;
  described.set(element, node);
  if (typeof node === "string") {
    element.textContent = node;
    return;
  }
  const [, attributes, children] = node;
  const old = before?.[1] ?? {};
  for (const name in old) if (!(name in attributes)) element.removeAttribute(name);
  updateChildren(element, children);
  for (const name in attributes) {
    if (attributes[name] === old[name]) continue;
    if (name !== "value") element.setAttribute(name, attributes[name]);
    else if (!hasDraft(element, old.value)) element.value = attributes.value;
  }
  if (element.localName === "select") showChoice(element);
}

// A list of choices has no typing to keep, and must never show one that the viewer has not taken.
function showChoice(select) {
  const { value } = described.get(select)[1];
  if (select.value !== value) select.value = value;
}
