//! An offset can be checked by counting, in the terminal and on the page alike.

use rand::prelude::*;
use ratatui::{buffer::Cell, layout::Size, style::Modifier};
use valli::{Kind, Progress};

use super::Visitor;
use crate::{
    subject::Unit,
    tui::{Colours, Look, SKIPPED_PAPER, picture},
    viewer::{App, action::StepAction},
    web::input::{Input, Surroundings},
};

/// How a message's lit text is counted.
#[derive(Clone, Copy, PartialEq)]
enum Counting {
    Characters,
    Bytes,
    Hex,
}

impl Counting {
    fn cells(self, lit: &str) -> usize {
        match self {
            Self::Characters => lit.chars().count(),
            Self::Bytes => lit.replace(['␣', '↵', '░'], "_").len(),
            Self::Hex => lit.len() / 2,
        }
    }
}

/// The number in the words about skipped cells that are out of view, or 0 if there are none.
fn said_to_be_unseen(words: &str) -> usize {
    let english = [" skipped above", " skipped before these"];
    let end = english.into_iter().chain([" 個飛ばした"]).find_map(|end| words.find(end));
    let digits =
        end.and_then(|end| words[..end].rsplit(|c: char| c != ',' && !c.is_numeric()).next());
    digits.map_or(0, |digits| digits.replace(',', "").parse().unwrap())
}

/// What is lit in the message's pane, and what its border says is out of view.
fn in_a_terminal(app: &mut App, colours: Colours, size: Size) -> (String, usize) {
    let screen = picture::screen(app, Look { colours, ..Look::FULL }, size);
    let starts =
        |row: &[_], titles: [&str; 2]| titles.iter().any(|it| picture::joined(row).starts_with(it));
    let rows = picture::rows(&screen).skip_while(|row| !starts(row, ["├ Message", "├ メッセージ"]));
    let rows = Vec::from_iter(rows.take_while(|row| !starts(row, ["├ binomial", "├ 二項係数"])));
    let is_lit = |cell: &&Cell| match colours {
        Colours::Many => cell.bg == SKIPPED_PAPER,
        _ => cell.modifier.contains(Modifier::UNDERLINED),
    };
    let lit = rows.iter().flatten().map(|&(_, cell)| cell).filter(is_lit).map(Cell::symbol);
    (lit.collect(), said_to_be_unseen(&picture::joined(&rows[0])))
}

fn on_the_page(visitor: &Visitor) -> (String, usize) {
    let is_lit = |class: &str| class.split(' ').any(|name| name == "skipped");
    let mut lit = visitor.by_id("lesson").all();
    lit.retain(|element| element.get("class").is_some_and(is_lit));
    (
        lit.iter().map(|element| element.words()).collect(),
        said_to_be_unseen(&visitor.words("lesson")),
    )
}

#[test]
fn the_lit_cells_and_those_said_to_be_out_of_view_add_up_to_the_offset() {
    let rng = &mut SmallRng::seed_from_u64(36);
    let mut with_both = 0;
    for round in 0..48 {
        let (letters, counting) = [
            ("abcdeee   \n", Counting::Characters),
            ("xyz.\n\n\n\n  ", Counting::Characters),
            ("漢字とかななな、。a\n", Counting::Characters),
            ("aaaabc  é漢字\n", Counting::Bytes),
            ("", Counting::Hex),
            ("0123456789", Counting::Characters),
        ][round % 6];
        let (letters, len) = (Vec::from_iter(letters.chars()), [30, 150, 700, 2500][round / 6 % 4]);
        let bytes = match counting {
            Counting::Hex => (0..len).map(|_| rng.random_range(0x80..0x98)).collect(),
            _ => String::from_iter((0..len).map(|_| letters.choose(rng).unwrap())).into_bytes(),
        };
        let mut visitor = Visitor::at(["lang=en", "lang=ja"][round / 24]);
        let options = &mut visitor.page.viewer.app.options;
        options.unit =
            if counting == Counting::Characters { Unit::Characters } else { Unit::Bytes };
        visitor.page.open_file("own", Some(bytes));
        let stepper = visitor.show().page.viewer.app.stepper.clone();
        let message = stepper.message(&Progress::default()).unwrap();
        let plan = visitor.press("d").page.viewer.app.stepper.machine().plan().clone();
        let offsets = (0..plan.last()).filter(|&step| plan.kind(step) == Some(Kind::Offset));
        for step in offsets.sample(rng, 12) {
            let width = *[20.0, 24.4, 80.0].choose(rng).unwrap();
            visitor.send(Input::Surroundings(Surroundings { width, ..Surroundings::default() }));
            visitor.page.viewer.act(StepAction::Seek(step));
            let app = &visitor.show().page.viewer.app;
            let (index, symbol) = (app.facts.step.index.unwrap().0, app.facts.symbol());
            let offset = message[..index].iter().filter(|&&cell| cell < symbol).count();

            let mut alone = App::new((*app.stepper).clone(), app.options, app.lang);
            let size = (*[(50, 12), (80, 24), (120, 35), (200, 50)].choose(rng).unwrap()).into();
            let colours = *[Colours::None, Colours::Few, Colours::Many].choose(rng).unwrap();
            for (lit, unseen) in [in_a_terminal(&mut alone, colours, size), on_the_page(&visitor)] {
                // A tile has a label, which may be longer than the cell's text.
                let lit = lit.replace(['(', ')'], "").replace("\\n", "↵");
                let lit = if counting == Counting::Bytes { labels_as_cells(&lit) } else { lit };
                let counted = counting.cells(&lit);
                assert_eq!(counted + unseen, offset, "{lit:?}: round {round}, step {step}, {size}");
                with_both += usize::from(counted > 0 && unseen > 0);
            }
        }
    }
    assert!(with_both > 200, "{with_both}");
}

/// Each pair of capital hexadecimal digits as one cell.
fn labels_as_cells(lit: &str) -> String {
    let (digits, rest): (String, String) =
        lit.chars().partition(|c| matches!(c, '0'..='9' | 'A'..='F'));
    rest + &"_".repeat(digits.len() / 2)
}
