//! What a symbol costs when only the start of the message is coded.

use valli::{Symbol, Table};

use super::{Huffman, counts_bits, entropy, symbols_bits};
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
    let table_bits = counts_bits(&table) + symbols_bits(symbols);
    let valli = table.arrangements_bits();
    Some(Point {
        len,
        valli: valli / len as f64,
        with_table: (valli + table_bits as f64) / len as f64,
        huffman: Huffman::new(table.counts()).bits as f64 / len as f64,
        entropy: entropy(table.counts()) / len as f64,
    })
}
