//! What the mode wants shown, as plain data with no rows or columns in it. The panels draw it on a
//! terminal, the page draws it as HTML, and neither asks which mode it came from.

use valli::Index;

use super::{
    Lens,
    action::{Action, ModeName},
    dialogs::Field,
    keys::Binding,
};
use crate::{
    exercises::{exhibit::Exhibit, quiz::Reveal},
    explain::{Amount, glossary::Word},
    text::Text,
};

/// The default is a step with nothing hidden.
#[derive(Default)]
#[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a page has links and buttons"))]
pub struct Content {
    /// Of the links to the modes, the one that leads here.
    pub link: ModeName,
    /// The card has a message of its own, so the user is not asked for one.
    pub brings_message: bool,
    /// Without one, the header and the timeline show the direction and the step.
    pub activity: Option<Activity>,
    /// A few words for the header, such as a score.
    pub status: Option<String>,
    /// Without one, the step's narration is shown.
    pub card: Option<Card>,
    pub welcome: Option<Welcome>,
    /// What the card shows. If there are any, they take the place of the message, the table and
    /// the lenses.
    pub exhibits: Vec<Exhibit>,
    /// The card's question is about a position, which a cell or a row of an exhibit can stand for.
    pub asks_for_position: bool,
    pub message: MessageContent,
    pub table: TableContent,
    pub lenses: Lenses,
    /// It takes the place of the first lens. The other pictures are hidden meanwhile, because they
    /// could give the answer away.
    pub aid: Option<Aid>,
    /// Terms that the user has not met yet. Whatever they name is left out.
    pub unexplained: Vec<Word>,
    /// Whether to leave out all that a later step will find.
    pub hides_future: bool,
    /// The keys that work just now.
    pub keys: Vec<Binding>,
    /// What is always within reach of a thumb. The main button is the last.
    pub buttons: Vec<Action>,
}

/// Until the first step is taken: what the program is, and the ways to go on.
pub struct Welcome {
    pub title: Text,
    /// Each key, with what it leads to.
    pub offers: [(Binding, Text); 4],
}

/// Something other than stepping, such as the tour.
pub struct Activity {
    pub name: Text,
    /// From 0 to 1.
    pub progress: f64,
}

#[derive(Default)]
pub struct Card {
    /// Without one, it has the step's heading.
    pub title: Option<String>,
    pub paragraphs: Vec<(Tone, String)>,
    pub prompt: CardPrompt,
    /// It is about the step after the one on screen.
    pub looks_ahead: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Strong,
    Right,
    Wrong,
}

/// What a card asks the user to do.
#[derive(Clone, Default)]
pub enum CardPrompt {
    #[default]
    Nothing,
    /// Move a letter, as these words explain.
    Move(String),
    Answer(AnswerBox),
}

#[derive(Clone)]
pub struct AnswerBox {
    pub label: String,
    pub typed: Field,
    /// The answer is a word, and not a number.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only a phone has two keyboards"))]
    pub wants_letters: bool,
}

#[derive(Default)]
pub struct MessageContent {
    /// Where the user can move the letters.
    pub cursor: Option<Cursor>,
    /// The cell that a question is about, and how much of it may be shown.
    pub asked: Option<(Index, Reveal)>,
    /// The message is what the user has to find.
    pub hides_letters: bool,
}

#[derive(Clone, Copy)]
pub struct Cursor {
    pub index: Index,
    pub is_holding: bool,
}

#[derive(Default)]
pub enum TableContent {
    /// The sums so far, and beside them the step's values.
    #[default]
    AtStep,
    /// These sums, whatever the step.
    Sums(Vec<Amount>),
}

/// The lenses on offer.
#[derive(Default)]
pub enum Lenses {
    #[default]
    All,
    /// `auto` stands for the first of these.
    Few(Vec<Lens>),
    /// One picture for a card to speak of. It has no tabs, and only its essentials are drawn.
    Single(Lens),
}

/// What a question may be answered with.
pub enum Aid {
    /// Pascal's triangle as a plain table, with the entry C(n, k) in view.
    Triangle { n: usize, k: usize },
    /// Choices, or lines of arithmetic.
    Lines(Vec<String>),
}

impl Aid {
    pub const TOP_OF_TRIANGLE: Self = Self::Triangle { n: TOP_ENTRY.0, k: TOP_ENTRY.1 };
}

const TOP_ENTRY: (usize, usize) = (3, 1);

impl Lenses {
    /// `None` if they all are.
    pub fn offered(&self) -> Option<&[Lens]> {
        match self {
            Self::All => None,
            Self::Few(lenses) => Some(lenses),
            Self::Single(lens) => Some(std::slice::from_ref(lens)),
        }
    }

    pub fn offers(&self, lens: Lens) -> bool {
        self.offered().is_none_or(|lenses| lenses.contains(&lens))
    }

    pub fn is_single(&self) -> bool {
        matches!(self, Self::Single(_))
    }
}

impl Content {
    /// What stands in a lens's place, if its picture could give an answer away.
    pub fn cover(&self, lens: Lens) -> Option<Text> {
        match lens {
            Lens::Ledger | Lens::Code | Lens::Auto | Lens::Pascal => None,
            _ if self.aid.is_some() => {
                Some(["Hidden until you answer.", "答えるまで隠しています。"])
            }
            Lens::Neighbours | Lens::Sizes | Lens::Odds if self.hides_future => Some([
                "Hidden until the last step of the quiz.",
                "クイズの最後のステップまで隠しています。",
            ]),
            _ => None,
        }
    }

    pub fn knows(&self, word: Word) -> bool {
        !self.unexplained.contains(&word)
    }

    /// The aid, if it is lines of text.
    pub fn lines(&self) -> Option<&[String]> {
        if let Some(Aid::Lines(lines)) = &self.aid { Some(lines) } else { None }
    }

    /// While there is an aid, Pascal's triangle is a plain table with this `(n, k)` in view.
    pub fn look_up(&self) -> Option<(usize, usize)> {
        self.aid
            .as_ref()
            .map(|aid| if let &Aid::Triangle { n, k } = aid { (n, k) } else { TOP_ENTRY })
    }
}
