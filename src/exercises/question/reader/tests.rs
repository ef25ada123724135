use num_bigint::BigInt;
use proptest::prelude::*;

use super::{LONGEST_ANSWER, Problem, evaluate, read};

#[test]
fn a_number_is_read_however_a_pupil_writes_it() {
    let cases: [(i128, &[&str]); 7] = [
        (47, &["47", " 47 ", "047", "47.", "47.00", "+47", "5+42", "5 + 6 x 7", "5+6*7 = 47"]),
        (
            47,
            &["５＋６＊７", "４７。", "50ー3", "50 − 3", "94・2", "5+6(7)", "[2+3]+{42}", "5+42="],
        ),
        (15, &["C(6, 2)", "c(6,2)", "Ｃ（６、２）", "6C2", "₆C₂", "6×5÷2", "5/2*6", "C(3+3, 4/2)"]),
        (4290, &["4,290", "4 290", "4_290", "4.290", "４。２９０", "4,000 + 290", "286C(6,2)"]),
        (3, &["3.0", "3.000", "1.5×2", "0.375×8", "--3", "1.500×2"]),
        (-3, &["-3", "ー３", "-(1+2)", "3×-1"]),
        (0, &["C(0, 1)", "C(6,200)", "-0"]),
    ];
    for (value, spellings) in cases {
        for typed in spellings {
            assert_eq!(evaluate(typed).map(|reading| reading.value), Ok(value), "{typed}");
        }
    }
}

#[test]
fn what_is_no_number_is_refused_with_its_cause() {
    let cases = [
        ("", "Type a number"),
        ("4 7", "‘7’ cannot be read"),
        ("1,5", "‘,’ cannot be read"),
        ("12a", "‘a’ cannot be read"),
        ("10⁵", "‘⁵’ cannot be read"),
        ("2)", "‘)’ cannot be read"),
        ("5+", "not finished"),
        ("C(6, 2", "not finished"),
        ("1/(2-2)", "divides by 0"),
        ("1.5", "comes to 1.5,"),
        ("-1/3", "comes to -1/3,"),
        ("C(-1, 2)", "whole numbers"),
        ("C(2.5, 2)", "whole numbers"),
        ("5+42=48", "not equal"),
        ("C(9999999, 5000000)", "too large"),
        ("999999999999×999999999999", "too large"),
        (&"9".repeat(60), "too large"),
    ];
    for (typed, cause) in cases {
        let refusal = read(typed).err().unwrap_or_else(|| panic!("{typed} was read"));
        assert!(refusal.0[0].contains(cause), "{typed}: {refusal:?}");
    }
}

/// A formula as a tree. It is worked out from the tree, in unbounded numbers, and never parsed.
#[derive(Clone, Debug)]
enum Tree {
    Number(u32),
    Tenths(u32),
    Binomial(u32, u32),
    Minus(Box<Tree>),
    Operation(Box<Tree>, char, Box<Tree>),
}

impl Tree {
    /// A top and a bottom, or `None` after a division by 0.
    fn value(&self) -> Option<(BigInt, BigInt)> {
        let factorial = |n: u32| (1..=n).map(BigInt::from).product::<BigInt>();
        Some(match self {
            Self::Number(n) => ((*n).into(), 1.into()),
            Self::Tenths(n) => ((*n).into(), 10.into()),
            Self::Binomial(n, k) if k > n => (0.into(), 1.into()),
            Self::Binomial(n, k) => (factorial(*n), factorial(*k) * factorial(n - k)),
            Self::Minus(inner) => inner.value().map(|(top, bottom)| (-top, bottom))?,
            Self::Operation(left, sign, right) => {
                let ((a, b), (c, d)) = (left.value()?, right.value()?);
                match sign {
                    '+' => (a * &d + c * &b, b * d),
                    '-' => (a * &d - c * &b, b * d),
                    '*' => (a * c, b * d),
                    _ if c == 0.into() => return None,
                    _ => (a * d, b * c),
                }
            }
        })
    }

