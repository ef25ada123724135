//! The algorithm straight from its definition, sharing no code with the library.

use std::{collections::BTreeMap, sync::Arc};

use valli::{BigUint, Index, Machine};

pub fn choose(n: usize, k: usize) -> BigUint {
    if n < k {
        return BigUint::ZERO;
    }
    (n - k + 1..=n).product::<BigUint>() / (1..=k).product::<BigUint>()
}

pub fn table<S: Ord + Copy>(message: &[S]) -> Vec<(usize, S)> {
    let mut counts = BTreeMap::new();
    message.iter().for_each(|&symbol| *counts.entry(symbol).or_insert(0) += 1);
    let mut table: Vec<_> = counts.into_iter().map(|(symbol, count)| (count, symbol)).collect();
    table.sort();
    table
}

/// The number of a message too long for [`encode`]. It walks Pascal's triangle a cell at a time.
pub fn number<S: Ord + Copy>(message: &[S]) -> BigUint {
    let (mut accumulator, mut combiner) = (BigUint::ZERO, BigUint::ONE);
    let mut cells = message.to_vec();
    for &(_, symbol) in table(message).split_last().map_or(&[][..], |(_, coded)| coded) {
        // `ways` is C(position, seen), and C(position, seen + 1) follows from it.
        let (mut sum, mut ways, mut seen) = (BigUint::ZERO, BigUint::ONE, 0);
        for (position, &cell) in cells.iter().enumerate() {
            if cell == symbol {
                let term = &ways * (position - seen) / (seen + 1);
                sum += &term;
                ways += term;
                seen += 1;
            } else {
                ways = ways * (position + 1) / (position + 1 - seen);
            }
        }
        accumulator += &combiner * sum;
        combiner *= ways;
        cells.retain(|&cell| cell != symbol);
    }
    accumulator
}

/// Everything that a machine shows after one step.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub kind: &'static str,
    /// The symbol's row, its count, and the cells remaining.
    pub round: Option<(usize, usize, usize)>,
    pub small: BTreeMap<&'static str, usize>,
    pub big: BTreeMap<&'static str, BigUint>,
    /// Each cell's symbol row, position, offset and k.
    pub cells: Vec<(usize, Option<usize>, usize, Option<usize>)>,
    pub digits: Vec<BigUint>,
}

impl State {
    pub fn of(machine: &impl Machine) -> Self {
        let step = machine.current();
        let small = [
            ("k", step.k),
            ("estimate", step.estimate.map(|position| position.0)),
            ("position", step.position.map(|position| position.0)),
            ("index", step.index.map(|index| index.0)),
        ];
        let big = [
            ("binomial", step.binomial),
            ("sum", step.sum),
            ("radix", step.radix),
            ("accumulator", step.accumulator),
            ("combiner", step.combiner),
            ("quotient", step.quotient),
            ("before", step.before),
        ];
        let cell = |index| {
            let cell = machine.cell(Index(index))?;
            assert!(cell.k.is_none_or(|k| machine.occurrence(k) == Some(Index(index))));
            Some((cell.symbol.0, cell.position.map(|position| position.0), cell.offset, cell.k))
        };
        Self {
            kind: step.kind.name(),
            round: step.round.map(|round| (round.symbol.0, round.count, round.remaining)),
            small: small.into_iter().filter_map(|(name, value)| Some((name, value?))).collect(),
            big: big
                .into_iter()
                .filter_map(|(name, v)| Some((name, Arc::unwrap_or_clone(v?))))
                .collect(),
            cells: (0..).map_while(cell).collect(),
            digits: (0..).map_while(|row| machine.digit(valli::Symbol(row)).cloned()).collect(),
        }
    }

    fn set(&mut self, name: &'static str, value: BigUint) {
        self.big.insert(name, value);
    }

    fn change(&mut self, name: &'static str, value: BigUint) {
        let before = self.big.insert(name, value).unwrap();
        self.set("before", before);
    }

    fn forget(&mut self, names: &[&str]) {
        self.small.retain(|name, _| !names.contains(name));
        self.big.retain(|name, _| !names.contains(name));
    }

    fn record(&mut self, kind: &'static str, states: &mut Vec<Self>) {
        states.push(Self { kind, ..self.clone() });
        self.forget(&["before"]);
    }

