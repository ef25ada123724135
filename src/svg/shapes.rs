//! Lines, blocks, braille and marks as SVG paths. A font's own leave gaps between the cells.

use super::{CELL_HEIGHT, CELL_WIDTH};

const WIDTH: f32 = CELL_WIDTH as f32;
const HEIGHT: f32 = CELL_HEIGHT as f32;

/// How a path is painted, in the order of painting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Brush {
    Paper,
    /// Filled, with this many quarters of the ink.
    Block(u8),
    Line,
    HeavyLine,
    Dots,
    Mark,
}

impl Brush {
    /// The SVG attributes that paint with `colour`.
    pub fn attributes(self, colour: &str) -> Vec<(&'static str, String)> {
        let owned = |attributes: &[(&'static str, &str)]| {
            Vec::from_iter(attributes.iter().map(|&(name, value)| (name, value.to_owned())))
        };
        // Crisp edges keep seams away when the picture is scaled.
        let (fill, crisp) = (("fill", colour), ("shape-rendering", "crispEdges"));
        let stroke = |width, end| {
            owned(&[
                ("fill", "none"),
                ("stroke", colour),
                ("stroke-width", width),
                ("stroke-linecap", end),
            ])
        };
        match self {
            Self::Paper | Self::Block(4) => owned(&[fill, crisp]),
            Self::Block(quarters) => {
                owned(&[fill, crisp, ("opacity", &(f32::from(quarters) / 4.0).to_string())])
            }
            Self::Line => stroke("1", "square"),
            Self::HeavyLine => stroke("3", "square"),
            Self::Dots => stroke("3", "round"),
            Self::Mark => owned(&[fill]),
        }
    }
}

/// Only its `M` commands are absolute, so that the player can move it.
pub type Path = (Brush, String);

/// A stretch of cells in one row: its top left corner in pixels, and how many cells it has.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub x: f32,
    pub y: f32,
    pub cells: usize,
}

impl Stretch {
    fn width(self) -> f32 {
        self.cells as f32 * WIDTH
    }

    fn each_cell(self) -> impl Iterator<Item = Self> {
        (0..self.cells).map(move |i| Self { x: self.x + i as f32 * WIDTH, cells: 1, ..self })
    }

    /// A rectangle whose edges are given in eighths of the span.
    fn part(self, [left, top, right, bottom]: [u8; 4]) -> String {
        let across = |eighths: u8| self.width() * f32::from(eighths) / 8.0;
        let down = |eighths: u8| HEIGHT * f32::from(eighths) / 8.0;
        let (width, height) = (across(right - left), down(bottom - top));
        format!("M{} {}h{width}v{height}h-{width}z", self.x + across(left), self.y + down(top))
    }

    pub fn paper(self) -> Path {
        (Brush::Paper, self.part([0, 0, 8, 8]))
    }

    pub fn underline(self) -> Path {
        (Brush::Line, format!("M{} {}h{}", self.x + 0.5, self.y + 17.5, self.width() - 1.0))
    }

    /// Through the middle of the small letters.
    pub fn strike(self) -> Path {
        (Brush::Line, format!("M{} {}h{}", self.x, self.y + 10.5, self.width()))
    }
}

pub fn is_drawn(glyph: char) -> bool {
    matches!(glyph, '─'..='╏' | '╭'..='╰' | '╴'..='▟' | '\u{2800}'..='\u{28ff}')
        || mark(glyph).is_some()
}

