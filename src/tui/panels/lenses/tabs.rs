//! The names of the lenses, along a pane's top border.

use std::ops::Range;

use crate::{
    text::{Lang, tr},
    tui::draw::{
        Row,
        theme::{BADGE, FAINT, PLAIN},
    },
    viewer::{Lens, action::ViewAction, app::App},
};

/// As many whole tabs as fit, with the chosen one among them. `+2 more` stands for two that do not.
/// `pictured` is the lens that Why stands for, if its picture is in this pane.
pub fn row(app: &App, lenses: &[Lens], chosen: Lens, pictured: Option<Lens>, room: usize) -> Row {
    let at = lenses.iter().position(|&lens| lens == chosen).unwrap_or(0);
    let showing = |shown: Range<usize>| {
        let mut row = Row::of(" ", PLAIN);
        if let Some(nearest) = shown.start.checked_sub(1) {
            row.append(linked(more(shown.start, app.lang), lenses[nearest]));
        }
        for &lens in &lenses[shown.clone()] {
            let name = app.lang.pick(lens.name());
            let tab = match pictured.filter(|&pictured| pictured != chosen) {
                _ if lens != chosen => Row::of(name, FAINT),
                Some(pictured) => {
                    Row::of(format!("[{name}: {}]", app.lang.pick(pictured.name())), BADGE)
                }
                None => Row::of(format!("[{name}]"), BADGE),
            };
            row.append(linked(tab, lens));
        }
        if let Some(&nearest) = lenses.get(shown.end) {
            row.append(linked(more(lenses.len() - shown.end, app.lang), nearest));
        }
        row
    };
    // The other tabs wait behind the first few, until one of them is chosen.
    let is_light = app.content.lenses.offered().is_none() && Lens::FIRST.contains(&chosen);
    let first = lenses.iter().filter(|lens| Lens::FIRST.contains(lens)).count();
    let most = if is_light { first } else { lenses.len() };
    // Tabs go from the right first. The one after the chosen one stays, to show where Tab leads.
    let least_end = (at + 2).min(most);
    let from_first = (least_end..=most).rev().map(|end| 0..end);
    let later = (1..=at).map(|start| start..least_end);
    from_first
        .chain(later)
        .map(showing)
        .find(|row| row.width <= room)
        .unwrap_or_else(|| showing(at..at + 1))
}

fn more(tabs: usize, lang: Lang) -> Row {
    Row::of(tr!(lang, "+{tabs} more", "ほか{tabs}つ"), FAINT)
}

fn linked(mut tab: Row, lens: Lens) -> Row {
    tab.links.push((0, tab.width, ViewAction::ShowLens(lens).into()));
    tab.skip(1);
    tab
}
