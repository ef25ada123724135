//! What a card of the tour, or a question of the quiz, shows beside its words. It is plain data, so
//! a terminal can draw it and a page can write it as HTML that a screen reader can follow.

use valli::Symbol;

use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct Exhibit {
    pub title: String,
    pub body: Body,
    /// It is there to look things up in, so an answer may stand in it unmarked.
    pub is_reference: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Body {
    Cells(Vec<WordCell>),
    Table(Tabulation),
    /// Lines of working.
    Lines(Vec<String>),
}

/// One cell of the word on a card.
#[derive(Clone, Debug, PartialEq)]
pub struct WordCell {
    /// Its text is empty until a decode has placed a letter here.
    pub letter: Item,
    /// An earlier letter has it, so it has no position.
    pub is_taken: bool,
    pub position: Option<usize>,
    pub k: Option<usize>,
}

/// Each column has a head, and each row is named by its first item. A row may stop short.
#[derive(Clone, Debug, PartialEq)]
pub struct Tabulation {
    pub heads: Vec<Item>,
    pub rows: Vec<Vec<Item>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Item {
    pub text: String,
    /// The symbol that the text stands for, if it is one.
    pub symbol: Option<Symbol>,
    pub emphasis: Emphasis,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Emphasis {
    #[default]
    Plain,
    Faint,
    /// Part of the column or the block that the words speak of.
    Lit,
    /// The word's own, or what has just been found.
    Chosen,
    /// What the question asks for. Its text is a question mark.
    Asked,
}

impl Emphasis {
    /// For a reader who cannot see it.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a page is read aloud"))]
    pub fn meaning(self) -> Option<Text> {
        match self {
            Self::Plain | Self::Faint => None,
            Self::Lit => Some(["in use", "注目"]),
            Self::Chosen => Some(["this one", "これ"]),
            Self::Asked => Some(["to be found", "求める値"]),
        }
    }
}

impl Exhibit {
    pub fn new(title: impl Into<String>, body: Body) -> Self {
        Self { title: title.into(), body, is_reference: false }
    }

    pub fn table(title: impl Into<String>, heads: Vec<Item>, rows: Vec<Vec<Item>>) -> Self {
        Self::new(title, Body::Table(Tabulation { heads, rows }))
    }

    pub fn for_reference(self) -> Self {
        Self { is_reference: true, ..self }
    }
}

impl Item {
    pub fn new(text: impl ToString) -> Self {
        Self { text: text.to_string(), ..Self::default() }
    }

    pub fn asked() -> Self {
        Self::new("?").with(Emphasis::Asked)
    }

    pub fn with(self, emphasis: Emphasis) -> Self {
        Self { emphasis, ..self }
    }

    pub fn with_if(self, is_so: bool, emphasis: Emphasis) -> Self {
        if is_so { self.with(emphasis) } else { self }
    }
}
