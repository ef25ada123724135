//! The tables that show why the counting works.

use valli::Symbol;

use crate::{
    exercises::{
        exhibit::{Emphasis, Exhibit, Item},
        tour::{
            Lesson,
            example::{CardExample, Quantity},
            script::CardExhibit,
        },
    },
    explain::worked::{WorkedExample, choose},
    text::{Lang, ordinal, tr},
};

/// The last row and column of Pascal's triangle that a card needs.
const TRIANGLE: (usize, usize) = (6, 3);

/// Every arrangement of the word's letters, as the real decoder gives them.
fn arrangements(example: &CardExample) -> Option<Vec<WorkedExample>> {
    let (table, _) = valli::Table::tally(&example.worked.message);
    let worked = |number: u64| WorkedExample::new(&valli::decode(&table, &number.into()).ok()?);
    (0..example.worked.arrangements).map(worked).collect()
}

/// For a word with two different letters. Each term can mark the earlier arrangements that it counts.
pub fn list(lesson: &Lesson, example: &CardExample, lang: Lang) -> Option<Exhibit> {
    let round = example.worked.rounds.first()?;
    let s = example.subject.label(round.symbol);
    let marked = match (lesson.shows(CardExhibit::Blocks), lesson.shows(CardExhibit::FirstBlock)) {
        (true, _) => round.count(),
        (false, has_first) => has_first.into(),
    };
    let mut heads = vec![tr!(lang, "number", "符号値"), tr!(lang, "word", "単語")];
    heads.extend((1..=round.count()).map(|k| match (round.count(), ordinal(k)) {
        (1, _) => tr!(lang, "‘{s}’ at", "{s} の位置"),
        (_, kth) => tr!(lang, "{kth} ‘{s}’", "{k}個目"),
    }));
    heads.extend((marked > 0).then(|| tr!(lang, "among", "内訳")));
    let row = |other: &WorkedExample| {
        let mut texts =
            vec![other.number.to_string(), example.spell(other.message.iter().copied())];
        texts.extend(other.rounds[0].terms.iter().map(|term| term.position.0.to_string()));
        // The last term counts the first block of the list, and so on back to the first term.
        let mut terms = round.terms.iter().rev().take(marked);
        let counter = terms.find(|term| other.number < round.sum - term.rest());
        texts.extend(counter.map(|term| format!("C({}, {})", term.position.0, term.k)));
        let item = |text| {
            Item::new(text)
                .with_if(counter.is_some(), Emphasis::Lit)
                .with_if(other.number == example.worked.number, Emphasis::Chosen)
        };
        texts.into_iter().map(item).collect()
    };
    let (heads, rows) = (
        heads.into_iter().map(Item::new).collect(),
        arrangements(example)?.iter().map(row).collect(),
    );
    Some(
        Exhibit::table(tr!(lang, "The list of arrangements", "並べ方の一覧"), heads, rows)
            .for_reference(),
    )
}

/// The ways that end at each position: why the largest binomial that fits is the right one.
pub fn ranges(lesson: &Lesson, example: &CardExample, lang: Lang) -> Option<Exhibit> {
    let round = example.worked.rounds.first()?;
    let (last, s) = (round.terms.last()?, example.subject.label(round.symbol));
    let k = last.k;
    let row = |position: usize| {
        let (first, end) = (choose(position, k), choose(position + 1, k) - 1);
        let ways = if first == end {
            first.to_string()
        } else {
            tr!(lang, "{first} to {end}", "{first} から {end}")
        };
        let is_found = lesson.is_done() && position == last.position.0;
        let items = [Item::new(position), Item::new(first), Item::new(ways)];
        items.map(|item| item.with_if(is_found, Emphasis::Chosen)).into()
    };
    let heads = [
        tr!(lang, "position", "位置"),
        tr!(lang, "C(position, {k})", "C(位置, {k})"),
        tr!(lang, "ways", "置き方の番号"),
    ];
    let title = tr!(lang, "The ways, by their last ‘{s}’", "最後の「{s}」の位置と置き方");
    let rows = (k - 1..round.free).map(row).collect();
    Some(Exhibit::table(title, heads.map(Item::new).into(), rows).for_reference())
}

/// Two sums are a column and a row: why the combiner multiplies. It holds words, or their numbers.
pub fn grid(example: &CardExample, has_words: bool, lang: Lang) -> Option<Exhibit> {
    let [across, down] = &example.worked.rounds[..] else { return None };
    let name =
        |symbol: Symbol, way: usize| Item::new(format!("{} {way}", example.subject.label(symbol)));
    let item = |other: &WorkedExample| {
        let word = example.spell(other.message.iter().copied());
        Item::new(if has_words { word } else { other.number.to_string() })
            .with_if(!has_words && other.rounds[1].sum == down.sum, Emphasis::Lit)
            .with_if(other.number == example.worked.number, Emphasis::Chosen)
    };
    let width = usize::try_from(across.radix).ok()?;
    let row = |(way, others): (usize, &[WorkedExample])| {
        [name(down.symbol, way)].into_iter().chain(others.iter().map(item)).collect()
    };
    let rows = arrangements(example)?.chunks(width).enumerate().map(row).collect();
    let corner = Item::new(lang.pick(["way", "置き方"]));
    let heads =
        [corner].into_iter().chain((0..width).map(|way| name(across.symbol, way))).collect();
    let [a, d] = [across, down].map(|round| example.subject.label(round.symbol));
    let title = tr!(lang, "Grid: ‘{d}’ by row, ‘{a}’ by column", "格子: 行は「{d}」、列は「{a}」");
    Some(Exhibit::table(title, heads, rows).for_reference())
}

/// While a position is sought, its column is lit. The binomial that was last found stays marked.
pub fn triangle(lesson: &Lesson, example: &CardExample, lang: Lang) -> Exhibit {
    let entry = |quantity| match quantity {
        Quantity::Position(symbol, k) => Some((example.term(symbol, k).position.0, k)),
        _ => None,
    };
    let lit = lesson.asked().and_then(entry).map(|(_, k)| k);
    // A mark left from the letter before would look like the answer.
    let is_same_letter =
        |found: &Quantity| lesson.asked().is_none_or(|asked| asked.symbol() == found.symbol());
    let latest = lesson.found().pop().filter(is_same_letter).and_then(entry);
    let (last_row, last_column) = TRIANGLE;
    let row = |n: usize| {
        let item = |k| {
            Item::new(choose(n, k))
                .with_if(k > n, Emphasis::Faint)
                .with_if(lit == Some(k), Emphasis::Lit)
                .with_if(latest == Some((n, k)), Emphasis::Chosen)
        };
        [Item::new(n)].into_iter().chain((0..=last_column).map(item)).collect()
    };
    let head = |k| Item::new(format!("k={k}")).with_if(lit == Some(k), Emphasis::Lit);
    let heads = [Item::new("n")].into_iter().chain((0..=last_column).map(head)).collect();
    let title = tr!(lang, "Pascal’s triangle", "パスカルの三角形");
    Exhibit::table(title, heads, (0..=last_row).map(row).collect()).for_reference()
}
