//! Moving the letters of the user's own message, and watching its number.

use std::ops::Range;

use valli::{Index, Progress, Table};

use super::{
    Then,
    board::{self, Board},
};
use crate::{
    exercises::arranging::{self, puzzles::Challenge},
    explain::{Amount, Detail, Facts, pictures::neighbours},
    input::{self, Options, Source},
    subject::{Direction, Stepper, Subject},
    text::{Lang, Phrase, RESULT_DIGITS, below, phrase, tr},
    viewer::{
        Lens,
        action::{Action, ArrangeAction, BoardAction, GeneralAction, Going, ModeName},
        app::App,
        content::{
            Activity, Card, CardPrompt, Content, Lenses, MessageContent, TableContent, Tone,
        },
        dialogs::{Dialog, Goal, Prompt},
        keys::*,
    },
};

const LENSES_ON_OFFER: [Lens; 5] =
    [Lens::Ways, Lens::Neighbours, Lens::Pascal, Lens::Odds, Lens::Sizes];

pub struct Arranging {
    board: Board,
    /// The board's encode, at its last step, and that step's facts.
    finished: Stepper,
    facts: Facts,
    /// The picture that suits the last change.
    lens: Lens,
    /// Whether the last change altered the size, or which coder is shortest.
    has_new_size: bool,
}

impl Arranging {
    pub fn start(app: &mut App) -> Result<Self, Phrase> {
        let mut board = Board::of(app.own_message())?;
        if app.own_message().direction() == Direction::Decode {
            // This makes the message its title, which a decode keeps back.
            board = board.with(board.cells.clone());
        }
        // The filler has no positions, so the cursor opens on a letter that has.
        let filler = board.subject.filler();
        let first_coded = board.cells.iter().position(|&cell| cell != filler);
        let kept = app.bookmarks.cursor.map(|index| index.0).filter(|&at| at < board.cells.len());
        board.cursor = kept.or(first_coded).unwrap_or(0);

        let finished = board.finished();
        let facts = Facts::new(&finished);
        app.set_aside();
        board.show(app, &finished);
        Ok(Self { board, finished, facts, lens: Lens::Neighbours, has_new_size: false })
    }

    /// Puts another board on the screen.
    fn show(&mut self, app: &mut App, board: Board, lens: Lens) {
        self.board = board;
        if !self.board.is_that_of(&self.finished) {
            let before = self.size(Lang::En);
            self.finished = self.board.finished();
            self.facts = Facts::new(&self.finished);
            (self.lens, self.has_new_size) = (lens, self.size(Lang::En) != before);
        }
        self.board.show(app, &self.finished);
        if !self.board.is_holding {
            app.bookmarks.cursor = Some(Index(self.board.cursor));
        }
    }

    /// The same, and the board becomes the user's message.
    fn change(&mut self, app: &mut App, board: Board, lens: Lens) -> Result<(), Phrase> {
        app.change_message(board.encoding())?;
        self.show(app, board, lens);
        Ok(())
    }

    pub fn move_letter(&mut self, app: &mut App, action: BoardAction) -> Result<Then, Phrase> {
        let mut board = self.board.clone();
        match board.act(action) {
            Some(before) => {
                app.bookmarks.cursor = Some(Index(before.cursor));
                self.change(app, board, Lens::Ways)?;
            }
            None => self.show(app, board, Lens::Ways),
        }
        Ok(Then::Stay)
    }

    /// Goes to the arrangement this far along the list.
    pub fn count(&mut self, app: &mut App, distance: isize) -> Result<Then, Phrase> {
        let (mut cells, mut cursor) = (self.board.cells.clone(), self.board.cursor);
        for _ in 0..distance.abs() {
            let moved =
                neighbours::shift(&mut cells, self.board.subject.table.counts(), distance > 0);
            cursor = moved.ok_or_else(|| neighbours::at_the_end(distance > 0))?.0;
        }
        let board = Board { cursor, is_holding: false, ..self.board.with(cells) };
        self.change(app, board, Lens::Neighbours)?;
        Ok(Then::Stay)
    }

    /// Returns whether a letter had been carried away.
    fn put_back(&mut self, app: &mut App) -> bool {
        let mut board = self.board.clone();
        let was_moving = board.put_back();
        self.show(app, board, self.lens);
        was_moving
    }

    pub fn undo(&mut self, app: &mut App, going: Going) -> Result<(), Phrase> {
        if self.put_back(app) && going == Going::Back { Ok(()) } else { app.undo(going) }
    }

    pub fn act(&mut self, app: &mut App, action: ArrangeAction) -> Result<Then, Phrase> {
        let (cursor, len) = (self.board.cursor, self.board.cells.len());
        let after = len.min(cursor + 1);
        match action {
            ArrangeAction::Count(Going::On) => return self.count(app, 1),
            ArrangeAction::Count(Going::Back) => return self.count(app, -1),
            ArrangeAction::AskLetters => app.open(Dialog::Prompt(Prompt::new(Goal::Letters))),
            ArrangeAction::Insert => {
                let Some(Dialog::Prompt(prompt)) = &app.dialog else { return Ok(Then::Stay) };
                let board = self.edited(app, after..after, prompt.field.text())?;
                app.dialog = None;
                self.change(app, board, Lens::Sizes)?;
            }
            ArrangeAction::Delete if len == 0 => {}
            ArrangeAction::Delete => {
                self.change(app, self.edited(app, cursor..after, "")?, Lens::Sizes)?
            }
            ArrangeAction::Share => self.share(app)?,
            ArrangeAction::Cancel if self.board.is_holding => _ = self.put_back(app),
            ArrangeAction::Cancel => return Ok(Then::Leave),
        }
        Ok(Then::Stay)
    }

