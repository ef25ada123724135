//! Styles, from the terminal's own palette. Yellow, white and black are left out, since each
//! vanishes on some background. Every meaning also has a mark, so none rests on colour.

use ratatui::style::{Color, Style};

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().bold();
pub const FAINT: Style = Style::new().dim();
/// Keys, titles, and the symbol being coded.
pub const ACCENT: Style = Style::new().fg(Color::Cyan).bold();
pub const BADGE: Style = ACCENT.reversed();
/// The value that this step changed.
pub const CHANGED: Style = Style::new().fg(Color::Magenta).bold();
/// The cell or entry in hand.
pub const CURRENT: Style = CHANGED.reversed();
pub const DONE: Style = Style::new().fg(Color::Green);
/// Skipped cells, breakpoints and mistakes.
pub const ALERT: Style = Style::new().fg(Color::Red).bold();
pub const SKIPPED: Style = ALERT.underlined();
pub const SELECTED: Style = Style::new().reversed();
