//! Ways to look at the same step, and which pane shows which.

mod captioned;
mod code;
mod digits;
mod ledger;
mod neighbours;
mod odds;
mod pascal;
pub mod sizes;
mod tabs;
mod ways;

use ratatui::layout::Rect;

pub use self::ledger::wanted_columns as ledger_columns;
use super::prose;
use crate::{
    explain::pictures::captions::NOTHING_TO_CODE,
    text::{tr, width},
    tui::draw::{
        Canvas, Row,
        layout::inside,
        theme::{BADGE, FAINT, STRONG},
    },
    viewer::{
        Lens,
        action::{Region, ViewAction},
        app::{App, Audience},
    },
};

/// `ledger` is the ledger's own column, if it has one. The tabs are then on that.
pub fn draw(app: &App, canvas: &mut Canvas, panes: &[Rect], ledger: Option<Rect>) {
    let chosen = canvas.map.chosen_lens(app);
    let wanted = if chosen == Lens::Auto || ledger.is_some() { app.why_lens() } else { chosen };
    let has_tabs = !app.content.lenses.is_single() && canvas.audience != Audience::Picture;
    let offered = canvas.map.tabs(app);
    let tabs = |pictured, pane: Rect| {
        tabs::row(app, &offered, chosen, pictured, usize::from(pane.width) - 2)
    };
    for (place, (&pane, lens)) in panes.iter().zip(lenses(app, wanted, panes.len())).enumerate() {
        canvas.map.lenses.push(lens);
        let lines = app.content.lines().filter(|_| place == 0);
        let is_one_of_several = panes.len() > 1 || ledger.is_some();
        let title = title(app, lens, is_one_of_several && lens == wanted);
        let mut pen = canvas.border(pane, 0);
        if has_tabs && place == 0 && ledger.is_none() {
            // Under a question's choices, no picture is on show for Why to point at.
            let tabs = tabs(Some(wanted).filter(|_| lines.is_none()), pane);
            if panes.len() == 1 || title.width + tabs.width > pen.room() {
                pen.row(&tabs);
            } else {
                pen.row(&title).at_right(&tabs);
            }
        } else if lines.is_none() {
            pen.link(title.width, ViewAction::ShowLens(lens)).row(&title);
        }
        canvas.map.regions.extend(ledger.is_none().then_some((pane, Region::Lens)));
        match lines {
            Some(lines) => draw_lines(canvas, inside(pane), lines),
            None => draw_lens(app, canvas, inside(pane), lens),
        }
    }
    if let Some(pane) = ledger {
        let heading = if has_tabs { tabs(None, pane) } else { title(app, Lens::Ledger, false) };
        canvas.border(pane, 0).row(&heading);
        canvas.map.lenses.push(Lens::Ledger);
        canvas.map.regions.push((pane, Region::Lens));
        ledger::draw(app, canvas, inside(pane));
    }
}

/// Among several panes, the one that explains this step is marked.
fn title(app: &App, lens: Lens, is_marked: bool) -> Row {
    let name = app.lang.pick(lens.name());
    if app.content.lenses.is_single() && app.content.look_up().is_some() {
        Row::of(app.lang.pick([" Pascal’s triangle ", " パスカルの三角形 "]), STRONG)
    } else if is_marked {
        Row::of(format!(" ▶ {name} "), BADGE)
    } else {
        Row::of(format!(" {name} "), STRONG)
    }
}

/// The chart of the last step has the first pane. Any other lens that is wanted keeps its own, or
/// else borrows the last.
fn lenses(app: &App, wanted: Lens, panes: usize) -> Vec<Lens> {
    let is_offered = |lens: &Lens| app.content.lenses.offers(*lens);
    let usual = if app.content.lenses.offered().is_none() {
        &Lens::in_panes(app.facts.direction)[..]
    } else {
        &[Lens::Ways, Lens::Neighbours, Lens::Pascal]
    };
    let mut lenses: Vec<_> = usual.iter().copied().filter(is_offered).take(panes).collect();
    if !lenses.contains(&wanted) {
        lenses.pop();
        lenses.push(wanted);
    }
    if let Some(place) =
        lenses.iter().position(|&lens| lens == wanted).filter(|_| wanted == Lens::Sizes)
    {
        lenses.swap(0, place);
    }
    lenses
}

pub fn draw_lens(app: &App, canvas: &mut Canvas, area: Rect, lens: Lens) {
    let lang = app.lang;
    if let Some(cover) = app.content.cover(lens) {
        return say(app, canvas, area, lang.pick(cover));
    }
    match (lens, &app.overview) {
        (Lens::Code | Lens::Auto, _) => code::draw(app, canvas, area),
        (Lens::Ledger, _) => ledger::draw(app, canvas, area),
        (Lens::Pascal, _) => pascal::draw(app, canvas, area),
        (Lens::Ways, _) => ways::draw(app, canvas, area),
        (Lens::Odds, _) => odds::draw(app, canvas, area),
        (Lens::Digits, _) => digits::draw(app, canvas, area),
        (Lens::Neighbours, Some(overview)) => neighbours::draw(app, overview, canvas, area),
        (Lens::Sizes, Some(overview)) => sizes::draw(app, &overview.sizes, canvas, area),
        (_, None) => {
            canvas.map.awaits_overview = true;
            say(
                app,
                canvas,
                area,
                &tr!(lang, "Working through the whole message…", "メッセージ全体を計算中…"),
            );
        }
    }
}

/// A question's choices: spaced out if there is room, and in columns if there is too little.
fn draw_lines(canvas: &mut Canvas, area: Rect, choices: &[String]) {
    let height = usize::from(area.height).max(1);
    let spacing = if 2 * choices.len() <= height { 2 } else { 1 };
    let pitch = 3 + choices.iter().map(|choice| width(choice)).max().unwrap_or(0);
    let mut rows = vec![Row::default(); height.min(spacing * choices.len())];
    for (place, choice) in choices.iter().enumerate() {
        rows[place * spacing % height].to(place / height * pitch).put(choice, STRONG);
    }
    canvas.centre(area, &rows, 0);
}

pub fn draw_code_pane(app: &App, canvas: &mut Canvas, frame: Rect) {
    let area = canvas.title(frame, app.lang.pick(Lens::Code.name()));
    code::draw(app, canvas, area);
}

/// A lens with one thing to say.
fn say(app: &App, canvas: &mut Canvas, area: Rect, text: &str) {
    canvas.map.description = text.into();
    canvas.centre(area, &prose::lines(app, text, area.width.into(), area.height.into(), FAINT), 0);
}

fn say_nothing_to_code(app: &App, canvas: &mut Canvas, area: Rect) {
    say(app, canvas, area, app.lang.pick(NOTHING_TO_CODE));
}
