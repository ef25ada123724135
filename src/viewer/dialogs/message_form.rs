use super::Field;
use crate::{
    input::{
        Source,
        table::{self, Escaping},
    },
    subject::Subject,
    text::{Phrase, Text},
    viewer::Key,
};

const MESSAGE: usize = 0;
const NUMBER: usize = 1;
const TABLE: usize = 2;

/// Each field's name, and its advice.
pub const FORM_FIELDS: [(Text, Text); 3] = [
    (
        ["Message", "メッセージ"],
        ["Type or paste a message to encode.", "符号化するメッセージを入力するか、貼り付けます。"],
    ),
    (
        ["Number", "符号値"],
        ["Type a number to decode, such as 311041.", "復号する符号値を入力します (例: 311041)。"],
    ),
    (
        ["Table", "頻度表"],
        [
            r"Leave this empty to keep the table on the screen. Or type each symbol with its count, such as i=1,o=1,d=2,e=4,h=4. For a space, write \s. Put \ before a comma or an equals sign that is a symbol.",
            r"空のままなら、今の頻度表を使います。別の表にするには、記号と個数を入力します (例: i=1,o=1,d=2,e=4,h=4)。空白は \s と書きます。カンマや等号が記号のときは、前に \ を付けます。",
        ],
    ),
];

/// A message to encode, or a number and a table to decode.
#[derive(Default)]
pub struct MessageForm {
    pub fields: [Field; 3],
    pub focus: usize,
    pub problem: Option<Phrase>,
}

impl MessageForm {
    pub fn edit(&mut self, key: Key) {
        let count = self.fields.len();
        match key {
            Key::Tab | Key::Down => self.focus = (self.focus + 1) % count,
            Key::BackTab | Key::Up => self.focus = (self.focus + count - 1) % count,
            _ => self.fields[self.focus].edit(key),
        }
    }

    /// What to load. A number with no table yet moves on to the table instead. If that is left
    /// empty, the number is decoded with the table of `current`.
    pub fn submit(&mut self, current: &Subject) -> Option<Source> {
        let text = |field: usize| self.fields[field].text().to_owned();
        match self.focus {
            MESSAGE => Some(Source::Text(text(MESSAGE).into())),
            NUMBER if text(TABLE).is_empty() => {
                self.focus = TABLE;
                None
            }
            _ if text(TABLE).is_empty() => {
                let table = table::write(current, Escaping::Readable);
                Some(Source::Number { number: text(NUMBER), table })
            }
            _ => Some(Source::Number { number: text(NUMBER), table: text(TABLE) }),
        }
    }
}
