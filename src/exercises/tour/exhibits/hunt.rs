//! A hunt for a position, by trying one after another.

use std::cmp::Ordering;

use crate::{
    exercises::{
        exhibit::{Emphasis, Exhibit, Item},
        tour::{Lesson, example::Quantity},
    },
    explain::worked::{WorkedTerm, choose},
    text::{Lang, Text, tr},
};

pub struct Hunt<'a>(&'a WorkedTerm);

impl Lesson {
    /// For the position that is being sought, or has just been found.
    pub(in crate::exercises::tour) fn hunt(&self) -> Option<Hunt<'_>> {
        let Quantity::Position(symbol, k) = self.asked().or(self.found().pop())? else {
            return None;
        };
        Some(Hunt(self.example.as_ref()?.term(symbol, k)))
    }
}

impl Hunt<'_> {
    fn verdict(&self, n: usize) -> Text {
        match n.cmp(&self.0.position.0) {
            Ordering::Less => ["fits, but is not the last", "超えないが、最後ではない"],
            Ordering::Equal => ["is the last that fits", "超えない最後の値"],
            Ordering::Greater => ["does not fit", "二項和を超える"],
        }
    }

    pub fn sentence(&self, n: usize, lang: Lang) -> String {
        let (k, verdict) = (self.0.k, lang.pick(self.verdict(n)));
        let binomial = choose(n, k);
        tr!(
            lang,
            "C({n}, {k}) = {binomial}, which {verdict}.",
            "C({n}, {k}) = {binomial}: {verdict}。"
        )
    }

    pub fn exhibit(&self, tries: &[usize], lang: Lang) -> Exhibit {
        let WorkedTerm { k, sum, position, .. } = *self.0;
        let row = |&n: &usize| {
            let items =
                [Item::new(n), Item::new(choose(n, k)), Item::new(lang.pick(self.verdict(n)))];
            items.map(|item| item.with_if(n == position.0, Emphasis::Chosen)).into()
        };
        let heads =
            ["n".into(), format!("C(n, {k})"), tr!(lang, "against {sum}", "{sum} と比べて")];
        let title = tr!(lang, "Your latest tries", "試した位置");
        Exhibit::table(title, heads.map(Item::new).into(), tries.iter().map(row).collect())
    }
}