/// The paths that fill `span` with `glyph`.
pub fn draw(glyph: char, span: Stretch) -> Vec<Path> {
    let stretches = matches!(glyph, '─' | '━' | '▀'..='█' | '░'..='▔');
    if span.cells > 1 && !stretches {
        return span.each_cell().flat_map(|cell| draw(glyph, cell)).collect();
    }
    let from_centre = |path| format!("M{} {}{path}", span.x + 4.5, span.y + 10.5);
    match glyph {
        '▀'..='▟' => block(glyph, span),
        '\u{2800}'..='\u{28ff}' => braille(glyph, span),
        '┄'..='┋' | '╌'..='╏' => dashes(glyph, span),
        '╭' => vec![(Brush::Line, from_centre("m4.5 0q-4.5 0-4.5 4.5v5"))],
        '╮' => vec![(Brush::Line, from_centre("m-4.5 0q4.5 0 4.5 4.5v5"))],
        '╯' => vec![(Brush::Line, from_centre("m-4.5 0q4.5 0 4.5-4.5v-5.5"))],
        '╰' => vec![(Brush::Line, from_centre("m4.5 0q-4.5 0-4.5-4.5v-5.5"))],
        '─'..='╿' => lines(glyph, span),
        _ => Vec::from_iter(mark(glyph).map(|path| (Brush::Mark, from_centre(path)))),
    }
}

/// These are drawn because some systems would show an emoji, or a glyph wider than its cell.
fn mark(glyph: char) -> Option<&'static str> {
    Some(match glyph {
        '▲' => "m0-4.5l4.5 8h-9z",
        '▼' => "m0 4l4.5-8h-9z",
        '▶' => "m4.5-.5l-8 4.5v-9z",
        '◀' => "m-4.5-.5l8 4.5v-9z",
        '■' => "m-4-4.5h8v8h-8z",
        '□' => "m-4-4.5h8v8h-8zm1 1v6h6v-6z",
        '○' => "m-4-.5a4 4 0 0 0 8 0a4 4 0 0 0-8 0m1 0a3 3 0 0 1 6 0a3 3 0 0 1-6 0",
        '●' => "m-4-.5a4 4 0 0 0 8 0a4 4 0 0 0-8 0",
        _ => return None,
    })
}

/// The characters with an arm to the left, right, top and bottom of their cell.
const ARMS: [(Brush, [&str; 4]); 2] = [
    (
        Brush::Line,
        [
            "─┐┒┘┚┤┦┧┨┬┮┰┲┴┶┸┺┼┾╀╁╂╄╆╊╴╼",
            "─┌┎└┖├┞┟┠┬┭┰┱┴┵┸┹┼┽╀╁╂╃╅╉╶╾",
            "│└┕┘┙├┝┟┢┤┥┧┪┴┵┶┷┼┽┾┿╁╅╆╈╵╽",
            "│┌┍┐┑├┝┞┡┤┥┦┩┬┭┮┯┼┽┾┿╀╃╄╇╷╿",
        ],
    ),
    (
        Brush::HeavyLine,
        [
            "━┑┓┙┛┥┩┪┫┭┯┱┳┵┷┹┻┽┿╃╅╇╈╉╋╸╾",
            "━┍┏┕┗┝┡┢┣┮┯┲┳┶┷┺┻┾┿╄╆╇╈╊╋╺╼",
            "┃┖┗┚┛┞┠┡┣┦┨┩┫┸┹┺┻╀╂╃╄╇╉╊╋╹╿",
            "┃┎┏┒┓┟┠┢┣┧┨┪┫┰┱┲┳╁╂╅╆╈╉╊╋╻╽",
        ],
    ),
];

fn lines(glyph: char, span: Stretch) -> Vec<Path> {
    let (x, y) = (span.x + 4.5, span.y + 10.5);
    let mut paths = Vec::new();
    for (brush, arms) in ARMS {
        let [left, right, up, down] = arms.map(|glyphs| glyphs.contains(glyph));
        // A square end reaches past its point, by half of the line's width.
        let inset = if brush == Brush::HeavyLine { 1.5 } else { 0.5 };
        if left || right {
            let from = if left { span.x + inset } else { x };
            let to = if right { span.x + span.width() - inset } else { x };
            paths.push((brush, format!("M{from} {y}h{}", to - from)));
        }
        if up || down {
            let from = if up { span.y + inset } else { y };
            let to = if down { span.y + HEIGHT - inset } else { y };
            paths.push((brush, format!("M{x} {from}v{}", to - from)));
        }
    }
    paths
}

