//! The message: as cells, as the free cells closed up, or as a page of text.

mod caption;
mod cells;
mod minimap;
mod page;
mod slots;

use ratatui::{layout::Rect, style::Style};
use valli::Symbol;

use crate::{
    text::width,
    tui::draw::{
        Canvas, Row,
        layout::{MESSAGE_ROWS, inside},
        theme::{self, FAINT, PLAIN, STRONG},
    },
    viewer::{
        MessageView,
        action::{Region, ScreenAction, ViewAction},
        app::App,
        scene::Scene,
    },
};

/// A narrower pane names only the view that it shows.
const ALL_TABS: u16 = 100;
/// Running text in fewer columns than this would be a scrap.
const LEAST_TEXT: usize = 20;

/// The rows that the message takes, if it may have `most`.
pub fn rows(app: &App, frame_width: u16, most: u16) -> u16 {
    match view(app, frame_width, most) {
        MessageView::Page => page::rows_for_all(app, frame_width),
        _ => cells::rows_for_all(app, frame_width),
    }
    .min(most)
}

/// Whether it needs more than one band of cells.
pub fn is_long(app: &App, frame_width: u16) -> bool {
    !cells::all_fit(app, frame_width, MESSAGE_ROWS)
}

/// Unless the user has chosen, a message whose cells do not all fit is shown as text.
fn view(app: &App, frame_width: u16, rows: u16) -> MessageView {
    let all_fit = cells::all_fit(app, frame_width, rows);
    app.view.unwrap_or(if all_fit { MessageView::Cells } else { MessageView::Page })
}

pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let (area, scene) = (inside(frame), Scene::new(app));
    let view = view(app, frame.width, area.height);
    canvas.map.view = view;
    canvas.map.regions.push((frame, Region::Message));
    let mut title = Row::of(app.lang.pick([" Message ", " メッセージ "]), STRONG);
    let has_tabs = canvas.audience.has_controls() && app.content.activity.is_none();
    if has_tabs {
        title.append(tabs(app, view, frame.width));
    }
    let room = usize::from(area.width).saturating_sub(title.width);

    // A short page has no row to spare for a note, so it has one on its border if it can.
    let is_cramped = view == MessageView::Page && area.height <= MESSAGE_ROWS;
    let note = caption::short_note(&scene, room).filter(|_| is_cramped);
    let mut said = None;
    match view {
        _ if app.facts.subject.len == 0 => {
            canvas.centre(area, &[Row::of(app.lang.pick(["(empty)", "(空)"]), FAINT)], 0)
        }
        MessageView::Page if note.is_some() => _ = page::draw(&scene, canvas, area, 0),
        MessageView::Page => {
            said = page::draw(&scene, canvas, caption::above_note(app, area), room);
        }
        _ => {
            cells::draw(&scene, canvas, area, view == MessageView::Shrunk);
            said = caption::of_step(&scene, &canvas.map.message.shown, view);
        }
    }
    if note.is_none() {
        caption::draw_note(app, canvas, area, view);
    }
    let said = note.or(said).filter(|said| said.width <= room);

    let hint = app.lang.pick(["(m to change) ", "(m で切り替え) "]);
    let has_room = said.as_ref().map_or(0, |said| said.width) + width(hint) <= room;
    if has_tabs && canvas.audience.has_footer() && has_room {
        title.link(width(hint), ScreenAction::CycleView).put(hint, FAINT);
    }
    draw_border(&scene, canvas, frame, &title, said);
}

/// What the step has to say comes before the minimap, and the running text after it.
fn draw_border(scene: &Scene, canvas: &mut Canvas, frame: Rect, title: &Row, said: Option<Row>) {
    let (app, shown) = (scene.app, canvas.map.message.shown.clone());
    let is_page = canvas.map.view == MessageView::Page;
    let is_partial = match is_page {
        true => shown.len() < app.facts.subject.len,
        false => canvas.map.message_scrolls(),
    };
    let mut pen = canvas.border(frame, 0);
    pen.row(title).skip(1);
    let room = pen.room().saturating_sub(said.as_ref().map_or(0, |said| said.width + 1));
    let map = is_partial
        .then(|| minimap::row(app, &shown, room.min(usize::from(frame.width) / 4 + 4)))
        .flatten();
    let room = pen.room().saturating_sub(map.as_ref().map_or(0, |map| map.width + 1));
    // Cells alone do not read as text if few are in view, or if each is only a part of a character.
    let needs_text = !is_page && (is_partial || app.facts.subject.has_split_characters);
    let running =
        || (needs_text && room >= LEAST_TEXT).then(|| caption::running_text(scene, &shown, room));
    if let Some(caption) = said.or_else(running) {
        pen.row(&caption);
    }
    if let Some(map) = map {
        pen.at_right(&map);
    }
}

fn tabs(app: &App, view: MessageView, columns: u16) -> Row {
    let mut row = Row::default();
    for other in MessageView::ALL {
        let name = app.lang.pick(other.name());
        if other == view {
            row.link(width(name) + 2, ScreenAction::CycleView).put(format!("[{name}] "), PLAIN);
        } else if columns >= ALL_TABS {
            row.link(width(name), ViewAction::ShowView(other)).put(format!("{name} "), FAINT);
        }
    }
    row
}

/// The user's cursor is not lit until it picks its letter up.
fn in_hand_style(scene: &Scene, held: Symbol) -> Style {
    let (facts, cursor) = (&scene.app.facts, scene.app.content.message.cursor);
    let symbol = if cursor.is_some() { held } else { facts.symbol() };
    let style = theme::colour(&facts.subject, symbol).bold();
    if cursor.is_none_or(|cursor| cursor.is_holding) { style.reversed() } else { style }
}
