// Which of the recorded sizes to show, and how large. Text is never shrunk until it cannot be read.

// The smallest text, in pixels, and the smallest for someone who has zoomed in.
const LEGIBLE = 11;
const ZOOMED = 16;
// A screen that has to be scrolled anyway gains nothing from being larger than this.
const SCROLLED_SCALE = 0.8;

let screen;
let unzoomed = { dots: devicePixelRatio, width: innerWidth };

// Zooming in makes the window narrower. A screen that only fitted the window would shrink with it.
function smallestScale() {
  const isZoomed = devicePixelRatio > unzoomed.dots && innerWidth < unzoomed.width;
  if (!isZoomed) unzoomed = { dots: devicePixelRatio, width: innerWidth };
  return (isZoomed ? ZOOMED : LEGIBLE) / CELL.font;
}

// The largest size that can be read whole, or else by scrolling down, or else by scrolling both ways.
function chooseSize() {
  const isUpright = innerWidth <= 640 && innerHeight > innerWidth;
  document.body.classList.remove("cramped");
  document.body.classList.toggle("tall", isUpright);
  const { width, height } = $("screen").getBoundingClientRect();
  const smallest = smallestScale();
  const across = ([columns]) => width / columns / CELL.width;
  const whole = (size) => (isUpright ? across(size) : Math.min(across(size), height / size[1] / CELL.height));
  const scrolled = (size) => Math.min(across(size), Math.max(SCROLLED_SCALE, smallest));
  for (const scale of [whole, scrolled]) {
    const size = data.sizes.findIndex((size) => scale(size) >= smallest);
    if (size >= 0) return { size, scale: scale(data.sizes[size]) };
  }
  document.body.classList.add("cramped");
  return { size: data.sizes.length - 1, scale: smallest };
}

function fitScreen(columns, rows, scale) {
  if (columns !== screen?.columns || rows !== screen.rows) {
    screen?.element.remove();
    screen = new Screen(columns, rows);
    $("screen").prepend(screen.element);
  }
  screen.resize(scale);
}

// Moving the window to a monitor of another density need not resize it.
function onDensityChange(respond) {
  const changed = () => {
    onDensityChange(respond);
    respond();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
}
