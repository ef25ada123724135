//! A table, written so that `--table` reads it back.

use valli::Symbol;

use crate::{subject::Subject, text::glyph};

#[derive(Clone, Copy)]
pub enum Escaping {
    /// Symbols stand as themselves wherever they can. A worksheet's JSON promises this spelling.
    Readable,
    /// All but letters and digits are spelled by their codes, so no shell finds a meaning in them.
    ForAnyShell,
}

pub fn write(subject: &Subject, spelling: Escaping) -> String {
    let entry = |(row, (symbol, count)): (usize, (&Vec<u8>, &usize))| {
        format!("{}={count}", spell(symbol, subject.label(Symbol(row)), spelling))
    };
    let rows = subject.table.symbols().iter().zip(subject.table.counts());
    rows.enumerate().map(entry).collect::<Vec<_>>().join(",")
}

fn spell(symbol: &[u8], label: &str, spelling: Escaping) -> String {
    const PUNCTUATION: [char; 3] = [',', '=', '\\'];
    let as_bytes = || symbol.iter().map(|byte| format!(r"\x{byte:02X}")).collect();
    let Ok(text) = str::from_utf8(symbol) else { return as_bytes() };
    match spelling {
        _ if text == " " => r"\s".into(),
        Escaping::Readable if text == "\n" => r"\n".into(),
        Escaping::Readable if matches!(text, "," | "=" | "\\") => format!("\\{text}"),
        Escaping::Readable if glyph::printable(text) == text && !text.contains(PUNCTUATION) => {
            text.into()
        }
        Escaping::ForAnyShell if text == label && text.chars().all(char::is_alphanumeric) => {
            text.into()
        }
        Escaping::ForAnyShell if text.is_ascii() => as_bytes(),
        Escaping::Readable | Escaping::ForAnyShell => text.escape_unicode().to_string(),
    }
}
