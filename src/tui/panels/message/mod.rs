//! The message: as cells, as the free cells closed up, or as a page of text.

mod caption;
mod cells;
mod minimap;
mod page;
mod slots;

use ratatui::{layout::Rect, style::Style};
use valli::Cell;

use crate::{
    text::width,
    tui::{
        MessageView,
        action::{Region, ViewAction},
        app::App,
        draw::{
            Canvas, Row,
            layout::{PAGE_ROWS, inside},
            theme::{self, FAINT, PLAIN, STRONG},
        },
        scene::{LONG_MESSAGE, Scene},
    },
};

/// A narrower pane names only the view that it shows.
const ALL_TABS: u16 = 100;

/// The rows that would show the whole message, in the view that it would then have.
pub fn rows_for_all(app: &App, frame_width: u16) -> u16 {
    let (as_cells, as_page) =
        (cells::rows_for_all(app, frame_width), page::rows_for_all(app, frame_width));
    let is_page =
        app.view.map_or(app.facts.subject.len > LONG_MESSAGE, |view| view == MessageView::Page);
    if is_page { as_cells.min(as_page.max(PAGE_ROWS)) } else { as_cells }
}

pub fn draw(app: &App, canvas: &mut Canvas, frame: Rect) {
    let (area, scene) = (inside(frame), Scene::new(app));
    let is_cut = cells::bands(app, frame.width) > usize::from(area.height + 1) / cells::BAND_ROWS;
    let has_room = area.height >= PAGE_ROWS;
    let fitting = if is_cut && has_room && app.facts.subject.len > LONG_MESSAGE {
        MessageView::Page
    } else {
        MessageView::Cells
    };
    let view = app.view.unwrap_or(fitting);
    canvas.map.view = view;
    canvas.map.regions.push((frame, Region::Message));
    let mut margin = None;
    match view {
        _ if app.facts.subject.len == 0 => {
            canvas.centre(area, &[Row::of(app.lang.pick(["(empty)", "(空)"]), FAINT)], 0)
        }
        MessageView::Page => margin = page::draw(&scene, canvas, caption::above_note(app, area)),
        _ => cells::draw(&scene, canvas, area, view == MessageView::Shrunk),
    }
    caption::draw_note(app, canvas, area, view);

    let mut title = Row::of(app.lang.pick([" Message ", " メッセージ "]), STRONG);
    if app.audience.has_controls() && app.content.activity.is_none() {
        title.append(tabs(app, view, frame.width));
    }
    let shown = canvas.map.message.shown.clone();
    let mut pen = canvas.border(frame, 0);
    pen.row(&title).skip(1);
    // What the step has to say comes before the minimap, and the running text after it.
    let margin = margin.map(|words| Row::of(format!(" {} ", app.lang.pick(words)), FAINT));
    let said = caption::of_step(&scene, view).or(margin);
    let is_partial = shown.len() < app.facts.subject.len && (view == MessageView::Page || is_cut);
    let room = pen.room().saturating_sub(said.as_ref().map_or(0, |said| said.width + 1));
    let map = is_partial
        .then(|| minimap::row(app, &shown, room.min(usize::from(frame.width) / 4 + 4)))
        .flatten();
    let room = pen.room().saturating_sub(map.as_ref().map_or(0, |map| map.width + 1));
    // Cells alone do not read as text if few are in view, or if each is only a part of a character.
    let is_split = app.facts.subject.has_split_characters;
    let running = || {
        ((is_partial || is_split) && view != MessageView::Page)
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
    for other in MessageView::ALL {
        let name = app.lang.pick(other.name());
        if other == view {
            row.link(width(name) + 2, ViewAction::CycleView).put(format!("[{name}] "), PLAIN);
        } else if columns >= ALL_TABS {
            row.link(width(name), ViewAction::ShowView(other)).put(format!("{name} "), FAINT);
        }
    }
    if app.audience.has_footer() {
        let hint = app.lang.pick(["(m to change) ", "(m で切り替え) "]);
        row.link(width(hint), ViewAction::CycleView).put(hint, FAINT);
    }
    row
}

/// The user's cursor is not lit until it picks its letter up.
fn in_hand_style(scene: &Scene, cell: Cell) -> Style {
    let (facts, cursor) = (&scene.app.facts, scene.app.content.message.cursor);
    let symbol = if cursor.is_some() { cell.symbol } else { facts.symbol() };
    let style = theme::label(&facts.subject, symbol).bold();
    if cursor.is_none_or(|cursor| cursor.is_holding) { style.reversed() } else { style }
}
