//! What a symbol costs when only the start of the message is coded.

use valli::{Symbol, Table};

use super::{Huffman, WIDTH_BITS, bit_length, counts_bits, length_bits, odds, symbols_bits};
use crate::{
    subject::Subject,
    text::{Lang, Text, grouped, tr},
};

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

/// A curve's name, a letter that tells it apart without colour, and its height at each point.
type Measure = (Text, char, fn(&Point) -> f64);

const MEASURES: [Measure; 5] = [
    (["Valli", "Valli"], 'V', |point| point.valli),
    (["Huffman", "ハフマン"], 'H', |point| point.huffman),
    (["Shannon", "シャノン限界"], 'S', |point| point.entropy),
    (["Valli + table", "Valli + 頻度表"], 'T', |point| point.with_table),
    (["adaptive", "適応型"], 'A', |point| point.adaptive),
];

/// Bits for each symbol against the length coded. A point's `x` is the logarithm of its length.
pub struct SizeChart {
    pub curves: [Curve; 5],
    /// The ends of the level line that stands for the original.
    pub original: [(f64, f64); 2],
    /// Where Valli with its table falls below that line for good.
    pub crossing: Option<(f64, f64)>,
    /// The top right corner. The bottom left is at 0, 0.
    pub corner: (f64, f64),
    pub x_labels: [String; 3],
    pub y_labels: [String; 3],
    pays_from: Option<usize>,
}

pub struct Curve {
    pub name: Text,
    pub letter: char,
    pub points: Vec<(f64, f64)>,
    /// Each letter sits at another length, so that curves which meet do not hide each other's.
    pub letter_at: Option<(f64, f64)>,
}

impl SizeChart {
    pub const HEADING: Text =
        ["Bits per symbol, by length coded", "符号化した長さと 1 記号のビット数"];

    pub fn new(subject: &Subject, message: &[Symbol]) -> Option<Self> {
        let points = points(subject, message);
        let last = points.last().filter(|_| points.len() > 1)?;
        let x = |len: usize| (len as f64).ln();
        let original = 8.0 * subject.byte_len() as f64 / last.len as f64;
        // The table dwarfs a short start, so a curve that includes it comes in from above.
        let top = (last.with_table.max(original) * 1.25).ceil();
        let curves = std::array::from_fn(|place| {
            let (name, letter, height) = MEASURES[place];
            let all = points.iter().map(|point| (x(point.len), height(point)));
            let points: Vec<_> = all.filter(|&(_, y)| y <= top).collect();
            let letter_at = points.get(points.len().saturating_sub(1) * (4 + place) / 9).copied();
            Curve { name, letter, points, letter_at }
        });
        let (pays_from, middle) = (pays_from(subject, message), (last.len as f64).sqrt().round());
        Some(Self {
            curves,
            original: [(0.0, original), (x(last.len), original)],
            crossing: pays_from.map(|len| (x(len), original)),
            corner: (x(last.len), top),
            x_labels: [1, middle as usize, last.len].map(grouped),
            y_labels: [0.0, top / 2.0, top].map(|bits| bits.to_string()),
            pays_from,
        })
    }

    /// What the level line and the crossing mean.
    pub fn legend(&self, lang: Lang) -> String {
        match self.pays_from.map(grouped) {
            Some(len) => tr!(
                lang,
                "From length {len} on (●), Valli with its table beats the original (╌).",
                "長さ {len} (●) からは、頻度表込みでも元 (╌) より短くなります。",
            ),
            None => tr!(
                lang,
                "Valli with its table does not end up below the original (╌).",
                "頻度表込みの Valli は、最後まで符号化しても元 (╌) より短くなりません。",
            ),
        }
    }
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
fn pays_from(subject: &Subject, message: &[Symbol]) -> Option<usize> {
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