fn dashes(glyph: char, Stretch { x, y, .. }: Stretch) -> Vec<Path> {
    let across = |path| format!("M{x} {}{path}", y + 10.5);
    let down = |path| format!("M{} {y}{path}", x + 4.5);
    vec![match glyph {
        '╌' => (Brush::Line, across("m1 0h2m2.5 0h2")),
        '┄' | '┈' => (Brush::Line, across("m1 0h.5m2.5 0h.5m2.5 0h.5")),
        '╍' | '┅' | '┉' => (Brush::HeavyLine, across("m3 0h3")),
        '╎' => (Brush::Line, down("m0 2.5v5m0 5v5")),
        '┆' | '┊' => (Brush::Line, down("m0 1.5v2m0 3v2m0 3v2m0 3v2")),
        _ => (Brush::HeavyLine, down("m0 3v4m0 6v4")),
    }]
}

/// Each quarter of a cell, and the characters that fill it.
const QUADRANTS: [([u8; 4], &str); 4] = [
    ([0, 0, 4, 4], "▘▙▚▛▜"),
    ([4, 0, 8, 4], "▛▜▝▞▟"),
    ([0, 4, 4, 8], "▖▙▛▞▟"),
    ([4, 4, 8, 8], "▗▙▚▜▟"),
];

fn block(glyph: char, span: Stretch) -> Vec<Path> {
    let after = |first: char| (u32::from(glyph) - u32::from(first)) as u8;
    let solid = |edges| (Brush::Block(4), span.part(edges));
    match glyph {
        '▀' => vec![solid([0, 0, 8, 4])],
        '▁'..='█' => vec![solid([0, 7 - after('▁'), 8, 8])],
        '▉'..='▏' => vec![solid([0, 0, 7 - after('▉'), 8])],
        '▐' => vec![solid([4, 0, 8, 8])],
        '░'..='▓' => vec![(Brush::Block(1 + after('░')), span.part([0, 0, 8, 8]))],
        '▔' => vec![solid([0, 0, 8, 1])],
        '▕' => vec![solid([7, 0, 8, 8])],
        _ => QUADRANTS
            .iter()
            .filter(|part| part.1.contains(glyph))
            .map(|part| solid(part.0))
            .collect(),
    }
}

/// The column and row of the dot that each bit of a braille character raises.
const DOTS: [(u8, u8); 8] = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];

fn braille(glyph: char, span: Stretch) -> Vec<Path> {
    let raised = DOTS.iter().enumerate().filter(|(bit, _)| u32::from(glyph) >> bit & 1 == 1);
    let dot = |(_, &(column, row)): (usize, &(u8, u8))| {
        let (x, y) = (span.x + 2.0 + 4.5 * f32::from(column), span.y + 2.5 + 5.0 * f32::from(row));
        (Brush::Dots, format!("M{x} {y}h.1"))
    };
    raised.map(dot).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn path(glyph: char, cells: usize) -> String {
        draw(glyph, Stretch { x: 0.0, y: 0.0, cells }).into_iter().map(|path| path.1).collect()
    }

    #[test]
    fn blocks_and_lines_fill_their_cells() {
        assert_eq!(path('█', 2), "M0 0h18v20h-18z");
        assert_eq!(path('▂', 1), "M0 15h9v5h-9z");
        assert_eq!(path('▌', 2), "M0 0h4.5v20h-4.5zM9 0h4.5v20h-4.5z");
        assert_eq!(path('─', 3), "M0.5 10.5h26");
        assert_eq!(path('├', 1), "M4.5 10.5h4M4.5 0.5v19");
        assert_eq!(path('⢁', 1), "M2 2.5h.1M6.5 17.5h.1");
    }

    #[test]
    fn no_character_that_we_draw_vanishes() {
        let blank: String =
            ('\0'..='\u{ffff}').filter(|&c| is_drawn(c) && path(c, 1).is_empty()).collect();
        assert_eq!(blank, "\u{2800}");
    }
}
