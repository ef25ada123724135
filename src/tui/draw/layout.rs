//! Where the panes go. Neighbours share a border, so their frames overlap by one cell.
//!
//! ```text
//!  header
//! ╭ narration ─────────┬ words ─┬ code ─╮  words and code join it on a large screen
//! ├ message ───────────┴────────┴───────┤  4 rows, or up to three fifths of the rest
//! ├ table ──┬ lens ──────┬ lens ────────┤  a second lens on a wide screen
//! ├ values ─┤            │              │
//! ├ lens ───┴──┬ lens ───┴─┬ lens ──────┤  and up to three more on a tall one
//! ╰ timeline ───────────────────────────╯
//!  footer
//! ```
//!
//! A narrow screen has the table and the values above the lens. A smaller one loses the table,
//! then the lens, and then the values.
//!
//! The ledger takes the place of the lens. Where there is room for both, it is a column at the
//! right instead, from the narration down, and the other panes share what is left.

use ratatui::layout::{Constraint, Layout as Split, Margin, Rect, Size, Spacing};

pub const SMALLEST: Size = Size::new(50, 12);
/// A page of text with fewer rows than this says less than the cells do.
pub const PAGE_ROWS: u16 = 7;
/// The least screen that shows the ledger and a picture together.
const LEDGER_AND_LENS: Size = Size::new(100, 30);
/// Longer lines of prose are hard to read.
pub const MEASURE: u16 = 120;
/// The columns of text that the longest why takes. Every step gets them, so the panes keep still.
const WHY: u16 = 380;
/// The columns of text that a card can take, and a plain one, which has a row for its task.
const CARD: u16 = 304;
const PLAIN_CARD: u16 = 320;
const CODE: Size = Size::new(56, 7);
const WORDS_COLUMNS: u16 = 62;
/// What a lens needs, what it likes, and the width that lets it share a row.
const LENS: Size = Size::new(55, 10);
const TALL_LENS_ROWS: u16 = 14;
const SHARED_LENS_COLUMNS: u16 = 60;
const WIDE_LENS_COLUMNS: u16 = 80;
/// Pascal's triangle as a small table.
const TRIANGLE_COLUMNS: u16 = 27;
const SIDE_COLUMNS: u16 = 26;
const STACKED_TABLE_ROWS: u16 = 5;

/// What the content could use. Rows are counted inside a frame.
pub struct Needs<'a> {
    /// Whether to keep the rows that a narration needs. An activity has only cards.
    pub has_narration_rows: bool,
    /// A label such as `U+202E` makes every sentence longer.
    pub has_long_labels: bool,
    /// The rows that the card takes in so many columns. It may need more than a narration.
    pub card_rows: Box<dyn Fn(u16) -> u16 + 'a>,
    /// The width of the frame that would suit the ledger, if it is shown.
    pub ledger: Option<u16>,
    pub least_message_rows: u16,
    /// The rows that would show every cell.
    pub message_rows: u16,
    /// The frame that would show the whole table, or `None` to leave it out.
    pub table: Option<Size>,
    pub values: bool,
    pub footer: bool,
    pub most_lenses: usize,
    /// A pinned lens shares its row only if it can still have its plots.
    pub is_pinned: bool,
    /// A card has a row for its task, and shows one thing at a time.
    pub is_plain: bool,
}

#[derive(Default)]
pub struct Layout {
    pub header: Rect,
    pub narration: Rect,
    pub words: Option<Rect>,
    pub code: Option<Rect>,
    pub message: Rect,
    pub table: Option<Rect>,
    pub values: Option<Rect>,
    pub lenses: Vec<Rect>,
    /// Its own column. Without one, it has the only lens pane.
    pub ledger: Option<Rect>,
    pub timeline: Rect,
    pub footer: Rect,
}

