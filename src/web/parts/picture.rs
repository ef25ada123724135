//! A lens, drawn by the viewer's own panel and turned into SVG.

use std::collections::BTreeMap;

use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
};

use super::Shown;
use crate::{
    explain::{
        pictures::captions,
        sizes::{picture::Sizes, words},
    },
    svg::{
        self, CELL_HEIGHT, CELL_WIDTH, Ink,
        runs::{self, CellRun},
    },
    tui::picture,
    viewer::{Lens, action::Action},
    web::element::{Element, div, element},
};

/// A column's width in ems: the least that keeps its text at 12 pixels, the usual, and the most.
const NARROWEST_COLUMN: f64 = 0.45;
const COLUMN: f64 = 0.52;
const WIDEST_COLUMN: f64 = 0.6;
const FEWEST_COLUMNS: u16 = 48;
const MOST_COLUMNS: u16 = 78;
const ROWS: u16 = 12;
/// A lens that would scroll in a terminal gets all its rows, up to this many.
const MOST_ROWS: usize = 160;

pub fn picture(shown: &Shown, lens: Lens) -> Element {
    let (app, lens) = (shown.app, shown.app.pictured(lens));
    let is_open = lens == Lens::Sizes && app.content.cover(lens).is_none();
    let parts = match app.overview.as_ref().filter(|_| is_open) {
        Some(overview) => comparison(shown, &overview.sizes),
        None => vec![whole(shown, lens)],
    };
    div("picture scrolls")
        .id("picture")
        .set("role", "group")
        .named(shown.say(lens.name()))
        .set("tabindex", "0")
        .children(parts)
}

fn whole(shown: &Shown, lens: Lens) -> Element {
    // The panel keeps a column free on each side.
    let draw = |rows: u16| picture::lens(shown.app, lens, Size::new(columns(shown) + 2, rows));
    let (mut buffer, mut map) = draw(ROWS);
    if map.lens.furthest > 0 {
        (buffer, map) = draw((usize::from(ROWS) + map.lens.furthest).min(MOST_ROWS) as u16);
    }
    svg(&buffer, map.description, &map.clicks)
}

/// The bars, what they stand for as ordinary text, and the details on request.
fn comparison(shown: &Shown, sizes: &Sizes) -> Vec<Element> {
    let (lang, subject, cost) = (shown.lang, &shown.app.facts.subject, &sizes.cost);
    let [bars, details] = picture::sizes(shown.app, sizes, columns(shown));
    let bars = svg(&bars, captions::lists::sizes(cost, lang).paragraph(lang), &[]);

    let mut paragraphs = vec![cost.shortest(lang), words::ideal(lang)];
    paragraphs.extend(cost.coders().iter().map(|coder| words::introduction(coder, subject, lang)));
    paragraphs.extend(words::reason(cost, lang));
    let paragraphs = paragraphs.into_iter().map(|text| element("p").text(text));

    let in_words =
        [lang.pick(words::FORMULA_TITLE), &words::formula(subject, 60), &words::result(cost, lang)];
    let details = element("details")
        .child(element("summary").text(shown.say(["The sizes in detail", "サイズの内訳"])))
        .child(svg(&details, in_words.join(" "), &[]));
    [bars].into_iter().chain(paragraphs).chain([details]).collect()
}

/// A drawing without its margins.
fn svg(buffer: &Buffer, description: String, clicks: &[(Rect, Action)]) -> Element {
    let (rows, columns) =
        (without_spare_blanks(runs::rows(buffer).collect()), buffer.area.width - 2);
    let (width, height) = (usize::from(columns) * CELL_WIDTH, rows.len() * CELL_HEIGHT);
    let [least, most] = [NARROWEST_COLUMN, WIDEST_COLUMN].map(|ems| f64::from(columns) * ems);
    element("svg")
        .verbatim()
        .set("role", "img")
        .named(description)
        .set("viewBox", format!("{CELL_WIDTH} 0 {width} {height}"))
        .set("style", format!("min-width:{least:.2}rem;max-width:{most:.2}rem"))
        .children(drawing(&rows))
        .children(clicks.iter().filter_map(|&(area, action)| target(&rows, area, action)))
}

fn columns(shown: &Shown) -> u16 {
    let page = shown.page.surroundings.content_width();
    let pane = if shown.is_wide { page / 2.0 - 2.5 } else { page - 0.5 };
    ((pane / COLUMN) as u16).clamp(FEWEST_COLUMNS, MOST_COLUMNS)
}

