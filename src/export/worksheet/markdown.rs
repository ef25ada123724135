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
        TextSpan::Typed(text) => escape(text),
        // Bare underscores would be markup.
        TextSpan::Blank(letters) => r"\_".repeat(*letters),
    };
    line.iter().map(span).collect()
}
