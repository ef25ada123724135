//! Five ways to look at the same step.

mod code;
mod digits;
mod neighbours;
mod pascal;
mod sizes;

use std::iter::once;

use ratatui::layout::Rect;

use crate::{
    text::{tr, width},
    tui::{
        action::{Action, Lens, Region},
        app::App,
        canvas::Canvas,
        theme::{ACCENT, BADGE, FAINT, PLAIN},
    },
};

pub fn draw(app: &App, canvas: &mut Canvas, panes: &[Rect]) {
    canvas.map.panes = panes.len();
    let pinned = usize::from(panes.len() > 1);
    // Every lens but the pseudocode could give an answer away.
    let asking = app.predict.as_ref().is_some_and(|predict| !predict.pending.is_empty());
    let lenses = once(Lens::Code).take(pinned).chain(app.lens.onwards(panes.len()));
    let inners: Vec<_> = panes.iter().map(|&pane| canvas.frame(pane, "")).collect();

    for (i, ((&pane, inner), lens)) in panes.iter().zip(inners).zip(lenses).enumerate() {
        let lens = if asking && i == 0 { Lens::Code } else { lens };
        if i == pinned {
            draw_tabs(app, canvas, pane, lens);
        } else {
            canvas.border(pane, 0).put(format!(" {} ", app.lang.pick(lens.name())), ACCENT);
        }
        canvas.map.regions.push((pane, Region::Lens));
        let caption = match (lens, &app.overview) {
            (Lens::Code, _) => code::draw(app, canvas, inner),
            _ if asking => say(
                canvas,
                inner,
                tr!(app.lang, "Hidden until you answer.", "答えるまで隠しています。"),
            ),
            (Lens::Pascal, _) => pascal::draw(app, canvas, inner),
            (Lens::Digits, _) => digits::draw(app, canvas, inner),
            (Lens::Neighbours, Some(overview)) => neighbours::draw(app, overview, canvas, inner),
            (Lens::Sizes, Some(overview)) => sizes::draw(app, &overview.sizes, canvas, inner),
            (_, None) => say(
                canvas,
                inner,
                tr!(app.lang, "Working through the whole message…", "メッセージ全体を計算中…"),
            ),
        };
        caption.inspect(|caption| canvas.caption(pane, caption, FAINT));
    }
}

/// A lens with one thing to say, and no caption.
fn say(canvas: &mut Canvas, area: Rect, text: String) -> Option<String> {
    canvas.pen(area, 0).put(text, FAINT);
    None
}

fn draw_tabs(app: &App, canvas: &mut Canvas, pane: Rect, shown: Lens) {
    let lenses = Lens::cycle(canvas.map.panes);
    let mut pen = canvas.border(pane, 0);
    for &lens in lenses {
        let name = app.lang.pick(lens.name());
        let (tab, style) =
            if lens == shown { (format!("[{name}]"), BADGE) } else { (format!(" {name} "), PLAIN) };
        pen.link(width(&tab), Action::ShowLens(lens)).put(tab, style).skip(1);
    }
}
