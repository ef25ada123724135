//! What is on a sheet, apart from how Markdown or HTML writes it.

use crate::text::width;

pub struct Document {
    pub title: String,
    /// The level, the seed, and the lines for a name and a student number.
    pub byline: RichText,
    pub sections: Vec<Section>,
}

/// It is kept on one page.
pub struct Section {
    pub heading: RichText,
    pub blocks: Vec<DocumentBlock>,
}

pub enum DocumentBlock {
    Paragraph(RichText),
    Steps(Vec<RichText>),
    /// A table to look things up in. The first row is its head.
    Reference(Vec<Vec<RichText>>),
    /// A table to fill in, with the width that each column needs in the key.
    Working {
        rows: Vec<Vec<RichText>>,
        widths: Vec<usize>,
    },
}

pub type RichText = Vec<TextSpan>;

#[derive(Clone)]
pub enum TextSpan {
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
pub fn line(marked: &str) -> RichText {
    let mut spans = Vec::new();
    for (i, part) in marked.split("**").enumerate() {
        for (j, text) in part.split('$').enumerate() {
            spans.push(match (i % 2, j % 2) {
                (0, 0) => TextSpan::Words(text.into()),
                (0, _) => TextSpan::Formula(text.into()),
                _ => TextSpan::Strong(text.into()),
            });
        }
    }
    spans
}

/// Our own paragraphs, parted by empty lines. One that starts with `- ` is a list of steps.
pub fn prose(marked: &str) -> Vec<DocumentBlock> {
    let block = |text: &str| match text.strip_prefix("- ") {
        Some(steps) => DocumentBlock::Steps(steps.split("\n- ").map(line).collect()),
        None => DocumentBlock::Paragraph(line(text)),
    };
    marked.split("\n\n").map(block).collect()
}

pub fn line_width(line: &RichText) -> usize {
    let span = |span: &TextSpan| match span {
        TextSpan::Words(text)
        | TextSpan::Strong(text)
        | TextSpan::Formula(text)
        | TextSpan::Typed(text) => width(text),
        TextSpan::Blank(letters) => *letters,
    };
    line.iter().map(span).sum()
}