impl Layout {
    pub fn new(screen: Rect, needs: &Needs) -> Self {
        let [header, mut body, footer] = Split::vertical([
            Constraint::Length(1),
            Constraint::Fill(1),
            Constraint::Length(needs.footer.into()),
        ])
        .areas(screen);
        let [header, timeline, footer] =
            [header, Rect { y: body.bottom() - 1, height: 1, ..body }, footer]
                .map(|row| row.inner(Margin::new(1, 0)));
        let mut layout = Self { header, timeline, footer, ..Self::default() };

        // The rows that the narration, the message and the lenses have between them.
        let rows = body.height - 4;
        let roomy = rows.saturating_sub(CODE.height + TALL_LENS_ROWS) >= needs.message_rows;
        let has_code = roomy && screen.width >= 2 * CODE.width + 5 && needs.has_narration_rows;
        let beside = match has_code {
            true if screen.width > 2 * WORDS_COLUMNS + CODE.width => CODE.width + WORDS_COLUMNS - 2,
            true => CODE.width - 1,
            false => 0,
        };
        let columns = (screen.width - beside - 4).min(MEASURE);
        let card = if needs.is_plain { PLAIN_CARD } else { CARD };
        let what_rows =
            if screen.width < SHARED_LENS_COLUMNS || needs.has_long_labels { 2 } else { 1 };
        let text_rows = if needs.has_narration_rows {
            what_rows + WHY.div_ceil(columns)
        } else {
            card.div_ceil(columns).max(4)
        };
        let least = if has_code { CODE.height } else { 0 };
        let top_rows = text_rows
            .max(least)
            .max((needs.card_rows)(columns))
            .min(rows + 1 - needs.least_message_rows);
        layout.narration = take_rows(&mut body, top_rows);
        if has_code {
            layout.code = Some(take_right(&mut layout.narration, CODE.width));
            layout.words =
                (beside > CODE.width).then(|| take_right(&mut layout.narration, WORDS_COLUMNS));
        }
        let ledger_columns = ledger_column(screen.as_size(), needs.ledger);
        layout.ledger = ledger_columns.map(|columns| take_right(&mut body, columns));

        let rows = rows.saturating_sub(top_rows);
        // Beside the ledger, the table may have to go above the lens.
        let is_stacked = layout.ledger.is_some() && !fits_side_by_side(body);
        let lower_rows = LENS.height + if is_stacked { STACKED_TABLE_ROWS } else { 0 };
        let share = (rows * 3 / 5).min(rows.saturating_sub(lower_rows));
        let message_rows = if share >= needs.message_rows.min(PAGE_ROWS) {
            share.min(needs.message_rows)
        } else {
            0
        };
        let message_rows = message_rows.max(needs.least_message_rows);
        if rows < message_rows + 2 {
            layout.message = body;
        } else {
            layout.message = take_rows(&mut body, message_rows);
            layout.divide(body, needs);
        }
        layout
    }

    /// Shares the bottom of the screen between the table, the values and the lenses.
    fn divide(&mut self, mut area: Rect, needs: &Needs) {
        if needs.is_plain {
            return self.divide_plainly(area, needs.table);
        }
        // The ledger has every value, so Values gives way to it, and for long lines the table does.
        let ledger_columns = needs.ledger.filter(|_| self.ledger.is_none());
        if ledger_columns.is_some_and(|columns| area.width < SIDE_COLUMNS + columns - 1) {
            return self.lenses.push(area);
        }
        if !fits_side_by_side(area) || area.height < 6 {
            return self.stack(area, needs);
        }
        let most_lenses = if ledger_columns.is_some() { 1 } else { needs.most_lenses };
        let has_two_rows = area.height >= 2 * TALL_LENS_ROWS + 4 && most_lenses > 2;
        let rows = area.height / 2;
        let mut upper = if has_two_rows { take_rows(&mut area, rows) } else { area };
        if let Some(table) = needs.table {
            let spare = upper.width + 1 - SIDE_COLUMNS - LENS.width;
            let columns =
                table.width.max(SIDE_COLUMNS + spare.min(40) / 4).min(SIDE_COLUMNS + spare);
            let rest = upper.width + 1 - columns;
            let lenses = take_right(&mut upper, rest);
            let is_crowded = ledger_columns.is_some() && upper.height < table.height + 5;
            self.fill_side(upper, table.height, needs.values && !is_crowded);
            upper = lenses;
        }
        let is_alone = most_lenses == 1 || (needs.is_pinned && upper.width < 2 * WIDE_LENS_COLUMNS);
        self.lenses = across(upper, if is_alone { 1 } else { 2 });
        if has_two_rows {
            self.lenses.extend(across(area, 3));
        }
    }

