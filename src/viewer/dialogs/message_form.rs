use super::Field;
use crate::{
    input::Source,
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
        [
            "Type a number to decode, such as 311041. With no table, it is checked against the message on the screen.",
            "復号する符号値を入力します (例: 311041)。頻度表が空なら、今のメッセージの符号値と比べます。",
        ],
    ),
    (
        ["Table", "頻度表"],
        [
            r"Leave this empty to keep the table on the screen. Or type each symbol with its count, such as i=1,o=1,d=2,e=4,h=4. For a space, write \s. Put \ before a comma or an equals sign that is a symbol.",
            r"空のままなら、今の頻度表を使います。別の表にするには、記号と個数を入力します (例: i=1,o=1,d=2,e=4,h=4)。空白は \s と書きます。カンマや等号が記号のときは、前に \ を付けます。",
        ],
    ),
];

const DRAFT_ADVICE: Text = [
    "This is what you typed last time. Ctrl-U empties the field.",
    "前回の入力が残っています。Ctrl-U でこの欄を空にできます。",
];

/// A message to encode, or a number and a table to decode.
#[derive(Default)]
pub struct MessageForm {
    pub fields: [Field; 3],
    pub focus: usize,
    pub problem: Option<Phrase>,
    /// It was closed with this in it, and nothing has been typed since.
    is_draft: bool,
}

impl MessageForm {
    /// The form to open next time, once this one has been closed.
    pub fn into_draft(self) -> Self {
        if self.fields.iter().all(|field| field.text().is_empty()) {
            return Self::default();
        }
        Self { problem: None, is_draft: true, ..self }
    }

    pub fn advice(&self) -> Text {
        let shows_draft = self.is_draft && !self.fields[self.focus].text().is_empty();
        if shows_draft { DRAFT_ADVICE } else { FORM_FIELDS[self.focus].1 }
    }

    pub fn paste(&mut self, text: &str) {
        self.is_draft = false;
        self.fields[self.focus].paste(text);
    }

    pub fn edit(&mut self, key: Key) {
        self.is_draft = false;
        let count = self.fields.len();
        match key {
            Key::Tab | Key::Down => self.focus = (self.focus + 1) % count,
            Key::BackTab | Key::Up => self.focus = (self.focus + count - 1) % count,
            _ => self.fields[self.focus].edit(key),
        }
    }

    /// What to load. A number with no table yet moves on to the table instead, which may be left empty.
    pub fn submit(&mut self) -> Option<Source> {
        let text = |field: usize| self.fields[field].text().to_owned();
        match self.focus {
            MESSAGE => Some(Source::Text(text(MESSAGE).into())),
            NUMBER if text(TABLE).is_empty() => {
                self.focus = TABLE;
                None
            }
            _ => Some(Source::Number { number: text(NUMBER), table: text(TABLE) }),
        }
    }
}
