//! Where the estimate comes from: the `k` factors of a binomial on a number line, and their average.

use crate::{
    explain::pictures::estimate::Derivation,
    text::{Lang, width},
    tui::draw::{
        Row,
        theme::{FAINT, PLAIN, STRONG},
    },
};

pub const ROWS: usize = 3;
/// From the smallest factor to the largest. One, two, three or four gaps share it evenly.
const LENGTH: usize = 24;
const MOST_DRAWN: usize = 5;
/// The room before the line, for half of the first factor's name.
const MARGIN: usize = 4;

/// ```text
/// n-3     n-2     n-1      n
///  ●───────●───┬───●───────●
///      average ╰─── 1.5 ───╯
/// ```
pub fn rows(derivation: &Derivation, lang: Lang) -> [Row; ROWS] {
    let (gaps, middle) = (derivation.k - 1, LENGTH / 2);
    let is_whole = derivation.k <= MOST_DRAWN;
    // Each factor as how much less than n it is.
    let drawn = if is_whole { (0..=gaps).rev().collect() } else { vec![gaps, 0] };
    let mut line = [if is_whole { '─' } else { '╌' }; LENGTH + 1];
    line[middle] = '┬';
    let mut names = Row::default();
    for less in drawn {
        let name = if less == 0 { "n".into() } else { format!("n-{less}") };
        let at = LENGTH - LENGTH * less / gaps;
        line[at] = '●';
        names.to((MARGIN + at).saturating_sub(width(&name) / 2)).put(name, PLAIN);
    }
    let mut dots = Row::default();
    dots.skip(MARGIN).put(String::from_iter(line), PLAIN);
    let mut brace = Row::default();
    let distance = format!(" {} ", derivation.above_average());
    brace.right(lang.pick(["average ", "平均 "]), MARGIN + middle, FAINT);
    brace.put(format!("╰{distance:─^inner$}╯", inner = middle - 1), STRONG);
    [names, dots, brace]
}
