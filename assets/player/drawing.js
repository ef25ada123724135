// From a pack, as src/export/show/pack.rs writes it, to a screen.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const BASELINE = 15;

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const [runs, rows, screens, narrations] = await new Response(stream).json();
  return { runs, rows, screens, narrations };
}

function svgElement(name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

function moved(path, x, y) {
  return path.replace(/M([\d.]+) ([\d.]+)/g, (_, left, top) => `M${x + Number(left)} ${y + Number(top)}`);
}

// Each character is centred on its own cells, so the columns line up in any font.
function drawScreen(pack, rows) {
  const screen = svgElement("svg", { class: "screen", viewBox: `0 0 ${data.width} ${data.height}` });
  const lines = [];
  // Lines that are joined in one path show no seams.
  const layers = [new Map(), new Map()];
  for (const [number, row] of rows.entries()) {
    const y = number * data.rowHeight;
    const line = svgElement("text", { y: y + BASELINE });
    let x = 0;
    for (const run of pack.rows[row]) {
      const [text, width, places, classes, shapes] = pack.runs[run];
      const centres = Array.from({ length: places }, (_, i) => x + ((i + 0.5) * width) / places);
      const span = svgElement("tspan", { x: centres.join(" "), class: classes });
      span.textContent = text;
      line.append(span);
      for (const [layer, paint, path] of shapes) {
        layers[layer].set(paint, (layers[layer].get(paint) ?? "") + moved(path, x, y));
      }
      x += width;
    }
    lines.push(line);
  }
  // The shapes hold none of the user's text.
  screen.innerHTML = layers.flatMap((layer) => [...layer]).map(([paint, path]) => `<path ${paint} d="${path}"/>`).join("");
  screen.append(...lines);
  return screen;
}
