//! The last message that no address could hold: a file, or a long text. The tab holds it instead.

use std::{path::PathBuf, sync::Arc};

use serde::{Deserialize, Serialize};

use super::{Destination, Place, following};
use crate::{
    subject::Stepper,
    text::{Lang, Phrase, grouped, phrase},
    viewer::App,
};

/// A message of more bytes than this is left out of the address.
pub const LONGEST_WRITTEN: usize = 2000;

#[derive(Default)]
pub struct Unwritten {
    pub kept: KeptMessage,
    /// The message, and its file if it has one.
    held: Option<(Arc<Stepper>, Option<PathBuf>)>,
    /// How many messages the viewer had opened at the last look.
    opened: usize,
}

/// As much of it as outlives a reload.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct KeptMessage {
    /// What an address calls it. It is 0 until there has been one.
    pub number: usize,
    /// A long text, written as an address of any length. A file is never kept.
    address: Option<String>,
}

impl Unwritten {
    pub fn restored(kept: KeptMessage, lang: Lang) -> Self {
        let open = |address| Destination::of_address(address, lang, &Self::default()).ok();
        let held = kept.address.as_deref().and_then(open).map(|found| (found.stepper.into(), None));
        Self { kept, held, opened: 0 }
    }

    /// Takes hold of the user's message, if it is such a one. For a new one, returns what to tell them.
    pub fn follow(&mut self, app: &App) -> Option<Phrase> {
        let was_opened = std::mem::replace(&mut self.opened, app.opened) != app.opened;
        let own = app.own_message();
        if following::can_be_written(app) {
            return None;
        }
        let before = self.held.replace((own.clone(), app.origin.clone()));
        if before.as_ref().is_none_or(|(held, _)| !Arc::ptr_eq(&held.subject, &own.subject)) {
            let message = app.origin.is_none().then(|| following::name(own)).flatten();
            let place = Place { message, unit: own.subject.unit, ..Place::START };
            self.kept.address = place.message.is_some().then(|| place.to_string());
        }
        if !was_opened && before.is_some() {
            return None;
        }
        self.kept.number = self.kept.number.wrapping_add(1);
        let longest = grouped(LONGEST_WRITTEN);
        Some(match app.origin {
            Some(_) => phrase!(
                "A file is not kept, and a link cannot hold it. After a reload, open it again.",
                "ファイルは保存されず、リンクにも入りません。再読み込みしたときは、開き直してください。"
            ),
            None => phrase!(
                "A link cannot hold this message, because it has over {longest} bytes.",
                "このメッセージは {longest} バイトを超えるため、リンクには入りません。"
            ),
        })
    }

    /// The message that an address calls by this number, and its file.
    pub fn get(&self, number: usize) -> Result<(Stepper, Option<PathBuf>), Phrase> {
        let held = self.held.as_ref().filter(|_| number == self.kept.number);
        let (stepper, origin) = held.ok_or(phrase!(
            "its message was a file or a long text, which a link cannot hold, and this tab does not have it. Open or paste it again",
            "メッセージがファイルか長いテキストだったためリンクには入っておらず、このタブにも残っていません。もう一度開くか、貼り付けてください"
        ))?;
        Ok((Stepper::clone(stepper), origin.clone()))
    }
}
