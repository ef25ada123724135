//! The keys that matter most just now, or else a notice, or the progress of a jump.

use ratatui::{
    layout::Rect,
    widgets::{Clear, Widget},
};

use super::prose::paragraph;
use crate::{
    text::{Lang, tr, wrap},
    tui::draw::{
        Canvas, Pen, Row,
        theme::{ACCENT, BADGE, FAINT, PLAIN, STRONG},
    },
    viewer::{
        action::{Action, Region, ScreenAction, StepAction, ViewAction},
        app::{App, Audience},
        keys::{Binding, Offer},
    },
};

const BAR: usize = 16;
const GAP: usize = 2;

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect, has_lens: bool) {
    let audience = canvas.audience;
    let (lens_has_more, strip_rounds) = (canvas.map.lens_has_more_below(), canvas.map.strip_rounds);
    if let Some(notice) = app.notice.as_ref().filter(|_| app.jobs.foreground.is_none()) {
        return draw_notice(canvas, area, notice.get(app.lang));
    }
    // The keys may use the right margin, which makes room for one more at 80 columns.
    let (lang, pen) = (app.lang, &mut canvas.pen(Rect { width: area.width + 1, ..area }, 0));
    if audience == Audience::Picture {
        pen.put(
            lang.pick([
                "Valli encoding stores a message as one number.",
                "Valli 符号: メッセージを 1 つの整数で表す",
            ]),
            FAINT,
        );
    } else if let Some(job) = &app.jobs.foreground {
        let done = (job.task.fraction() * BAR as f64) as usize;
        pen.put("Esc", ACCENT).put(lang.pick([" cancel  ", " 中止  "]), PLAIN);
        pen.put("█".repeat(done), ACCENT).put("░".repeat(BAR - done), FAINT);
        pen.put(format!(" {:3.0}%  {}…", 100.0 * job.task.fraction(), job.label.get(lang)), STRONG);
    } else if !has_lens
        && (!app.content.exhibits.is_empty()
            || app.content.look_up().is_some() && app.content.activity.is_some())
    {
        pen.put(
            tr!(
                lang,
                "This needs a larger window, such as 80×24.",
                "80×24 など、もっと大きい画面が必要です。"
            ),
            STRONG,
        );
    } else if !has_lens && app.content.lines().is_some() {
        pen.put(
            tr!(
                lang,
                "This question needs more rows; s skips it.",
                "この問題には行数が足りません。s でスキップ"
            ),
            STRONG,
        );
    } else {
        let is_useful = |binding: &&Binding| match binding.action() {
            Action::Step(
                StepAction::Step(_)
                | StepAction::Symbol(_)
                | StepAction::PlayPause
                | StepAction::SwitchDirection,
            ) => true,
            _ if audience == Audience::Player => false,
            Action::Screen(ScreenAction::Scroll(Region::Lens, _)) => lens_has_more,
            _ => true,
        };
        // Every digit has to be one key away, and the user has to know which.
        let ranked = |&binding: &Binding| match binding.action() {
            Action::View(ViewAction::FullValues) if strip_rounds => {
                binding.offer(1, ["all digits", "全桁"])
            }
            _ => binding,
        };
        draw_offers(pen, app.content.keys.iter().filter(is_useful).map(ranked), lang);
    }
}

/// A notice that is too long for the footer covers the rows above it, until the next key.
fn draw_notice(canvas: &mut Canvas, footer: Rect, text: &str) {
    if footer.is_empty() {
        return;
    }
    let lines = wrap(text, footer.width.into());
    let height = lines.len().min(usize::from(footer.y / 2)) as u16;
    let area = Rect { y: footer.bottom() - height, height, ..footer };
    Clear.render(Rect { x: 0, width: canvas.buffer.area.width, ..area }, canvas.buffer);
    paragraph(canvas, area, text, STRONG);
}

fn draw_offers(pen: &mut Pen, keys: impl Iterator<Item = Binding>, lang: Lang) {
    let drawn = |binding: Binding| Some((binding.offer?, row(&binding, binding.offer?, lang)));
    let mut offers: Vec<_> = keys.filter_map(drawn).collect();
    offers.sort_by_key(|(offer, _)| !offer.is_urged);
    while offers.iter().map(|(_, row)| row.width + GAP).sum::<usize>() > pen.room() + GAP {
        let spare = (0..offers.len()).max_by_key(|&i| offers[i].0.priority).unwrap_or(0);
        offers.remove(spare);
    }
    for (_, row) in offers {
        pen.row(&row).skip(GAP);
    }
}

pub fn row(binding: &Binding, offer: Offer, lang: Lang) -> Row {
    let (mut row, word) = (Row::default(), lang.pick(offer.word));
    let mut named = binding.named().iter().map(|(key, _)| key.to_string());
    if offer.is_urged {
        row.put(format!(" {} {word} ", named.next_back().unwrap_or_default()), BADGE);
    } else {
        row.put(named.collect::<String>(), ACCENT).skip(1).put(word, PLAIN);
    }
    row.links.push((0, row.width, binding.action()));
    row
}
