//! The message in the list of all its arrangements.

use std::collections::BTreeSet;

use ratatui::layout::Rect;
use valli::{Index, Kind, Symbol};

use super::heading;
use crate::{
    explain::pictures::neighbours::{Neighbour, Neighbours},
    subject::Direction,
    text::{grouped, tr, width},
    tui::{
        action::StepAction,
        app::{App, Audience, overview::Overview},
        draw::{
            Canvas, Row,
            theme::{self, FAINT, STRONG},
        },
    },
};

pub fn draw(app: &App, overview: &Overview, canvas: &mut Canvas, area: Rect) {
    let (list, subject, lang) = (&overview.neighbours, &app.facts.subject, app.lang);
    let gutter =
        2 + list.rows.iter().map(|row| width(&overview.number_at(row.distance))).max().unwrap_or(0);
    let room = usize::from(area.width).saturating_sub(gutter + 3);
    let cell = (room / subject.len.max(1)).clamp(subject.label_width + 1, subject.label_width + 2);
    // Symbols from this one on are still to be decoded.
    let is_masked = app.facts.direction == Direction::Decode
        && app.facts.step.kind != Kind::Done
        && !app.is_revealed;
    let hidden = is_masked.then(|| Symbol(app.facts.row()));
    let (rows, shown) = list.window(usize::from(area.height).saturating_sub(1), room / cell);

    let has_keys = app.audience == Audience::Terminal;
    let all = overview.arrangements.fit(12);
    let from = shown
        .first()
        .and_then(|&at| list.kept.get(at))
        .copied()
        .filter(|&from| from > 0)
        .map(grouped);
    let text = match from {
        _ if is_masked && has_keys => tr!(
            lang,
            "only what is decoded; r reveals the rest",
            "復号済みのセルだけ。r で残りも表示"
        ),
        _ if is_masked => tr!(lang, "only what has been decoded", "復号済みのセルだけ"),
        Some(from) => tr!(
            lang,
            "from index {from}; [ ] is the symbol that moved",
            "添字 {from} から。[ ] は動いた記号"
        ),
        None => tr!(
            lang,
            "{all} in all; [ ] is the symbol that moved",
            "並べ方は全 {all} 通り。[ ] は動いた記号"
        ),
    };
    let area = heading(app, canvas, area, &text);

    let view = View { app, list, shown, cell, hidden };
    let mut drawn = Vec::new();
    for (place, neighbour) in rows.iter().enumerate() {
        let is_own = neighbour.distance == 0;
        let mut row = Row::default();
        if !is_own {
            row.link(usize::MAX, StepAction::Neighbour(neighbour.distance));
        }
        let style = if is_own { STRONG } else { FAINT };
        row.put(if is_own { "▶" } else { " " }, style)
            .right(overview.number_at(neighbour.distance), gutter - 1, style)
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
    canvas.centre(area, &drawn, 0);
}

struct View<'a> {
    app: &'a App,
    list: &'a Neighbours,
    /// Places in the list's kept cells.
    shown: BTreeSet<usize>,
    cell: usize,
    hidden: Option<Symbol>,
}

impl View<'_> {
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
