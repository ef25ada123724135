//! The ways to place the current symbol, in whichever of three forms suits their number and the room.
//! On a `remove` or an `offset`, the free cells that the ways choose from.

mod bars;
mod closing;
mod list;
mod mosaic;

use ratatui::{layout::Rect, style::Style};

use super::{captioned::Captioned, say, say_nothing_to_code};
use crate::{
    explain::pictures::{
        captions::{self, Caption},
        closing::Closing,
        ways::{BlockState, Listing, Ways},
    },
    tui::draw::{
        Canvas, Row,
        theme::{self, FAINT},
    },
    viewer::app::App,
};

/// With fewer rows than this, the picture takes those of its caption.
const LEAST_ROWS: usize = 4;

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (lang, is_veiled) = (app.lang, app.content.hides_future);
    let Some(ways) = Ways::veiled(app.stepper.machine(), &app.facts, is_veiled) else {
        return say_nothing_to_code(app, canvas, area);
    };
    if is_veiled && ways.is_searching() {
        return say(app, canvas, area, lang.pick(captions::ways::HIDDEN_UNTIL_FOUND));
    }
    // In a quiz, the closed row would give the next positions away. In fast play, it would flicker.
    let closing = Closing::new(&app.stepper, &app.facts);
    if let Some(closing) = closing.filter(|_| !is_veiled && !app.is_playing_fast()) {
        let caption = captions::closing::caption(&closing, &app.facts, lang);
        let rows = closing::rows(app, &closing, area.width.into());
        return Captioned::new(app, &caption, area, rows.len()).draw(canvas, area, rows);
    }
    let (listing, columns) = (Listing::new(&ways), usize::from(area.width));
    let caption = captions::ways::caption(&ways, listing.as_ref(), lang);

    // A list that has a row for every way needs no other picture.
    let is_long = |listing: &&Listing| listing.total + 2 > area.height.into();
    if let Some(listing) = listing.as_ref().filter(is_long).filter(|_| !is_veiled) {
        let heading = captions::ways::how_many(&ways, lang) + lang.pick(captions::ways::MOSAIC_KEY);
        let caption = Caption { heading, legend: caption.legend.clone() };
        let captioned = Captioned::new(app, &caption, area, LEAST_ROWS);
        if let Some(mosaic) = mosaic::rows(app, &ways, listing, columns, captioned.rows) {
            return captioned.draw(canvas, area, mosaic);
        }
    }
    let captioned = Captioned::new(app, &caption, area, LEAST_ROWS);
    let list =
        listing.and_then(|listing| list::rows(app, &ways, &listing, columns, captioned.rows));
    let Some(mut picture) = list else {
        let bars = bars::rows(app, &ways, columns, captioned.rows);
        return captioned.draw(canvas, area, bars);
    };
    // A tall pane has room for the same blocks to scale as well.
    let spare = captioned.rows.saturating_sub(picture.len() + 2);
    if ways.count > 1 && spare > 2 * ways.count + 2 {
        picture.push(Row::default());
        picture.extend(bars::rows(app, &ways, columns, spare));
    }
    captioned.draw(canvas, area, picture);
}

fn block_style(ways: &Ways, k: usize) -> Style {
    match ways.state(k) {
        BlockState::Current => theme::term(ways.facts, ways.round, k).bold(),
        BlockState::Counted => theme::term(ways.facts, ways.round, k),
        BlockState::Waiting => FAINT,
    }
}
