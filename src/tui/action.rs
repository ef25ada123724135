use valli::{Index, Symbol};

/// Everything that a key or the mouse can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Step(Way),
    Symbol(Way),
    /// To the first or the last step.
    End(Way),
    /// To the nearest breakpoint.
    Continue(Way),
    Seek(usize),
    GoToIndex(Index),
    GoToSymbol(Symbol),
    PlayPause,
    Speed(Way),
    /// On this line of the pseudocode, or on the current one.
    Breakpoint(Option<usize>),
    /// From encode to decode, or the other way.
    Turn,
    SwitchUnit,
    /// To the arrangement this far along the list.
    Neighbour(isize),
    EndOfList(Way),
    Scroll(Region, Way),
    Page(Way),
    /// Brings a cell into view.
    Show(Index),
    CycleLens(Way),
    ShowLens(Lens),
    Predict,
    Language,
    AskStep,
    AskFind,
    AskMessage,
    AskFile,
    FullValues,
    Help,
    /// A row of the open dialog.
    Choose(usize),
    Cancel,
    /// Takes the mouse, or leaves it to the terminal.
    Mouse,
    Repaint,
    Suspend,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    Back,
    On,
}

impl Way {
    /// `from`, moved by `distance` but kept within `0..=last`.
    pub fn moved(self, from: usize, distance: usize, last: usize) -> usize {
        match self {
            Self::Back => from.saturating_sub(distance),
            Self::On => from.saturating_add(distance),
        }
        .min(last)
    }
}

/// A part of the screen that scrolls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Message,
    Table,
    Lens,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Lens {
    Code,
    Pascal,
    Digits,
    Neighbours,
    Sizes,
}

impl Lens {
    pub const ALL: [Self; 5] =
        [Self::Code, Self::Pascal, Self::Digits, Self::Neighbours, Self::Sizes];

    pub fn name(self) -> [&'static str; 2] {
        match self {
            Self::Code => ["Code", "コード"],
            Self::Pascal => ["Pascal", "パスカル"],
            Self::Digits => ["Digits", "桁"],
            Self::Neighbours => ["Neighbours", "前後"],
            Self::Sizes => ["Sizes", "サイズ"],
        }
    }

    /// The lenses that take turns. Beside others, the pseudocode has a pane of its own.
    pub fn cycle(panes: usize) -> &'static [Self] {
        &Self::ALL[usize::from(panes > 1)..]
    }

    /// This lens and those after it, round and round.
    pub fn onwards(self, panes: usize) -> impl Iterator<Item = Self> {
        let cycle = Self::cycle(panes);
        cycle.iter().copied().cycle().skip(cycle.iter().position(|&lens| lens == self).unwrap_or(0))
    }
}