    /// One picture, with a card's sheet beside it or above it.
    fn divide_plainly(&mut self, mut area: Rect, sheet: Option<Size>) {
        match sheet {
            Some(sheet) if area.width >= sheet.width + TRIANGLE_COLUMNS => {
                let columns = area.width + 1 - sheet.width.max(area.width / 2);
                self.lenses.push(take_right(&mut area, columns));
                self.table = Some(area);
            }
            Some(sheet) if area.height > sheet.height + 4 => {
                self.table = Some(take_rows(&mut area, sheet.height - 2));
                self.lenses.push(area);
            }
            Some(_) => self.table = Some(area),
            None => self.lenses.push(area),
        }
    }

    fn stack(&mut self, mut area: Rect, needs: &Needs) {
        let table_rows = area
            .height
            .saturating_sub(LENS.height + 1)
            .min(needs.table.map_or(0, |table| table.height - 2));
        if table_rows >= 4 || (table_rows >= 2 && !needs.values) {
            let mut side = take_rows(&mut area, table_rows);
            let columns = side.width + 1 - SIDE_COLUMNS.max(side.width / 2);
            self.values = needs.values.then(|| take_right(&mut side, columns));
            self.table = Some(side);
        } else if needs.values && area.height < 10 {
            self.values = Some(area);
            return;
        } else if needs.values {
            self.values = Some(take_rows(&mut area, 2));
        }
        self.lenses.push(area);
    }

    /// The values take a second row each only if the table can spare them.
    fn fill_side(&mut self, mut side: Rect, table_height: u16, has_values: bool) {
        // The values give way sooner than leave the table fewer than three rows.
        if !has_values || side.height < table_height.min(5) + 5 {
            self.table = Some(side);
            return;
        }
        let values_rows = if side.height >= table_height + 8 { 8 } else { 4 };
        let table_rows = side.height.saturating_sub(values_rows + 3);
        self.table = Some(take_rows(&mut side, table_rows));
        self.values = Some(side);
    }

    /// Every frame but the narration's, which is drawn over them in its own colour.
    pub fn frames(&self) -> Vec<Rect> {
        let optional =
            [self.words, self.code, self.table, self.values, self.ledger].into_iter().flatten();
        optional.chain(self.lenses.iter().copied()).chain([self.message]).collect()
    }
}

pub fn fits_ledger_beside(screen: Size) -> bool {
    screen.width >= LEDGER_AND_LENS.width && screen.height >= LEDGER_AND_LENS.height
}

/// The width of the ledger's own column, if it has one. It leaves a lens what that needs.
pub fn ledger_column(screen: Size, wanted: Option<u16>) -> Option<u16> {
    let wanted = wanted.filter(|_| fits_ledger_beside(screen))?;
    Some(wanted.min(screen.width + 1 - LENS.width))
}

/// Whether the table can stand beside a lens.
fn fits_side_by_side(area: Rect) -> bool {
    area.width >= SIDE_COLUMNS + LENS.width - 1
}

/// Splits a frame with this many rows inside it off the top.
pub fn take_rows(area: &mut Rect, rows: u16) -> Rect {
    let frame = Rect { height: rows + 2, ..*area };
    area.y += rows + 1;
    area.height -= rows + 1;
    frame
}

pub fn take_right(area: &mut Rect, columns: u16) -> Rect {
    let frame = Rect { x: area.right() - columns, width: columns, ..*area };
    area.width -= columns - 1;
    frame
}

fn across(area: Rect, most: u16) -> Vec<Rect> {
    let panes = (area.width / SHARED_LENS_COLUMNS).clamp(1, most);
    Split::horizontal(vec![Constraint::Fill(1); panes.into()])
        .spacing(Spacing::Overlap(1))
        .split(area)
        .to_vec()
}

/// The room within a frame.
pub fn inside(frame: Rect) -> Rect {
    frame.inner(Margin::new(2, 1))
}

/// What is left of an area after its first rows.
pub fn below(area: Rect, rows: usize) -> Rect {
    let rows = rows.min(area.height.into()) as u16;
    Rect { y: area.y + rows, height: area.height - rows, ..area }
}

/// An area of at most this size, in the middle.
pub fn centred(area: Rect, width: u16, height: u16) -> Rect {
    let (width, height) = (width.min(area.width), height.min(area.height));
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}