    /// With only the brackets that school rules need, inside something that binds this tightly.
    fn written(&self, tightness: u8) -> String {
        match self {
            Self::Number(n @ 1000..) => format!("{},{:03}", n / 1000, n % 1000),
            Self::Number(n) => n.to_string(),
            Self::Tenths(n) => format!("{}.{}", n / 10, n % 10),
            Self::Binomial(n, k) if n % 3 == 0 => format!("{n}C{k}"),
            Self::Binomial(n, k) => format!("C({n}, {k})"),
            Self::Minus(inner) => format!("-{}", inner.written(2)),
            Self::Operation(left, sign, right) => {
                let own = u8::from("*/".contains(*sign));
                let text = format!("{} {sign} {}", left.written(own), right.written(own + 1));
                if own < tightness { format!("({text})") } else { text }
            }
        }
    }
}

/// Small enough that no part of one can pass the reader's bound.
fn trees() -> impl Strategy<Value = Tree> {
    let leaf = prop_oneof![
        4 => (0..13u32).prop_map(Tree::Number),
        1 => (990..3000u32).prop_map(Tree::Number),
        1 => (0..100u32).prop_map(Tree::Tenths),
        2 => (0..12u32, 0..6u32).prop_map(|(n, k)| Tree::Binomial(n, k)),
    ];
    let join = |left: BoxedStrategy<Tree>, right: BoxedStrategy<Tree>| {
        let signs = prop::sample::select(&['+', '-', '*', '/'][..]);
        let tree = (left.clone(), signs, right)
            .prop_map(|(left, sign, right)| Tree::Operation(left.into(), sign, right.into()));
        prop_oneof![1 => left, 4 => tree.clone(), 1 => tree.prop_map(|t| Tree::Minus(t.into()))]
            .boxed()
    };
    let leaf = leaf.boxed();
    let pair = join(leaf.clone(), leaf.clone());
    let four = join(pair.clone(), pair);
    prop_oneof![join(four.clone(), leaf.clone()), join(leaf, four)]
}

/// The same formula from another keyboard.
fn restyled(text: &str, style: usize) -> String {
    match style {
        0 => text.into(),
        1 => text.replace(' ', "").replace('*', "x").replace('C', "c"),
        2 => text.replace('*', "×").replace('/', "÷").replace('-', "−"),
        3 => text.replace('(', "[").replace(')', "]"),
        _ => text
            .chars()
            .map(|c| if c == ' ' { '\u{3000}' } else { char::from_u32(c as u32 + 0xfee0).unwrap() })
            .collect(),
    }
}

proptest! {
    #![proptest_config(crate::seeded(4000))]

    #[test]
    fn a_formula_has_the_value_of_its_tree(tree in trees(), style in 0..5usize) {
        let typed = restyled(&tree.written(0), style);
        let read = evaluate(&typed).map(|reading| BigInt::from(reading.value));
        match tree.value() {
            None => prop_assert_eq!(read, Err(Problem::DivisionByZero), "{}", typed),
            Some((top, bottom)) if &top % &bottom == 0.into() => {
                prop_assert_eq!(read, Ok(top / bottom), "{}", typed);
            }
            Some(_) => prop_assert!(matches!(read, Err(Problem::NotWhole(_))), "{}", typed),
        }
    }

    #[test]
    fn a_stray_character_is_never_passed_over(tree in trees(), at: prop::sample::Index, stray in "[abd-wyz#%?!^あ]") {
        let mut typed = tree.written(0);
        typed.insert_str(at.index(typed.len() + 1), &stray);
        prop_assert!(evaluate(&typed).is_err(), "{}", typed);
    }

    #[test]
    fn any_text_is_read_or_refused_in_printable_words(typed in r"([0-9]{1,19}|C\(|[-+*/(),.= C\x1b]|.){0,12}") {
        if let Err(refusal) = read(&typed) {
            prop_assert!(!refusal.0.concat().contains(char::is_control));
        }
    }
}

#[test]
fn the_deepest_answer_that_fits_is_read() {
    let depth = LONGEST_ANSWER / 2 - 1;
    assert_eq!(evaluate(&format!("{}7{}", "(".repeat(depth), ")".repeat(depth))).unwrap().value, 7);
}
