//! A sheet as one HTML file, to print.

use super::document::{Document, DocumentBlock, RichText, TextSpan};
use crate::{
    export::html::{escape, page},
    text::Lang,
};

const STYLE: &str = include_str!("../../../assets/pages/worksheet.css");
/// A cell's room beside its entry, in letters.
const PADDING: usize = 2;
/// A hand needs this much even for one digit.
const NARROWEST: usize = 3;

pub fn write(document: &Document, lang: Lang) -> String {
    let mut body = format!("<h1>{}</h1>\n", escape(&document.title));
    body += &element("p", &document.byline);
    for section in &document.sections {
        let blocks: String = section.blocks.iter().map(block).collect();
        body += &format!("\n<section>\n{}\n{blocks}</section>\n", element("h2", &section.heading));
    }
    page(lang, &document.title, STYLE, &body)
}

fn block(block: &DocumentBlock) -> String {
    match block {
        DocumentBlock::Paragraph(text) => element("p", text) + "\n",
        DocumentBlock::Steps(steps) => format!("<ol>{}</ol>\n", elements("li", steps)),
        DocumentBlock::Reference(rows) => table("reference", "", rows),
        DocumentBlock::Working { rows, widths } => table("working", &columns(widths), rows),
    }
}

/// An empty cell has nothing to size it, so each column takes its share of the key's width.
fn columns(widths: &[usize]) -> String {
    let rooms = widths.iter().map(|&width| (width.max(NARROWEST) + PADDING) as f64);
    let total: f64 = rooms.clone().sum();
    rooms.map(|room| format!(r#"<col style="width:{:.1}%">"#, 100.0 * room / total)).collect()
}

fn table(class: &str, columns: &str, rows: &[Vec<RichText>]) -> String {
    let mut table = format!("<table class=\"{class}\">{columns}\n");
    for (number, row) in rows.iter().enumerate() {
        table += &format!("<tr>{}</tr>\n", elements(if number == 0 { "th" } else { "td" }, row));
    }
    table + "</table>\n"
}

fn elements(tag: &str, lines: &[RichText]) -> String {
    lines.iter().map(|line| element(tag, line)).collect()
}

fn element(tag: &str, line: &RichText) -> String {
    let span = |span: &TextSpan| match span {
        TextSpan::Words(text) => escape(text),
        TextSpan::Strong(text) => format!("<strong>{}</strong>", escape(text)),
        TextSpan::Formula(text) => format!(r#"<span class="formula">{}</span>"#, escape(text)),
        // Cells count from the left, in Hebrew and Arabic too.
        TextSpan::Typed(text) => format!(r#"<bdo dir="ltr">{}</bdo>"#, escape(text)),
        TextSpan::Blank(letters) => {
            format!(r#"<span class="blank" style="width:{letters}ch"></span>"#)
        }
    };
    format!("<{tag}>{}</{tag}>", line.iter().map(span).collect::<String>())
}
