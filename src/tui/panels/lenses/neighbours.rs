//! The message in the list of all its arrangements.

use std::collections::BTreeSet;

use ratatui::layout::Rect;
use valli::{Index, Kind, Symbol};

use super::captioned::Captioned;
use crate::{
    explain::pictures::{
        captions,
        neighbours::{Neighbour, Neighbours},
    },
    subject::Direction,
    text::width,
    tui::draw::{
        Canvas, Row,
        theme::{self, FAINT, STRONG},
    },
    viewer::{
        action::StepAction,
        app::{App, Audience, overview::Overview},
    },
};

/// The message, and a neighbour on each side.
const LEAST_ROWS: usize = 3;

pub fn draw(app: &App, overview: &Overview, canvas: &mut Canvas, area: Rect) {
    let (list, subject, lang) = (&overview.neighbours, &app.facts.subject, app.lang);
    let gutter = 2 + list
        .rows
        .iter()
        .map(|row| width(&overview.number_at(row.distance, lang)))
        .max()
        .unwrap_or(0);
    let room = usize::from(area.width).saturating_sub(gutter + 3);
    let cell = (room / subject.len.max(1)).clamp(subject.label_width + 1, subject.label_width + 2);
    // Symbols from this one on are still to be decoded.
    let is_masked = app.facts.direction == Direction::Decode
        && app.facts.step.kind != Kind::Done
        && !app.is_revealed;
    let hidden = is_masked.then(|| Symbol(app.facts.row()));
    let mut caption = captions::lists::neighbours(&app.stepper, lang);
    if is_masked {
        let can_reveal = canvas.audience == Audience::Terminal;
        caption.legend = captions::lists::undecoded_neighbours(can_reveal, lang);
    }
    let mut captioned = Captioned::new(app, &caption, area, LEAST_ROWS);
    let (mut rows, shown) = list.window(captioned.rows, room / cell);
    if let Some(&from @ 1..) = shown.first().and_then(|&at| list.kept.get(at)) {
        caption.heading = captions::lists::neighbours_from(from, lang);
        captioned = Captioned::new(app, &caption, area, LEAST_ROWS);
        rows.truncate(captioned.rows);
    }

    let view = ShownCells { app, list, shown, cell, hidden };
    let mut drawn = Vec::new();
    for (place, neighbour) in rows.iter().enumerate() {
        let is_own = neighbour.distance == 0;
        let mut row = Row::default();
        if !is_own {
            row.link(usize::MAX, StepAction::Neighbour(neighbour.distance));
        }
        let style = if is_own { STRONG } else { FAINT };
        row.put(if is_own { "▶" } else { " " }, style)
            .right(overview.number_at(neighbour.distance, lang), gutter - 1, style)
            .skip(1);
        let has_twin =
            (0..rows.len()).any(|other| other != place && view.looks_alike(neighbour, rows[other]));
        if hidden == Some(Symbol(0)) || (has_twin && !is_own) {
            row.put(lang.pick([" not decoded yet", " まだ復号していません"]), FAINT);
        } else {
            row.append(view.cells(neighbour));
        }
        drawn.push(row);
    }
    captioned.draw(canvas, area, drawn);
}

struct ShownCells<'a> {
    app: &'a App,
    list: &'a Neighbours,
    /// Places in the list's kept cells.
    shown: BTreeSet<usize>,
    cell: usize,
    hidden: Option<Symbol>,
}

impl ShownCells<'_> {
    fn symbol(&self, row: &Neighbour, at: usize) -> Option<Symbol> {
        Some(row.cells[at]).filter(|&symbol| self.hidden.is_none_or(|hidden| symbol < hidden))
    }

    fn looks_alike(&self, a: &Neighbour, b: &Neighbour) -> bool {
        self.shown.iter().all(|&at| self.symbol(a, at) == self.symbol(b, at))
    }

    /// The brackets take the place of the spaces beside a cell.
    fn cells(&self, neighbour: &Neighbour) -> Row {
        let subject = &self.app.facts.subject;
        let (mut row, mut end) = (Row::default(), 0);
        for &at in &self.shown {
            if self.list.has_gap_before(at, &self.shown) {
                end += self.cell;
                row.to(end - 1).put("…", FAINT);
            }
            end += self.cell;
            let Some(symbol) = self.symbol(neighbour, at) else {
                row.to(end - 1).put("·", FAINT);
                continue;
            };
            let (label, style) = (subject.label(symbol), theme::label(subject, symbol));
            if neighbour.moved == Some((symbol, Index(self.list.kept[at]))) {
                let lit = theme::colour(subject, symbol).bold();
                row.to(end - width(label) - 1).put("[", lit).put(label, style.bold()).put("]", lit);
            } else {
                row.to(end - width(label)).put(
                    label,
                    if neighbour.distance == 0 { style.bold() } else { FAINT.patch(theme::TYPED) },
                );
            }
        }
        if self.shown.last().is_some_and(|&at| self.list.kept[at] + 1 < subject.len) {
            row.to(end + 1).put("…", FAINT);
        }
        row
    }
}
