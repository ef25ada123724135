//! Every screen of one direction in one language, as the player reads it. Screens have most of
//! their rows in common, and rows their runs, so each is stored once and then named by its number.

use std::hash::Hash;

use base64::{Engine, engine::general_purpose::STANDARD};
use foldhash::HashMap;
use miniz_oxide::deflate::compress_to_vec_zlib;
use ratatui::buffer::Buffer;
use serde_json::json;

use crate::svg::{
    markup,
    runs::{self, CellRun},
};

const COMPRESSION_LEVEL: u8 = 9;
/// For [`spelled`]: the character for 0, which is just past the quotation mark; how many numbers
/// have a character of their own; and where the characters for multiples of that begin.
const ZERO: usize = 35;
const BASE: usize = 0x4000;
const MULTIPLES: usize = 0x8000;

#[derive(Default)]
pub struct Pack {
    runs: Numbered<CellRun>,
    rows: Numbered<Box<[usize]>>,
    /// The rows of each screen: step by step, and within a step lens by lens.
    screens: Vec<Vec<usize>>,
}

impl Pack {
    pub fn add_step(&mut self, screens: impl Iterator<Item = Buffer>) {
        for screen in screens {
            let rows = runs::rows(&screen).map(|row| self.row(row)).collect();
            self.screens.push(rows);
        }
    }

    fn row(&mut self, runs: Vec<CellRun>) -> usize {
        let runs =
            runs.into_iter().map(|run| self.runs.number(CellRun { row: 0, column: 0, ..run }));
        self.rows.number(runs.collect())
    }

    pub fn finish(self) -> String {
        // As one `Value`, a long export would take too much memory.
        let runs: Vec<_> =
            self.runs.in_order().iter().map(|run| markup::run(run).to_string()).collect();
        let rows = json!(spelled(self.rows.in_order().iter().map(|runs| &runs[..])));
        let screens = json!(spelled(self.screens.iter().map(|rows| &rows[..])));
        compressed(&format!("[[{}],{rows},{screens}]", runs.join(",")))
    }
}

/// By zlib, in base 64.
pub fn compressed(json: &str) -> String {
    STANDARD.encode(compress_to_vec_zlib(json.as_bytes(), COMPRESSION_LEVEL))
}

/// Each list of numbers as a string, which compresses better than its digits would. A number is
/// written as 0 where it first appears, since it is then one more than the highest so far, and after
/// that as itself plus 1.
fn spelled<'a>(lists: impl Iterator<Item = &'a [usize]>) -> Vec<String> {
    let mut next_new = 0;
    let mut spell = |&number: &usize| {
        let written = if number == next_new { 0 } else { number + 1 };
        next_new = next_new.max(number + 1);
        let multiple = (written >= BASE).then_some(MULTIPLES + written / BASE);
        multiple.into_iter().chain([ZERO + written % BASE])
    };
    let character = |code: usize| char::from_u32(code as u32);
    lists.map(|list| list.iter().flat_map(&mut spell).filter_map(character).collect()).collect()
}

/// Gives each different item a number, from 0.
struct Numbered<T>(HashMap<T, usize>);

impl<T> Default for Numbered<T> {
    fn default() -> Self {
        Self(HashMap::default())
    }
}

impl<T: Eq + Hash> Numbered<T> {
    fn number(&mut self, item: T) -> usize {
        let next = self.0.len();
        *self.0.entry(item).or_insert(next)
    }

    fn in_order(self) -> Vec<T> {
        let mut entries: Vec<_> = self.0.into_iter().collect();
        entries.sort_by_key(|entry| entry.1);
        entries.into_iter().map(|entry| entry.0).collect()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_new_number_is_spelled_as_zero_and_a_large_one_with_two_characters() {
        let first = Vec::from_iter(0..20_000);
        let spelled = super::spelled([&first[..], &[1, 20_000, 16_384]].into_iter());
        assert_eq!(spelled, ["#".repeat(20_000), "%#\u{8001}$".into()]);
    }
}
