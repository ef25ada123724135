//! The colours that stand in for a terminal's own.

use ratatui::style::Color;

use crate::tui::{SKIPPED_INK, SKIPPED_PAPER};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Theme {
    #[default]
    Dark,
    Light,
}

/// Each colour on a dark and on a white page. The first two rows are the page and plain text.
const PALETTE: [(Color, u32, u32); 20] = [
    (Color::Reset, 0x14161c, 0xffffff),
    (Color::Reset, 0xdfe3ea, 0x1f2430),
    (Color::Black, 0x14161c, 0x1f2430),
    (Color::Red, 0xf2717a, 0xc62f3e),
    (Color::Green, 0x7fce7a, 0x1d7d3a),
    (Color::Yellow, 0xe8c060, 0x9a6700),
    (Color::Blue, 0x62a4f5, 0x1c62d0),
    (Color::Magenta, 0xcf8bf0, 0x8f3cc4),
    (Color::Cyan, 0x4cc9d0, 0x0a7c8a),
    (Color::Gray, 0x969eac, 0x666e7b),
    (Color::DarkGray, 0x69717f, 0x8a919d),
    (Color::LightRed, 0xffa07a, 0xc94b12),
    (Color::LightGreen, 0xc0e88a, 0x55800c),
    (Color::LightYellow, 0xf7e6a1, 0x827400),
    (Color::LightBlue, 0xa5c4ff, 0x5560e0),
    (Color::LightMagenta, 0xffa3d7, 0xc9308a),
    (Color::LightCyan, 0x9aeadb, 0x0b8366),
    (Color::White, 0xffffff, 0xffffff),
    // `player.css` names these two by their rows.
    (SKIPPED_INK, 0xffffff, 0x1f2430),
    (SKIPPED_PAPER, 0x2a5580, 0xb4d5f8),
];

/// The row of the grey that dim text is mixed with.
const GREY: usize = 9;

/// A colour, before the theme is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ink {
    row: usize,
    shade: Shade,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Shade {
    Full,
    /// A dim line or block, which is mixed with the page.
    Faded,
    /// Dim text. It is mixed with a grey that can be read, so that it keeps its contrast.
    Muted,
}

impl Ink {
    pub const PAGE: Self = Self { row: 0, shade: Shade::Full };
    pub const TEXT: Self = Self { row: 1, shade: Shade::Full };

    /// `None` for the terminal's default.
    pub fn named(colour: Color) -> Option<Self> {
        let row = PALETTE.iter().position(|entry| entry.0 == colour && colour != Color::Reset)?;
        Some(Self { row, shade: Shade::Full })
    }

    /// A terminal's 16 colours, in the order of their numbers.
    pub fn terminal() -> impl Iterator<Item = Self> {
        PALETTE.iter().filter_map(|entry| Self::named(entry.0)).take(16)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        let shades = [Shade::Full, Shade::Faded, Shade::Muted];
        (0..PALETTE.len()).flat_map(move |row| shades.map(|shade| Self { row, shade }))
    }

    /// Its name in a style sheet.
    pub fn class(self) -> String {
        let shade = match self.shade {
            Shade::Full => "ink",
            Shade::Faded => "dim",
            Shade::Muted => "muted",
        };
        format!("{shade}{}", self.row)
    }

    pub fn in_shade(self, shade: Shade) -> Self {
        Self { shade, ..self }
    }

    /// As `#rrggbb`. A dim colour is mixed here, so that shapes can overlap without showing it.
    pub fn hex(self, theme: Theme) -> String {
        let channels = |row: usize| match theme {
            Theme::Dark => PALETTE[row].1.to_be_bytes(),
            Theme::Light => PALETTE[row].2.to_be_bytes(),
        };
        let (percent, other_row) = match self.shade {
            Shade::Full => (100, self.row),
            Shade::Faded => (60, Self::PAGE.row),
            Shade::Muted if self.row == Self::TEXT.row => (0, GREY),
            Shade::Muted => (45, GREY),
        };
        let (ink, other) = (channels(self.row), channels(other_row));
        let mix =
            |i: usize| (u32::from(ink[i]) * percent + u32::from(other[i]) * (100 - percent)) / 100;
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
    fn every_hue_has_the_contrast_that_wcag_asks_of_text_even_when_dim() {
        let greys = [Color::Black, Color::DarkGray, Color::White].map(Ink::named);
        for theme in [Theme::Dark, Theme::Light] {
            let hues = Ink::terminal().filter(|&ink| !greys.contains(&Some(ink)));
            for ink in hues.chain([Ink::TEXT]).flat_map(|ink| [ink, ink.in_shade(Shade::Muted)]) {
                let [a, b] = [ink, Ink::PAGE].map(|ink| luminance(&ink.hex(theme)) + 0.05);
                assert!(a.max(b) / a.min(b) >= 4.5, "{}", ink.hex(theme));
            }
            let [a, b] = [SKIPPED_INK, SKIPPED_PAPER]
                .map(|colour| luminance(&Ink::named(colour).unwrap().hex(theme)) + 0.05);
            assert!(a.max(b) / a.min(b) >= 7.0);
        }
    }
}
