//! Nearly any number is valid for its table, so a damaged file may decode without an error.

use valli::vli::{self, Form};

use crate::text::{Phrase, phrase};

/// Why a `.vli` file may not give the message that was saved in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    NoChecksum,
    /// It has no checksum either.
    LooksCutShort,
}

impl Doubt {
    pub fn of(file: &vli::File, form: Form) -> Option<Self> {
        let doubt = if file.may_be_cut_short { Self::LooksCutShort } else { Self::NoChecksum };
        (form == Form::Plain).then_some(doubt)
    }

    /// What to say before the decode has even begun.
    pub fn warning(self) -> Option<Phrase> {
        (self == Self::LooksCutShort).then(|| {
            phrase!(
                "Warning: the file may be cut short. Its number is very small for its table.",
                "警告: 頻度表に比べて符号値が短く、ファイルが途中で切れている可能性があります",
            )
        })
    }
}
