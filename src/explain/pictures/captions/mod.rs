//! What each picture says of itself, in whole sentences.

pub mod closing;
pub mod digits;
pub mod lists;
pub mod pascal;
pub mod ways;

use crate::text::{Lang, Text};

pub const NOTHING_TO_CODE: Text = [
    "There is nothing to code, so there is nothing to draw.",
    "符号化するものがないので、図もありません。",
];

pub struct Caption {
    /// What the picture is. It stands above it.
    pub heading: String,
    /// What to see in it at this step. It stands below it, and may be empty.
    pub legend: String,
}

impl Caption {
    /// Both parts as one paragraph, for someone who cannot see the picture.
    pub fn paragraph(&self, lang: Lang) -> String {
        [self.heading.as_str(), &self.legend].join(lang.pick([" ", ""])).trim().into()
    }
}
