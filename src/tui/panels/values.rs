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
            theme::{self, FAINT, PLAIN},
        },
    },
};

/// In two columns if there are few rows. A working that is too long for its row takes a second one.
pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let area = canvas.title(frame, app.lang.pick(["Values", "値"]));
    canvas.map.clicks.push((area, ViewAction::FullValues.into()));
    let (values, height) = (values(&app.facts), usize::from(area.height));
    if height < values.len() {
        let half = area.width / 2;
        for (place, value) in values.iter().enumerate() {
            let column =
                Rect { x: area.x + place as u16 / 2 * (half + 1), width: half - 1, ..area };
            canvas.pen(column, place % 2).row(&rows(app, value, column.width.into()).0);
        }
        return;
    }
    let is_roomy = height >= 2 * values.len();
    let mut shown: Vec<_> =
        values.iter().map(|value| (value, rows(app, value, area.width.into()))).collect();
    if !is_roomy {
        for (value, (_, working)) in &mut shown {
            working.take_if(|_| !value.changed);
        }
        // A working takes the row of a value that has no meaning now, or else of one that is as it was.
        let workings = shown.iter().filter(|(_, (_, working))| working.is_some()).count();
        for _ in height..values.len() + workings {
            let dullest = (0..shown.len()).min_by_key(|&i| {
                (shown[i].0.changed, shown[i].0.number.is_some(), shown[i].0.working.is_some())
            });
            if let Some(place) = dullest {
                shown.remove(place);
            }
        }
    }
    let both = |(_, (row, working)): (_, (Row, Option<Row>))| {
        [row].into_iter().chain(working.or(is_roomy.then(Row::default)))
    };
    canvas.rows(area, &Vec::from_iter(shown.into_iter().flat_map(both)));
}

/// A value's row, and its working if that did not fit there.
fn rows(app: &App, value: &Value, columns: usize) -> (Row, Option<Row>) {
    let lit = theme::topic(&app.facts, Topic::Word(value.word));
    let (name_style, style) = if value.changed { (lit, lit) } else { (FAINT, PLAIN) };
    let name = app.lang.pick(value.name);
    let room = columns.saturating_sub(width(name) + 1);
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
    let working =
        left_out.map(|working| format!("= {working}")).filter(|text| width(text) <= columns);
    let mut row = Row::of(name, name_style);
    if width(&figure) <= room {
        row.right(figure, room + 1, style);
    }
    (row, working.map(|text| Row::default().right(text, columns, FAINT).clone()))
}
