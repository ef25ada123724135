//! The text as text, in as many columns as fit. Bytes that are not text make a hex dump.

use std::ops::Range;

use ratatui::layout::Rect;
use valli::Index;

use super::in_hand_style;
use crate::{
    text::{digits, width},
    tui::{
        draw::{
            Canvas, Lines, Row,
            layout::{LONG_MESSAGE_ROWS, MESSAGE_ROWS},
            theme::{self, CODED, FAINT, PLAIN, SKIPPED, STRONG, TYPED},
        },
        text_layout::{self, HEX_COLUMNS, Piece, likely_lines, text_layout},
    },
    viewer::{
        MessageView,
        action::StepAction,
        app::App,
        running_text::{Glyph, RunningText},
        scene::{Role, Scene},
    },
};

/// The narrowest and the widest that a column of text is made, and the usual length of a line.
const MEASURE: Range<usize> = 44..120;
const USUAL_LINE: usize = 80;
/// With fewer rows than this, only a text that leaves some spare has a remark between its lines.
const REMARKED_ROWS: usize = LONG_MESSAGE_ROWS as usize;
const REMARK_ROWS: usize = 2;
/// The cells that are read to tell whether the text has short lines of its own.
const SAMPLE: usize = 2000;
/// A hex dump has its bytes in eights.
const HEX_GROUP: usize = 8 * HEX_COLUMNS;
const GAP: usize = 2;
/// No screen is worth measuring a longer message for.
const SCREENFUL: usize = 5000;

struct PageColumns {
    count: usize,
    /// The number in the margin, if there is room for one.
    margin: usize,
    text: usize,
    /// From one column to the next.
    pitch: usize,
}

/// About how many rows the whole text takes, with a remark.
pub fn rows_for_all(app: &App, frame_width: u16) -> u16 {
    let (subject, room) = (&app.facts.subject, usize::from(frame_width) - 4);
    if subject.len > SCREENFUL {
        return u16::MAX;
    }
    let lines = likely_lines(subject, (room - digits(subject.len) - 2).min(MEASURE.end));
    u16::try_from(lines + REMARK_ROWS).unwrap_or(u16::MAX).max(MESSAGE_ROWS)
}

/// Returns what the border is to say, in at most `border` columns.
pub fn draw(scene: &Scene, canvas: &mut Canvas, area: Rect, border: usize) -> Option<Row> {
    let (text, height) = (RunningText::new(scene), usize::from(area.height));
    let columns = columns(&text, area.width.into());
    let (room, scrolled) = (columns.count * height, canvas.scroll.message);
    let centre = scrolled.unwrap_or_else(|| text_layout::focus(&text));
    let (lines, holder, within) = text_layout(&text, columns.text).around(centre, 2 * room);
    // The rows of a remark are kept free on every step, so that the page does not jump.
    let has_remarks = height >= REMARKED_ROWS || lines.len() + REMARK_ROWS <= room;
    let capacity = if has_remarks { room - REMARK_ROWS } else { room }.max(1);
    let remark = scene.remark().map(|it| Row::of(it, theme::current(&scene.app.facts).bold()));
    // The view turns by half pages, and not at every line.
    let followed = holder.saturating_sub(within % (capacity / 2).max(1) + capacity / 4);
    let furthest = lines.len().saturating_sub(capacity);
    let top = if scrolled.is_some() { holder } else { followed }.min(furthest);

    let column_height = (lines.len() + REMARK_ROWS).div_ceil(columns.count).min(height);
    let (mut rows, mut end, mut is_remarked) = (Vec::new(), lines[top].end, false);
    for line in &lines[top..] {
        let (row, marked) = line_row(&text, line, columns.margin);
        let mut group = vec![(Some(line), row)];
        if let Some((column, remark)) = marked.zip(remark.as_ref()).filter(|_| has_remarks) {
            group.extend(callout(column, remark, columns.pitch - GAP).map(|row| (None, row)));
            is_remarked = true;
        }
        group.truncate(column_height);
        // A line and its remark stay in one column.
        if rows.len() % column_height + group.len() > column_height {
            rows.resize(rows.len().next_multiple_of(column_height), (None, Row::default()));
        }
        if rows.len() + group.len() > columns.count * column_height {
            break;
        }
        rows.extend(group);
        end = line.end;
    }

    let shown = lines[top].start..end;
    let remark = remark.filter(|_| !is_remarked);
    let (caption, has_margin) = caption(&text, &shown, remark, columns.margin > 0, border);
    let margin_style = if scene.is_offsetting() { STRONG } else { FAINT };
    for (place, (line, row)) in rows.iter().enumerate() {
        let x = area.x + (place / column_height * columns.pitch) as u16;
        let column = Rect { x, width: (columns.pitch - GAP) as u16, ..area };
        canvas.pen(column, place % column_height).row(row);
        if let Some(number) = line.and_then(|line| text.margin(line)).filter(|_| has_margin) {
            let number = format!("{number:>0$}", columns.margin);
            canvas.pen(column, place % column_height).put(number, margin_style);
        }
    }
    let starts = lines[..=furthest].iter().map(|line| line.start).collect();
    canvas.map.message = Lines { starts, page: capacity, shown };
    caption
}

