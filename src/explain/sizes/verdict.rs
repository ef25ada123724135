//! Each coder's whole size, and which is shortest.

use std::cmp::Ordering;

use super::Cost;
use crate::text::{Lang, Text, decimal, grouped, plural, tr};

/// The most that a real arithmetic coder writes beyond its ideal figure.
pub const SLACK: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Original,
    Huffman,
    FixedOdds,
    Adaptive,
    Valli,
}

impl Method {
    /// An ideal size is that of no real file, so it need not be a whole number.
    pub fn is_ideal(self) -> bool {
        matches!(self, Self::FixedOdds | Self::Adaptive)
    }

    /// Its name in a table, with a star if its size is ideal.
    pub fn label(self) -> Text {
        match self {
            Self::Original => ["original", "元のまま"],
            Self::Huffman => ["Huffman", "ハフマン"],
            Self::FixedOdds => ["fixed odds*", "固定確率*"],
            Self::Adaptive => ["adaptive*", "適応型*"],
            Self::Valli => ["Valli", "Valli"],
        }
    }

    /// Its name in a sentence. In Japanese it follows a particle, so Latin letters need a space.
    fn name(self) -> Text {
        match self {
            Self::Original => ["the original", "元のメッセージ"],
            Self::Huffman => ["Huffman coding", "ハフマン符号"],
            Self::FixedOdds => ["the coder with fixed odds", "固定確率の算術符号"],
            Self::Adaptive => ["the adaptive coder", "適応型算術符号"],
            Self::Valli => ["Valli", " Valli 符号"],
        }
    }
}

/// What one method stores, in bits.
#[derive(Clone, Copy)]
pub struct Coder {
    pub method: Method,
    pub code: f64,
    /// Whatever else its decoder must be told.
    pub table: u64,
}

impl Coder {
    pub fn total(&self) -> f64 {
        self.code + self.table as f64
    }

    pub fn show(&self, bits: f64) -> String {
        if self.method.is_ideal() { decimal(bits) } else { grouped(bits as u64) }
    }

    /// The total to the nearest bit, with its unit.
    pub fn rounded(&self, lang: Lang) -> String {
        bits(self.total().round() as u64, lang)
    }

    fn surely_beats(&self, other: &Self) -> bool {
        self.total() + if self.method.is_ideal() { SLACK } else { 0.0 } < other.total()
    }
}

/// `1 bit`, `1,024 bits`.
pub fn bits(count: u64, lang: Lang) -> String {
    let (s, count) = (plural(count as usize), grouped(count));
    tr!(lang, "{count} bit{s}", "{count} ビット")
}

impl Cost {
    /// Valli comes last.
    pub fn coders(&self) -> [Coder; 5] {
        [
            (Method::Original, self.raw as f64, 0),
            (Method::Huffman, self.huffman as f64, self.huffman_table),
            (Method::FixedOdds, self.entropy, self.table),
            (Method::Adaptive, self.adaptive.0, self.adaptive.1),
            (Method::Valli, self.number as f64, self.table),
        ]
        .map(|(method, code, table)| Coder { method, code, table })
    }

    /// The coders that no other surely beats. There is always at least one.
    pub fn unbeaten(&self) -> Vec<Coder> {
        let coders = self.coders();
        let is_unbeaten = |coder: &Coder| !coders.iter().any(|other| other.surely_beats(coder));
        coders.into_iter().filter(is_unbeaten).collect()
    }

    pub fn in_all(&self, lang: Lang) -> String {
        let total = bits(self.number + self.table, lang);
        tr!(lang, "Valli stores {total} in all.", "Valli は全部で {total}です。")
    }

    /// Valli's whole size, beside the original's.
    pub fn against_raw(&self, lang: Lang) -> String {
        let whole = self.number + self.table;
        let (total, gap) = (bits(whole, lang), grouped(whole.abs_diff(self.raw)));
        match whole.cmp(&self.raw) {
            Ordering::Less => tr!(
                lang,
                "Valli stores {total}, {gap} fewer than the original.",
                "Valli は {total}で、元より {gap} ビット短いです。",
            ),
            Ordering::Equal => tr!(
                lang,
                "Valli stores {total}, the same as the original.",
                "Valli は {total}で、元と同じ長さです。",
            ),
            Ordering::Greater => tr!(
                lang,
                "Valli stores {total}, {gap} more than the original.",
                "Valli は {total}で、元より {gap} ビット長いです。",
            ),
        }
    }

    pub fn shortest(&self, lang: Lang) -> String {
        let names: Vec<_> =
            self.unbeaten().iter().map(|coder| lang.pick(coder.method.name())).collect();
        match (names.len(), names.join(lang.pick([" and ", "と"]))) {
            (1, name) => tr!(lang, "The shortest here is {name}.", "最も短いのは{name}です。"),
            (_, names) => tr!(
                lang,
                "The shortest here are {names}, which are too close to call.",
                "最も短いのは{names}で、差はほとんどありません。",
            ),
        }
    }

    /// One sentence that sets Valli beside the shortest coder, and says what that coder is.
    pub fn comparison(&self, lang: Lang) -> String {
        let total = bits(self.number + self.table, lang);
        let unbeaten = self.unbeaten();
        // Valli comes last, so it is chosen whenever nothing surely beats it.
        let best = unbeaten[unbeaten.len() - 1];
        let size = best.rounded(lang);
        match best.method {
            Method::Valli => tr!(
                lang,
                "With its table, Valli stores {total}, and neither Huffman nor arithmetic coding is clearly shorter.",
                "Valli は頻度表込みで {total}で、ハフマン符号や算術符号と比べても同程度か、より短くなります。",
            ),
            Method::Original => tr!(
                lang,
                "With its table, Valli stores {total}, but the original takes only {size}.",
                "Valli は頻度表込みで {total}ですが、元のままなら {size}で済みます。",
            ),
            Method::Huffman => tr!(
                lang,
                "With its table, Valli stores {total}, but Huffman coding, which gives each symbol its own string of bits, needs only {size}.",
                "Valli は頻度表込みで {total}ですが、記号ごとにビット列を決めるハフマン符号なら {size}で済みます。",
            ),
            // Fixed odds share Valli's table and are never better, so they cannot beat it.
            Method::FixedOdds | Method::Adaptive => tr!(
                lang,
                "With its table, Valli stores {total}, but an adaptive coder, which learns the counts as it reads, would need only about {size}.",
                "Valli は頻度表込みで {total}ですが、読みながら個数を覚える適応型算術符号なら約 {size}で済みます。",
            ),
        }
    }
}
