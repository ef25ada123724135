use ratatui::layout::Rect;

use crate::{
    explain::values,
    tui::{
        action::Action,
        app::App,
        canvas::Canvas,
        theme::{CHANGED, FAINT, PLAIN},
    },
};

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (lang, facts) = (app.lang, &app.facts);
    let inner = canvas.frame(area, lang.pick(["Values", "値"]));
    canvas.map.clicks.push((inner, Action::FullValues));
    // The names on the left are shorter, so that column is too.
    let names = lang.pick([[10, 12], [10, 10]]);
    let room = usize::from(inner.width).saturating_sub(names[0] + names[1] + 1) / 2;
    for (place, value) in values::values(facts).iter().enumerate() {
        let (column, row) = (place / 2, place % 2);
        let [name, figure] = if value.changed { [CHANGED; 2] } else { [FAINT, PLAIN] };
        let mut pen = canvas.pen(inner, row);
        pen.skip(column * (names[0] + room + 1)).left(lang.pick(value.name), names[column], name);
        pen.put(value.fit(pen.room().min(room + column), lang), figure);
    }
    if let Some(estimate) = values::estimate(facts, lang) {
        let fresh = facts.step.index.is_none();
        let bottom = usize::from(area.height) - 1;
        canvas
            .border(area, bottom)
            .put(format!(" {estimate} "), if fresh { CHANGED } else { PLAIN });
    }
}
