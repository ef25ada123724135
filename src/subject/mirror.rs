use valli::{Kind, Plan};

/// The step of the other direction that undoes or redoes this one: a cell's `term` and its
/// `place`, a symbol's `accumulate` and its `split`, and the two ends crosswise.
pub fn matching_step(from: &Plan, to: &Plan, step: usize) -> usize {
    let (Some(round), Some(kind)) = (from.round(step), from.kind(step)) else {
        return if step == 0 { to.last() } else { 0 };
    };
    let symbol = round.symbol;
    let matching = match kind {
        Kind::Term => to.handling(symbol, step - from.start(symbol)),
        // A decode works on each cell for a few steps, of which `place` is the last.
        Kind::Estimate | Kind::Verify | Kind::Offset | Kind::Place => {
            let k = (1..=round.count).rev().find(|&k| from.handling(symbol, k) >= Some(step));
            k.and_then(|k| to.handling(symbol, k))
        }
        Kind::Split => to.handling(symbol, round.count).map(|last_term| last_term + 1),
        _ => None,
    };
    matching.unwrap_or(to.start(symbol))
}
