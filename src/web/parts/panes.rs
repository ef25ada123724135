//! The tabs, and what is behind the chosen ones. Nothing is built for a tab that is not in front.

use super::{Shown, code, exhibits, ledger, picture, table};
use crate::{
    text::Text,
    viewer::Lens,
    web::{
        element::{Element, button, div, element},
        input::Command,
        viewport::Tab,
    },
};

const WHY: Tab = Tab::Lens(Lens::Auto);

pub fn all(shown: &Shown) -> Vec<Element> {
    let (lenses, viewport) = (&shown.app.content.lenses, &shown.page.viewport);
    let mut first = [Tab::Lens(Lens::Ledger), WHY, Tab::Table];
    if !shown.has_steps() {
        first.reverse();
    }
    let others = Lens::ALL.into_iter().map(Tab::Lens).filter(|tab| !first.contains(tab));
    let tabs: Vec<_> =
        first.into_iter().chain(others).filter(|tab| tab.is_offered(shown.app)).collect();
    // Cracking a number takes the table and the triangle at once, so neither is behind a tab.
    if !shown.is_wide && !lenses.is_single() {
        return vec![pane(shown, "pane", &tabs, Some(viewport.front(shown.app)), first.len())];
    }
    let (pictures, notes): (Vec<_>, Vec<_>) = tabs.into_iter().partition(|tab| tab.is_picture());
    let [left, right] = viewport.in_panes;
    let most = if shown.is_wide { 4 } else { 3 };
    vec![pane(shown, "notes", &notes, left, most), pane(shown, "pictures", &pictures, right, most)]
}

/// The first `most` tabs are in view, and the rest are in a list.
fn pane(
    shown: &Shown,
    id: &'static str,
    tabs: &[Tab],
    wanted: Option<Tab>,
    most: usize,
) -> Element {
    let chosen = wanted.filter(|tab| tabs.contains(tab)).unwrap_or(tabs[0]);
    let (title, pane) = (shown.say(name(shown, chosen)), element("section").class("pane").id(id));
    if tabs.len() == 1 {
        return pane.child(element("h3").text(title)).child(body(shown, chosen));
    }
    let (in_view, listed) = tabs.split_at(if tabs.len() <= most + 1 && shown.is_wide {
        tabs.len()
    } else {
        most.min(tabs.len())
    });
    let stop = if in_view.contains(&chosen) { chosen } else { tabs[0] };
    let tab = |&tab: &Tab| {
        button(Command::ShowTab(tab))
            .set("role", "tab")
            .state("aria-selected", tab == chosen)
            .set("tabindex", if tab == stop { "0" } else { "-1" })
            .text(shown.say(name(shown, tab)))
    };
    let strip = div("tabs")
        .child(element("div").set("role", "tablist").children(in_view.iter().map(tab)))
        .children((!listed.is_empty()).then(|| more(shown, listed, chosen)));
    let panel = element("div").set("role", "tabpanel").named(title);
    pane.child(strip).child(panel.child(body(shown, chosen)))
}

fn more(shown: &Shown, tabs: &[Tab], chosen: Tab) -> Element {
    let at = tabs.iter().position(|&tab| tab == chosen);
    let option = |(at, &tab): (usize, &Tab)| {
        let option = element("option").set("value", at.to_string()).does(Command::ShowTab(tab));
        option.text(shown.say(name(shown, tab)))
    };
    let prompt = element("option").set("value", "").set("disabled", "").set("hidden", "");
    element("select")
        .named(shown.say(["More lenses", "ほかのレンズ"]))
        .class_if(at.is_some(), "chosen")
        .set("value", at.map_or(String::new(), |at| at.to_string()))
        .child(prompt.text(shown.say(["More", "その他"])))
        .children(tabs.iter().enumerate().map(option))
}

fn name(shown: &Shown, tab: Tab) -> Text {
    match tab {
        WHY if shown.app.content.aid.is_some() && !shown.is_wide && shown.has_steps() => {
            ["C(n, k)"; 2]
        }
        WHY if shown.app.content.aid.is_some() => ["Look up C(n, k)", "C(n, k) の表"],
        Tab::Lens(lens) => lens.name(),
        Tab::Table => ["Table", "頻度表"],
    }
}

fn body(shown: &Shown, tab: Tab) -> Element {
    match (tab, shown.app.content.look_up()) {
        (Tab::Table, _) => table::table(shown),
        (Tab::Lens(Lens::Ledger), _) => ledger::so_far(shown),
        (Tab::Lens(Lens::Code), _) => code::listing(shown),
        (Tab::Lens(Lens::Auto | Lens::Pascal), Some(entry)) => exhibits::triangle(shown, entry),
        (Tab::Lens(lens), _) => picture::picture(shown, lens),
    }
}
