//! A sheet as Markdown, to edit.

use super::document::{Block, Document, Line, Span};
use crate::export::markdown::{escape, table};

pub fn write(document: &Document) -> String {
    let mut blocks = vec![format!("# {}\n\n{}\n", document.title, line(&document.byline))];
    for section in &document.sections {
        blocks.push(format!("## {}\n", line(&section.heading)));
        blocks.extend(section.blocks.iter().map(block));
    }
    blocks.join("\n")
}

fn block(block: &Block) -> String {
    match block {
        Block::Paragraph(text) => line(text) + "\n",
        Block::Steps(steps) => {
            (1..).zip(steps).map(|(number, step)| format!("{number}. {}\n", line(step))).collect()
        }
        Block::Reference(rows) | Block::Working { rows, .. } => {
            table(&Vec::from_iter(rows.iter().map(|row| row.iter().map(line).collect())))
        }
    }
}

fn line(line: &Line) -> String {
    let span = |span: &Span| match span {
        Span::Words(text) | Span::Formula(text) => text.clone(),
        Span::Strong(text) => format!("**{text}**"),
        Span::Typed(text) => escape(text),
        // Bare underscores would be markup.
        Span::Blank(letters) => r"\_".repeat(*letters),
    };
    line.iter().map(span).collect()
}
