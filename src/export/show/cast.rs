//! A terminal recording in asciicast v2: a header, and then one timed event on each line.

use std::time::Duration;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};
use serde_json::{Value, json};
use valli::Progress;

use super::Show;
use crate::{export::json::line, svg::Ink, text::Phrase, tui::picture};

const CLEAR_AND_HIDE_CURSOR: &str = "\x1b[2J\x1b[?25l";
const ERASE_ROW_AND_SHOW_CURSOR: &str = "\x1b[2K\x1b[?25h";
const WRAP_OFF: &str = "\x1b[?7l";
const WRAP_ON: &str = "\x1b[?7h";
const MODIFIERS: [(Modifier, u8); 5] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::UNDERLINED, 4),
    (Modifier::REVERSED, 7),
    (Modifier::CROSSED_OUT, 9),
];

pub fn write(show: &Show, progress: &Progress) -> Result<String, Phrase> {
    let mut cast = line(&header(show));
    let mut event = |time: Duration, kind, data: &str| {
        cast += &line(&json!([time.as_millis() as f64 / 1000.0, kind, data]));
    };
    let mut now = Duration::ZERO;
    let mut on_screen = Vec::new();
    show.film(progress, |frame| {
        let rows = rows(&frame.screen);
        let start = if now.is_zero() { CLEAR_AND_HIDE_CURSOR } else { "" };
        event(now, "o", &format!("{start}{}", redraw(&rows, &on_screen)));
        // After the frame, so that a player that pauses on markers has drawn it.
        if let Some(label) = &frame.new_symbol {
            event(now, "m", label);
        }
        on_screen = rows;
        now += frame.hold;
    })?;
    // The prompt goes under the picture, or in place of its last row if the terminal ends there.
    // A line feed would scroll the title away.
    let under = show.size.height + 1;
    event(now, "o", &format!("\x1b[{under};1H{ERASE_ROW_AND_SHOW_CURSOR}"));
    Ok(cast)
}

/// Clips in a terminal that is too small. There the rows past the bottom all land on the last one,
/// so we draw upwards, and the row that belongs there comes after them.
fn redraw(rows: &[String], on_screen: &[String]) -> String {
    let drawn = rows.iter().rev().skip_while(|&row| on_screen.contains(row));
    // Wrapping comes back at once, since the playing may be stopped at any frame.
    format!("{WRAP_OFF}{}{WRAP_ON}", drawn.map(String::as_str).collect::<String>())
}

fn header(show: &Show) -> Value {
    let theme = show.theme.unwrap_or_default();
    let palette: Vec<_> = Ink::terminal().map(|ink| ink.hex(theme)).collect();
    json!({
        "version": 2,
        "width": show.size.width,
        "height": show.size.height,
        "title": show.title(),
        "env": {"TERM": "xterm-256color"},
        "theme": {"fg": Ink::TEXT.hex(theme), "bg": Ink::PAGE.hex(theme), "palette": palette.join(":")},
    })
}

/// For each row, what a terminal needs to go there and draw it.
fn rows(screen: &Buffer) -> Vec<String> {
    let row = |(number, cells): (usize, Vec<(usize, &Cell)>)| {
        let mut row = format!("\x1b[{number};1H");
        for run in cells.chunk_by(|a, b| a.1.style() == b.1.style()) {
            row += &style(run[0].1);
            row += &picture::joined(run);
        }
        row + "\x1b[m"
    };
    (1..).zip(picture::rows(screen)).map(row).collect()
}

fn style(cell: &Cell) -> String {
    let colour = |colour, first_code: u8| {
        if let Color::Indexed(number) = colour {
            return Some(format!("{};5;{number}", first_code + 8));
        }
        let number = Ink::terminal().position(|ink| Some(ink) == Ink::named(colour))? as u8;
        // The codes of the eight bright colours are 60 above those of the plain ones.
        Some((first_code + number % 8 + number / 8 * 60).to_string())
    };
    let modifiers = MODIFIERS.iter().filter(|entry| cell.modifier.contains(entry.0));
    let codes = modifiers
        .map(|entry| entry.1.to_string())
        .chain(colour(cell.fg, 30))
        .chain(colour(cell.bg, 40));
    format!("\x1b[0{}m", codes.map(|code| format!(";{code}")).collect::<String>())
}
