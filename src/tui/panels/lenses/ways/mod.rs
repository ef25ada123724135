//! The ways to place the current symbol, in whichever of three forms suits their number and the room.

mod bars;
mod list;
mod mosaic;

use ratatui::{layout::Rect, style::Style};

use super::{heading, say, say_nothing_to_code};
use crate::{
    explain::pictures::ways::{Listing, Stage, Ways},
    text::tr,
    tui::{
        app::App,
        draw::{
            Canvas, Row,
            theme::{self, FAINT},
        },
    },
};

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (lang, is_veiled) = (app.lang, app.content.hides_future);
    let foresight = !is_veiled || app.facts.sought().is_some();
    let Some(ways) = Ways::new(app.stepper.machine(), &app.facts, foresight) else {
        return say_nothing_to_code(app, canvas, area);
    };
    if is_veiled && ways.search.is_some_and(|search| ways.position(search.k).is_none()) {
        return say(
            app,
            canvas,
            area,
            &tr!(lang, "Hidden until the position is found.", "位置が決まるまで隠しています。"),
        );
    }
    let (columns, rows) = (usize::from(area.width), usize::from(area.height).saturating_sub(1));
    let listing = Listing::new(&ways);
    if app.content.lenses.is_single() {
        let rows = listing.and_then(|listing| list::rows(app, &ways, &listing, columns, rows + 1));
        return canvas.centre(area, &rows.unwrap_or_default(), 0);
    }
    let is_short = listing.as_ref().is_some_and(|listing| listing.total < rows as u64);
    let mosaic = listing
        .as_ref()
        .filter(|_| !is_short && !is_veiled)
        .and_then(|listing| mosaic::rows(app, &ways, listing, columns, rows));
    let list = || list::rows(app, &ways, listing.as_ref()?, columns, rows);

    let (s, all) = (app.facts.subject.label(ways.round.symbol), ways.total().fit(9));
    let (count, free) = (ways.count, ways.round.remaining);
    let mut text = tr!(
        lang,
        "{all} ways to place {count} ‘{s}’ in {free} free cells",
        "空き {free} セルに「{s}」を {count} 個置く {all} 通り"
    );
    let picture = if let Some(mosaic) = mosaic {
        text += lang.pick([", one to a column", "。1 列が 1 つの置き方"]);
        mosaic
    } else if let Some(mut list) = list() {
        if let Some(k) = ways.search.map(|search| search.k) {
            text = tr!(
                lang,
                "ways to place {k} ‘{s}’, by the rightmost one",
                "「{s}」を {k} 個置く方法 (右端の位置ごと)"
            );
        }
        // A tall pane has room for the same blocks to scale as well.
        let spare = rows.saturating_sub(list.len() + 2);
        if ways.count > 1 && spare > 2 * ways.count + 1 {
            list.extend([Row::default(), Row::default()]);
            list.extend(bars::rows(app, &ways, columns, spare));
        }
        list
    } else {
        bars::rows(app, &ways, columns, rows)
    };
    let area = heading(app, canvas, area, &text);
    canvas.centre(area, &picture, 0);
}

fn block_style(ways: &Ways, k: usize) -> Style {
    match ways.stage(k) {
        Stage::Current => theme::term(ways.facts, ways.round, k).bold(),
        Stage::Counted => theme::term(ways.facts, ways.round, k),
        Stage::Waiting => FAINT,
    }
}
