//! An exercise as one object. The fields are a promise: more may come, and none may go or change.

use serde_json::json;

use super::exercise::Exercise;
use crate::{
    export::json,
    input::table::{self, Escaping},
    subject::Direction,
    text::Lang,
};

pub fn line(exercise: &Exercise, answers: bool) -> String {
    let (table, direction) = (&exercise.subject.table, exercise.direction);
    let written = table::write(&exercise.subject, Escaping::Readable);
    let mut object = json!({"direction": direction.name(Lang::En), "table": written});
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
