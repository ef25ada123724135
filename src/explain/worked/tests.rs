use proptest::prelude::*;
use valli::{Decoder, Kind, Machine, Table};

use super::*;

fn worked(text: &str) -> Option<WorkedExample> {
    WorkedExample::new(&Table::tally(text.as_bytes()).1)
}

#[test]
fn the_published_example_has_the_published_figures() {
    let example = worked("hidehohedehe").unwrap();
    let figures = |round: &WorkedRound| [round.sum, round.radix, round.combiner, round.accumulator];
    assert_eq!(
        Vec::from_iter(example.rounds.iter().map(figures)),
        [[1, 12, 1, 0], [4, 11, 12, 1], [16, 45, 132, 49], [52, 70, 5940, 2161]]
    );
    assert_eq!((example.number, example.arrangements), (311041, 415800));
}

#[test]
fn a_message_with_too_many_arrangements_is_not_worked() {
    // 20! fits in 64 bits, and 21! does not. Nor does C(70, 35).
    assert!(worked("abcdefghijklmnopqrst").is_some());
    assert!(worked("abcdefghijklmnopqrstu").is_none());
    assert!(worked(&"ab".repeat(35)).is_none());
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn every_figure_is_one_that_the_real_decoder_finds(text in "[a-d]{0,16}") {
        let (example, (table, number)) = (worked(&text).unwrap(), valli::encode(text.as_bytes()));
        prop_assert_eq!(&number, &example.number.into());
        let mut decoder = Decoder::new(&table, number).unwrap();
        while decoder.step() {
            let step = decoder.current();
            if step.kind == Kind::Place {
                let k = step.k.unwrap();
                let term = &example.rounds[step.round.unwrap().symbol.0].terms[k - 1];
                prop_assert_eq!(step.index.zip(step.position), Some((term.index, term.position)));
                prop_assert_eq!(step.before.as_deref(), Some(&term.sum.into()));
                prop_assert_eq!(step.estimate, term.estimate().map(|estimate| estimate.position));
                prop_assert_eq!(largest_that_fits(term.sum, k), term.position.0);
            }
        }
    }
}
