//! Ways to look at the same step, and which pane shows which.

mod code;
mod digits;
mod neighbours;
mod odds;
mod pascal;
mod sizes;
mod ways;

use ratatui::layout::Rect;

pub use self::code::current_line;
use super::prose;
use crate::{
    explain::glossary::Word,
    text::{tr, width},
    tui::{
        Lens,
        action::{Region, ViewAction},
        app::{App, Audience},
        draw::{
            Canvas, Row,
            layout::{below, inside},
            theme::{BADGE, FAINT, PLAIN, STRONG},
        },
    },
};

/// A border up to this long has no room for a space before its tabs.
const TIGHT: usize = 53;

pub fn draw(app: &App, canvas: &mut Canvas, panes: &[Rect]) {
    let is_pinned = app.tabs(canvas.map.has_code)[1..].contains(&app.lens);
    let wanted = match app.content.look_up() {
        _ if is_pinned => app.lens,
        Some(_) => Lens::Pascal,
        None => app.followed_lens(),
    };
    for (place, (&pane, lens)) in
        panes.iter().zip(lenses(app, wanted, is_pinned, panes.len())).enumerate()
    {
        let has_tabs =
            place == 0 && !app.content.lenses.is_single() && app.audience != Audience::Picture;
        // Under a question's choices, no picture is on show for auto to point at.
        let pointed = if app.content.lines().is_some() && !is_pinned { Lens::Auto } else { wanted };
        let tabs = has_tabs.then(|| {
            tabs(app, canvas.map.has_code, pointed, is_pinned, usize::from(pane.width) - 2)
        });
        let name = app.lang.pick(lens.name());
        let title = match (panes.len(), lens == wanted) {
            _ if app.content.lenses.is_single() && app.content.lines().is_some() => Row::default(),
            _ if lens == Lens::Ways && !app.content.knows(Word::Rank) => {
                Row::of(app.lang.pick([" The list ", " 一覧 "]), STRONG)
            }
            _ if app.content.lenses.is_single() && app.content.look_up().is_some() => {
                Row::of(app.lang.pick([" Pascal’s triangle ", " パスカルの三角形 "]), STRONG)
            }
            (2.., true) => Row::of(format!(" ▶ {name} "), BADGE),
            _ => Row::of(format!(" {name} "), STRONG),
        };
        let mut pen = canvas.border(pane, 0);
        match tabs {
            Some(tabs) if panes.len() == 1 || title.width + tabs.width > pen.room() => {
                _ = pen.row(&tabs)
            }
            Some(tabs) => pen.row(&title).at_right(&tabs),
            None => _ = pen.link(title.width, ViewAction::ShowLens(lens)).row(&title),
        }
        canvas.map.regions.push((pane, Region::Lens));
        draw_lens(app, canvas, inside(pane), lens, place == 0);
    }
}

/// A pinned lens has the first pane, and so does the chart of the last step. Any other lens that
/// `auto` wants keeps its own pane, or else borrows the last.
fn lenses(app: &App, wanted: Lens, is_pinned: bool, panes: usize) -> Vec<Lens> {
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
    if let Some(place) = lenses
        .iter()
        .position(|&lens| lens == wanted)
        .filter(|_| is_pinned || wanted == Lens::Sizes)
    {
        lenses.swap(0, place);
    }
    lenses
}

fn tabs(app: &App, has_code: bool, shown: Lens, is_pinned: bool, room: usize) -> Row {
    let tab = |lens: Lens| {
        let name = app.lang.pick(lens.name());
        let mut tab = if lens == if is_pinned { shown } else { Lens::Auto } {
            Row::of(format!("[{name}]"), BADGE)
        } else if lens == shown {
            Row::of(format!("▶{name}"), STRONG)
        } else {
            Row::of(name, FAINT)
        };
        tab.links.push((0, tab.width, ViewAction::ShowLens(lens).into()));
        tab
    };
    let mut tabs: Vec<_> = app.tabs(has_code).into_iter().map(|lens| (lens, tab(lens))).collect();
    let needed =
        |tabs: &[(Lens, Row)]| tabs.iter().map(|(_, tab)| tab.width + 1).sum::<usize>() - 1;
    // A narrow pane does without a tab or two. Tab still reaches them.
    for spare in [Lens::Code, Lens::Neighbours] {
        if needed(&tabs) + usize::from(room > TIGHT) > room && spare != shown {
            tabs.retain(|(lens, _)| *lens != spare);
        }
    }
    let mut row = Row::of(if room > TIGHT { " " } else { "" }, PLAIN);
    for (_, tab) in tabs {
        row.append(tab).skip(1);
    }
    row
}

fn draw_lens(app: &App, canvas: &mut Canvas, area: Rect, lens: Lens, is_first: bool) {
    let lang = app.lang;
    if let Some(lines) = app.content.lines().filter(|_| is_first) {
        return draw_lines(canvas, area, lines);
    }
    let tells_the_end = matches!(lens, Lens::Neighbours | Lens::Sizes | Lens::Odds);
    match (lens, &app.overview) {
        (Lens::Code | Lens::Auto, _) => code::draw(app, canvas, area),
        (Lens::Pascal, _) => pascal::draw(app, canvas, area),
        // Every other lens could give an answer away.
        _ if app.content.aid.is_some() => say(
            app,
            canvas,
            area,
            &tr!(lang, "Hidden until you answer.", "答えるまで隠しています。"),
        ),
        _ if tells_the_end && app.content.hides_future => say(
            app,
            canvas,
            area,
            &tr!(
                lang,
                "Hidden until the last step of the quiz.",
                "クイズの最後のステップまで隠しています。"
            ),
        ),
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
    canvas.centre(area, &prose::lines(app, text, area.width.into(), area.height.into(), FAINT), 0);
}

fn say_nothing_to_code(app: &App, canvas: &mut Canvas, area: Rect) {
    let text = app.lang.pick([
        "With nothing to code, there is nothing to draw.",
        "符号化するものがないので、図もありません。",
    ]);
    say(app, canvas, area, text);
}

/// Writes what a picture is on its first row, and returns the room under that.
fn heading(app: &App, canvas: &mut Canvas, area: Rect, text: &str) -> Rect {
    canvas.pen(area, 0).row(&prose::line(app, text, FAINT));
    below(area, 1)
}
