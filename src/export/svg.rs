//! A screen as SVG.

use std::fmt::Write;

use ratatui::{
    buffer::{Buffer, Cell},
    style::{Color, Modifier},
};

use crate::{
    text::width,
    tui::picture::{joined, rows},
};

/// One cell, in pixels. Monospace fonts are 0.6 of their size wide.
const CELL: (usize, usize) = (9, 20);
const FONT_SIZE: usize = 15;
const MARGIN: usize = 10;
const PAPER: &str = "#16181d";
const INK: &str = "#dcdfe4";
const FAINT_INK: &str = "#868d99";

pub fn svg(buffer: &Buffer) -> String {
    let width = usize::from(buffer.area.width) * CELL.0 + 2 * MARGIN;
    let height = usize::from(buffer.area.height) * CELL.1 + 2 * MARGIN;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, 'Noto Sans Mono CJK JP', monospace\" \
         font-size=\"{FONT_SIZE}\" xml:space=\"preserve\" style=\"white-space:pre\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{PAPER}\"/>\n"
    );
    for (y, row) in rows(buffer).enumerate() {
        // Only ASCII is sure to be one cell wide in any font, so all else is placed on its own.
        let together = |(_, a): &(usize, &Cell), (_, b): &(usize, &Cell)| {
            let (left, right) = (a.symbol(), b.symbol());
            let stretches = left == right && matches!(left, "─" | "━" | "█" | "░");
            a.style() == b.style() && (stretches || (left.is_ascii() && right.is_ascii()))
        };
        for run in row.chunk_by(together) {
            write_run(
                &mut svg,
                &joined(run),
                run[0].1,
                (MARGIN + run[0].0 * CELL.0, MARGIN + y * CELL.1),
            )
            .ok();
        }
    }
    svg + "</svg>\n"
}

fn write_run(
    svg: &mut String,
    text: &str,
    cell: &Cell,
    (x, y): (usize, usize),
) -> std::fmt::Result {
    let has = |modifier| cell.modifier.contains(modifier);
    let mut ink = match cell.fg {
        Color::Cyan => "#56c2d6",
        Color::Magenta => "#e58ae0",
        Color::Green => "#8fce7a",
        Color::Red => "#ff7f78",
        _ if has(Modifier::DIM) => FAINT_INK,
        _ => INK,
    };
    let length = width(text) * CELL.0;
    let block = format!(
        "x=\"{x}\" y=\"{}\" width=\"{length}\" height=\"{}\" fill=\"{ink}\"",
        y + 1,
        CELL.1 - 2
    );
    if has(Modifier::REVERSED) {
        writeln!(svg, "<rect {block}/>")?;
        ink = PAPER;
    }
    let first = text.chars().next().unwrap_or(' ');
    if let Some(path) = lines(first, (x, y), length) {
        let thickness = if first == '━' { 3 } else { 1 };
        return writeln!(svg, "<path d=\"{path}\" stroke=\"{ink}\" stroke-width=\"{thickness}\"/>");
    }
    if matches!(first, '█' | '░') {
        return writeln!(
            svg,
            "<rect {block} opacity=\"{}\"/>",
            if first == '█' { 1.0 } else { 0.35 }
        );
    }
    let words = text.trim_matches(' ');
    if words.is_empty() {
        return Ok(());
    }
    let x = x + (text.len() - text.trim_start_matches(' ').len()) * CELL.0;
    let length = width(words) * CELL.0;
    let place = match words.is_ascii() {
        true => format!("x=\"{x}\" textLength=\"{length}\""),
        false => format!("x=\"{}\" text-anchor=\"middle\"", x + length / 2),
    };
    let bold = if has(Modifier::BOLD) { " font-weight=\"bold\"" } else { "" };
    let underline = if has(Modifier::UNDERLINED) { " text-decoration=\"underline\"" } else { "" };
    let words = words.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    writeln!(
        svg,
        "<text {place} y=\"{}\" fill=\"{ink}\"{bold}{underline}>{words}</text>",
        y + FONT_SIZE
    )
}

/// Borders are drawn as lines, because their glyphs leave gaps between rows.
fn lines(glyph: char, (x, y): (usize, usize), length: usize) -> Option<String> {
    let (middle_x, middle_y) = (x + CELL.0 / 2, y + CELL.1 / 2);
    let arms = [
        ("─━┐┘┤┬┴┼", format!("M{x} {middle_y}.5H{}", middle_x + 1)),
        ("─━┌└├┬┴┼", format!("M{middle_x} {middle_y}.5H{}", x + length)),
        ("│└┘├┤┴┼", format!("M{middle_x}.5 {y}V{middle_y}")),
        ("│┌┐├┤┬┼", format!("M{middle_x}.5 {middle_y}V{}", y + CELL.1)),
    ];
    let path: String =
        arms.into_iter().filter(|(glyphs, _)| glyphs.contains(glyph)).map(|arm| arm.1).collect();
    (!path.is_empty()).then_some(path)
}
