//! What a symbol costs when only the start of the message is coded.

use valli::{Symbol, Table};

use super::{Huffman, WIDTH_BITS, bit_length, counts_bits, length_bits, odds, symbols_bits};
use crate::subject::Subject;

/// The lengths tried grow by equal ratios, since most of the change comes early.
const POINTS: i32 = 40;

/// Bits for each symbol of the first `len`.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub len: usize,
    pub valli: f64,
    pub with_table: f64,
    pub huffman: f64,
    pub entropy: f64,
    pub adaptive: f64,
}

pub fn points(subject: &Subject, message: &[Symbol]) -> Vec<Point> {
    let ratio = (message.len() as f64).powf(1.0 / f64::from(POINTS));
    let mut counts = vec![0; subject.distinct()];
    let mut points = Vec::new();
    let mut counted = 0;
    for power in 0..=POINTS {
        let len = (ratio.powi(power).round() as usize).min(message.len());
        if len <= counted {
            continue;
        }
        for symbol in &message[counted..len] {
            counts[symbol.0] += 1;
        }
        counted = len;
        points.extend(point(subject, &counts, len));
    }
    points
}

fn point(subject: &Subject, counts: &[usize], len: usize) -> Option<Point> {
    let present = counts.iter().copied().enumerate().filter(|&(_, count)| count > 0);
    let table = Table::from_counts(present).ok()?;
    let symbols = table.symbols().iter().map(|&row| &subject.table.symbols()[row]);
    let symbols = symbols_bits(symbols);
    let table_bits = counts_bits(&table) + symbols;
    let valli = table.arrangements_bits();
    Some(Point {
        len,
        valli: valli / len as f64,
        with_table: (valli + table_bits as f64) / len as f64,
        huffman: Huffman::new(table.counts()).bits as f64 / len as f64,
        entropy: odds::fixed_bits(table.counts(), table.counts()) / len as f64,
        adaptive: (odds::learned_bits(counts) + (symbols + length_bits(len)) as f64) / len as f64,
    })
}

/// The length from which every start of the message is shorter with its table than raw.
pub fn pays_from(subject: &Subject, message: &[Symbol]) -> Option<usize> {
    let mut counts = vec![0; subject.distinct()];
    let (mut number, mut symbols, mut widths, mut widest, mut raw) = (0.0, 0, 0, 0, 0);
    let mut from = None;
    for (len, symbol) in (1..).zip(message) {
        counts[symbol.0] += 1;
        let (count, spelling) =
            (counts[symbol.0], 8 * subject.table.symbols()[symbol.0].len() as u64);
        number += (len as f64 / count as f64).log2();
        symbols += if count == 1 { spelling } else { 0 };
        widths += bit_length(count) - bit_length(count - 1);
        widest = widest.max(bit_length(count));
        raw += spelling;
        let table = (WIDTH_BITS + widest + widths).next_multiple_of(8) + symbols;
        // A whole number of bits must not be rounded up by floating-point dust.
        let pays = (number - 1e-6f64).ceil() as u64 + table < raw;
        from = from.or(Some(len)).filter(|_| pays);
    }
    from
}
