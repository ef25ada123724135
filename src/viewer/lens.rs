//! The ways to look at a step, and which of them `auto` chooses.

use valli::Kind;

use crate::{explain::Facts, subject::Direction};

/// A message up to this long opens on its place in the list of arrangements.
const LISTABLE: usize = 40;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Lens {
    #[default]
    Ledger,
    // Its tab says Why. A doc comment here would make clap list every lens on a line of its own.
    Auto,
    Code,
    Ways,
    Digits,
    Pascal,
    Neighbours,
    Sizes,
    Odds,
}

impl Lens {
    pub const ALL: [Self; 9] = [
        Self::Ledger,
        Self::Auto,
        Self::Code,
        Self::Ways,
        Self::Digits,
        Self::Pascal,
        Self::Neighbours,
        Self::Sizes,
        Self::Odds,
    ];

    /// All that stepping needs.
    pub const FIRST: [Self; 3] = [Self::Ledger, Self::Auto, Self::Code];

    pub fn name(self) -> [&'static str; 2] {
        match self {
            Self::Ledger => ["Ledger", "計算"],
            Self::Auto => ["Why", "理由"],
            Self::Ways => ["Ways", "置き方"],
            Self::Digits => ["Digits", "桁"],
            Self::Pascal => ["Pascal", "パスカル"],
            Self::Code => ["Code", "コード"],
            Self::Neighbours => ["Neighbours", "前後"],
            Self::Sizes => ["Sizes", "サイズ"],
            Self::Odds => ["Odds", "確率"],
        }
    }

    /// The picture that explains a step. Each holds for a run of steps, so the pane does not flicker.
    pub fn for_step(facts: &Facts) -> Self {
        match facts.step.kind {
            _ if facts.round.is_none() => Self::Sizes,
            Kind::Table if facts.subject.len <= LISTABLE => Self::Neighbours,
            Kind::Pick | Kind::Term | Kind::Remove | Kind::Offset | Kind::Place => Self::Ways,
            Kind::Estimate | Kind::Verify => Self::Pascal,
            Kind::Done => Self::Sizes,
            _ => Self::Digits,
        }
    }

    /// With several panes, each lens keeps its own.
    pub fn in_panes(direction: Direction) -> [Self; 5] {
        match direction {
            Direction::Encode => {
                [Self::Ways, Self::Digits, Self::Pascal, Self::Neighbours, Self::Sizes]
            }
            Direction::Decode => {
                [Self::Ways, Self::Pascal, Self::Digits, Self::Neighbours, Self::Sizes]
            }
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum MessageView {
    /// Every cell, with its index and position
    #[default]
    Cells,
    /// Only the free cells, closed up
    Shrunk,
    /// The text as text
    Page,
}

impl MessageView {
    pub const ALL: [Self; 3] = [Self::Cells, Self::Shrunk, Self::Page];

    pub fn name(self) -> [&'static str; 2] {
        match self {
            Self::Cells => ["cells", "セル"],
            Self::Shrunk => ["shrunk", "詰める"],
            Self::Page => ["page", "ページ"],
        }
    }

    pub fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % Self::ALL.len()]
    }
}