/// As many of the things to say as fit in so many columns, and whether they explain the margin.
/// Numbers that are not explained would mislead, so the margin is otherwise left empty.
fn caption(
    text: &RunningText,
    shown: &Range<usize>,
    remark: Option<Row>,
    has_margin: bool,
    mut room: usize,
) -> (Option<Row>, bool) {
    const BETWEEN: &str = " · ";
    let key = |words| Row::of(text.scene.app.lang.pick(words), FAINT);
    let unseen = text.scene.skipped_out_of_view(shown, MessageView::Page);
    // The first part has no dot before it, but there is a space at each end.
    room += width(BETWEEN) - 2;
    let mut fitting = |part: Option<Row>| {
        room = room.checked_sub(part.as_ref()?.width + width(BETWEEN))?;
        part
    };
    let unseen = fitting(unseen.map(|words| Row::of(words, STRONG)));
    let margin = fitting(has_margin.then(|| key(text.margin_key())));
    let (remark, part) = (fitting(remark), fitting(text.part_key().map(key)));

    let (mut row, has_margin) = (Row::default(), margin.is_some());
    for part in [margin, unseen, remark, part].into_iter().flatten() {
        row.put(if row.width == 0 { " " } else { BETWEEN }, FAINT).append(part);
    }
    ((row.width > 0).then(|| row.skip(1).clone()), has_margin)
}

fn columns(text: &RunningText, room: usize) -> PageColumns {
    let (len, is_hex) = (text.scene.app.facts.subject.len, text.is_hex);
    let numbers = digits(len);
    let measure = if is_hex { 2 * HEX_GROUP + numbers } else { measure(text) };
    // Beside its text a column has the span's bar, and a place for a hanging space.
    let least = if is_hex { measure } else { measure.max(USUAL_LINE) } + 2 + GAP;
    let count = ((room + GAP) / least).clamp(1, len.div_ceil(4 * MEASURE.start));
    let pitch = (room + GAP) / count;
    let text = pitch - GAP - 2;
    let margin = if is_hex || text >= measure + numbers { numbers } else { 0 };
    let text = (text - margin).min(MEASURE.end);
    PageColumns {
        count,
        margin,
        text: if is_hex { (text / HEX_GROUP).max(1) * HEX_GROUP } else { text },
        pitch,
    }
}

/// Text that has been broken into lines already needs a column as wide as they are.
fn measure(text: &RunningText) -> usize {
    let (len, mut longest, mut line) = (text.scene.app.facts.subject.len, 0, 0);
    for index in 0..len.min(SAMPLE) {
        line = match text_layout::piece(text, index) {
            Piece::Newline => 0,
            Piece::Space => line + 1,
            Piece::Glyph(columns) => line + columns,
        };
        if line > MEASURE.end {
            return MEASURE.start;
        }
        longest = longest.max(line);
    }
    // Longer lines may come later.
    if len > SAMPLE { longest.max(USUAL_LINE) } else { longest }
}

/// Adds a glyph to a row, in the style of its role.
pub fn put(row: &mut Row, text: &RunningText, glyph: Glyph) {
    let colour = || theme::colour(&text.scene.app.facts.subject, glyph.symbol);
    let style = match glyph.role {
        Role::InHand | Role::Sought => in_hand_style(text.scene, glyph.symbol),
        Role::Current => colour().bold().underlined(),
        Role::Placed => colour().bold(),
        Role::Skipped => SKIPPED,
        Role::Coded => CODED,
        Role::Unplaced => FAINT,
        Role::Free | Role::AtRest | Role::Recovered => PLAIN,
    };
    let columns = if text.is_hex { HEX_COLUMNS } else { width(&glyph.text) };
    row.link(columns, StepAction::GoToIndex(Index(glyph.cells.start)));
    row.put(glyph.text, if glyph.is_typed { style.patch(TYPED) } else { style });
    if text.is_hex {
        row.skip(1);
    }
}

/// A line after its margin, and the column of the cell that the step speaks of if it is here.
fn line_row(text: &RunningText, line: &Range<usize>, margin: usize) -> (Row, Option<usize>) {
    let (scene, mut row, mut marked) = (text.scene, Row::default(), None);
    let bar = if scene.is_in_span(line.start) { "┃" } else { " " };
    row.skip(margin).put(bar, theme::current(&scene.app.facts));
    for glyph in text.glyphs(line.clone()) {
        if matches!(glyph.role, Role::InHand | Role::Sought) {
            marked = Some(row.width);
        }
        put(&mut row, text, glyph);
    }
    (row, marked)
}

/// A pointer to a column, with the remark on whichever side has room, or else under it.
fn callout(column: usize, remark: &Row, room: usize) -> impl Iterator<Item = Row> {
    let pointer = Row::of("▲", remark.spans.first().map_or(PLAIN, |&(_, style)| style));
    let (mut row, mut under) = (Row::default(), None);
    if column + 2 + remark.width <= room {
        row.to(column).append(pointer).skip(1).append(remark.clone());
    } else if remark.width < column {
        row.to(column - remark.width - 1).append(remark.clone()).skip(1).append(pointer);
    } else {
        row.to(column).append(pointer);
        let start = room.saturating_sub(remark.width).min(column.saturating_sub(remark.width / 2));
        under.insert(Row::default()).to(start).append(remark.clone());
    }
    [row].into_iter().chain(under)
}
