//! Where the panels go. At 80×24:
//!
//! ```text
//!  header
//! ┌ message ─────────────────┐  4 rows, and more of them on a tall screen
//! └──────────────────────────┘
//! ┌ table ─┬ lens ───────────┐  7 rows; two lenses on a wide screen, four if it is also tall
//! ├ values ┴─────────────────┤  2 rows
//! └──────────────────────────┘
//!  narration                    3 rows
//!  timeline
//!  footer
//! ```
//!
//! A smaller screen loses the table, then the lens, the narration and the timeline.

use ratatui::layout::{Constraint, Layout as Split, Margin, Rect, Size, Spacing};

pub const SMALLEST: Size = Size::new(50, 12);
/// A band of cells has four rows, and a blank one divides it from the next.
pub const BAND_ROWS: u16 = 5;
const VALUES_ROWS: u16 = 4;
/// Without the bottom border, which is shared.
const LENS_ROWS: u16 = 8;
const LENS_COLUMNS: u16 = 54;

pub struct Layout {
    pub header: Rect,
    pub message: Rect,
    pub table: Option<Rect>,
    pub lenses: Vec<Rect>,
    pub values: Rect,
    pub narration: Rect,
    pub timeline: Rect,
    pub footer: Rect,
}

impl Layout {
    /// `bands` would show the whole message, and `table_columns` the whole table.
    pub fn new(screen: Rect, bands: usize, table_columns: u16) -> Self {
        let mut spare = screen.height.saturating_sub(SMALLEST.height);
        let mut take = |rows: u16, at_least: u16| {
            let taken = if spare >= at_least { rows.min(spare) } else { 0 };
            spare -= taken;
            taken
        };
        let timeline = take(1, 1);
        let narration = take(240u16.div_ceil(screen.width.max(1)).max(3), 2);
        let lens = take(LENS_ROWS, 5);
        let extra = take(u16::MAX, 0);
        let more_bands = (bands.saturating_sub(1))
            .min(usize::from((extra / 2 + 3).min(extra) / BAND_ROWS))
            as u16;
        let message = BAND_ROWS * (1 + more_bands) + 1;
        let rest = extra - BAND_ROWS * more_bands;
        let (middle, narration) =
            if lens > 0 { (lens + rest, narration) } else { (0, narration + rest) };

        let rows = [1, message, middle, VALUES_ROWS, narration, timeline, 1];
        let [header, message, middle, values, narration, timeline, footer] =
            Split::vertical(rows.map(Constraint::Length)).areas(screen);
        let (table, lenses) = match middle.height {
            0 => (None, Vec::new()),
            height => split_middle(Rect { height: height + 1, ..middle }, table_columns),
        };
        let [header, narration, timeline, footer] =
            [header, narration, timeline, footer].map(|area| area.inner(Margin::new(1, 0)));
        Self { header, message, table, lenses, values, narration, timeline, footer }
    }
}

fn split_middle(area: Rect, table_columns: u16) -> (Option<Rect>, Vec<Rect>) {
    let room = area.width.saturating_sub(LENS_COLUMNS - 1);
    let table = (room >= 20).then(|| Rect { width: table_columns.min(room), ..area });
    let left = table.map_or(area.x, |table| table.right() - 1);
    let rest = Rect { x: left, width: area.right() - left, ..area };

    let halves = [Constraint::Fill(1); 2];
    let rows = match rest.height >= 2 * (LENS_ROWS + 1) {
        true => Split::vertical(halves).split(rest).to_vec(),
        false => vec![rest],
    };
    let columns = |row: Rect| match row.width >= 2 * LENS_COLUMNS - 1 {
        true => Split::horizontal(halves).spacing(Spacing::Overlap(1)).split(row).to_vec(),
        false => vec![row],
    };
    (table, rows.into_iter().flat_map(columns).collect())
}

/// A popup of at most this size, in the middle.
pub fn centred(screen: Rect, width: u16, height: u16) -> Rect {
    let (width, height) = (width.min(screen.width), height.min(screen.height));
    Rect::new(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height,
    )
}
