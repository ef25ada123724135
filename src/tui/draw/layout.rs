//! Where the panes go. Neighbours share a border, so their frames overlap by one cell.
//!
//! ```text
//!  header
//! ╭ narration ─────────┬ words ─┬ code ─╮  words and code join it on a large screen
//! ├ message ───────────┴────────┴───────┤  4 or 6 rows, or up to three quarters of the rest
//! ├ strip ──┬────────┬────────┬─────────┤  the four values
//! ├ table ──┼ lens ──┴────────┴┬ ledger ┤  the ledger is the lens, unless there is room for both
//! ╰ timeline ──────────────────┴────────╯
//!  footer
//! ```
//!
//! Nothing here depends on the step, and nothing above the table depends on the lens. A short
//! screen gives up the narration's reason, and then the table and the lens.

use ratatui::layout::{Constraint, Layout as Split, Margin, Rect, Size, Spacing};

pub const SMALLEST: Size = Size::new(50, 12);
/// Longer lines of prose are hard to read.
pub const MEASURE: u16 = 120;
/// The columns of text that the longest what and the longest why take. Every step gets them.
const WHAT: u16 = 130;
const WHY: u16 = 380;
/// The columns of text that a card can take, and a plain one, which has a row for its task.
const CARD: u16 = 304;
const PLAIN_CARD: u16 = 320;
const CODE: Size = Size::new(56, 7);
const WORDS_COLUMNS: u16 = 62;
/// The rows of one band of cells, and of its symbols and positions alone.
pub const MESSAGE_ROWS: u16 = 4;
const LEAST_MESSAGE_ROWS: u16 = 2;
/// A long message has these, as long as that leaves the table and the lens a few.
pub const LONG_MESSAGE_ROWS: u16 = 6;
const FEW_LENS_ROWS: u16 = 3;
/// The rows of a lens: the fewest worth having, those that a long message leaves it, and plenty.
const LEAST_LENS_ROWS: u16 = 4;
const LENS_ROWS: u16 = 8;
const TALL_LENS_ROWS: u16 = 14;
/// The width that a picture needs, and the width that lets it share a row.
const LENS_COLUMNS: u16 = 55;
const SHARED_LENS_COLUMNS: u16 = 60;
/// The ledger can break its lines. It gives up so many columns for a picture, and all but these for the table.
const LEDGER_SLACK: u16 = 9;
const LEAST_LEDGER_COLUMNS: u16 = 36;
/// Pascal's triangle as a small table.
const TRIANGLE_COLUMNS: u16 = 27;
/// The table with its radices and sums, and with only its counts.
const TABLE_COLUMNS: u16 = 26;
const LEAST_TABLE_COLUMNS: u16 = 15;
const STACKED_TABLE_ROWS: u16 = 5;

/// What the content could use. Rows are counted inside a frame.
pub struct Needs<'a> {
    /// The screen is about a step, so it has a narration and the strip. An activity has only cards.
    pub has_steps: bool,
    /// A card may take the narration's place on any step.
    pub has_questions: bool,
    /// A label such as `U+202E` makes every sentence longer.
    pub has_long_labels: bool,
    pub has_long_message: bool,
    /// The rows that the card takes in so many columns. It may need more than a narration.
    pub card_rows: Box<dyn Fn(u16) -> u16 + 'a>,
    /// The rows that the message takes, if it may have so many.
    pub message_rows: Box<dyn Fn(u16) -> u16 + 'a>,
    /// The frame that would show the whole table, or `None` to leave it out.
    pub table: Option<Size>,
    /// The width of the frame that would suit the ledger.
    pub ledger_columns: u16,
    pub is_ledger_chosen: bool,
    pub most_lenses: usize,
    /// A card has a row for its task, and shows one thing at a time.
    pub is_plain: bool,
    pub footer: bool,
}

#[derive(Default)]
pub struct Layout {
    pub header: Rect,
    pub narration: Rect,
    pub words: Option<Rect>,
    pub code: Option<Rect>,
    pub message: Rect,
    pub strip: Option<Rect>,
    pub table: Option<Rect>,
    pub lenses: Vec<Rect>,
    /// Whether the ledger, when it is chosen, leaves room for a picture beside it.
    pub fits_ledger_beside: bool,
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

        // The rows that the narration, the message and the lenses have, with the border above these.
        let rows = body.height - 3 - if needs.has_steps { 2 } else { 0 };
        let has_room_for_code = screen.width >= 2 * CODE.width + 5
            && rows > CODE.height + TALL_LENS_ROWS + (needs.message_rows)(rows);
        let beside = match has_room_for_code && needs.has_steps {
            true if screen.width > 2 * WORDS_COLUMNS + CODE.width => CODE.width + WORDS_COLUMNS - 2,
            true => CODE.width - 1,
            false => 0,
        };
        let least = if beside > 0 { CODE.height } else { 0 };
        let top_rows = narration_rows(needs, screen.width - beside, rows).max(least);
        layout.narration = take_rows(&mut body, top_rows);
        layout.code = (beside > 0).then(|| take_right(&mut layout.narration, CODE.width));
        layout.words =
            (beside > CODE.width).then(|| take_right(&mut layout.narration, WORDS_COLUMNS));

