//! All that the Sizes lens shows, worked out once for the message.

use valli::{BigUint, Symbol};

use super::{Cost, coders::Huffman, curve::SizeChart, stored::Stored, verdict::Method};
use crate::{subject::Subject, text::grouped};

pub struct Sizes {
    pub cost: Cost,
    pub bars: [SizeBar; 5],
    pub huffman: Huffman,
    pub stored: Stored,
    /// A message of fewer than two cells has none.
    pub chart: Option<SizeChart>,
}

/// One coder's size.
pub struct SizeBar {
    pub method: Method,
    /// Where the code ends and where the table ends, as shares of the longest bar.
    pub ends: [f64; 2],
    /// `26 + 58 =`, or nothing if it has no table.
    pub parts: String,
    pub total: String,
    pub is_shortest: bool,
}

impl Sizes {
    pub fn new(
        subject: &Subject,
        message: &[Symbol],
        number: &BigUint,
        arrangements: &BigUint,
    ) -> Self {
        let cost = Cost::new(subject, arrangements);
        Self {
            cost,
            bars: bars(&cost),
            huffman: Huffman::new(subject.table.counts()),
            stored: Stored::new(subject, &cost, number),
            chart: SizeChart::new(subject, message),
        }
    }
}

fn bars(cost: &Cost) -> [SizeBar; 5] {
    let (coders, unbeaten) = (cost.coders(), cost.unbeaten());
    let longest = coders.iter().map(|coder| coder.total()).fold(1.0, f64::max);
    coders.map(|coder| SizeBar {
        method: coder.method,
        ends: [coder.code / longest, coder.total() / longest],
        parts: match coder.table {
            0 => String::new(),
            table => format!("{} + {} =", coder.show(coder.code), grouped(table)),
        },
        total: coder.show(coder.total()),
        is_shortest: unbeaten.iter().any(|best| best.method == coder.method),
    })
}
