//! Every line against the shared traces, and against a page that is worked from the definition.

use rand::prelude::*;
use serde_json::Value;
use valli::{BigUint, Progress};

use super::{LedgerLine, MESSAGE_CELLS, lines};
use crate::{
    input::{self, Options, Source},
    subject::{Direction, Stepper},
    text::Lang,
};

const DIRECTIONS: [Direction; 2] = [Direction::Encode, Direction::Decode];

fn stepper(text: &str, direction: Direction) -> Stepper {
    let encoder = input::load(Source::Text(text.into()), Options::default()).unwrap();
    encoder.in_direction(direction, &Progress::default()).unwrap()
}

fn at(stepper: &Stepper, step: usize) -> Stepper {
    stepper.at(step, &Progress::default()).unwrap()
}

fn text(stepper: &Stepper, line: &LedgerLine) -> String {
    let message = line.message_text(&stepper.subject).unwrap_or_default();
    format!("{}: {} {message}", line.label, line.formula).trim_end().into()
}

/// The numbers in a line, whole or rounded. The digits of `2nd` and the `1` of `1/k` count too.
fn figures(line: &LedgerLine) -> Vec<String> {
    let both = format!("{} {}", line.label, line.formula);
    let words = both.split(|c: char| !c.is_ascii_digit() && !".e?".contains(c));
    words
        .filter(|word| word.starts_with(|c: char| c.is_ascii_digit() || c == '?'))
        .map(Into::into)
        .collect()
}

/// Whether a figure is this number, or this number rounded to two digits or three.
fn stands_for(figure: &str, number: &BigUint) -> bool {
    let Some((leading, exponent)) = figure.split_once('e') else {
        return figure == number.to_string();
    };
    let (digits, exponent) = (leading.replace('.', ""), exponent.parse::<u32>().unwrap());
    let unit = BigUint::from(10u32).pow(exponent + 1 - digits.len() as u32);
    let is_long = *number >= BigUint::from(10u64.pow(12));
    is_long && digits.len() >= 2 && ((number + &unit / 2u32) / unit).to_string() == digits
}

/// What a line must hold.
#[derive(Debug)]
struct Expected {
    numbers: Vec<BigUint>,
    message: Option<String>,
}

macro_rules! expect {
    ($($number:expr),*) => {
        Expected { numbers: vec![$(BigUint::from($number.clone())),*], message: None }
    };
}

fn choose(n: usize, k: usize) -> BigUint {
    if n < k {
        return BigUint::ZERO;
    }
    (0..k.min(n - k)).fold(BigUint::ONE, |ways, i| ways * (n - i) / (i + 1))
}

