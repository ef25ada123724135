//! The messages that come with the program.

use crate::text::{Phrase, glyph, phrase};

pub struct Sample {
    pub name: &'static str,
    /// What it teaches, in English and Japanese.
    pub lesson: [&'static str; 2],
    file: &'static str,
}

impl Sample {
    pub fn text(&self) -> &'static str {
        self.file.trim_end()
    }
}

macro_rules! samples {
    ($($name:literal: $english:literal, $japanese:literal;)*) => {
        &[$(Sample {
            name: $name,
            lesson: [$english, $japanese],
            file: include_str!(concat!("../../assets/samples/", $name, ".txt")),
        }),*]
    };
}

/// The first is the worked example.
pub const SAMPLES: &[Sample] = samples! {
    "hidehohedehe": "The worked example: small enough to check by hand", "基本の例。手計算で確かめられる大きさ";
    "mississippi": "Its decode corrects an estimate down, from 9 to 8", "復号で推定値を 9 から 8 に下げる";
    "aabbab": "Its decode corrects an estimate up, from 3 to 4", "復号で推定値を 3 から 4 に上げる";
    "sorted": "The first arrangement: every term is 0", "最初の並べ方。項はすべて 0";
    "pangram": "Many rare symbols: with its table, it grows", "まれな記号ばかり。表を含めると長くなる";
    "sparse": "A sparse bit set: only the five 1s are coded", "疎なビット列。符号化するのは 5 個の 1 だけ";
    "dna": "Four symbols, about as common: under 2 bits each", "ほぼ同数の 4 記号。1 文字あたり 2 ビット弱";
    "japanese": "12 characters, or 36 bytes", "12 文字、または 36 バイト";
    "single": "One symbol has one arrangement: nothing to code", "記号が 1 種類なら並べ方も 1 通り";
    "prose": "A short story: the number has thousands of digits", "短い物語。符号値は数千桁になる";
};

pub fn find(name: &str) -> Result<&'static Sample, Phrase> {
    SAMPLES.iter().find(|sample| sample.name == name).ok_or_else(|| {
        let names = SAMPLES.iter().map(|sample| sample.name).collect::<Vec<_>>().join(", ");
        let name = glyph::excerpt(name, 40);
        phrase!(
            "no sample is called '{name}'; choose from {names}",
            "「{name}」というサンプルはありません。次から選んでください: {names}",
        )
    })
}
