//! The table of symbols, with each one's radix and sum.

use valli::Symbol;

use super::{Shown, long_list, prose};
use crate::{
    explain::glossary::Word,
    text::grouped,
    viewer::{
        action::StepAction,
        table_row::{NOT_CODED, RowProgress, TableRow},
    },
    web::{
        element::{Element, element, span},
        viewport::LongList,
    },
};

/// How many rows are on the page at once.
const ROWS: usize = 64;
/// The characters that a long figure may take.
const FIGURE: usize = 9;

pub fn table(shown: &Shown) -> Element {
    let (app, total) = (shown.app, shown.app.facts.subject.distinct());
    let rows = shown.page.viewport.rows(LongList::Table, app.facts.row(), total, ROWS);
    let head = || element("th").set("scope", "col");
    let terms = [Word::Radix, Word::Sum].into_iter().filter(|&word| app.content.knows(word));
    let heads = element("tr")
        .children([["symbol", "記号"], ["count", "個数"]].map(|name| head().text(shown.say(name))))
        .children(terms.map(|word| head().child(prose::term(word, shown.say(word.name())))));
    let table = element("table")
        .class("figures")
        .child(element("thead").child(heads))
        .child(element("tbody").children(rows.clone().map(|at| row(shown, Symbol(at)))));
    long_list::part(shown, LongList::Table, ["Table", "頻度表"], table, rows, total)
}

fn row(shown: &Shown, symbol: Symbol) -> Element {
    let TableRow { progress, count, radix, sum } = TableRow::new(shown.app, symbol);
    let has_sums = shown.app.content.knows(Word::Sum);
    let name = element("th")
        .set("scope", "row")
        .child(span("sign", progress.mark()).state("aria-hidden", true))
        .child(span("symbol", shown.app.facts.subject.label(symbol)).verbatim());
    let row = element("tr")
        .class(shown.hue(symbol))
        .set_if(progress == RowProgress::Current, "aria-current", "true")
        .child(name)
        .child(element("td").text(grouped(count)));
    let row = if shown.has_steps() { row.does(StepAction::GoToSymbol(symbol)) } else { row };
    let Some(radix) = radix else {
        let rest = element("td").class("faint").set_if(has_sums, "colspan", "2");
        return row.child(rest.text(shown.say(NOT_CODED)));
    };
    let sum = sum.map_or(String::new(), |sum| sum.fit_below(radix, FIGURE, shown.lang));
    row.child(element("td").text(radix.fit(FIGURE)))
        .children(has_sums.then(|| element("td").text(sum)))
}
