use ratatui::layout::Rect;

use crate::{
    explain::{
        Amount, Topic,
        glossary::Word,
        values::{Value, values},
    },
    text::width,
    tui::{
        action::ViewAction,
        app::App,
        draw::{
            Canvas, Row,
            layout::below,
            theme::{self, FAINT, PLAIN},
        },
    },
};

/// In two columns if there are few rows, and with a second row for a long working if there are many.
pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let area = canvas.title(frame, app.lang.pick(["Values", "値"]));
    canvas.map.clicks.push((area, ViewAction::FullValues.into()));
    for (place, value) in (0..).zip(&values(&app.facts)) {
        let slot = match area.height {
            0..4 => {
                let half = area.width / 2;
                let column = Rect { x: area.x + place / 2 * (half + 1), width: half - 1, ..area };
                Rect { height: 1, ..below(column, (place % 2).into()) }.intersection(area)
            }
            4..8 => Rect { y: area.y + place, height: 1, ..area },
            _ => Rect { y: area.y + 2 * place, height: 2, ..area },
        };
        draw_value(app, canvas, slot, value);
    }
}

fn draw_value(app: &App, canvas: &mut Canvas, slot: Rect, value: &Value) {
    let lit = theme::topic(&app.facts, Topic::Word(value.word));
    let (name_style, style) = if value.changed { (lit, lit) } else { (FAINT, PLAIN) };
    let name = app.lang.pick(value.word.name());
    let room = usize::from(slot.width).saturating_sub(width(name) + 1);
    let mut figure = value.fit(room, app.lang);
    if let Some((sum, round)) =
        value.number.zip(app.facts.step.round).filter(|_| value.word == Word::Sum)
    {
        // With no room for its last digits, a sum may round to its radix.
        let (sum, radix) = (Amount::of(sum), Amount::binomial(round.remaining, round.count));
        if figure == sum.fit(room) {
            figure = sum.fit_below(radix, room, app.lang);
        }
    }
    let left_out = value.working.as_ref().filter(|working| !figure.starts_with(*working));
    canvas.pen(slot, 0).put(name, name_style).at_right(&Row::of(figure, style));
    if let Some(working) = left_out {
        canvas.pen(slot, 1).at_right(&Row::of(format!("= {working}"), FAINT));
    }
}
