use std::sync::Arc;

use valli::{BigUint, Index, Kind, Position, Round, Step, Symbol};

use super::{Bounds, sizes::Cost};
use crate::{
    subject::{Direction, Stepper, Subject},
    text::{Figure, glyph},
};

/// As much of a decoded message as a sentence quotes.
const OPENING_COLUMNS: usize = 48;

/// A step made ready to show, so that showing it takes no big arithmetic.
#[derive(Clone)]
pub struct Facts {
    pub step: Step,
    pub subject: Arc<Subject>,
    pub direction: Direction,
    /// The round that pictures show: the current one, or at either end the nearest.
    pub round: Option<Round>,
    pub detail: Detail,
    pub figures: Figures,
    /// None of its figures is rounded, however long.
    is_exact: bool,
}

/// What each kind of step has to tell.
#[derive(Clone)]
pub enum Detail {
    Table,
    Pick {
        round: Round,
    },
    Term {
        round: Round,
        cell: Located,
        sum: Change,
    },
    Accumulate {
        round: Round,
        sum: Figure,
        combiner: Figure,
        accumulator: Change,
    },
    Combine {
        round: Round,
        radix: Figure,
        combiner: Change,
    },
    Remove {
        round: Round,
    },
    Encoded {
        number: Figure,
        arrangements: Figure,
        cost: Cost,
    },
    Fill {
        number: Figure,
    },
    Split {
        round: Round,
        number: Change,
        radix: Figure,
        sum: Figure,
    },
    Estimate {
        k: usize,
        sum: Figure,
        estimate: Position,
    },
    /// `bounds` are `C(position, k)` and `C(position + 1, k)`.
    Verify {
        k: usize,
        sum: Figure,
        estimate: Position,
        position: Position,
        bounds: [Figure; 2],
    },
    Offset {
        cell: Located,
    },
    Place {
        cell: Located,
        sum: Change,
    },
    Decoded {
        /// The start of the message, safe to print.
        opening: String,
    },
}

/// The `k`-th cell of the current symbol, and its `C(position, k)`.
#[derive(Clone)]
pub struct Located {
    pub k: usize,
    pub position: Position,
    pub index: Index,
    pub binomial: Figure,
}

impl Located {
    pub fn offset(&self) -> usize {
        self.index.0 - self.position.0
    }
}

#[derive(Clone)]
pub struct Change {
    pub before: Figure,
    pub after: Figure,
}

/// The step's long values, each `None` while it has no meaning.
#[derive(Clone)]
pub struct Figures {
    pub binomial: Option<Figure>,
    pub sum: Option<Figure>,
    pub radix: Option<Figure>,
    pub accumulator: Option<Figure>,
    pub combiner: Option<Figure>,
    pub quotient: Option<Figure>,
}

impl Facts {
    pub fn new(stepper: &Stepper) -> Self {
        Self::written(stepper, false)
    }

    /// With every digit of every number.
    pub fn exact(stepper: &Stepper) -> Self {
        Self::written(stepper, true)
    }

    fn written(stepper: &Stepper, is_exact: bool) -> Self {
        let step = stepper.machine().current();
        let write = |number: &Arc<BigUint>| figure(number, is_exact);
        let figure = |number: &Option<_>| number.as_ref().map(write);
        let figures = Figures {
            binomial: figure(&step.binomial),
            sum: figure(&step.sum),
            radix: figure(&step.radix),
            accumulator: figure(&step.accumulator),
            combiner: figure(&step.combiner),
            quotient: figure(&step.quotient),
        };
        let rounds = stepper.machine().plan().rounds();
        let nearest = if step.number == 0 { rounds.first() } else { rounds.last() };
        Self {
            // A machine gives every kind of step the values that its detail needs.
            detail: detail(stepper, &step, figures.clone(), write).unwrap_or(Detail::Table),
            round: step.round.or(nearest.copied()),
            direction: stepper.direction(),
            subject: stepper.subject.clone(),
            figures,
            step,
            is_exact,
        }
    }

    /// Another number, written as the step's own are.
    pub fn figure(&self, number: impl Into<Arc<BigUint>>) -> Figure {
        figure(&number.into(), self.is_exact)
    }

    /// A number that the machine does not hold, and whether it is rounded. It is slow to work out
    /// exactly, so its bounds stand for it unless every digit is wanted.
    pub fn reckoned(&self, bounds: Bounds, exactly: impl FnOnce() -> BigUint) -> (String, bool) {
        match self.is_exact {
            true => (exactly().to_string(), false),
            false => (bounds.to_string(), bounds.short().is_none()),
        }
    }

