//! The card's word, a cell at a time. In a decode, the cells fill as their letters are placed.

use valli::Symbol;

use crate::{
    exercises::{
        exhibit::{Body, Emphasis, Exhibit, Item, WordCell},
        tour::{Lesson, example::Quantity, script::CardExhibit},
    },
    text::{Lang, tr},
};

pub fn word(lesson: &Lesson, lang: Lang) -> Exhibit {
    let (subject, in_hand) = (&lesson.subject, letter_in_hand(lesson));
    let (known, is_hidden, latest) = (lesson.known(), lesson.hides_letters(), lesson.found().pop());
    let has_positions = lesson.shows(CardExhibit::Positions);
    let marks_taken = has_positions || lesson.shows(CardExhibit::Taken);
    let (mut seen, mut free) = (vec![0; subject.distinct()], 0);
    let mut cells = Vec::new();
    for &symbol in &lesson.cells {
        seen[symbol.0] += 1;
        let (k, is_taken) = (seen[symbol.0], marks_taken && symbol < in_hand);
        let place = Quantity::Position(symbol, k);
        let letter = if is_hidden && !known.contains(&place) {
            Item::default()
        } else {
            Item { symbol: Some(symbol), ..Item::new(subject.label(symbol)) }
        };
        cells.push(WordCell {
            letter: letter.with_if(latest == Some(place), Emphasis::Chosen),
            is_taken,
            position: (has_positions && !is_taken).then_some(free),
            k: (lesson.shows(CardExhibit::K) && symbol == in_hand).then_some(k),
        });
        free += usize::from(!is_taken);
    }
    let s = subject.label(in_hand);
    // Until a decode places its first letter, the positions are nobody's in particular.
    let is_dividing = lesson.card.decode && matches!(lesson.asked(), Some(Quantity::Sum(_)));
    let title = if has_positions && subject.distinct() > 2 && !is_dividing {
        tr!(lang, "Cells, with positions for ‘{s}’", "セルと「{s}」の位置")
    } else {
        tr!(lang, "Cells", "セル")
    };
    Exhibit::new(title, Body::Cells(cells))
}

/// The letter whose positions are shown: the one that the card names or is working on.
fn letter_in_hand(lesson: &Lesson) -> Symbol {
    let named =
        lesson.card.letter.as_ref().and_then(|letter| lesson.subject.find(letter.as_bytes()));
    let quantities = lesson.found().into_iter().chain(lesson.asked());
    // A decode has placed nothing while it is still finding the radices and the sums.
    let placing = quantities
        .filter(|quantity| !lesson.card.decode || matches!(quantity, Quantity::Position(..)));
    named.or(placing.filter_map(Quantity::symbol).next_back()).unwrap_or(Symbol(0))
}
