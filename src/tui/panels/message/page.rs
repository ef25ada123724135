//! The text as text, in as many columns as fit. Bytes that are not text make a hex dump.

use std::ops::Range;

use ratatui::layout::Rect;
use valli::{Cell, Index, Symbol};

use super::{cells, in_hand_style};
use crate::{
    explain::pictures::{
        page::{Piece, TextLayout},
        spelling::{Spelled, Spelling},
    },
    text::{Text, width},
    tui::{
        draw::{
            Canvas, Lines, Row,
            theme::{self, ALERT, FAINT, PLAIN, TAKEN, TYPED},
        },
        panels::digits,
    },
    viewer::{
        action::StepAction,
        app::App,
        scene::{Role, Scene},
    },
};

/// The narrowest and the widest that a column of text is made, and the usual length of a line.
const MEASURE: Range<usize> = 44..120;
const USUAL_LINE: usize = 80;
/// With fewer rows than this, only a text that leaves some spare has a remark between its lines.
const REMARKED_ROWS: usize = 7;
const REMARK_ROWS: usize = 2;
/// The cells that are read to tell whether the text has short lines of its own.
const SAMPLE: usize = 2000;
/// A hex dump has its bytes in eights, of three columns each.
const HEX_GROUP: usize = 24;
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
    let count = |symbol: Symbol| subject.table.counts()[symbol.0];
    let is_text = subject.is_text();
    let width_of = |symbol| match is_text {
        true if subject.has_split_characters => 1,
        true => width(&subject.inline(symbol)),
        false => 3,
    };
    let columns: usize =
        (0..subject.distinct()).map(Symbol).map(|symbol| count(symbol) * width_of(symbol)).sum();
    // Each line may end in a row that is nearly empty, and ragged ends waste about an eighth.
    let lines = 1 + subject.find(b"\n").map_or(0, count);
    let rows = lines + columns * 9 / 8 / (room - digits(subject.len) - 2).min(MEASURE.end);
    u16::try_from(rows + REMARK_ROWS).unwrap_or(u16::MAX).max(cells::ROWS)
}

/// Returns what is left for the border to say: the remark, or else what the margin's numbers are.
pub fn draw(scene: &Scene, canvas: &mut Canvas, area: Rect) -> Option<Row> {
    let (subject, height) = (&scene.app.facts.subject, usize::from(area.height));
    let is_hex = !subject.is_text();
    let columns = columns(scene, area.width.into(), is_hex);
    let page = TextLayout {
        len: subject.len,
        columns: columns.text,
        may_have_newlines: subject.find(b"\n").is_some_and(|it| !scene.app.facts.is_to_come(it)),
        piece: |index| piece(scene, index, is_hex),
    };
    let (room, scrolled) = (columns.count * height, canvas.scroll.message);
    let (lines, holder, within) = page.around(scrolled.unwrap_or(focus(scene, is_hex)), 2 * room);
    // The rows of a remark are kept free on every step, so that the page does not jump.
    let has_remarks = height >= REMARKED_ROWS || lines.len() + REMARK_ROWS <= room;
    let capacity = if has_remarks { room - REMARK_ROWS } else { room }.max(1);
    let remark = remark(scene);
    // The view turns by half pages, and not at every line.
    let followed = holder.saturating_sub(within % (capacity / 2).max(1) + capacity / 4);
    let furthest = lines.len().saturating_sub(capacity);
    let top = if scrolled.is_some() { holder } else { followed }.min(furthest);

    let column_height = (lines.len() + REMARK_ROWS).div_ceil(columns.count).min(height);
    let (mut rows, mut end) = (Vec::new(), lines[top].end);
    for line in &lines[top..] {
        let (row, marked) = line_row(scene, line, &columns, is_hex);
        let mut group = vec![row];
        if let Some((column, remark)) = marked.zip(remark.as_ref()).filter(|_| has_remarks) {
            group.extend(callout(column, remark, columns.pitch - GAP));
        }
        group.truncate(column_height);
        // A line and its remark stay in one column.
        if rows.len() % column_height + group.len() > column_height {
            rows.resize(rows.len().next_multiple_of(column_height), Row::default());
        }
        if rows.len() + group.len() > columns.count * column_height {
            break;
        }
        rows.extend(group);
        end = line.end;
    }
    for (place, rows) in rows.chunks(column_height).enumerate() {
        let x = area.x + (place * columns.pitch) as u16;
        canvas.rows(Rect { x, width: (columns.pitch - GAP) as u16, ..area }, rows);
    }
    let starts = lines[..=furthest].iter().map(|line| line.start).collect();
    canvas.map.message = Lines { starts, page: capacity, shown: lines[top].start..end };
    let caption = match remark.filter(|_| !has_remarks) {
        Some(remark) => remark,
        None if columns.margin > 0 => Row::of(scene.app.lang.pick(margin_key(scene)), FAINT),
        None => return None,
    };
    Some(Row::of(" ", PLAIN).append(caption).skip(1).clone())
}

