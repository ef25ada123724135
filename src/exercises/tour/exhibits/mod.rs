//! What a card shows beside its words.

mod cells;
mod counting;
mod hunt;
mod table;

use valli::BigUint;

use super::{
    Lesson,
    script::{CardExhibit, CardTask, SizePart},
};
use crate::{
    exercises::exhibit::{Body, Exhibit, Item},
    text::{Lang, tr},
};

impl Lesson {
    /// The word comes first, and any table to look things up in comes last.
    pub fn exhibits(&self, lang: Lang) -> Vec<Exhibit> {
        let lines =
            |title, lines: &Vec<String>| Exhibit::new(lang.pick(title), Body::Lines(lines.clone()));
        let mut exhibits = Vec::new();
        if [CardExhibit::Cells, CardExhibit::Taken, CardExhibit::Positions]
            .into_iter()
            .any(|part| self.shows(part))
        {
            exhibits.push(cells::word(self, lang));
        }
        if self.shows(CardExhibit::Text) {
            let text = self.cells.iter().map(|&symbol| self.subject.inline(symbol)).collect();
            exhibits.push(lines(["The message", "メッセージ"], &vec![text]));
        }
        exhibits
            .extend(self.card.working.iter().map(|working| lines(["Working", "計算"], working)));
        if let Some(example) = &self.example {
            let made = |&part: &CardExhibit| match part {
                CardExhibit::Table => Some(table::filled_in(self, example, lang)),
                CardExhibit::Working => table::working(self, example, lang),
                CardExhibit::Sums => Some(table::sums(example, lang)),
                CardExhibit::List => counting::list(self, example, lang),
                CardExhibit::Ranges => counting::ranges(self, example, lang),
                CardExhibit::Pairs => counting::grid(example, true, lang),
                CardExhibit::Grid => counting::grid(example, false, lang),
                CardExhibit::Bits => Some(bits(self.cost.number, lang)),
                CardExhibit::Triangle => Some(counting::triangle(self, example, lang)),
                CardExhibit::Tries => Some(self.hunt()?.exhibit(&self.progress().tries, lang)),
                // These are parts of other exhibits, or need no worked example.
                CardExhibit::Cells
                | CardExhibit::Taken
                | CardExhibit::Positions
                | CardExhibit::K => None,
                CardExhibit::FirstBlock
                | CardExhibit::Blocks
                | CardExhibit::Text
                | CardExhibit::Sizes => None,
            };
            let then = self.card.then.iter().filter(|_| self.is_done());
            exhibits.extend(self.card.show.iter().chain(then).filter_map(made));
        }
        exhibits.extend(self.shows(CardExhibit::Sizes).then(|| self.sizes(lang)));
        let choices = self.card.choices.iter();
        exhibits.extend(
            choices.map(|choices| lines(["To compare", "比べる値"], choices).for_reference()),
        );
        exhibits
    }

    fn sizes(&self, lang: Lang) -> Exhibit {
        let (number, table) = (self.size(SizePart::Number), self.size(SizePart::Table));
        let asks_for = |part| matches!(self.card.task, CardTask::Size(asked) if asked == part && !self.is_done());
        let figure = |part| if asks_for(part) { Item::asked() } else { Item::new(self.size(part)) };
        let row = |name: [&str; 2], figure| vec![Item::new(lang.pick(name)), figure];
        let mut rows = vec![
            row(["plain text", "そのまま"], Item::new(self.cost.raw)),
            row(["number", "符号値"], figure(SizePart::Number)),
            row(["table", "頻度表"], figure(SizePart::Table)),
        ];
        if !asks_for(SizePart::Number) && !asks_for(SizePart::Table) {
            let total = Item::new(number + table);
            rows.push(row(["number and table together", "符号値と頻度表の合計"], total));
        }
        if matches!(self.card.task, CardTask::Size(SizePart::GapToOneBitEach)) {
            rows.insert(1, row(["simple code", "単純な符号"], Item::new(self.subject.len)));
        }
        let heads = [["what is stored", "保存するもの"], ["bits", "ビット"]];
        Exhibit::table(
            tr!(lang, "Sizes", "大きさ"),
            heads.map(|head| Item::new(lang.pick(head))).into(),
            rows,
        )
    }
}

/// How many numbers each count of bits can tell apart, up to a little past the count that is needed.
fn bits(needed: u64, lang: Lang) -> Exhibit {
    let row = |bits: u64| vec![Item::new(bits), Item::new(BigUint::ONE << bits)];
    let heads = [["bits", "ビット数"], ["numbers", "区別できる個数"]];
    let heads = heads.map(|head| Item::new(lang.pick(head))).into();
    let title = tr!(lang, "What bits can tell apart", "ビット数と区別できる個数");
    Exhibit::table(title, heads, (1..=needed + 1).map(row).collect()).for_reference()
}
