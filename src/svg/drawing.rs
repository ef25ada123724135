//! A screen as SVG. It uses attributes and no style sheet, which slide programs read best.

use std::collections::BTreeMap;

use ratatui::{buffer::Buffer, layout::Size};

use super::{
    CELL_HEIGHT, CELL_WIDTH, Theme,
    palette::Ink,
    runs::{self, CellRun, Spacing},
    shapes::{self, Brush, Path, Stretch},
};

const MARGIN: usize = 12;
/// From the top of a cell.
pub const BASELINE: usize = 15;
const FONTS: &str = "'DejaVu Sans Mono',Menlo,Consolas,'Noto Sans Mono CJK JP',monospace";

pub fn still(screen: &Buffer, theme: Theme) -> String {
    let runs: Vec<_> = runs::rows(screen).flatten().collect();
    document(screen.area.as_size(), theme, &drawing(&runs, theme))
}

/// A page for a screen of this size, with `content` on it.
pub fn document(size: Size, theme: Theme, content: &str) -> String {
    let width = usize::from(size.width) * CELL_WIDTH + 2 * MARGIN;
    let height = usize::from(size.height) * CELL_HEIGHT + 2 * MARGIN;
    let page = Ink::PAGE.hex(theme);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" font-size="15">
<rect width="{width}" height="{height}" rx="10" fill="{page}"/>
{content}</svg>
"#
    )
}

/// The shapes, and then the text, grouped by its colour and weight.
pub fn drawing(runs: &[CellRun], theme: Theme) -> String {
    let placed = runs
        .iter()
        .map(|run| (run, MARGIN + run.column * CELL_WIDTH, MARGIN + run.row * CELL_HEIGHT));
    let mut svg = String::new();
    for ((brush, ink), path) in paths(placed.clone()) {
        svg += &format!("<path {} d=\"{path}\"/>\n", written(&brush.attributes(&ink.hex(theme))));
    }
    let mut texts: BTreeMap<(Ink, bool), String> = BTreeMap::new();
    for (run, x, y) in placed {
        if let Some(text) = text_of(run, x, y) {
            texts.entry((run.style.ink, run.style.bold)).or_default().push_str(&text);
        }
    }
    for ((ink, bold), text) in texts {
        let weight = if bold { r#" font-weight="bold""# } else { "" };
        svg += &format!("<g fill=\"{}\"{weight}>{text}</g>\n", ink.hex(theme));
    }
    svg
}

/// All that is not text, as one path for each brush and colour. Each run comes with its top left corner.
pub fn paths<'a>(
    runs: impl IntoIterator<Item = (&'a CellRun, usize, usize)>,
) -> BTreeMap<(Brush, Ink), String> {
    let mut paths: BTreeMap<_, String> = BTreeMap::new();
    let mut add = |ink, (brush, path): Path| paths.entry((brush, ink)).or_default().push_str(&path);
    for (run, x, y) in runs {
        let (span, style) = (Stretch { x: x as f32, y: y as f32, cells: run.columns }, run.style);
        if style.paper != Ink::PAGE {
            add(style.paper, span.paper());
        }
        if let Spacing::Shape(glyph) = run.spacing {
            for path in shapes::draw(glyph, span) {
                add(style.ink, path);
            }
        }
        if style.underlined {
            add(style.ink, span.underline());
        }
        if style.struck {
            add(style.ink, span.strike());
        }
    }
    paths
}

/// A run's words, and the attributes that keep them on their cells. `x` and `y` are its top left corner.
pub fn placed_text(
    run: &CellRun,
    x: usize,
    y: usize,
) -> Option<(&str, Vec<(&'static str, String)>)> {
    let words = run.text.trim_matches(' ');
    let mut attributes = match run.spacing {
        Spacing::Shape(_) => return None,
        Spacing::Ascii => {
            let x = x + run.text.find(|c| c != ' ')? * CELL_WIDTH;
            // So few letters cannot drift far, and most runs are this short.
            let length = (words.len() > 3).then(|| ("textLength", words.len() * CELL_WIDTH));
            [("x", x)]
                .into_iter()
                .chain(length)
                .map(|(name, value)| (name, value.to_string()))
                .collect()
        }
        Spacing::Square => {
            vec![
                ("x", (x + 1).to_string()),
                ("font-size", "16".into()),
                ("letter-spacing", "2".into()),
            ]
        }
        Spacing::Lone => {
            let middle = x as f32 + (run.columns * CELL_WIDTH) as f32 / 2.0;
            vec![("x", middle.to_string()), ("text-anchor", "middle".into())]
        }
    };
    attributes.push(("y", (y + BASELINE).to_string()));
    Some((words, attributes))
}

fn text_of(run: &CellRun, x: usize, y: usize) -> Option<String> {
    let (words, attributes) = placed_text(run, x, y)?;
    // Browsers do not let a text inherit this.
    let spaces = if words.contains("  ") { r#" xml:space="preserve""# } else { "" };
    Some(format!("<text {}{spaces}>{}</text>", written(&attributes), escape(words)))
}

/// Our own attributes, which need no escaping.
pub fn written(attributes: &[(&str, String)]) -> String {
    Vec::from_iter(attributes.iter().map(|(name, value)| format!(r#"{name}="{value}""#))).join(" ")
}

/// Makes text stay text between the tags of SVG or HTML.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Whether a file opens as those that we write do.
pub fn is_ours(text: &str) -> bool {
    text.lines().next().is_some_and(|line| line.starts_with("<svg ") && line.contains(FONTS))
}
