//! The table as a person fills it in by hand, and the working that goes with it.

use valli::Symbol;

use crate::{
    exercises::{
        exhibit::{Body, Emphasis, Exhibit, Item},
        tour::{
            Lesson,
            example::{CardExample, Quantity},
        },
    },
    explain::glossary::Word,
    subject::Direction,
    text::{Lang, Text, tr},
};

/// A column's name, and the quantity that it holds for each letter.
type QuantityColumn = (Text, fn(Symbol) -> Quantity);

pub fn filled_in(lesson: &Lesson, example: &CardExample, lang: Lang) -> Exhibit {
    let (subject, known, asked) = (&example.subject, lesson.known(), lesson.asked());
    let item = |quantity| match quantity {
        _ if known.contains(&quantity) => Item::new(example.value(quantity)),
        _ if asked == Some(quantity) => Item::asked(),
        _ => Item::default(),
    };
    let [sum, radix, combiner]: [QuantityColumn; 3] = [
        (Word::Sum.name(), Quantity::Sum),
        (Word::Radix.name(), Quantity::Radix),
        (Word::Combiner.name(), Quantity::Combiner),
    ];
    let mut columns = match example.direction {
        Direction::Encode => vec![sum, radix, combiner],
        Direction::Decode => vec![radix, sum],
    };
    // A column appears with its first entry, so no term is named before it has been explained.
    columns.retain(|(_, kind)| item(kind(Symbol(0))) != Item::default());
    let row = |symbol: Symbol| {
        if !known.contains(&Quantity::Table) {
            return vec![Item::asked()];
        }
        let letter = Item { symbol: Some(symbol), ..Item::new(subject.label(symbol)) };
        let mut row = vec![letter, Item::new(subject.table.counts()[symbol.0])];
        if symbol != subject.filler() {
            row.extend(columns.iter().map(|(_, kind)| item(kind(symbol))));
        } else if !columns.is_empty() {
            row.push(Item::new(lang.pick(["none", "なし"])).with(Emphasis::Faint));
        }
        row
    };
    let heads = [["letter", "文字"], ["count", "個数"]]
        .into_iter()
        .chain(columns.iter().map(|column| column.0));
    Exhibit::table(
        tr!(lang, "Table", "頻度表"),
        heads.map(|head| Item::new(lang.pick(head))).collect(),
        (0..subject.distinct()).map(Symbol).map(row).collect(),
    )
}

/// For the quantities that have been found on this card.
pub fn working(lesson: &Lesson, example: &CardExample, lang: Lang) -> Option<Exhibit> {
    let found = lesson.found().into_iter();
    let lines: Vec<_> = found.filter_map(|quantity| example.working(quantity, lang)).collect();
    (!lines.is_empty()).then(|| Exhibit::new(tr!(lang, "Working", "計算"), Body::Lines(lines)))
}

/// Each sum, and the number, with nothing said of how they are joined.
pub fn sums(example: &CardExample, lang: Lang) -> Exhibit {
    let sums = example.worked.rounds.iter().map(|round| Quantity::Sum(round.symbol));
    let line = |quantity| format!("{} {}", example.label(quantity, lang), example.value(quantity));
    let lines = sums.chain([Quantity::Number]).map(line).collect();
    Exhibit::new(tr!(lang, "This word", "この単語"), Body::Lines(lines))
}
