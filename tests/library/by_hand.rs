//! The example that a student reads first gives the library's numbers.

#[path = "../../examples/by_hand.rs"]
#[allow(dead_code, reason = "its main is not called")]
mod example;

use proptest::prelude::*;

#[test]
fn it_works_the_example_in_both_directions() {
    let message = Vec::from_iter("hidehohedehe".chars());
    let table = example::table(&message);
    assert_eq!(table, [('i', 1), ('o', 1), ('d', 2), ('e', 4), ('h', 4)]);
    assert_eq!(example::encode(&message, &table), 311_041u32.into());
    assert_eq!(example::decode(311_041u32.into(), &table), message);
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn it_agrees_with_the_library(text in "a{0,3}|[ab]{0,60}|[a-e é界😀]{0,60}") {
        let message = Vec::from_iter(text.chars());
        let (table, number) = (example::table(&message), valli::encode(&message).1);
        prop_assert_eq!(example::encode(&message, &table), number.clone());
        prop_assert_eq!(example::decode(number, &table), message);
    }
}
