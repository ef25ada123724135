//! A question, as the quiz and the tour both ask it: its words, its answer, and what to say to
//! whatever is typed.

mod reader;
mod slip;
#[cfg(test)]
mod tests;

use std::fmt;

pub use self::{reader::LONGEST_ANSWER, slip::Slip};
use crate::text::{Phrase, glyph, narrow, phrase};

#[derive(Clone)]
pub struct Question {
    pub prompt: Phrase,
    pub answer: Answer,
    /// For a wrong answer that is none of the slips.
    pub hint: Phrase,
    /// Wrong answers that have a usual cause.
    pub slips: Vec<(Answer, Slip)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// No right answer is negative, but a wrong one can be.
    Number(i128),
    Letters(String),
}

/// What was typed, once it has been read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypedAnswer {
    pub value: Answer,
    /// With the value that it came to, if it was a formula: `5+42 = 47`.
    pub shown: String,
}

impl Answer {
    pub fn number(number: impl TryInto<i128>) -> Self {
        Self::Number(number.try_into().unwrap_or(i128::MAX))
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Letters(letters) => letters.fmt(out),
        }
    }
}

impl Question {
    pub fn wants_letters(&self) -> bool {
        matches!(self.answer, Answer::Letters(_))
    }

    /// Reads what was typed, or says why it is no answer. That must cost the pupil nothing.
    /// `also_printed` is whatever has been said since the prompt, such as a hint.
    pub fn read(&self, typed: &str, also_printed: Option<&Phrase>) -> Result<TypedAnswer, Phrase> {
        if typed.chars().count() > LONGEST_ANSWER {
            return Err(phrase!(
                "That is too long. An answer can have up to {LONGEST_ANSWER} characters.",
                "長すぎます。答えは {LONGEST_ANSWER} 文字までです。"
            ));
        }
        if let Answer::Letters(answer) = &self.answer {
            return read_letters(typed, answer);
        }
        let asks_for_remainder = self.slips.iter().any(|&(_, slip)| slip == Slip::GaveQuotient);
        let reading = reader::read(typed).map_err(|problem| {
            if asks_for_remainder && typed.contains(['/', '÷', '／']) {
                phrase!(
                    "What is the remainder of that division?",
                    "その割り算の余りはいくつでしょう?"
                )
            } else {
                problem
            }
        })?;
        let typed = glyph::printable(typed.trim());
        let mut printed = [&self.prompt].into_iter().chain(also_printed).flat_map(|text| &text.0);
        if printed.any(|text| reading.repeats(text)) {
            return Err(phrase!(
                "That only repeats the formula. What is the value of {typed}?",
                "式をそのまま書いています。{typed} の値はいくつでしょう?"
            ));
        }
        let value = reading.value;
        let shown = match reading.formula {
            Some(_) => format!("{typed} = {value}"),
            None => value.to_string(),
        };
        Ok(TypedAnswer { value: Answer::Number(value), shown })
    }

    pub fn is_right(&self, attempt: &TypedAnswer) -> bool {
        attempt.value == self.answer
    }

    pub fn slip(&self, attempt: &TypedAnswer) -> Option<Slip> {
        self.slips.iter().find(|(wrong, _)| *wrong == attempt.value).map(|&(_, slip)| slip)
    }

    /// What a wrong answer is told: its usual cause, or else the hint.
    pub fn correction(&self, attempt: &TypedAnswer) -> Phrase {
        attempt.refusal().then(&self.slip(attempt).map_or(self.hint.clone(), Slip::words))
    }
}

impl TypedAnswer {
    pub fn approval(&self) -> Phrase {
        let shown = &self.shown;
        phrase!("Right: {shown}.", "正解です ({shown})。")
    }

    pub fn refusal(&self) -> Phrase {
        let Self { value, shown } = self;
        if *shown == value.to_string() {
            phrase!("Not {value}.", "{value} ではありません。")
        } else {
            phrase!("{shown}, which is not the answer.", "{shown} ですが、正解ではありません。")
        }
    }
}

/// Case and width are ignored, unless the answer has two letters that differ only in those. Spaces
/// and commas between the letters are ignored too, unless the answer has them.
fn read_letters(typed: &str, answer: &str) -> Result<TypedAnswer, Phrase> {
    let folded = |c: char| narrow(c).to_lowercase();
    let letter = |c: char| {
        let mut alike = answer.chars().filter(|&letter| folded(letter).eq(folded(c)));
        match alike.next() {
            Some(first) if alike.all(|other| other == first) => Some(first),
            Some(_) => Some(c),
            None => Some(c).filter(|&c| !matches!(narrow(c), ' ' | ',' | '、')),
        }
    };
    let letters = glyph::printable(&typed.chars().filter_map(letter).collect::<String>());
    if !letters.chars().any(|c| c.is_alphabetic() || answer.contains(c)) {
        return Err(phrase!("The answer is made of letters.", "答えは文字で入力します。"));
    }
    Ok(TypedAnswer { shown: letters.clone(), value: Answer::Letters(letters) })
}