/// The cell to keep in view. A step that is about no cell shows the first that is not blank,
/// because blank lines could fill a short pane.
fn focus(scene: &Scene, is_hex: bool) -> usize {
    if scene.focus > 0 || scene.in_hand.is_some() || scene.app.facts.step.round.is_some() {
        return scene.focus;
    }
    let is_seen = |&index: &usize| matches!(piece(scene, index, is_hex), Piece::Glyph(_));
    (0..scene.app.facts.subject.len.min(SAMPLE)).find(is_seen).unwrap_or(0)
}

fn margin_key(scene: &Scene) -> Text {
    let facts = &scene.app.facts;
    if scene.is_offsetting() {
        ["margin: cells skipped", "左端: 飛ばしたセル数"]
    } else if facts.subject.has_split_characters && facts.is_decoding() {
        ["margin: index; ░ part of a character", "左端: 添字、░: 文字の一部"]
    } else {
        ["margin: index", "左端: 添字"]
    }
}

fn columns(scene: &Scene, room: usize, is_hex: bool) -> PageColumns {
    let len = scene.app.facts.subject.len;
    let numbers = digits(len);
    let measure = if is_hex { 2 * HEX_GROUP + numbers } else { measure(scene) };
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
fn measure(scene: &Scene) -> usize {
    let (len, mut longest, mut line) = (scene.app.facts.subject.len, 0, 0);
    for index in 0..len.min(SAMPLE) {
        line = match piece(scene, index, false) {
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

fn piece(scene: &Scene, index: usize, is_hex: bool) -> Piece {
    let facts = &scene.app.facts;
    let cell = if is_hex { None } else { scene.cell(index) };
    let Some(cell) = cell else { return Piece::Glyph(3) };
    match facts.subject.table.symbols()[cell.symbol.0][..] {
        [0x80..=0xff] if facts.subject.has_split_characters => match spelled(scene, index) {
            Some(Spelled::Text { cells, .. }) if cells.start < index => Piece::Glyph(0),
            Some(Spelled::Text { text, .. }) => Piece::Glyph(width(&text)),
            _ => Piece::Glyph(1),
        },
        _ if facts.is_unplaced(cell.symbol) => Piece::Glyph(1),
        [b'\n'] => Piece::Newline,
        [b' ' | b'\r'] => Piece::Space,
        [b'!'..=b'~'] => Piece::Glyph(1),
        _ => Piece::Glyph(width(&facts.subject.inline(cell.symbol))),
    }
}

/// One cell as it reads in running text. A blank shows itself only when the step is about it.
pub fn glyph(scene: &Scene, index: usize, cell: Cell, is_hex: bool, is_near: bool) -> Row {
    let facts = &scene.app.facts;
    let spelled = (facts.subject.has_split_characters && !is_hex).then(|| spelled(scene, index));
    let spelled = spelled.flatten();
    let (cell, role) = match &spelled {
        // A character of several bytes is drawn once, at its first, in the style of its most marked byte.
        Some(Spelled::Text { cells, .. }) if cells.start < index => return Row::default(),
        Some(Spelled::Text { cells, .. }) => scene.most_marked(cells.clone()),
        _ => None,
    }
    .unwrap_or((cell, scene.role(index, cell)));
    let is_lit = matches!(role, Role::InHand | Role::Skipped | Role::Current);
    let style = match role {
        Role::InHand => in_hand_style(scene, cell),
        // Most of a page may be skipped, and has to stay readable. The margin counts the far ones.
        Role::Skipped if is_near => ALERT.not_bold().patch(TAKEN),
        Role::Current => theme::colour(&facts.subject, cell.symbol).bold().underlined(),
        Role::Unplaced => FAINT,
        Role::Skipped | Role::Taken if scene.strikes_taken() => {
            TAKEN.patch(if scene.fades_taken() { FAINT } else { PLAIN })
        }
        Role::Skipped | Role::Taken | Role::Free => PLAIN,
    };
    let ours = style.remove_modifier(TYPED.add_modifier);
    let mut row = match (spelled, &facts.subject.table.symbols()[cell.symbol.0][..]) {
        (Some(Spelled::Text { text, cells }), _) if cells.len() > 1 => {
            Row::of(text, style.patch(TYPED))
        }
        (Some(Spelled::Part), _) => Row::of("░", ours),
        _ if facts.is_unplaced(cell.symbol) => Row::of(if is_hex { "··" } else { "·" }, ours),
        (_, [byte]) if is_hex => Row::of(format!("{byte:02x}"), style),
        (_, [b'\n']) => Row::of(if is_lit { "↵" } else { " " }, ours),
        (_, [b' ' | b'\r']) => Row::of(if is_lit { "␣" } else { " " }, ours),
        _ => Row::of(facts.subject.inline(cell.symbol), style.patch(TYPED)),
    };
    if is_hex {
        row.skip(1);
    }
    row
}

fn spelled(scene: &Scene, index: usize) -> Option<Spelled> {
    Spelling::new(&scene.app.stepper, &scene.app.facts).at(index)
}

/// A line with its margin, and the column of the cell in hand if it is here.
fn line_row(
    scene: &Scene,
    line: &Range<usize>,
    columns: &PageColumns,
    is_hex: bool,
) -> (Row, Option<usize>) {
    let mut row = Row::default();
    if columns.margin > 0 {
        // On the way to an offset, the margin counts the cells skipped so far.
        let counted = scene.in_hand.filter(|hand| scene.is_offsetting() && line.start <= hand.0);
        match counted.and_then(|hand| scene.cell(hand.0.min(line.end))) {
            Some(cell) => row.right(cell.offset.to_string(), columns.margin, ALERT.not_bold()),
            None if line.len() == 1 || scene.is_offsetting() => row.skip(columns.margin),
            None => row.right(line.start.to_string(), columns.margin, FAINT),
        };
    }
    row.put(if scene.is_in_span(line.start) { "┃" } else { " " }, theme::current(&scene.app.facts));
    let (mut marked, mut column) = (None, row.width);
    for index in line.clone() {
        let Some(cell) = scene.cell(index) else { break };
        let glyph = glyph(
            scene,
            index,
            cell,
            is_hex,
            scene.in_hand.is_some_and(|hand| line.contains(&hand.0)),
        );
        // The later bytes of a character have no columns, and share those of its first.
        if glyph.width > 0 {
            column = row.width;
        }
        if scene.in_hand.or(scene.sought) == Some(Index(index)) {
            marked = Some(column);
        }
        row.link(glyph.width, StepAction::GoToIndex(Index(index))).append(glyph);
    }
    (row, marked)
}

fn remark(scene: &Scene) -> Option<Row> {
    let is_offset = scene.is_offsetting() && scene.app.content.message.asked.is_none();
    let style = if is_offset { ALERT } else { theme::current(&scene.app.facts).bold() };
    Some(Row::of(scene.remark()?, style))
}

/// A pointer to a column, with the remark on whichever side has room, or else under it.
fn callout(column: usize, remark: &Row, room: usize) -> Vec<Row> {
    let pointer = Row::of("▲", remark.spans.first().map_or(PLAIN, |&(_, style)| style));
    let mut row = Row::default();
    if column + 2 + remark.width <= room {
        row.to(column).append(pointer).skip(1).append(remark.clone());
    } else if remark.width < column {
        row.to(column - remark.width - 1).append(remark.clone()).skip(1).append(pointer);
    } else {
        let mut under = Row::default();
        under
            .to(room.saturating_sub(remark.width).min(column.saturating_sub(remark.width / 2)))
            .append(remark.clone());
        row.to(column).append(pointer);
        return vec![row, under];
    }
    vec![row]
}
