// From rows of runs, as src/export/screen/runs.rs makes them, to a picture.

const CELL = { width: 9, height: 20, baseline: 15, font: 15 };

function svgElement(name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

function moved(path, x, y) {
  return path.replace(/M([\d.]+) ([\d.]+)/g, (_, left, top) => `M${x + Number(left)} ${y + Number(top)}`);
}

// Each character is centred on its own cells, so the columns line up in any font.
function drawRow(runs, number) {
  const y = number * CELL.height;
  const line = svgElement("text", { y: y + CELL.baseline });
  const shapes = [];
  let x = 0;
  for (const [text, width, places, classes, own] of runs) {
    const centres = Array.from({ length: places }, (_, i) => x + ((i + 0.5) * width) / places);
    const span = svgElement("tspan", { x: centres.join(" "), class: classes });
    span.textContent = text;
    line.append(span);
    for (const [layer, paint, path] of own) shapes.push([layer, paint, moved(path, x, y)]);
    x += width;
  }
  return { line, shapes };
}

class Screen {
  constructor(columns, rows) {
    Object.assign(this, { columns, rows, drawn: [], paths: svgElement("g", {}) });
    this.element = svgElement("svg", { class: "screen", viewBox: `0 0 ${columns * CELL.width} ${rows * CELL.height}` });
    this.element.append(this.paths);
  }

  // A row that is null stays as it was.
  draw(rows) {
    for (const [number, runs] of rows.entries()) {
      if (!runs) continue;
      const row = drawRow(runs, number);
      if (this.drawn[number]) this.drawn[number].line.replaceWith(row.line);
      else this.element.append(row.line);
      this.drawn[number] = row;
    }
    // Lines that are joined in one path show no seams.
    const layers = [new Map(), new Map()];
    for (const [layer, paint, path] of this.drawn.flatMap((row) => row.shapes)) {
      layers[layer].set(paint, (layers[layer].get(paint) ?? "") + path);
    }
    // The shapes hold none of the user's text.
    this.paths.innerHTML = layers.flatMap((layer) => [...layer]).map(([paint, path]) => `<path ${paint} d="${path}"/>`).join("");
    return this;
  }
}
