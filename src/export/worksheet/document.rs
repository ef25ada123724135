//! What is on a sheet, apart from how Markdown or HTML writes it.

use crate::text::width;

pub struct Document {
    pub title: String,
    /// The level, the seed, and the lines for a name and a student number.
    pub byline: Line,
    pub sections: Vec<Section>,
}

/// It is kept on one page.
pub struct Section {
    pub heading: Line,
    pub blocks: Vec<Block>,
}

pub enum Block {
    Paragraph(Line),
    Steps(Vec<Line>),
    /// A table to look things up in. The first row is its head.
    Reference(Vec<Vec<Line>>),
    /// A table to fill in, with the width that each column needs in the key.
    Working {
        rows: Vec<Vec<Line>>,
        widths: Vec<usize>,
    },
}

pub type Line = Vec<Span>;

#[derive(Clone)]
pub enum Span {
    Words(String),
    Strong(String),
    /// It is kept on one line.
    Formula(String),
    /// The user's text, which must never be taken for markup.
    Typed(String),
    /// A line to write on, so many letters long.
    Blank(usize),
}

/// Our own words, with `**` around what is strong and `$` around a formula.
pub fn line(marked: &str) -> Line {
    let mut spans = Vec::new();
    for (i, part) in marked.split("**").enumerate() {
        for (j, text) in part.split('$').enumerate() {
            spans.push(match (i % 2, j % 2) {
                (0, 0) => Span::Words(text.into()),
                (0, _) => Span::Formula(text.into()),
                _ => Span::Strong(text.into()),
            });
        }
    }
    spans
}

/// Our own paragraphs, parted by empty lines. One that starts with `- ` is a list of steps.
pub fn prose(marked: &str) -> Vec<Block> {
    let block = |text: &str| match text.strip_prefix("- ") {
        Some(steps) => Block::Steps(steps.split("\n- ").map(line).collect()),
        None => Block::Paragraph(line(text)),
    };
    marked.split("\n\n").map(block).collect()
}

pub fn line_width(line: &Line) -> usize {
    let span = |span: &Span| match span {
        Span::Words(text) | Span::Strong(text) | Span::Formula(text) | Span::Typed(text) => {
            width(text)
        }
        Span::Blank(letters) => *letters,
    };
    line.iter().map(span).sum()
}
