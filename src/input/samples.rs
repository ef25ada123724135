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
    "hidehohedehe": "The worked example, short enough to check by hand", "基本の例です。手計算で確かめられます";
    "mississippi": "In its decode, two estimates are too high by 1", "復号で、推定値が 2 回、1 だけ大きすぎる例です";
    "aabbab": "In its decode, one estimate is too low: 3 for 4", "復号で、推定値が小さすぎる例です (4 のところ 3)";
    "sorted": "The first arrangement, so its number is 0", "最初の並べ方なので、符号値は 0 です";
    "pangram": "So many symbols that the table costs more than is saved", "記号の種類が多く、頻度表を含めると元より長くなります";
    "sparse": "Nearly all 0s, so only its five 1s need coding", "ほとんどが 0 で、符号化するのは 5 個の 1 だけです";
    "dna": "Four letters with similar counts take under 2 bits a cell", "4 種類の記号がほぼ同数で、1 文字あたり 2 ビット弱です";
    "japanese": "Japanese, which counts as 12 characters or as 36 bytes", "文字で数えると 12 文字、バイトなら 36 バイトです";
    "single": "Only one symbol, so there is nothing to code", "記号が 1 種類だけなので、並べ方も 1 通りです";
    "prose": "A short story, whose number has thousands of digits", "短い物語です。符号値は数千桁になります";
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
