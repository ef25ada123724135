//! The other coders, run for real by the constriction library.

use std::convert::Infallible;

use constriction::{
    stream::{
        Encode, model::DefaultContiguousCategoricalEntropyModel as Model,
        queue::DefaultRangeEncoder, stack::DefaultAnsCoder,
    },
    symbol::{EncoderCodebook, huffman::EncoderHuffmanTree},
};
use valli::Symbol;

use super::WIDTH_BITS;

/// The range and ANS coders write whole words of this size.
pub const WORD_BITS: u64 = 32;

pub struct Huffman {
    /// The length of the coded message.
    pub bits: u64,
    /// Each symbol's codeword and its length. With fewer than two symbols there are none.
    codewords: Vec<(u64, usize)>,
}

impl Huffman {
    pub fn new(counts: &[usize]) -> Self {
        let mut code = Self { bits: 0, codewords: Vec::new() };
        if counts.len() < 2 {
            return code;
        }
        let tree = EncoderHuffmanTree::from_probabilities::<usize, _>(counts);
        for (symbol, &count) in counts.iter().enumerate() {
            // The bits come last first. A message of under 2^32 cells has no word of 64.
            let (mut word, mut len) = (0, 0);
            let emit = |bit| {
                word |= u64::from(bit) << len;
                len += 1;
                Ok::<_, Infallible>(())
            };
            tree.encode_symbol_suffix(symbol, emit).ok();
            code.bits += (count * len) as u64;
            code.codewords.push((word, len));
        }
        code
    }

    pub fn codeword(&self, symbol: Symbol) -> String {
        self.codewords.get(symbol.0).map_or("–".into(), |&(word, len)| format!("{word:0len$b}"))
    }

    /// The code lengths, packed as a `.vli` file packs its counts, but with no padding.
    pub fn lengths_bits(&self) -> u64 {
        let widths = self.codewords.iter().map(|&(_, len)| u64::from(len.ilog2() + 1));
        // Each entry, and a closing 0, is as wide as the one before; the first is as wide as itself.
        WIDTH_BITS + widths.clone().max().unwrap_or(0) + widths.sum::<u64>()
    }
}

/// The bits that a range coder and an ANS coder write. `None` with fewer than two symbols.
pub fn stream_bits(counts: &[usize], message: &[Symbol]) -> Option<(u64, u64)> {
    let weights: Vec<f64> = counts.iter().map(|&count| count as f64).collect();
    let model = Model::from_floating_point_probabilities_fast(&weights, None).ok()?;
    let symbols = || message.iter().map(|symbol| symbol.0);
    let (mut range, mut ans) = (DefaultRangeEncoder::new(), DefaultAnsCoder::new());
    range.encode_iid_symbols(symbols(), model.as_view()).ok()?;
    ans.encode_iid_symbols_reverse(symbols(), model.as_view()).ok()?;
    let bits = |words: Vec<u32>| words.len() as u64 * WORD_BITS;
    Some((bits(range.into_compressed().ok()?), bits(ans.into_compressed().ok()?)))
}
