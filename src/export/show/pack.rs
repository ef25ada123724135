//! Every screen of one direction in one language, as the player reads it. Screens have most of
//! their rows in common, and rows their runs, so each is stored once and then named by its number.

use std::hash::Hash;

use base64::{Engine, engine::general_purpose::STANDARD};
use foldhash::HashMap;
use miniz_oxide::deflate::compress_to_vec_zlib;
use ratatui::buffer::Buffer;
use serde_json::json;

use crate::export::screen::{
    markup,
    runs::{self, Run},
};

const COMPRESSION_LEVEL: u8 = 7;

#[derive(Default)]
pub struct Pack {
    runs: Numbered<Run>,
    rows: Numbered<Box<[usize]>>,
    /// For each step and lens, the rows of the screen.
    screens: Vec<Vec<Vec<usize>>>,
    narrations: Vec<String>,
}

impl Pack {
    pub fn add_step(&mut self, narration: String, screens: impl Iterator<Item = Buffer>) {
        let screens =
            screens.map(|screen| runs::rows(&screen).map(|row| self.row(row)).collect()).collect();
        self.screens.push(screens);
        self.narrations.push(narration);
    }

    fn row(&mut self, runs: Vec<Run>) -> usize {
        let runs = runs.into_iter().map(|run| self.runs.number(Run { row: 0, column: 0, ..run }));
        self.rows.number(runs.collect())
    }

    /// JSON, compressed by zlib, in base 64.
    pub fn finish(self) -> String {
        // As one `Value`, a long export would take too much memory.
        let runs: Vec<_> =
            self.runs.in_order().iter().map(|run| markup::run(run).to_string()).collect();
        let rows = serde_json::to_string(&self.rows.in_order()).unwrap_or_default();
        let screens = serde_json::to_string(&self.screens).unwrap_or_default();
        let json = format!("[[{}],{rows},{screens},{}]", runs.join(","), json!(self.narrations));
        STANDARD.encode(compress_to_vec_zlib(json.as_bytes(), COMPRESSION_LEVEL))
    }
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
