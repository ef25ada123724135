use proptest::{collection::vec, option, prelude::*, sample::select};

use super::*;
use crate::{input::samples::SAMPLES, seeded};

fn text(text: &str) -> Option<NamedMessage> {
    Some(NamedMessage::Text(text.into()))
}

fn opened(address: &str) -> Result<Place, String> {
    let found = Destination::of_address(address, Lang::En, &Unwritten::default());
    found.map(|found| found.place).map_err(|problem| problem.get(Lang::En).into())
}

/// Those of the first release's manual, and those that it wrote.
#[test]
fn every_released_address_means_what_it_did() {
    let number = |number: &str, table: &str| {
        Some(NamedMessage::Number { number: number.into(), table: table.into() })
    };
    let (start, mode) = (Place::START, |mode| Place { mode, ..Place::START });
    let prose = Some(NamedMessage::Sample("prose".into()));
    let (decode, ja) = (Some(Direction::Decode), Some(Lang::Ja));
    let cases = [
        ("", start.clone()),
        (
            "text=banana&step=last",
            Place { message: text("banana"), step: StepName::Last, ..Place::START },
        ),
        ("text=a%20b%2B%26", Place { message: text("a b+&"), ..Place::START }),
        ("sample=prose&bytes", Place { message: prose, unit: Unit::Bytes, ..Place::START }),
        (
            "number=37&table=a=1,b=2,c=3",
            Place { message: number("37", "a=1,b=2,c=3"), ..Place::START },
        ),
        (
            "decode&step=10&lens=auto&lang=ja",
            Place {
                direction: decode,
                step: StepName::Number(10),
                tabs: vec![Tab::Lens(Lens::Auto)],
                lang: ja,
                ..start
            },
        ),
        ("step=12&quiz", Place { step: StepName::Number(12), ..mode(NamedMode::Quiz) }),
        ("tour=2.3", mode(NamedMode::Tour(Some((1, 2))))),
        ("arrange", mode(NamedMode::Arrange)),
        ("arrange&text=banana", Place { message: text("banana"), ..mode(NamedMode::Arrange) }),
        ("puzzle=3&lang=ja", Place { lang: ja, ..mode(NamedMode::Puzzle(Some(2), None)) }),
        (
            "arrange&number=24&table=b=1,n=2,a=3",
            Place { message: number("24", "b=1,n=2,a=3"), ..mode(NamedMode::Arrange) },
        ),
    ];
    for (address, place) in cases {
        assert_eq!(place.to_string(), address);
        assert_eq!(opened(address), Ok(place));
    }
    assert_eq!(opened("tour=2"), opened("tour=2.1"));
    assert_eq!(opened("lens=ODDS&&text=a"), opened("text=a&lens=odds"));
}

#[test]
fn punctuation_that_a_chat_leaves_is_dropped_unless_it_is_part_of_a_text() {
    for end in [".", ").", "!?", "%E3%80%82", "%22", ","] {
        for address in ["text=banana&step=3", "tour=1.3", "arrange", "number=37&table=a=1,b=2,c=3"]
        {
            assert_eq!(
                opened(&format!("{address}{end}")).map(|place| place.mode),
                opened(address).map(|place| place.mode)
            );
        }
        assert_eq!(opened(&format!("text=banana&step=3{end}")), opened("text=banana&step=3"));
    }
    assert_eq!(opened("text=banana.").unwrap().message, text("banana."));
}

#[test]
fn an_address_that_cannot_be_read_is_named_with_its_fault() {
    let cases = [
        ("txet=a", "‘txet’ is none of text"),
        ("lens=x", "lens: ‘x’ is none of ledger"),
        ("step=99", "0 to 25"),
        ("number=60&table=a=1,b=2,c=3", "largest is 59"),
        ("number=1", "with its table"),
        ("puzzle=7", "1 to 6"),
        ("tour=4", "1 to 3"),
        ("number=0&table=a=9999999", "limit"),
    ];
    for (address, fault) in cases {
        let problem = opened(address).unwrap_err();
        assert!(problem.contains(&format!("#{address} ")) && problem.contains(fault), "{problem}");
    }
    assert!(opened("text=%FF").unwrap_err().contains("not percent-encoded"));
}

fn places() -> impl Strategy<Value = Place> {
    let message = prop_oneof![
        any::<String>().prop_map(NamedMessage::Text),
        "[&=#%+. a]{0,8}".prop_map(NamedMessage::Text),
        select(Vec::from_iter(SAMPLES.iter().map(|sample| sample.name.to_owned())))
            .prop_map(NamedMessage::Sample),
        ("[0-9]{1,30}", any::<String>())
            .prop_map(|(number, table)| NamedMessage::Number { number, table }),
        (0..1000usize).prop_map(NamedMessage::Own),
    ];
    let mut modes = vec![NamedMode::Stepping, NamedMode::Quiz, NamedMode::Arrange];
    let cards = tour::script().unwrap().numbers().into_iter();
    modes.extend(cards.map(|card| NamedMode::Tour(Some(card))));
    modes.extend((0..LADDER.len()).map(|rung| NamedMode::Puzzle(Some(rung), None)));
    modes.extend([
        NamedMode::Tour(None),
        NamedMode::Puzzle(None, None),
        NamedMode::Puzzle(Some(1), Some(Lang::Ja)),
    ]);
    let tabs = Vec::from_iter(Lens::ALL.map(Tab::Lens).into_iter().chain([Tab::Table]));
    (
        option::of(message),
        select(&[Unit::Characters, Unit::Bytes][..]),
        option::of(select(&[Direction::Encode, Direction::Decode][..])),
        option::of(0..500_000usize),
        select(modes),
        vec(select(tabs), 0..=2),
        option::of(select(&[Lang::En, Lang::Ja][..])),
    )
        .prop_map(|(message, unit, direction, step, mode, tabs, lang)| {
            let step = step.map_or(StepName::Last, StepName::Number);
            Place { message, unit, direction, step, mode, tabs, lang }
        })
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_place_is_read_back_as_it_was_written(place in places()) {
        let address = place.to_string();
        // A browser would change any other character.
        prop_assert!(address.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"=,-_%&.".contains(&byte)));
        prop_assert_eq!(Place::parse(&address), Ok(place));
    }

    #[test]
    fn any_address_opens_or_is_refused_in_safe_words(
        address in "((text|number|table|step|tour|puzzle|own|lens|arrange|quiz|bytes|decode)?=?[ab0-9=,.%\u{1b}\u{202e}é]{0,4}&?){0,4}",
    ) {
        if let Err(problem) = opened(&address) {
            prop_assert!(!problem.contains(['\u{1b}', '\u{202e}']), "{problem:?}");
        }
    }
}