    /// The board with these cells replaced by what is typed. That makes another table.
    fn edited(&self, app: &App, cells: Range<usize>, typed: &str) -> Result<Board, Phrase> {
        let Board { subject, .. } = &self.board;
        let options = Options { unit: subject.unit, charset: None, ..app.options };
        let added = Board::of(&input::load(Source::Text(typed.into()), options)?)?;
        let spelled = |board: &Board| {
            let symbols = board.subject.table.symbols();
            Vec::from_iter(board.cells.iter().map(|cell| symbols[cell.0].clone()))
        };
        let mut letters = spelled(&self.board);
        let cursor = cells.start + added.cells.len().saturating_sub(1);
        letters.splice(cells, spelled(&added));
        board::check_length(letters.len())?;
        let (table, cells) = Table::tally(&letters);
        let subject = Subject::new(String::new(), subject.unit, table, options.ascii).into();
        let cursor = cursor.min(cells.len().saturating_sub(1));
        Ok(Board { subject, cursor, ..added }.with(cells))
    }

    fn share(&self, app: &mut App) -> Result<(), Phrase> {
        if self.board.subject.distinct() < 2 {
            return Err(phrase!(
                "These letters have only one arrangement, so a friend would have nothing to find. Add a different letter.",
                "この文字には並べ方が 1 通りしかないため、パズルになりません。別の文字を追加してください。"
            ));
        }
        let challenge =
            Challenge::new(&self.board.subject, &*self.finished.number(&Progress::default())?);
        app.dialog = Some(Dialog::Share(app.host.invitation(&challenge, app.lang)));
        Ok(())
    }

    /// A message that has been typed, opened or brought back goes on the board.
    pub fn follow(&mut self, app: &mut App) -> Then {
        match Self::start(app) {
            Ok(again) => *self = again,
            Err(problem) => {
                app.notice = Some(problem);
                return Then::Leave;
            }
        }
        Then::Stay
    }

    fn size(&self, lang: Lang) -> Option<String> {
        let Detail::Encoded { cost, .. } = &self.facts.detail else { return None };
        Some(cost.comparison(lang))
    }

    pub fn content(&self, app: &App) -> Content {
        let (lang, board) = (app.lang, &self.board);
        let Detail::Encoded { number, arrangements, cost } = &self.facts.detail else {
            return Content::default();
        };
        let s = if arrangements.short() == Some(1) { "" } else { "s" };
        let (size, whole) = (below(number, arrangements, lang), number.fit(RESULT_DIGITS));
        let title = tr!(
            lang,
            "Number {size} of {arrangements} arrangement{s}",
            "符号値 {size} (並べ方は全部で {arrangements} 通り)"
        );
        let sum = arranging::digits(&self.finished).map(|digits| {
            tr!(
                lang,
                "Add up each combiner × sum: {digits} = {whole}",
                "結合係数 × 二項和 の合計: {digits} = {whole}"
            )
        });
        // A move may change only digits that the title rounds away.
        let in_full = (number.is_rounded() && !number.is_rounded_in(RESULT_DIGITS))
            .then(|| tr!(lang, "In full: {whole}", "全桁: {whole}"));
        let why = board.last_move.as_ref().map(|moved| moved.why(&self.finished, lang));
        let prompt = match why {
            Some(_) => CardPrompt::Nothing,
            None => CardPrompt::Move(lang.pick(board.how_to(app)).into()),
        };
        let size = self.size(lang).filter(|_| self.has_new_size);
        let paragraphs = [(Tone::Strong, sum.or(in_full)), (Tone::Plain, size), (Tone::Plain, why)];
        let paragraphs = paragraphs.into_iter().filter_map(|(tone, text)| Some((tone, text?)));

        let mut lenses = Vec::from(LENSES_ON_OFFER);
        lenses.sort_by_key(|&lens| lens != self.lens);
        let own = self.facts.step.accumulator.as_deref().map_or(Amount::ZERO, Amount::of);
        let keys = [
            &board.keys()[..],
            EDITING,
            &[ENDS, UNDO, UNDO_MOVE, PUZZLES],
            LENSES,
            LOADING,
            &[LEAVE_ARRANGING],
            ALWAYS,
        ];
        let buttons =
            [GeneralAction::Undo, GeneralAction::Redo, GeneralAction::Enter(ModeName::Puzzle)];
        Content {
            link: ModeName::Arranging,
            buttons: buttons.map(Action::from).into(),
            activity: Some(Activity {
                name: ["arrange", "並べ替え"],
                progress: own.share_of(cost.arrangements),
            }),
            card: Some(Card {
                title: Some(title),
                paragraphs: paragraphs.collect(),
                prompt,
                ..Card::default()
            }),
            message: MessageContent { cursor: Some(board.cursor()), ..MessageContent::default() },
            table: TableContent::Sums(board::sums(&self.finished)),
            lenses: Lenses::Few(lenses),
            keys: keys.concat(),
            ..Content::default()
        }
    }
}
