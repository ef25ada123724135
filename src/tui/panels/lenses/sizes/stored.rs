//! The stored message as labelled fields, in binary and as the bytes of the file.

use crate::{
    explain::sizes::stored::{Field, Stored},
    text::{Lang, grouped, tr, width},
    tui::draw::{
        Row,
        theme::{ACCENT, FAINT, PLAIN, STRONG, TYPED},
    },
};

const NAMES: usize = 8;

pub fn rows(stored: &Stored, lang: Lang, columns: usize) -> Vec<Row> {
    let total = grouped(stored.fields.iter().map(|field| field.bits).sum::<u64>());
    let mut rows = vec![Row::of(
        tr!(lang, "What is stored, {total} bits:", "保存する {total} ビット:"),
        STRONG,
    )];
    let start = |field: &Field, size: String| {
        let mut row = Row::of(lang.pick(field.name), ACCENT.not_bold());
        row.to(NAMES).right(size, total.len(), FAINT).skip(2);
        row
    };
    for field in &stored.fields {
        let (mut digits, mut labels) = (start(field, grouped(field.bits)), Row::default());
        let indent = digits.width;
        for (group, label) in &field.groups {
            // A long field runs on past the edge, where it is cut.
            if stored.is_short && digits.width + group.len() > columns && digits.width > indent {
                rows.extend([digits, labels].into_iter().filter(|row| row.width > 0));
                (digits, labels) = (Row::of(" ".repeat(indent), PLAIN), Row::default());
            }
            let label = label.get(lang);
            if !label.is_empty() {
                labels.to(digits.width).put(label, FAINT.patch(TYPED));
            }
            digits.left(group, group.len().max(width(label)) + 1, PLAIN);
        }
        rows.extend([digits, labels].into_iter().filter(|row| row.width > 0));
    }
    if let Some(bytes) = stored.file_bytes().map(grouped) {
        let title = tr!(lang, "The .vli file, {bytes} bytes:", ".vli ファイル ({bytes} バイト):");
        rows.extend([Row::default(), Row::of(title, STRONG)]);
        for field in &stored.fields {
            let bytes = field.bytes.as_deref().unwrap_or_default();
            let hex: String =
                bytes.iter().take(columns).map(|byte| format!("{byte:02x} ")).collect();
            rows.push(start(field, grouped(bytes.len())).put(hex, PLAIN).clone());
        }
    }
    rows
}
