//! A sheet as Markdown, to edit.

use super::document::{Document, DocumentBlock, RichText, TextSpan};
use crate::export::markdown::{escape, table};

pub fn write(document: &Document) -> String {
    let mut blocks = vec![format!("# {}\n\n{}\n", document.title, line(&document.byline))];
    for section in &document.sections {
        blocks.push(format!("## {}\n", line(&section.heading)));
        blocks.extend(section.blocks.iter().map(block));
    }
    blocks.join("\n")
}

fn block(block: &DocumentBlock) -> String {
    match block {
        DocumentBlock::Paragraph(text) => line(text) + "\n",
        DocumentBlock::Steps(steps) => {
            (1..).zip(steps).map(|(number, step)| format!("{number}. {}\n", line(step))).collect()
        }
        DocumentBlock::Reference(rows) | DocumentBlock::Working { rows, .. } => {
            table(&Vec::from_iter(rows.iter().map(|row| row.iter().map(line).collect())))
        }
    }
}

fn line(line: &RichText) -> String {
    let span = |span: &TextSpan| match span {
        TextSpan::Words(text) | TextSpan::Formula(text) => text.clone(),
        TextSpan::Strong(text) => format!("**{text}**"),
        TextSpan::Typed(text) => from_the_left(&escape(text)),
        // Bare underscores would be markup.
        TextSpan::Blank(letters) => r"\_".repeat(*letters),
    };
    line.iter().map(span).collect()
}

/// Cells count from the left, in Hebrew and Arabic too. A left-to-right mark after each such letter
/// stops it from changing places with the letters and numbers that follow.
fn from_the_left(text: &str) -> String {
    let mut marked = String::new();
    for c in text.chars() {
        marked.push(c);
        // These are the ranges that Unicode sets aside for scripts that run from right to left.
        if matches!(u32::from(c), 0x590..=0x8ff | 0xfb1d..=0xfdff | 0xfe70..=0xfefe | 0x10800..=0x10fff | 0x1e800..=0x1efff)
        {
            marked += "&lrm;";
        }
    }
    marked
}
