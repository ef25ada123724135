//! The message: as cells, as the free cells closed up, or as a page of text.

mod caption;
mod cells;
mod minimap;
mod page;
mod scene;

use ratatui::layout::Rect;

pub use self::cells::rows_for_all;
use self::scene::Scene;
use crate::{
    text::width,
    tui::{
        MessageView,
        action::{Action, Region},
        app::{App, Audience},
        canvas::Canvas,
        layout::{PAGE_ROWS, inside},
        row::Row,
        theme::{ACCENT, FAINT, PLAIN, STRONG},
    },
};

/// A narrower pane names only the view that it shows.
const ALL_TABS: u16 = 100;

pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let (area, scene) = (inside(frame), Scene::new(app));
    let is_long = cells::bands(app, frame.width) > usize::from(area.height + 1) / cells::BAND_ROWS;
    let fitting =
        if is_long && area.height >= PAGE_ROWS { MessageView::Page } else { MessageView::Cells };
    let view = app.view.unwrap_or(fitting);
    canvas.map.view = view;
    canvas.map.regions.push((frame, Region::Message));
    match view {
        _ if app.facts.subject.len == 0 => {
            canvas.centre(area, &[Row::of(app.lang.pick(["(empty)", "(空)"]), FAINT)], 0)
        }
        MessageView::Page => page::draw(&scene, canvas, caption::above_note(app, area)),
        _ => cells::draw(&scene, canvas, area, view == MessageView::Shrunk),
    }
    caption::draw_note(app, canvas, area, view);

    let mut title = Row::of(app.lang.pick([" Message ", " メッセージ "]), STRONG);
    if app.audience == Audience::Terminal && app.tour.is_none() {
        title.append(tabs(app, view, frame.width));
    }
    let shown = canvas.map.message.shown.clone();
    let mut pen = canvas.border(frame, 0);
    pen.row(&title).skip(1);
    // What the step has to say comes before the minimap, and the running text after it.
    let said = caption::of_step(&scene, view);
    let is_partial = shown.len() < app.facts.subject.len && (view == MessageView::Page || is_long);
    let room = pen.room().saturating_sub(said.as_ref().map_or(0, |said| said.width + 1));
    let map = is_partial
        .then(|| minimap::row(app, &shown, room.min(usize::from(frame.width) / 4 + 4)))
        .flatten();
    let room = pen.room().saturating_sub(map.as_ref().map_or(0, |map| map.width + 1));
    let running = || {
        (is_partial && view != MessageView::Page)
            .then(|| caption::running_text(&scene, &shown, room))
    };
    if let Some(caption) = said.or_else(running).filter(|caption| caption.width <= room) {
        pen.row(&caption);
    }
    if let Some(map) = map {
        pen.at_right(&map);
    }
}

fn tabs(app: &App, view: MessageView, columns: u16) -> Row {
    let mut row = Row::default();
    row.link(2, Action::CycleView).put("m ", ACCENT).put(app.lang.pick(["view ", "表示 "]), FAINT);
    for other in MessageView::ALL {
        let name = app.lang.pick(other.name());
        if other == view {
            row.link(width(name) + 2, Action::CycleView).put(format!("[{name}] "), PLAIN);
        } else if columns >= ALL_TABS {
            row.link(width(name), Action::ShowView(other)).put(format!("{name} "), FAINT);
        }
    }
    row
}