        let rows = rows - top_rows;
        let share = (rows * 3 / 4).min(rows.saturating_sub(1 + LENS_ROWS));
        let takes_more = needs.has_long_message && rows > LONG_MESSAGE_ROWS + FEW_LENS_ROWS;
        let (least_message_rows, least_lens_rows) = match needs.has_steps {
            true if takes_more => (LONG_MESSAGE_ROWS, FEW_LENS_ROWS),
            true => (MESSAGE_ROWS, LEAST_LENS_ROWS),
            // A card's picture is part of its task, so it takes what rows there are.
            false => (MESSAGE_ROWS, 1),
        };
        let message_rows = (needs.message_rows)(share.max(least_message_rows));
        let has_lens = rows > message_rows + least_lens_rows;
        if !has_lens && !needs.has_steps {
            layout.message = body;
            return layout;
        }
        layout.message = take_rows(&mut body, if has_lens { message_rows } else { rows });
        layout.strip = needs.has_steps.then(|| take_rows(&mut body, 1));
        match has_lens {
            true if needs.is_plain => layout.divide_plainly(body, needs.table),
            true => layout.divide(body, needs),
            false => {}
        }
        layout
    }

    /// Shares the bottom of the screen between the ledger, the table and the pictures, in that order.
    fn divide(&mut self, mut area: Rect, needs: &Needs) {
        let can_stack = area.height >= STACKED_TABLE_ROWS + LENS_ROWS + 2;
        let others = LENS_COLUMNS + if can_stack { 0 } else { TABLE_COLUMNS - 1 };
        let spare = (area.width + 1).saturating_sub(others);
        self.fits_ledger_beside = spare + LEDGER_SLACK >= needs.ledger_columns;
        if needs.is_ledger_chosen && self.fits_ledger_beside {
            self.ledger = Some(take_right(&mut area, needs.ledger_columns.min(spare)));
        }
        let is_ledger_alone = needs.is_ledger_chosen && self.ledger.is_none();
        let most_lenses = if is_ledger_alone { 1 } else { needs.most_lenses };
        let has_two_rows = area.height >= 2 * TALL_LENS_ROWS + 3
            && area.width >= TABLE_COLUMNS + LENS_COLUMNS
            && most_lenses > 2;
        let rows = area.height / 2;
        let mut upper = if has_two_rows { take_rows(&mut area, rows) } else { area };

        if let Some(table) = needs.table {
            let is_narrow = upper.width + 1 < TABLE_COLUMNS + LENS_COLUMNS;
            let lens =
                if is_narrow && is_ledger_alone { LEAST_LEDGER_COLUMNS } else { LENS_COLUMNS };
            let room = (upper.width + 1).saturating_sub(lens);
            if is_narrow && can_stack {
                let rows = (upper.height - LENS_ROWS - 3).max(STACKED_TABLE_ROWS);
                self.table = Some(take_rows(&mut upper, rows.min(table.height - 2)));
            } else if room >= LEAST_TABLE_COLUMNS {
                let roomy = TABLE_COLUMNS + room.saturating_sub(TABLE_COLUMNS).min(40) / 4;
                self.table = Some(take_left(&mut upper, table.width.max(roomy).min(room)));
            }
        }
        self.lenses = across(upper, most_lenses.min(2) as u16);
        if has_two_rows {
            self.lenses.extend(across(area, 3));
        }
    }

    /// One picture, with a card's sheet beside it or above it.
    fn divide_plainly(&mut self, mut area: Rect, sheet: Option<Size>) {
        match sheet {
            Some(sheet) if area.width >= sheet.width + TRIANGLE_COLUMNS => {
                let columns = sheet.width.max(area.width / 2);
                self.table = Some(take_left(&mut area, columns));
            }
            Some(sheet) if area.height > sheet.height + 4 => {
                self.table = Some(take_rows(&mut area, sheet.height - 2));
            }
            Some(_) => return self.table = Some(area),
            None => {}
        }
        self.lenses.push(area);
    }

    /// Every frame but the strip's, which is divided, and the narration's, which has its own colour.
    pub fn frames(&self) -> Vec<Rect> {
        let optional = [self.words, self.code, self.table, self.ledger].into_iter().flatten();
        optional.chain(self.lenses.iter().copied()).chain([self.message]).collect()
    }
}

/// How many of `rows` the narration takes, in a frame of this width.
fn narration_rows(needs: &Needs, frame_width: u16, rows: u16) -> u16 {
    let columns = (frame_width - 4).min(MEASURE);
    let card = if needs.is_plain { PLAIN_CARD } else { CARD }.div_ceil(columns).max(4);
    if !needs.has_steps {
        return card.max((needs.card_rows)(columns)).min(rows - (needs.message_rows)(MESSAGE_ROWS));
    }
    let is_wordy = frame_width < SHARED_LENS_COLUMNS || needs.has_long_labels;
    let whole = 1 + u16::from(is_wordy) + WHY.div_ceil(columns);
    let brief = if needs.has_questions { card } else { WHAT.div_ceil(columns) };
    let leaves_a_lens = |top: &u16| rows > top + MESSAGE_ROWS + LEAST_LENS_ROWS;
    let without_a_lens = (rows - MESSAGE_ROWS).min(whole).max(brief);
    let usual = [whole, brief].into_iter().find(leaves_a_lens).unwrap_or(without_a_lens);
    usual.max((needs.card_rows)(columns)).min(rows - LEAST_MESSAGE_ROWS)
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

pub fn take_left(area: &mut Rect, columns: u16) -> Rect {
    let frame = Rect { width: columns, ..*area };
    area.x += columns - 1;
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
