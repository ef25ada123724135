//! The five things that are on every screen: the message, its taken cells, and the strip's values.

use ratatui::style::Modifier;
use valli::{BigUint, Kind, Step};

use super::{EXAMPLE, Viewer};
use crate::{
    input::samples::SAMPLES,
    subject::Direction,
    text::{Lang, width},
    viewer::{Lens, action::StepAction},
};

const SIZES: [(u16, u16); 5] = [(50, 12), (80, 24), (100, 30), (120, 35), (200, 50)];

/// The strip, as it is read off a screen.
pub struct Strip {
    /// The row of the message's top border, the row of the values, and the columns of their borders.
    pub place: (usize, usize, Vec<usize>),
    names: String,
    pub values: Vec<String>,
}

impl Strip {
    pub fn read(screen: &str) -> Self {
        let lines: Vec<_> = screen.lines().collect();
        let border = |titles: [&str; 2]| {
            let is_titled = |line: &&str| titles.iter().any(|title| line.starts_with(title));
            lines.iter().position(is_titled).unwrap_or_else(|| panic!("no {titles:?} in\n{screen}"))
        };
        let row = 1 + border(["├ binomial ", "├ 二項係数 "]);
        let columns = lines[row].match_indices('│').map(|(at, _)| width(&lines[row][..at]));
        Self {
            place: (border(["├ Message ", "├ メッセージ "]), row, columns.collect()),
            names: lines[row - 1].into(),
            values: lines[row].split('│').skip(1).take(4).map(|text| text.trim().into()).collect(),
        }
    }
}

/// Whether a text ends in this number, whole or rounded to the digits that it shows.
fn holds(text: &str, number: Option<&BigUint>) -> bool {
    let shown = text.rsplit(' ').next().unwrap();
    let Some(digits) = number.map(BigUint::to_string) else { return shown == "–" };
    let Some((mantissa, exponent)) = shown.split_once('e') else { return shown == digits };
    let real: f64 =
        format!("0.{digits}e{}", digits.len() as i64 - exponent.parse::<i64>().unwrap())
            .parse()
            .unwrap();
    let half_of_last_digit = 0.5 / 10f64.powi(mantissa.len().saturating_sub(2) as i32);
    (mantissa.parse::<f64>().unwrap() - real).abs() <= half_of_last_digit * 1.000_001
}

fn machines_values(step: &Step, direction: Direction) -> [Option<&BigUint>; 4] {
    let binomial = if step.kind == Kind::Combine { &step.radix } else { &step.binomial };
    match direction {
        Direction::Encode => [binomial, &step.sum, &step.combiner, &step.accumulator],
        Direction::Decode => [binomial, &step.sum, &step.radix, &step.quotient],
    }
    .map(|value| value.as_deref())
}

#[test]
fn the_strip_is_in_the_same_cells_on_every_step_and_holds_the_machines_values() {
    for sample in SAMPLES {
        let (mut viewer, mut places) = (Viewer::sample(sample.name), SIZES.map(|_| None));
        for (turn, names) in [("", ["combiner", "accumulator"]), ("d", ["uncombiner", "number"])] {
            let last = viewer.press(turn).app.last_step();
            // A prime stride meets every kind of step.
            let stride = if sample.name == "prose" { 211 } else { 1 };
            for number in (0..last).step_by(stride).chain([last]) {
                viewer.act(StepAction::Seek(number));
                let step = viewer.app.stepper.machine().current();
                let expected = machines_values(&step, viewer.app.stepper.direction());
                for (size, place) in SIZES.into_iter().zip(&mut places) {
                    for lens in Lens::ALL {
                        viewer.size = size.into();
                        let screen = viewer.lens(lens).is_at(number).screen();
                        let strip = Strip::read(&screen);
                        assert_eq!(
                            place.get_or_insert(strip.place.clone()),
                            &strip.place,
                            "{screen}"
                        );
                        assert!(names.iter().all(|name| strip.names.contains(name)), "{screen}");
                        for (text, value) in strip.values.iter().zip(expected) {
                            assert!(holds(text, value), "{text} is not {value:?} in\n{screen}");
                        }
                    }
                }
            }
        }
    }
}

#[test]
fn a_figure_is_read_strictly() {
    let number = BigUint::from(169_600u32);
    let read = |text| holds(text, Some(&number));
    assert_eq!(["1 + 2 = 169600", "1.70e5", "1.7e5", "2e5"].map(read), [true; 4]);
    assert_eq!(["169601", "1.69e5", "1.70e6", "1e5", "–"].map(read), [false; 5]);
}

#[test]
fn it_is_there_at_every_size_in_both_languages_and_in_the_quiz() {
    for (columns, rows) in
        [50, 51, 66, 79, 80, 117].into_iter().flat_map(|w| (12..36).map(move |h| (w, h)))
    {
        for start in ["", "L", "p", "Lp"] {
            let mut viewer = Viewer::new(EXAMPLE);
            let place = Strip::read(&viewer.resize(columns, rows).press(start).screen()).place;
            for keys in ["→", "→", "⎋:13⏎", "→"] {
                let screen = viewer.press(if start.contains('p') { keys } else { "]→" }).screen();
                assert_eq!(Strip::read(&screen).place, place, "{screen}");
            }
        }
    }
}

#[test]
fn it_shows_the_working_and_lights_what_changed() {
    let mut viewer = Viewer::new(EXAMPLE);
    let lit = |viewer: &mut Viewer| {
        ["├ binomial", "┬ sum", "┬ combiner", "┬ accumulator"].map(|name| {
            let (x, y) = viewer.find(name);
            viewer.buffer()[(x + 2, y)].modifier.contains(Modifier::REVERSED)
        })
    };
    viewer.press(":21⏎").shows("│ C(7, 4) = 35 │ 17 + 35 = 52 │ 5940 │ 2161 │");
    assert_eq!(lit(&mut viewer), [true, true, false, false]);
    viewer.press(":14⏎").shows("│ 16 │ 132 │ 49 + 132 × 16 = 2161 │");
    assert_eq!(lit(&mut viewer), [false, false, false, true]);
    viewer.press("d:11⏎").shows("│ C(6, 2) = 15 │ 16 - 15 = 1 │ C(10, 2) = 45 │ 52 │");
    viewer.lang(Lang::Ja);
    viewer
        .shows("分離係数 uncombiner")
        .press("d")
        .shows("結合係数 combiner")
        .shows("累積値 accumulator");
}
