// From rows of runs, as src/svg/markup.rs writes them, to a picture.
// A run is its text, its width, how many places share that, its classes, and its shapes.

const CELL = { width: 9, height: 20, baseline: 15, font: 15 };
const FONTS = '"DejaVu Sans Mono", Menlo, Consolas, "Noto Sans Mono CJK JP", monospace';

function element(name, properties) {
  return Object.assign(document.createElement(name), properties);
}

function remembered(find) {
  const found = new Map();
  return (key) => found.get(key) ?? found.set(key, find(key)).get(key);
}

function* placed(runs) {
  let x = 0;
  for (const [text, width, places, classes, shapes] of runs) {
    yield { text, x, width, places, classes, shapes };
    x += width;
  }
}

const outline = remembered((path) => new Path2D(path));
// The SVG attributes of a brush. They hold none of the user's text.
const brush = remembered((paint) => Object.fromEntries([...paint.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value])));

// SVG text is too slow to lay out for every step, so this paints on a canvas. The same text lies
// over it unseen, to be selected and read aloud.
class Screen {
  constructor(columns, rows) {
    Object.assign(this, { columns, rows, runs: [], canvas: element("canvas"), element: element("div", { className: "screen" }) });
    this.lines = Array.from({ length: rows }, () => element("div", { className: "row" }));
    this.element.append(this.canvas, ...this.lines);
    Object.assign(this.element.dataset, { columns, rows });
    this.pen = this.canvas.getContext("2d", { alpha: false });
    // The font's size is the one at which its letters are a cell wide.
    this.pen.font = `100px ${FONTS}`;
    this.size = (100 * CELL.width) / this.pen.measureText("0").width;
    // A browser may take a canvas's memory away, as from a tab in the background. The text stands in until it is back.
    this.canvas.addEventListener("contextlost", () => this.element.classList.add("lost"));
    this.canvas.addEventListener("contextrestored", () => {
      this.element.classList.remove("lost");
      this.repaint();
    });
  }

  // Rows are whole pixels high, so that they join without seams.
  resize(scale) {
    const dots = devicePixelRatio;
    const [across, down] = [CELL.width * scale, Math.floor(CELL.height * scale * dots) / dots];
    if (across === this.across && dots === this.dots) return;
    Object.assign(this, { across, down, dots });
    Object.assign(this.canvas, { width: Math.ceil(this.columns * across * dots), height: Math.round(this.rows * down * dots) });
    this.canvas.style.width = `${this.canvas.width / dots}px`;
    Object.assign(this.element.style, { width: `${this.columns * across}px`, font: `${this.size * scale}px/${down}px ${FONTS}` });
    this.element.style.setProperty("--row", `${down}px`);
    this.repaint();
  }

  // After a change of size or colours.
  repaint() {
    this.colour = remembered((classes) => {
      const probe = document.body.appendChild(element("i", { className: `probe ${classes}` }));
      const { color } = getComputedStyle(probe);
      probe.remove();
      return color;
    });
    this.draw(this.runs);
  }

  // A row that is null stays as it was.
  draw(rows) {
    for (const [number, runs] of rows.entries()) {
      if (!runs) continue;
      this.runs[number] = runs;
      this.paint(runs, number);
    }
  }

  // Brings the unseen text up to date.
  write() {
    for (const [number, runs] of this.runs.entries()) {
      const text = runs.map(([text]) => text).join("");
      if (this.lines[number].textContent !== text) this.lines[number].textContent = text;
    }
  }

  paint(runs, number) {
    const { pen, across, down, dots } = this;
    const row = new Path2D();
    row.rect(0, 0, this.columns * CELL.width + 1, CELL.height);
    pen.save();
    pen.setTransform((across * dots) / CELL.width, 0, 0, (down * dots) / CELL.height, 0, Math.round(number * down * dots));
    pen.clip(row);
    Object.assign(pen, { fillStyle: this.colour("ink0") }).fillRect(0, 0, this.columns * CELL.width + 1, CELL.height);
    this.paintShapes(runs);
    this.paintText(runs);
    pen.restore();
  }

  paintShapes(runs) {
    // The paper comes first. Shapes that are joined in one path show no seams.
    const layers = [new Map(), new Map()];
    for (const { x, shapes } of placed(runs)) {
      for (const [layer, paint, path] of shapes) {
        if (!layers[layer].has(paint)) layers[layer].set(paint, new Path2D());
        layers[layer].get(paint).addPath(outline(path), { e: x });
      }
    }
    for (const [paint, path] of layers.flatMap((layer) => [...layer])) {
      const { class: ink, opacity = 1, "stroke-width": lineWidth, "stroke-linecap": lineCap } = brush(paint);
      this.pen.globalAlpha = opacity;
      if (lineWidth) Object.assign(this.pen, { strokeStyle: this.colour(ink), lineWidth, lineCap }).stroke(path);
      else Object.assign(this.pen, { fillStyle: this.colour(ink) }).fill(path);
    }
  }

  paintText(runs) {
    const pen = Object.assign(this.pen, { globalAlpha: 1, textAlign: "center", textRendering: "geometricPrecision", fontKerning: "none" });
    let font;
    for (const { text, x, width, classes } of placed(runs)) {
      if (classes === "drawn" || !text.trim()) continue;
      const wanted = `${classes.includes("bold") ? "bold " : ""}${classes.includes("square") ? 16 : this.size}px ${FONTS}`;
      if (wanted !== font) pen.font = font = wanted;
      pen.fillStyle = this.colour(classes);
      // Anything but ASCII is centred on its own cells, so the columns line up in any font.
      const parts = classes.includes("square") ? [...text] : [text];
      for (const [i, part] of parts.entries()) pen.fillText(part, x + ((i + 0.5) * width) / parts.length, CELL.baseline);
    }
  }

  // The column and row under a pointer, or the nearest.
  cellAt({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    const within = (value, count) => Math.min(Math.max(Math.floor(value), 0), count - 1);
    return [within((clientX - left) / this.across, this.columns), within((clientY - top) / this.down, this.rows)];
  }
}
