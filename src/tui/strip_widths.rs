//! How the four values share a row. It depends on the table alone, so the boxes are the same on every
//! step of both directions.

use std::f64::consts::LOG10_2;

use crate::{
    explain::{glossary::Word, values::NUMBER_LEFT},
    subject::Subject,
    text::{Lang, SENTENCE_DIGITS, digits, width},
};

/// The columns that each value's name takes, in either direction.
pub fn names(lang: Lang) -> [usize; 4] {
    let name = |word: Word| width(lang.pick(word.name()));
    let last = name(Word::Accumulator).max(width(lang.pick(NUMBER_LEFT)));
    [name(Word::Binomial), name(Word::Sum), name(Word::Uncombiner), last]
}

/// The most digits that each value can have.
pub fn most_digits(subject: &Subject) -> [usize; 4] {
    // A power of ten must not lose a digit to the rounding of its logarithm.
    let digits = |bits: f64| 1 + (bits * LOG10_2 + 1e-9) as usize;
    let (radix, number) = (subject.widest_radix_bits, subject.combiner_bits(subject.filler()));
    [radix, radix, number, number].map(digits)
}

/// Shares out `room` columns. The names come first, and `full_names` are had if they can be.
pub fn share(
    subject: &Subject,
    room: usize,
    names: [usize; 4],
    full_names: [usize; 4],
) -> [usize; 4] {
    let most = most_digits(subject);
    let rounded = most.map(|whole| whole.min("1.23e".len() + digits(whole)));
    let in_a_sentence @ [radix, _, number, _] = [0, 1, 2, 3]
        .map(|value| if most[value] <= SENTENCE_DIGITS { most[value] } else { rounded[value] });
    let most_k = subject.table.counts().iter().rev().nth(1).copied().unwrap_or(0);
    let formula = "C(, ) = ".len() + digits(subject.len) + digits(most_k);
    // The boxes gain digits together, so that none rounds a number that its neighbour would show whole.
    let whole_up_to = |digits: usize| {
        let [binomial, sum, factor, total] = most.map(|most| most.min(digits));
        [formula + binomial, sum, factor, total]
    };
    let sign = " + ".len();
    let workings = [
        [0, 3 * radix + 2 * sign, 0, 0],
        [0, 0, 2 * (number + sign) + radix, 3 * (number + sign) + radix],
    ];
    let wishes = [names, in_a_sentence, [formula + rounded[0], 0, 0, 0]]
        .into_iter()
        .chain((1..=SENTENCE_DIGITS).map(whole_up_to))
        .chain([full_names])
        .chain((SENTENCE_DIGITS..=room).map(whole_up_to))
        .chain(workings)
        .chain([[room; 4]]);

    // One column at a time goes to whichever value lacks the most for its next wish.
    let mut widths = [0; 4];
    for wish in wishes {
        while widths.iter().sum::<usize>() < room {
            let lacking = (0..4).filter(|&value| widths[value] < wish[value]);
            let Some(value) = lacking.max_by_key(|&value| wish[value] - widths[value]) else {
                break;
            };
            widths[value] += 1;
        }
    }
    widths
}