/// The encode's lines and the decode's, by plain arithmetic on all the digits.
fn by_hand(text: &str) -> [Vec<Expected>; 2] {
    let mut table: Vec<char> = text.chars().collect();
    table.sort_unstable();
    table.dedup();
    table.sort_by_key(|&symbol| text.matches(symbol).count());
    let filler = table.pop().unwrap_or(' ');
    let showing = |message: String, line| Expected {
        message: (text.len() <= MESSAGE_CELLS).then_some(message),
        ..line
    };
    let is_short = |number: &BigUint| *number < BigUint::from(10u64.pow(12));

    let mut encode = vec![showing(text.into(), expect!(text.len()))];
    let mut free: Vec<(usize, char)> = text.chars().enumerate().collect();
    let (mut accumulator, mut combiner, mut rounds) = (BigUint::ZERO, BigUint::ONE, Vec::new());
    for &symbol in &table {
        let cells: Vec<_> =
            (0..free.len()).filter(|&p| free[p].1 == symbol).map(|p| (p, free[p].0)).collect();
        encode.push(expect!(cells.len(), free.len()));
        let mut sum = BigUint::ZERO;
        for (k, &(position, _)) in (1usize..).zip(&cells) {
            let after = &sum + choose(position, k);
            encode.push(expect!(k, position, sum, position, k, after));
            sum = after;
        }
        let (after, radix) = (&accumulator + &combiner * &sum, choose(free.len(), cells.len()));
        encode.push(expect!(accumulator, combiner, sum, after));
        encode.push(expect!(combiner, free.len(), cells.len(), &combiner * &radix));
        (accumulator, combiner) = (after, combiner * &radix);
        free.retain(|cell| cell.1 != symbol);
        encode.push(showing(free.iter().map(|cell| cell.1).collect(), expect!(free.len())));
        rounds.push((symbol, radix, cells));
    }
    encode.push(expect!(accumulator, combiner));

    let (mut number, mut message) = (accumulator, vec![filler; text.len()]);
    let mut decode = vec![showing(message.iter().collect(), expect!(number))];
    for (symbol, radix, cells) in rounds {
        let (quotient, mut sum) = (&number / &radix, &number % &radix);
        let is_last = table.last() == Some(&symbol);
        decode.push(if is_last { expect!(sum) } else { expect!(number, radix, quotient, sum) });
        number = quotient;
        for k in (1..=cells.len()).rev() {
            let (position, index) = cells[k - 1];
            let (low, high) = (choose(position, k), choose(position + 1, k));
            if k > 1 {
                let estimate = (&sum * (1..=k).product::<BigUint>()).nth_root(k as u32) + k / 2;
                decode.push(expect!(sum, k, 1u32, k, k / 2, estimate));
                let mut check = match is_short(&high) {
                    true => expect!(position, k, low, sum, high),
                    false => expect!(position, k, sum, position + 1, k),
                };
                if estimate != position.into() {
                    check.numbers.insert(0, position.into());
                }
                decode.push(check);
            }
            decode.push(expect!(position, index - position, index));
            let after = &sum - &low;
            message[index] = symbol;
            let place = if is_short(&sum) {
                expect!(k, sum, low, after)
            } else {
                expect!(k, sum, position, k, after)
            };
            decode.push(showing(message.iter().collect(), place));
            sum = after;
        }
    }
    decode.push(showing(text.into(), expect!(text.len())));
    [encode, decode]
}

/// Checks the lines from `first` up to the machine's step, and that there are no more.
#[track_caller]
fn check(stepper: &Stepper, first: usize, page: &[Expected]) {
    let (now, found) =
        (stepper.machine().current().number, lines(stepper, first..=usize::MAX, Lang::En));
    assert_eq!(Vec::from_iter(found.iter().map(|line| line.step)), Vec::from_iter(first..=now));
    for (line, expected) in found.iter().zip(&page[first..]) {
        let figures = figures(line);
        let is_right = figures.len() == expected.numbers.len()
            && figures
                .iter()
                .zip(&expected.numbers)
                .all(|(figure, number)| stands_for(figure, number));
        assert!(is_right, "at step {now}: {line:?} is not {expected:?}");
        assert_eq!(line.message_text(&stepper.subject), expected.message, "{line:?}");
    }
}

#[test]
fn the_worked_example_reads_as_it_would_by_hand() {
    let page = |direction, steps| {
        let stepper = at(&stepper("hidehohedehe", direction), 25);
        Vec::from_iter(lines(&stepper, steps, Lang::En).iter().map(|line| text(&stepper, line)))
    };
    let encode = [
        "‘d’: 2 of 10 free cells",
        "1st ‘d’ at 1: sum 0 + C(1, 1) = 1",
        "2nd ‘d’ at 6: sum 1 + C(6, 2) = 16",
        "accumulator: 49 + 132 × 16 = 2161",
        "combiner: 132 × C(10, 2) = 5940",
        "remove ‘d’: 8 left hehheehe",
    ];
    assert_eq!(page(Direction::Encode, 11..=16), encode);
    let decode = [
        "sum for ‘d’: 2356 ÷ 45 = 52, remainder 16",
        "estimate: ⌊(16 × 2!)^(1/2)⌋ + 1 = 6",
        "check: C(6, 2) = 15 ≤ 16 < 21",
        "cell: position 6 + offset 2 = index 8",
        "place 2nd ‘d’: 16 - 15 = 1 hihhhohhdhhh",
    ];
    assert_eq!(page(Direction::Decode, 7..=11), decode);
}

