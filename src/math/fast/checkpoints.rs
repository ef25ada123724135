use super::tail::Tail;

/// A sum this short is quick from its start.
const QUICK_BITS: u64 = 2_000;
/// The positions between two checkpoints: a few thousandths of a second's work at 1 MiB.
const SPACING: usize = 1 << 16;
/// Each position costs a sum this long several times as much, so its checkpoints are closer.
const LONG_BITS: u64 = 200_000;

/// Tails saved along one symbol's terms, so that any partial sum is a short climb away.
#[derive(Debug, Default)]
pub struct Checkpoints(Vec<Tail>);

impl Checkpoints {
    pub(super) fn offer(&mut self, tail: &Tail) {
        let bits = tail.below.bits();
        let spacing = if bits < LONG_BITS { SPACING } else { SPACING / 4 };
        let previous = self.0.last().map_or(0, |saved| saved.term.n);
        if bits > QUICK_BITS && tail.term.n.abs_diff(previous) >= spacing {
            self.0.push(tail.clone());
        }
    }

    pub(super) fn at_or_before(&self, k: usize) -> Option<&Tail> {
        self.0.iter().filter(|tail| tail.term.k <= k).max_by_key(|tail| tail.term.k)
    }
}