    /// The symbol being coded, or the filler on the first and last steps.
    pub fn symbol(&self) -> Symbol {
        self.step.round.map_or(self.subject.filler(), |round| round.symbol)
    }

    pub fn label(&self) -> &str {
        self.subject.label(self.symbol())
    }

    /// Whether only the filler comes after this symbol.
    pub fn is_last_round(&self) -> bool {
        self.symbol().0 + 1 == self.subject.filler().0
    }

    /// Until its last step, a decode knows only the cells that it has placed.
    pub fn is_decoding(&self) -> bool {
        self.direction == Direction::Decode && self.step.kind != Kind::Done
    }

    /// Whether a cell with this symbol is one that a decode may yet overwrite.
    pub fn is_unplaced(&self, symbol: Symbol) -> bool {
        self.is_decoding() && symbol == self.subject.filler()
    }

    /// Whether a decode has yet to begin on this symbol.
    pub fn is_to_come(&self, symbol: Symbol) -> bool {
        self.direction == Direction::Decode && symbol.0 > self.row()
    }

    /// The row of the table that the work has reached.
    pub fn row(&self) -> usize {
        if self.step.number == 0 { 0 } else { self.symbol().0 }
    }

    /// The sum that a decode is looking up, which a `place` step has already reduced.
    pub fn sought(&self) -> Option<&BigUint> {
        let sum = if self.step.kind == Kind::Place { &self.step.before } else { &self.step.sum };
        sum.as_deref().filter(|_| self.direction == Direction::Decode)
    }
}

fn figure(number: &Arc<BigUint>, is_exact: bool) -> Figure {
    if is_exact { Figure::exact(number) } else { Figure::new(number) }
}

fn detail(
    stepper: &Stepper,
    step: &Step,
    figures: Figures,
    write: impl Fn(&Arc<BigUint>) -> Figure,
) -> Option<Detail> {
    let Figures { binomial, sum, radix, accumulator, combiner, quotient } = figures;
    let change = |after: Option<Figure>| {
        Some(Change { before: write(step.before.as_ref()?), after: after? })
    };
    let cell = || {
        Some(Located {
            k: step.k?,
            position: step.position?,
            index: step.index?,
            binomial: binomial.clone()?,
        })
    };
    Some(match (step.kind, stepper.direction()) {
        (Kind::Table, _) => Detail::Table,
        (Kind::Pick, _) => Detail::Pick { round: step.round? },
        (Kind::Term, _) => Detail::Term { round: step.round?, cell: cell()?, sum: change(sum)? },
        (Kind::Accumulate, _) => Detail::Accumulate {
            round: step.round?,
            sum: sum?,
            combiner: combiner?,
            accumulator: change(accumulator)?,
        },
        (Kind::Combine, _) => {
            Detail::Combine { round: step.round?, radix: radix?, combiner: change(combiner)? }
        }
        (Kind::Remove, _) => Detail::Remove { round: step.round? },
        (Kind::Done, Direction::Encode) => Detail::Encoded {
            number: accumulator?,
            arrangements: combiner?,
            cost: Cost::new(&stepper.subject, step.combiner.as_deref()?),
        },
        (Kind::Fill, _) => Detail::Fill { number: quotient? },
        (Kind::Split, _) => Detail::Split {
            round: step.round?,
            number: change(quotient)?,
            radix: radix?,
            sum: sum?,
        },
        (Kind::Estimate, _) => Detail::Estimate { k: step.k?, sum: sum?, estimate: step.estimate? },
        (Kind::Verify, _) => {
            let (k, position) = (step.k?, step.position?);
            let next = next_binomial(step.binomial.as_deref()?, position.0, k);
            let bounds = [binomial?, write(&next.into())];
            Detail::Verify { k, sum: sum?, estimate: step.estimate?, position, bounds }
        }
        (Kind::Offset, _) => Detail::Offset { cell: cell()? },
        (Kind::Place, _) => Detail::Place { cell: cell()?, sum: change(sum)? },
        _ => Detail::Decoded { opening: opening(stepper) },
    })
}

fn opening(stepper: &Stepper) -> String {
    // A column can take up to four cells, when they are bytes.
    let cells = (0..=4 * OPENING_COLUMNS).map_while(|index| stepper.machine().cell(Index(index)));
    let symbols: Vec<_> = cells.map(|cell| cell.symbol).collect();
    glyph::excerpt(&stepper.subject.text(&symbols), OPENING_COLUMNS)
}

/// `C(n + 1, k)` from `C(n, k)`, for `n` from `k - 1` up.
fn next_binomial(binomial: &BigUint, n: usize, k: usize) -> BigUint {
    if n < k { BigUint::ONE } else { binomial * (n + 1) / (n + 1 - k) }
}
