//! What a card of the tour shows, and what a question may be answered with: all real tables and lists.

use super::{
    Shown,
    cells::{self, TAKEN, Tile},
    prose,
};
use crate::{
    exercises::exhibit::{Body, Emphasis, Item, Tabulation, WordCell},
    explain::{Amount, mentions, pictures::triangle::Triangle},
    text::width,
    viewer::scene::CellMark,
    web::element::{Element, div, element},
};

/// More cells than this are drawn small, so that the question stays in view.
const MANY_CELLS: usize = 26;
/// A row of more characters than this fits across a phone only in small type.
const LONG_ROW: usize = 28;
/// The rows of the triangle to look things up in.
const TRIANGLE_ROWS: usize = 14;

/// The cells go between a question and its answer box, and the rest after that or beside it.
pub fn cells_and_others(shown: &Shown) -> (Vec<Element>, Vec<Element>) {
    let (mut cells, mut others) = (Vec::new(), Vec::new());
    // The working grows, so it comes after the tables that the answer is looked up in.
    let mut exhibits = Vec::from_iter(&shown.app.content.exhibits);
    exhibits
        .sort_by_key(|exhibit| shown.answer().is_some() && matches!(exhibit.body, Body::Lines(_)));
    for exhibit in exhibits {
        let title = || element("h3").children(prose::coloured(shown, &exhibit.title));
        let pane = |body| element("section").class("pane").child(title()).child(body);
        match &exhibit.body {
            Body::Cells(word) => {
                let tiles =
                    word.iter().enumerate().map(|(index, cell)| tile(index, cell)).collect();
                let row = cells::row(shown, exhibit.title.clone(), tiles, false)
                    .class_if(word.len() > MANY_CELLS, "many");
                // The title is worth a line only if it says whose positions these are.
                let has_letter = !mentions(&exhibit.title, &shown.app.facts).is_empty();
                let caption = has_letter.then(|| {
                    element("p").class("caption").children(prose::coloured(shown, &exhibit.title))
                });
                cells.push(div("message").child(row).children(caption));
            }
            Body::Table(tabulation) => others.push(pane(table(shown, &exhibit.title, tabulation))),
            Body::Lines(working) => {
                // Beside letters that move, they are a few short figures to watch.
                let is_brief = shown.app.content.message.cursor.is_some();
                others.push(pane(lines(shown, working)).class_if(is_brief, "brief"));
            }
        }
    }
    (cells, others)
}

fn tile(index: usize, cell: &WordCell) -> Tile {
    let Item { text, symbol, emphasis } = &cell.letter;
    let look = match emphasis {
        Emphasis::Chosen => "in-hand",
        Emphasis::Asked => "asked",
        _ if cell.is_taken => "placed",
        _ if text.is_empty() => "unplaced",
        Emphasis::Faint => "free",
        Emphasis::Plain | Emphasis::Lit => "own",
    };
    let position = match cell.position {
        Some(position) => Some((position.to_string(), Some(position))),
        None => cell.is_taken.then(|| ("×".into(), None)),
    };
    Tile {
        index,
        label: text.clone(),
        symbol: *symbol,
        look,
        state: cell.is_taken.then_some(TAKEN).or(emphasis.meaning()),
        position,
        mark: cell.k.map(CellMark::K),
        is_in_span: *emphasis == Emphasis::Lit,
    }
}

pub fn lines(shown: &Shown, lines: &[String]) -> Element {
    let line = |line: &String| element("li").children(prose::coloured(shown, line));
    element("ul").class("lines").children(lines.iter().map(line))
}

fn table(shown: &Shown, name: &str, Tabulation { heads, rows }: &Tabulation) -> Element {
    let head = |item: &Item, scope| match item.text.is_empty() {
        true => element("td"),
        false => entry(shown, element("th").set("scope", scope), item, item),
    };
    let row = |items: &Vec<Item>| {
        // A position is found as the row that a binomial stands in.
        let name = items.first().filter(|_| shown.app.content.asks_for_position);
        let rest = items
            .iter()
            .skip(1)
            .map(|item| entry(shown, element("td"), item, name.unwrap_or(item)));
        element("tr").children(items.first().map(|item| head(item, "row"))).children(rest)
    };
    let is_long =
        |items: &Vec<Item>| items.iter().map(|item| width(&item.text)).sum::<usize>() > LONG_ROW;
    let heads = element("tr").children(heads.iter().map(|item| head(item, "col")));
    let table = element("table")
        .class("figures")
        .class_if(rows.iter().any(is_long), "dense")
        .named(name.to_owned())
        .child(element("thead").child(heads))
        .child(element("tbody").children(rows.iter().map(row)));
    // On a narrow page it may have to scroll sideways, which a keyboard must be able to do.
    div("sideways").set("role", "group").named(name.to_owned()).set("tabindex", "0").child(table)
}

/// A tap on it offers the text of `answer`.
fn entry(shown: &Shown, cell: Element, item: &Item, answer: &Item) -> Element {
    let class = match item.emphasis {
        Emphasis::Plain => "",
        Emphasis::Faint => "faint",
        Emphasis::Lit => "in-use",
        Emphasis::Chosen => "chosen",
        Emphasis::Asked => "asked",
    };
    let cell = shown.filling(cell, &answer.text).class(class).text(&item.text);
    let cell = match item.symbol {
        Some(symbol) => cell.class("symbol").class(shown.hue(symbol)).verbatim(),
        None => cell,
    };
    match item.emphasis.meaning() {
        Some(meaning) => cell.named(format!("{} ({})", item.text, shown.say(meaning))),
        None => cell,
    }
}

/// Pascal's triangle with nothing marked, around the entry C(n, k).
pub fn triangle(shown: &Shown, (n, k): (usize, usize)) -> Element {
    let (free, room) = (shown.app.facts.subject.len.max(n), if shown.is_wide { 45 } else { 35 });
    let Triangle { rows, columns, cell_width, .. } =
        Triangle::plain((n, k), free, room, TRIANGLE_ROWS);
    let row = |&n: &usize| {
        let entry = |k| {
            Item::new(Amount::binomial(n, k).fit(cell_width - 2)).with_if(k > n, Emphasis::Faint)
        };
        [Item::new(n)].into_iter().chain(columns.clone().map(entry)).collect()
    };
    let heads = columns.clone().map(|k| Item::new(format!("k={k}")));
    let heads = [Item::new("n")].into_iter().chain(heads).collect();
    let name = shown.say(["Pascal’s triangle", "パスカルの三角形"]);
    table(shown, name, &Tabulation { heads, rows: rows.iter().map(row).collect() })
}
