//! An exercise as one object. The fields are a promise: more may come, and none may go or change.

use serde_json::json;

use super::exercise::Exercise;
use crate::{
    export::json,
    subject::Direction,
    text::{Lang, glyph},
};

pub fn line(exercise: &Exercise, answers: bool) -> String {
    let (table, direction) = (&exercise.subject.table, exercise.direction);
    let entry = |(symbol, count): (&Vec<u8>, _)| format!("{}={count}", typed(symbol));
    let entries: Vec<_> = table.symbols().iter().zip(table.counts()).map(entry).collect();
    let mut object = json!({"direction": direction.name(Lang::En), "table": entries.join(",")});
    if answers || direction == Direction::Encode {
        let bytes = exercise.subject.bytes(&exercise.worked.message);
        if table.symbols().iter().all(|symbol| str::from_utf8(symbol).is_ok()) {
            object["message"] = json!(String::from_utf8_lossy(&bytes));
        } else {
            object["message_hex"] = json!(json::hex(&bytes));
        }
    }
    if answers || direction == Direction::Decode {
        object["number"] = json!(exercise.worked.number.to_string());
    }
    json::line(&object)
}

/// A symbol as `--table` takes it.
fn typed(symbol: &[u8]) -> String {
    match str::from_utf8(symbol) {
        Ok(" ") => r"\s".into(),
        Ok("\n") => r"\n".into(),
        Ok(text @ ("," | "=" | "\\")) => format!("\\{text}"),
        Ok(text) if glyph::printable(text) == text && !text.contains([',', '=', '\\']) => {
            text.into()
        }
        Ok(text) => text.escape_unicode().to_string(),
        Err(_) => symbol.iter().map(|byte| format!("\\x{byte:02X}")).collect(),
    }
}
