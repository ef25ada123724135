//! Each coder's whole size, and which is shortest.

use std::cmp::Ordering;

use super::Cost;
use crate::text::{Lang, Text, decimal, grouped, plural, tr};

/// The most that a real arithmetic coder writes beyond its ideal figure.
pub const SLACK: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Coder {
    pub name: Text,
    pub code: f64,
    /// Whatever else its decoder must be told.
    pub table: u64,
    /// An ideal figure is no real file, so it need not be whole.
    pub is_ideal: bool,
}

impl Coder {
    pub fn total(&self) -> f64 {
        self.code + self.table as f64
    }

    pub fn show(&self, bits: f64) -> String {
        if self.is_ideal { decimal(bits) } else { grouped(bits as u64) }
    }

    /// Its name, with a star for an ideal figure.
    pub fn label(&self, lang: Lang) -> String {
        lang.pick(self.name).to_owned() + if self.is_ideal { "*" } else { "" }
    }

    fn surely_beats(&self, other: &Self) -> bool {
        self.total() + if self.is_ideal { SLACK } else { 0.0 } < other.total()
    }
}

impl Cost {
    /// Valli comes last.
    pub fn coders(&self) -> [Coder; 5] {
        let real =
            |name, code: u64, table| Coder { name, code: code as f64, table, is_ideal: false };
        let ideal = |name, (code, table)| Coder { name, code, table, is_ideal: true };
        [
            real(["raw", "元のまま"], self.raw, 0),
            real(["Huffman", "ハフマン"], self.huffman, self.huffman_table),
            ideal(["fixed odds", "固定確率"], (self.entropy, self.table)),
            ideal(["adaptive", "適応型"], self.adaptive),
            real(["Valli", "Valli"], self.number, self.table),
        ]
    }

    /// The whole size, and whether that is longer or shorter than raw.
    pub fn against_raw(&self, lang: Lang) -> String {
        let whole = self.number + self.table;
        let (total, s, gap) =
            (grouped(whole), plural(whole as usize), grouped(whole.abs_diff(self.raw)));
        let (than, ending) = match whole.cmp(&self.raw) {
            Ordering::Less => (format!("{gap} shorter than"), format!("より {gap} 短い")),
            Ordering::Equal => ("the same as".into(), "と同じ".into()),
            Ordering::Greater => (format!("{gap} longer than"), format!("より {gap} 長い")),
        };
        tr!(
            lang,
            "With its table: {total} bit{s}, {than} raw.",
            "頻度表込みで {total} ビット (元{ending})。"
        )
    }

    /// Those that no other surely beats.
    pub fn shortest(&self, lang: Lang) -> String {
        let coders = self.coders();
        let unbeaten =
            coders.iter().filter(|coder| !coders.iter().any(|other| other.surely_beats(coder)));
        let names: Vec<_> = unbeaten.map(|coder| lang.pick(coder.name)).collect();
        match (names.len(), names.join(lang.pick([", ", "、"]))) {
            (1, name) => tr!(lang, "Shortest: {name}.", "最短: {name}。"),
            (_, names) => tr!(lang, "Shortest, and level: {names}.", "最短 (ほぼ同じ): {names}。"),
        }
    }
}
