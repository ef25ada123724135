//! From a typed number to a decode, with a typed table or with a message's own.

use std::sync::Arc;

use valli::{Progress, Symbol};

use super::{
    Options,
    parse::Numeral,
    table::{self, TypedTable},
};
use crate::{
    subject::{Comparison, Direction, Stepper, Subject, Unit},
    text::{Figure, Phrase, RESULT_DIGITS, about, phrase, tr},
};

pub fn with_table(number: &str, table: &str, options: Options) -> Result<Stepper, Phrase> {
    let TypedTable { unit, table, swapped } = table::parse(table, options.unit, options.max_len)?;
    let mut subject = Subject::new(String::new(), unit, table, options.ascii);
    subject.notes.extend(swapped.map(|pair| note_on_order(&subject, pair)));
    decoding(number, subject)
}

pub fn with_table_of(message: &Stepper, number: &str, options: Options) -> Result<Stepper, Phrase> {
    let Subject { unit, table, notes, .. } = &*message.subject;
    let mut subject = Subject::new(String::new(), *unit, table.clone(), options.ascii);
    // How a file was read may be the very reason that two numbers differ.
    subject.notes.clone_from(notes);
    decoding(number, subject)
}

/// The same, and its first step says where the number departs from the message's.
pub fn compared_with(
    message: &Stepper,
    number: &str,
    options: Options,
    progress: &Progress,
) -> Result<Stepper, Phrase> {
    // What cannot be read at all gets no advice on how it was calculated.
    Numeral::new(number)?;
    let mut stepper = with_table_of(message, number, options).map_err(|too_large| {
        let [english, japanese] = too_large.0;
        phrase!(
            "{english}. To find the mistake, compare your steps with those of the message’s encode",
            "{japanese}。間違いを探すには、メッセージの符号化とステップごとに比べてください"
        )
    })?;
    let message_sums = match &message.subject.comparison {
        // This is a second try, and what is on the screen is the first.
        Some(earlier) if message.direction() == Direction::Decode => earlier.message_sums.clone(),
        _ => message.sums(progress)?.into(),
    };
    let comparison = Comparison::new(&stepper.sums(progress)?, message_sums);
    Arc::make_mut(&mut stepper.subject).comparison = Some(comparison);
    Ok(stepper)
}

fn decoding(number: &str, mut subject: Subject) -> Result<Stepper, Phrase> {
    let table = subject.table.clone();
    let out_of_range = || {
        let largest = Figure::new(&(table.arrangements() - 1u32));
        Phrase::new(|lang| {
            let about = about(largest.is_rounded_in(RESULT_DIGITS), lang);
            let largest = format!("{about}{}", largest.fit(RESULT_DIGITS));
            tr!(
                lang,
                "the number is too large for this table: the largest is {largest}",
                "符号値が大きすぎます。この頻度表で使える最大の値は {largest} です",
            )
        })
    };
    let number = Numeral::new(number)?;
    if number.least_bits() > table.arrangements_bits() + 1.0 {
        return Err(out_of_range());
    }
    let number = number.value();
    subject.title = format!("#{}", Figure::new(&number));
    Stepper::decoding(subject.into(), &table, number).map_err(|_| out_of_range())
}

/// For someone who is checking a program of their own, the order may be the very mistake.
fn note_on_order(subject: &Subject, swapped: [Symbol; 2]) -> Phrase {
    let [first, second] = swapped.map(|symbol| subject.label(symbol));
    let [value, japanese_value] = match subject.unit {
        Unit::Characters => ["code point", "文字コード"],
        Unit::Bytes => ["byte value", "バイト値"],
    };
    phrase!(
        "table reordered (rarest first, ties by {value}): '{first}' goes before '{second}'",
        "頻度表を少ない順 (同数は{japanese_value}順) に直しました。「{first}」が「{second}」の前です",
    )
}
