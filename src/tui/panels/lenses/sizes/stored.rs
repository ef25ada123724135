//! The stored message as labelled fields, in binary and as the bytes of the file.

use crate::{
    explain::sizes::{
        stored::{Stored, StoredField},
        words,
    },
    text::{Lang, grouped, width},
    tui::draw::{
        Row,
        theme::{ACCENT, FAINT, PLAIN, STRONG, TYPED},
    },
};

/// The columns for a field's name.
const NAMES: usize = 8;
/// What follows the start of a field that is too long to show.
const MORE: &str = "… ";

pub fn bits(stored: &Stored, lang: Lang, columns: usize) -> Vec<Row> {
    let total = grouped(stored.bits);
    let mut rows = vec![Row::of(words::bits_title(stored.bits, lang), STRONG)];
    for field in &stored.fields {
        let mut digits = name(field, &grouped(field.bits), total.len(), lang);
        let (indent, mut labels) = (digits.width, Row::default());
        for (group, label) in &field.groups {
            let label = label.get(lang);
            let needed = group.len().max(width(label));
            if !stored.is_short && digits.width + needed + 1 + width(MORE) > columns {
                digits.put(MORE, FAINT);
                break;
            }
            if digits.width + needed > columns && digits.width > indent {
                rows.extend([digits, labels].into_iter().filter(|row| row.width > 0));
                (digits, labels) = (Row::of(" ".repeat(indent), PLAIN), Row::default());
            }
            if !label.is_empty() {
                labels.to(digits.width).put(label, FAINT.patch(TYPED));
            }
            digits.left(group, needed + 1, PLAIN);
        }
        rows.extend([digits, labels].into_iter().filter(|row| row.width > 0));
    }
    rows
}

/// `None` if the symbols are not bytes, so that there is no such file.
pub fn bytes(stored: &Stored, lang: Lang, columns: usize) -> Option<Vec<Row>> {
    let size = stored.file_bytes()?;
    let total = grouped(size);
    let mut rows = vec![Row::of(words::bytes_title(size, lang), STRONG)];
    for field in &stored.fields {
        let bytes = field.bytes.as_deref()?;
        let mut row = name(field, &grouped(bytes.len()), total.len(), lang);
        let shown = columns.saturating_sub(row.width + width(MORE)) / 3;
        let hex: String = bytes.iter().take(shown).map(|byte| format!("{byte:02X} ")).collect();
        row.put(hex, PLAIN).put(if shown < bytes.len() { MORE } else { "" }, FAINT);
        rows.push(row);
    }
    Some(rows)
}

/// The start of a field's first row: its name, and its size in so many columns.
fn name(field: &StoredField, size: &str, columns: usize, lang: Lang) -> Row {
    let mut row = Row::of(lang.pick(field.name), ACCENT.not_bold());
    row.to(NAMES).right(size, columns, FAINT).skip(2);
    row
}
