//! Looks for the quiz's answers in what a front end shows while it asks for them.

use std::collections::{BTreeMap, BTreeSet};

use super::{Idea, StepQuestion};

pub const MESSAGES: [&str; 9] = [
    "hidehohedehe",
    "mississippi",
    "bookkeeper",
    "abracadabra",
    "possessiveness",
    "senselessness",
    "inconveniences",
    "the tattooed tot",
    "aabbabbbabbbaabbabab",
];

/// What a number is called: the word before it, and how many numbers stand between the two.
type Caption = (String, usize);

/// A small answer is often in view by chance, so a leak shows in either of two ways: a large answer
/// is there at all, or the number under some caption is the answer more often than not.
#[derive(Default)]
pub struct Sweep {
    /// How often each caption had the answer, and how often it was seen.
    tally: BTreeMap<(Idea, Caption), [usize; 2]>,
    large: Vec<(Idea, String)>,
}

/// Numbers and words. The k in `2nd` is a word.
pub fn tokens(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|token| !token.is_empty()).collect()
}

fn captioned(line: &str) -> Vec<(Caption, &str)> {
    let (mut caption, mut found) = ((String::new(), 0), Vec::new());
    for token in tokens(line) {
        if token.bytes().all(|byte| byte.is_ascii_digit()) {
            found.push((caption.clone(), token));
            caption.1 += 1;
        } else if token.len() > 1 || token == "C" {
            caption = (token.into(), 0);
        }
    }
    found
}

/// Whether its answer need not be in view. `earlier` collects the answers of one quiz.
pub fn is_secret(asked: &StepQuestion, earlier: &mut BTreeSet<(Idea, String)>) -> bool {
    // Adding 0 or multiplying by 1 changes nothing, so such an answer is an earlier one again.
    let is_repeated = !earlier.insert((asked.idea, asked.question.answer.to_string()));
    match asked.idea {
        Idea::Accumulator | Idea::Combiner => !is_repeated,
        // It is only the name of one of two choices.
        Idea::Order => false,
        // C(n, 1) is n, which the question has to state.
        _ => asked.entry.is_none_or(|(_, k)| k != 1),
    }
}

impl Sweep {
    pub fn read(&mut self, idea: Idea, answer: &str, lines: &[String]) {
        for (caption, number) in BTreeSet::from_iter(lines.iter().flat_map(|line| captioned(line)))
        {
            if number == answer && answer.len() > 2 {
                self.large.push((idea, format!("{answer} after {caption:?}")));
            }
            let [hits, seen] = self.tally.entry((idea, caption)).or_default();
            (*hits, *seen) = (*hits + usize::from(number == answer), *seen + 1);
        }
    }

    fn leaks(&self) -> Vec<(Idea, String)> {
        let telling = self.tally.iter().filter(|(_, [hits, seen])| *seen >= 8 && 2 * hits > *seen);
        let telling =
            telling.map(|((idea, caption), count)| (*idea, format!("{caption:?} {count:?}")));
        self.large.iter().cloned().chain(telling).collect()
    }

    /// `told` has read what followed each answer, so it proves that a leak of any idea would be found.
    #[track_caller]
    pub fn finds_nothing_unlike(&self, told: &Self) {
        let swept = BTreeSet::from_iter(self.tally.keys().map(|(idea, _)| *idea));
        assert_eq!(swept.len(), 7, "every idea but the order has a secret");
        assert!(swept.is_subset(&told.leaks().into_iter().map(|(idea, _)| idea).collect()));
        assert_eq!(self.leaks(), []);
    }
}