fn is_blank(row: &[CellRun]) -> bool {
    row.iter().all(|run| run.text.trim().is_empty() && run.style.paper == Ink::PAGE)
}

/// Leaves out the blank rows at either end, and all but one of several together.
fn without_spare_blanks(rows: Vec<Vec<CellRun>>) -> Vec<Vec<CellRun>> {
    let mut kept: Vec<_> = rows.into_iter().skip_while(|row| is_blank(row)).collect();
    kept.dedup_by(|row, above| is_blank(row) && is_blank(above));
    kept.pop_if(|row| is_blank(row));
    kept
}

/// The shapes, and then the text.
fn drawing(rows: &[Vec<CellRun>]) -> [Element; 2] {
    let placed = rows.iter().enumerate().flat_map(|(y, row)| {
        row.iter().map(move |run| (run, run.column * CELL_WIDTH, y * CELL_HEIGHT))
    });
    let with = |tag, attributes: Vec<_>| {
        attributes
            .into_iter()
            .fold(element(tag), |element, (name, value): (_, String)| element.set(name, value))
    };
    let shapes = svg::paths(placed.clone()).into_iter().map(|((brush, ink), path)| {
        with("path", brush.attributes("currentColor")).class(ink.class()).set("d", path)
    });
    // A picture may have hundreds of dots and single letters. An element for each would make a step slow.
    let (dotted, others): (Vec<_>, Vec<_>) = placed.partition(|(run, ..)| run.text == "·");
    let (singles, words): (Vec<_>, Vec<_>) =
        others.into_iter().partition(|(run, ..)| is_single(run));
    let words = words.into_iter().filter_map(|(run, x, y)| {
        let (words, attributes) = svg::placed_text(run, x, y)?;
        Some(with("text", attributes).class(run.style.classes()).text(words))
    });
    [
        element("g").children(shapes).children(dots(dotted)),
        element("g").children(letters(singles)).children(words),
    ]
}

/// A run, and its top left corner in pixels.
type Placed<'a> = (&'a CellRun, usize, usize);

/// Whether it is one ASCII character, with or without spaces around it.
fn is_single(run: &CellRun) -> bool {
    run.text.trim_matches(' ').len() == 1
}

/// One path for the dots of each colour.
fn dots(placed: Vec<Placed>) -> impl Iterator<Item = Element> {
    let mut by_class: BTreeMap<_, String> = BTreeMap::new();
    for (run, x, y) in placed {
        let (left, top) = (x + CELL_WIDTH / 2, y + CELL_HEIGHT / 2 - 1);
        *by_class.entry(run.style.ink.class()).or_default() += &format!("M{left} {top}h2v2h-2z");
    }
    by_class.into_iter().map(|(class, path)| {
        element("path").class(class).set("fill", "currentColor").set("d", path)
    })
}

/// One text for the single characters of each colour, which lists where each of them stands.
fn letters(placed: Vec<Placed>) -> impl Iterator<Item = Element> {
    let mut by_class: BTreeMap<_, [String; 3]> = BTreeMap::new();
    for (run, x, y) in placed {
        let [text, across, down] = by_class.entry(run.style.classes()).or_default();
        let spaces = run.text.len() - run.text.trim_start_matches(' ').len();
        text.push_str(run.text.trim_matches(' '));
        across.push_str(&format!("{} ", x + spaces * CELL_WIDTH));
        down.push_str(&format!("{} ", y + svg::BASELINE));
    }
    by_class.into_iter().map(|(class, [text, across, down])| {
        element("text").class(class).set("x", across).set("y", down).text(text)
    })
}

/// What a terminal's mouse could click. The menu has the same for a keyboard.
fn target(rows: &[Vec<CellRun>], area: Rect, action: Action) -> Option<Element> {
    let y = rows
        .iter()
        .position(|row| row.first().is_some_and(|run| run.row == usize::from(area.y)))?;
    let sides = [
        ("x", usize::from(area.x) * CELL_WIDTH),
        ("y", y * CELL_HEIGHT),
        ("width", usize::from(area.width) * CELL_WIDTH),
        ("height", CELL_HEIGHT),
    ];
    Some(
        sides
            .into_iter()
            .fold(element("rect"), |rect, (name, value)| rect.set(name, value.to_string()))
            .does(action),
    )
}
