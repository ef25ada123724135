// The same rows as SVG, which stays sharp on paper.

function svgElement(name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

function printable([columns, count], rows) {
  const sheet = svgElement("svg", { viewBox: `0 0 ${columns * CELL.width} ${count * CELL.height}`, "font-family": FONTS });
  const [layers, lines] = [[new Map(), new Map()], []];
  for (const [number, runs] of rows.entries()) {
    const y = number * CELL.height;
    const line = svgElement("text", { y: y + CELL.baseline });
    for (const { text, x, width, places, classes, shapes } of placed(runs)) {
      const centres = Array.from({ length: places }, (_, i) => x + ((i + 0.5) * width) / places);
      if (classes !== "drawn") line.append(Object.assign(svgElement("tspan", { x: centres.join(" "), class: classes }), { textContent: text }));
      const moved = (path) => path.replace(/M([\d.]+) ([\d.]+)/g, (_, left, top) => `M${x + Number(left)} ${y + Number(top)}`);
      for (const [layer, paint, path] of shapes) layers[layer].set(paint, (layers[layer].get(paint) ?? "") + moved(path));
    }
    lines.push(line);
  }
  // The shapes hold none of the user's text.
  sheet.innerHTML = layers.flatMap((layer) => [...layer]).map(([paint, path]) => `<path ${paint} d="${path}"/>`).join("");
  sheet.append(...lines);
  return sheet;
}
