//! The colours that stand in for a terminal's own.

use ratatui::style::Color;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Theme {
    #[default]
    Dark,
    Light,
}

/// Each colour on a dark and on a white page. The first two rows are the page and plain text.
const PALETTE: [(Color, u32, u32); 18] = [
    (Color::Reset, 0x14161c, 0xffffff),
    (Color::Reset, 0xdfe3ea, 0x1f2430),
    (Color::Black, 0x14161c, 0x1f2430),
    (Color::Red, 0xf2717a, 0xc62f3e),
    (Color::Green, 0x7fce7a, 0x1d7d3a),
    (Color::Yellow, 0xe8c060, 0x9a6700),
    (Color::Blue, 0x62a4f5, 0x1c62d0),
    (Color::Magenta, 0xcf8bf0, 0x8f3cc4),
    (Color::Cyan, 0x4cc9d0, 0x0a7c8a),
    (Color::Gray, 0xb4bac6, 0x5d6572),
    (Color::DarkGray, 0x69717f, 0x8a919d),
    (Color::LightRed, 0xffa07a, 0xc94b12),
    (Color::LightGreen, 0xc0e88a, 0x55800c),
    (Color::LightYellow, 0xf7e6a1, 0x827400),
    (Color::LightBlue, 0xa5c4ff, 0x5560e0),
    (Color::LightMagenta, 0xffa3d7, 0xc9308a),
    (Color::LightCyan, 0x9aeadb, 0x0b8366),
    (Color::White, 0xffffff, 0xffffff),
];

/// How much of a dim colour is left. The rest is the page.
const DIM_PERCENT: u32 = 60;

/// A colour, before the theme is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ink {
    row: usize,
    dim: bool,
}

impl Ink {
    pub const PAGE: Self = Self { row: 0, dim: false };
    pub const TEXT: Self = Self { row: 1, dim: false };

    /// `None` for the terminal's default.
    pub fn named(colour: Color) -> Option<Self> {
        let row = PALETTE.iter().position(|entry| entry.0 == colour && colour != Color::Reset)?;
        Some(Self { row, dim: false })
    }

    /// A terminal's 16 colours, in the order of their numbers.
    pub fn terminal() -> impl Iterator<Item = Self> {
        PALETTE.iter().filter_map(|entry| Self::named(entry.0))
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..PALETTE.len()).flat_map(|row| [false, true].map(|dim| Self { row, dim }))
    }

    /// Its name in a style sheet.
    pub fn class(self) -> String {
        format!("{}{}", if self.dim { "dim" } else { "ink" }, self.row)
    }

    pub fn dimmed(self) -> Self {
        Self { dim: true, ..self }
    }

    /// As `#rrggbb`. A dim colour is mixed here, so that shapes can overlap without showing it.
    pub fn hex(self, theme: Theme) -> String {
        let channels = |row: usize| match theme {
            Theme::Dark => PALETTE[row].1.to_be_bytes(),
            Theme::Light => PALETTE[row].2.to_be_bytes(),
        };
        let (ink, page) = (channels(self.row), channels(Self::PAGE.row));
        let share = if self.dim { DIM_PERCENT } else { 100 };
        let mix = |i: usize| (u32::from(ink[i]) * share + u32::from(page[i]) * (100 - share)) / 100;
        format!("#{:02x}{:02x}{:02x}", mix(1), mix(2), mix(3))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Relative luminance, as WCAG defines it.
    fn luminance(hex: &str) -> f64 {
        let linear = |at: usize| {
            let value = f64::from(u8::from_str_radix(&hex[at..at + 2], 16).unwrap()) / 255.0;
            if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
        };
        0.2126 * linear(1) + 0.7152 * linear(3) + 0.0722 * linear(5)
    }

    #[test]
    fn every_hue_has_the_contrast_that_wcag_asks_of_text() {
        let greys = [Color::Black, Color::DarkGray, Color::White].map(Ink::named);
        for theme in [Theme::Dark, Theme::Light] {
            for ink in Ink::terminal().filter(|&ink| !greys.contains(&Some(ink))) {
                let [a, b] = [ink, Ink::PAGE].map(|ink| luminance(&ink.hex(theme)) + 0.05);
                assert!(a.max(b) / a.min(b) >= 4.5, "{}", ink.hex(theme));
            }
        }
    }
}
