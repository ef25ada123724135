//! How long the message is under each coder, with the table's cost kept apart.

use constriction::{
    stream::{
        Encode, model::DefaultContiguousCategoricalEntropyModel as Model,
        queue::DefaultRangeEncoder, stack::DefaultAnsCoder,
    },
    symbol::{EncoderCodebook, huffman::EncoderHuffmanTree},
};
use valli::{BigUint, Symbol, vli};

use crate::{
    subject::{Subject, Unit},
    text::{Lang, grouped, tr},
};

/// The range and ANS coders write whole words of this size.
pub const WORD_BITS: u64 = 32;

/// All in bits. Every coder but raw needs the table as well.
pub struct Sizes {
    pub raw: u64,
    pub huffman: u64,
    pub range: u64,
    pub ans: u64,
    pub shannon: u64,
    pub valli: u64,
    pub table: u64,
    /// The counts, symbols and number of the `.vli` file, when the symbols are bytes.
    pub file: Option<[Vec<u8>; 3]>,
}

/// The bit length of the last arrangement's number.
pub fn number_bits(arrangements: &BigUint) -> u64 {
    (arrangements - 1u32).bits()
}

/// The Shannon bound for these frequencies, rounded up to whole bits.
pub fn shannon_bits(counts: &[usize]) -> u64 {
    let len = counts.iter().sum::<usize>() as f64;
    let alike = counts.chunk_by(|a, b| a == b);
    let bits: f64 =
        alike.map(|same| (same.len() * same[0]) as f64 * (len / same[0] as f64).log2()).sum();
    // A bound that is a whole number must not be rounded up by floating-point dust.
    (bits * (1.0 - 1e-13)).ceil() as u64
}

impl Sizes {
    /// The `.vli` file needs the number, so without one it is left out.
    pub fn new(subject: &Subject, message: &[Symbol], number: Option<&BigUint>) -> Self {
        let table = &subject.table;
        let counts = vli::packed_counts(table);
        let symbols: Vec<u8> = table.symbols().iter().rev().flatten().copied().collect();
        let (range, ans) = stream_coders(table.counts(), message).unwrap_or_default();
        Self {
            raw: 8 * subject.byte_len() as u64,
            huffman: huffman(table.counts()),
            range,
            ans,
            shannon: shannon_bits(table.counts()),
            valli: number_bits(&table.arrangements()),
            table: 8 * (counts.len() + symbols.len()) as u64,
            file: number
                .filter(|_| subject.unit == Unit::Bytes)
                .map(|n| [counts, symbols, n.to_bytes_be()]),
        }
    }

    pub fn file_bytes(&self) -> Option<usize> {
        Some(self.file.as_ref()?.iter().map(Vec::len).sum())
    }

    /// Each coder's name, its bits, and the bits of table that it needs.
    pub fn rows(&self, lang: Lang) -> [(&'static str, u64, u64); 6] {
        [
            (lang.pick(["raw", "元のまま"]), self.raw, 0),
            (lang.pick(["Huffman", "ハフマン"]), self.huffman, self.table),
            (lang.pick(["range", "レンジ"]), self.range, self.table),
            ("ANS", self.ans, self.table),
            (lang.pick(["Shannon", "シャノン"]), self.shannon, self.table),
            ("Valli", self.valli, self.table),
        ]
    }

    /// Whether it pays once the table is counted.
    pub fn verdict(&self, lang: Lang) -> String {
        let total = self.valli + self.table;
        let gap = grouped(total.abs_diff(self.raw));
        match total.cmp(&self.raw) {
            std::cmp::Ordering::Less => {
                tr!(
                    lang,
                    "With its table, Valli saves {gap} bits.",
                    "表を含めて {gap} ビット短くなります。"
                )
            }
            std::cmp::Ordering::Equal => {
                tr!(
                    lang,
                    "With its table, Valli saves nothing.",
                    "表を含めると長さは変わりません。"
                )
            }
            std::cmp::Ordering::Greater => {
                tr!(
                    lang,
                    "With its table, Valli is {gap} bits longer than raw.",
                    "表を含めると元より {gap} ビット長くなります。"
                )
            }
        }
    }
}

/// What a fair reading of the comparison needs.
pub fn caveats(lang: Lang) -> [String; 2] {
    [
        tr!(
            lang,
            "Valli can come in under the Shannon bound only because the table already gives the exact counts.",
            "Valli がシャノン限界を下回れるのは、正確な個数を表がすでに伝えているからです。",
        ),
        tr!(
            lang,
            "Range and ANS are real runs of constriction. It writes {WORD_BITS}-bit words, which weighs on short messages.",
            "レンジ符号と ANS は constriction で実際に符号化した値です。{WORD_BITS} ビット単位で書くため、短いメッセージでは不利です。",
        ),
    ]
}

fn huffman(counts: &[usize]) -> u64 {
    if counts.len() < 2 {
        return 0;
    }
    let tree = EncoderHuffmanTree::from_probabilities::<usize, _>(counts);
    let mut bits = 0;
    for (symbol, &count) in counts.iter().enumerate() {
        let emit = |_| {
            bits += count as u64;
            Ok::<_, std::convert::Infallible>(())
        };
        tree.encode_symbol_suffix(symbol, emit).ok();
    }
    bits
}

/// The bits that a range coder and an ANS coder write. `None` with fewer than two symbols.
fn stream_coders(counts: &[usize], message: &[Symbol]) -> Option<(u64, u64)> {
    let weights: Vec<f64> = counts.iter().map(|&count| count as f64).collect();
    let model = Model::from_floating_point_probabilities_fast(&weights, None).ok()?;
    let symbols = || message.iter().map(|symbol| symbol.0);
    let (mut range, mut ans) = (DefaultRangeEncoder::new(), DefaultAnsCoder::new());
    range.encode_iid_symbols(symbols(), model.as_view()).ok()?;
    ans.encode_iid_symbols_reverse(symbols(), model.as_view()).ok()?;
    let bits = |words: Vec<u32>| words.len() as u64 * WORD_BITS;
    Some((bits(range.into_compressed().ok()?), bits(ans.into_compressed().ok()?)))
}
