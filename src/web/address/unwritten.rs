//! The last message that no address could hold: a file, or a long text. The tab holds it instead.

use std::{mem, path::PathBuf, sync::Arc};

use serde::{Deserialize, Serialize};

use super::{Destination, Place, following};
use crate::{
    subject::Stepper,
    text::{Lang, Phrase, grouped, phrase},
    viewer::{App, action::ModeName},
    web::host::Browser,
};

/// A message of more bytes than this is left out of the address.
pub const LONGEST_WRITTEN: usize = 2000;

#[derive(Default)]
pub struct Unwritten {
    pub kept: KeptMessage,
    /// The message as it was opened, and then the latest change to it. Back may lead to either.
    held: Vec<Held>,
    /// How many messages the viewer had opened at the last look.
    opened: usize,
    /// What the user is still to be told of it.
    warning: Option<Phrase>,
}

struct Held {
    id: usize,
    stepper: Arc<Stepper>,
    origin: Option<PathBuf>,
}

/// As much of it as outlives a reload.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct KeptMessage {
    /// Its id, by which an address names it. It is 0 until there has been one.
    pub number: usize,
    /// A long text, written as an address of any length. A file is never kept.
    address: Option<String>,
}

impl Unwritten {
    pub fn restored(kept: KeptMessage, lang: Lang) -> Self {
        let open = |address| Destination::of_address(address, lang, &Self::default()).ok();
        let found = kept.address.as_deref().and_then(open);
        let hold = |found: Destination| Held {
            id: kept.number,
            stepper: found.stepper.into(),
            origin: None,
        };
        Self { held: Vec::from_iter(found.map(hold)), kept, ..Self::default() }
    }

    /// Takes hold of the user's message, if it is such a one, and says so once it is on the screen.
    pub fn follow(&mut self, app: &mut App, browser: &Browser) {
        // Its link holds its number, however many letters it has.
        if app.content.link == ModeName::FriendsPuzzle {
            return;
        }
        let was_opened = mem::replace(&mut self.opened, app.opened) != app.opened;
        if following::can_be_written(app) {
            return;
        }
        let own = app.own_message();
        let is_own = |held: &&Held| Arc::ptr_eq(&held.stepper.subject, &own.subject);
        let id = match self.held.iter().find(is_own) {
            Some(held) => held.id,
            None => self.hold(app, browser.new_id(), was_opened),
        };
        if id != self.kept.number {
            let message = app.origin.is_none().then(|| following::name(own)).flatten();
            let place = Place { message, unit: own.subject.unit, ..Place::START };
            let address = place.message.is_some().then(|| place.to_string());
            self.kept = KeptMessage { number: id, address };
        }
        if let Some(warning) = self.warning.take_if(|_| !app.content.brings_message) {
            app.notice =
                Some(app.notice.take().map_or(warning.clone(), |first| first.then(&warning)));
        }
    }

    fn hold(&mut self, app: &App, id: usize, was_opened: bool) -> usize {
        self.held.truncate(if was_opened { 0 } else { 1 });
        if self.held.is_empty() {
            self.warning = Some(warning(app));
        }
        self.held.push(Held { id, stepper: app.own_message().clone(), origin: app.origin.clone() });
        id
    }

    /// The message with this id, and its file.
    pub fn get(&self, id: usize) -> Result<(Stepper, Option<PathBuf>), Phrase> {
        let held = self.held.iter().find(|held| held.id == id).ok_or(phrase!(
            "This link is to a file or a long text, which a link cannot hold, and this tab does not have it. Open or paste it again.",
            "このリンクのメッセージはファイルか長いテキストのため、リンクには入っておらず、このタブにも残っていません。もう一度開くか、貼り付けてください。"
        ))?;
        Ok((Stepper::clone(&held.stepper), held.origin.clone()))
    }
}

fn warning(app: &App) -> Phrase {
    let longest = grouped(LONGEST_WRITTEN);
    match app.origin {
        Some(_) => phrase!(
            "A file is not kept, and a link cannot hold it. After a reload, open it again.",
            "ファイルは保存されず、リンクにも入りません。再読み込みしたときは、開き直してください。"
        ),
        None => phrase!(
            "A link cannot hold this message, because it has over {longest} bytes.",
            "このメッセージは {longest} バイトを超えるため、リンクには入りません。"
        ),
    }
}