#[test]
fn every_line_has_the_values_of_the_shared_traces() {
    let traces = [
        include_str!("../../../tests/fixtures/hidehohedehe.encode.jsonl"),
        include_str!("../../../tests/fixtures/hidehohedehe.decode.jsonl"),
    ];
    for (direction, trace) in DIRECTIONS.into_iter().zip(traces) {
        let steps: Vec<Value> =
            trace.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        let stepper = at(&stepper("hidehohedehe", direction), steps.len() - 1);
        for lang in [Lang::En, Lang::Ja] {
            let found = lines(&stepper, 0..=usize::MAX, lang);
            assert_eq!(found.len(), steps.len());
            for (line, step) in found.iter().zip(&steps) {
                let fields: &[&str] = match step["kind"].as_str().unwrap() {
                    "pick" => &["count", "remaining"],
                    "term" => &["k", "position", "sum"],
                    "accumulate" => &["accumulator"],
                    "combine" => &["combiner"],
                    "remove" => &["remaining"],
                    "split" if step["quotient"] == "0" => &["sum"],
                    "split" => &["radix", "quotient", "sum"],
                    "estimate" => &["k", "estimate"],
                    "verify" => &["position"],
                    "offset" => &["position", "offset"],
                    "place" => &["binomial", "sum"],
                    "done" if direction == Direction::Encode => &["number", "arrangements"],
                    _ => &[],
                };
                for field in fields {
                    let value = step[field].to_string().replace('"', "");
                    assert!(figures(line).contains(&value), "{field} of {step} in {line:?}");
                }
                let opens_a_group = ["table", "pick", "fill", "split", "done"].map(Value::from);
                assert_eq!(line.is_heading, opens_a_group.contains(&step["kind"]));
            }
        }
    }
}

#[test]
fn every_line_follows_the_definition_forwards_backwards_and_after_a_jump() {
    let pangram = "the_quick_brown_fox_jumps_over_it";
    for text in ["hidehohedehe", "mississippi", "aabbab", "aaaabbbb", "ab", "aaa", "", pangram] {
        for (direction, page) in DIRECTIONS.into_iter().zip(by_hand(text)) {
            let start = stepper(text, direction);
            let mut walker = start.clone();
            assert_eq!(start.machine().plan().last() + 1, page.len());
            for step in 0..page.len() {
                check(&walker, 0, &page);
                check(&at(&start, step), step / 2, &page);
                walker.machine_mut().step();
            }
            while walker.machine_mut().back() {
                check(&walker, 0, &page);
            }
        }
    }
}

#[test]
fn a_long_message_has_no_wrong_digit() {
    let rng = &mut SmallRng::seed_from_u64(22);
    let mixed: String =
        (0..900).map(|_| b"aabbbcdefghijklmmmmm"[rng.random_range(0..20)] as char).collect();
    let mut sorted: Vec<char> = mixed.chars().collect();
    sorted.sort_unstable();
    // Long runs with a few cells before them make the terms shrink slowly, and their sums cancel.
    let runs = |lead: usize| {
        "z".repeat(lead) + &("a".repeat(150) + "z").repeat(3) + "b" + &"z".repeat(500)
    };
    let sparse = "a".repeat(3000) + &("b".to_owned() + &"a".repeat(700)).repeat(9);
    let (forwards, backwards) = (sorted.iter().collect(), sorted.iter().rev().collect());
    for text in [mixed, forwards, backwards, runs(0), runs(6), runs(30), sparse] {
        for (direction, page) in DIRECTIONS.into_iter().zip(by_hand(&text)) {
            let start = stepper(&text, direction);
            let end = at(&start, page.len() - 1);
            check(&end, 0, &page);
            for _ in 0..12 {
                let step = rng.random_range(0..page.len());
                // A line is the same whether or not the lines before it are asked for.
                let (alone, within) =
                    (lines(&end, step..=step, Lang::En), lines(&end, 0..=step, Lang::En));
                assert_eq!(alone.last(), within.last());
                let mut jumped = at(&start, step);
                check(&jumped, step.saturating_sub(40), &page);
                jumped.machine_mut().back();
                check(&jumped, step.saturating_sub(9), &page);
            }
        }
    }
}