    /// Takes the cells of the rows below `row`, and numbers the others.
    fn take_rows_below(&mut self, row: usize) {
        let mut free = 0;
        for (index, cell) in self.cells.iter_mut().enumerate() {
            (cell.1, cell.2) = ((cell.0 >= row).then_some(free), index - free);
            free += usize::from(cell.0 >= row);
        }
    }

    fn end_round(&mut self) {
        self.forget(&["k", "estimate", "position", "index", "binomial", "radix", "sum"]);
        self.cells.iter_mut().for_each(|cell| cell.3 = None);
        self.round = None;
    }
}

pub fn encode(message: &[u8]) -> Vec<State> {
    let table = table(message);
    let row_of = |symbol: &u8| table.iter().position(|entry| entry.1 == *symbol).unwrap();
    let (mut state, mut states) = (State::default(), Vec::new());
    state.cells = message.iter().map(|symbol| (row_of(symbol), None, 0, None)).collect();
    state.take_rows_below(0);
    state.set("accumulator", BigUint::ZERO);
    state.set("combiner", BigUint::ONE);
    state.record("table", &mut states);

    let mut remaining = message.len();
    for (row, &(count, symbol)) in table.iter().enumerate().take(table.len().saturating_sub(1)) {
        state.round = Some((row, count, remaining));
        state.set("sum", BigUint::ZERO);
        state.record("pick", &mut states);
        for (k, index) in (1..).zip((0..message.len()).filter(|&i| message[i] == symbol)) {
            let position = state.cells[index].1.unwrap();
            state.cells[index].3 = Some(k);
            state.small.extend([("k", k), ("index", index), ("position", position)]);
            state.set("binomial", choose(position, k));
            state.change("sum", &state.big["sum"] + choose(position, k));
            state.record("term", &mut states);
        }
        state.forget(&["k", "index", "position", "binomial"]);
        state.digits.push(state.big["sum"].clone());
        let added = &state.big["combiner"] * &state.big["sum"];
        state.change("accumulator", &state.big["accumulator"] + added);
        state.record("accumulate", &mut states);
        state.set("radix", choose(remaining, count));
        state.change("combiner", &state.big["combiner"] * choose(remaining, count));
        state.record("combine", &mut states);
        state.take_rows_below(row + 1);
        remaining -= count;
        state.record("remove", &mut states);
        state.end_round();
    }
    state.record("done", &mut states);
    states
}

pub fn decode(counts: &[usize], number: &BigUint) -> Vec<State> {
    let (filler, mut remaining) = (counts.len().saturating_sub(1), counts.iter().sum());
    let (mut state, mut states) = (State::default(), Vec::new());
    state.cells = vec![(filler, None, 0, None); remaining];
    state.take_rows_below(0);
    state.set("quotient", number.clone());
    state.record("fill", &mut states);

    for (row, &count) in counts[..filler].iter().enumerate() {
        state.round = Some((row, count, remaining));
        let radix = choose(remaining, count);
        state.digits.push(&state.big["quotient"] % &radix);
        state.set("sum", state.digits[row].clone());
        state.change("quotient", &state.big["quotient"] / &radix);
        state.set("radix", radix);
        state.record("split", &mut states);
        for k in (1..=count).rev() {
            let sum = state.big["sum"].clone();
            state.forget(&["estimate", "position", "index", "binomial"]);
            state.small.insert("k", k);
            if k > 1 {
                let root = (&sum * (1..=k).product::<BigUint>()).nth_root(k as u32);
                state.small.insert("estimate", usize::try_from(root).unwrap() + k / 2);
                state.record("estimate", &mut states);
            }
            let position = (0..).find(|&position| choose(position + 1, k) > sum).unwrap();
            state.small.insert("position", position);
            state.set("binomial", choose(position, k));
            if k > 1 {
                state.record("verify", &mut states);
            }
            let index = state.cells.iter().position(|cell| cell.1 == Some(position)).unwrap();
            state.small.insert("index", index);
            state.record("offset", &mut states);
            (state.cells[index].0, state.cells[index].3) = (row, Some(k));
            state.change("sum", sum - choose(position, k));
            state.record("place", &mut states);
        }
        state.end_round();
        state.take_rows_below(row + 1);
        remaining -= count;
    }
    state.record("done", &mut states);
    states
}
