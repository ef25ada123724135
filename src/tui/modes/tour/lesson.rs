//! One card of the tour: its example, its task, and how the user is getting on with it.

use std::{
    collections::{HashMap, VecDeque},
    mem,
};

use valli::{Progress, Symbol};

use crate::{
    explain::{
        glossary::Word,
        tour::{
            self, Script, Show, Words,
            sheet::{Entry, Sheet, choose},
        },
    },
    input::{self, Options, Source},
    subject::Direction,
    text::{Lang, Phrase, narrow, phrase, tr},
    tui::{
        Lens,
        action::BoardAction,
        app::App,
        content::{
            Aid, AnswerBox, Card, CardPrompt, Content, Lenses, MessageContent, TableContent, Tone,
            Worked,
        },
        dialogs::Field,
        event::Key,
        keys::*,
        modes::board::{self, Board},
    },
};

/// The step of a decode on which its first estimate is made.
const FIRST_ESTIMATE: usize = 2;
/// How many of a hunt's latest tries are in view.
const TRIES: usize = 8;
const HIGHEST_TRY: usize = 100_000;
const LONGEST_WORD: usize = 12;

pub struct Lesson {
    script: &'static Script,
    card: &'static tour::Card,
    board: Board,
    /// The entries of the sheet that are still to be found.
    wanted: VecDeque<Entry>,
    found: usize,
    typed: Field,
    tries: Vec<usize>,
    /// What came of the last answer.
    reply: Option<(Tone, Phrase)>,
    is_done: bool,
}

impl Lesson {
    pub fn new(
        script: &'static Script,
        place @ (chapter, card): (usize, usize),
        app: &App,
    ) -> Result<Self, Phrase> {
        let card = script.chapters.get(chapter).and_then(|chapter| chapter.cards.get(card));
        let card =
            card.ok_or(phrase!("The tour has no such card.", "ツアーにそのカードはありません。"))?;
        let source = match &card.table {
            Some(table) => Source::Number { number: card.number.to_string(), table: table.clone() },
            None => Source::Text(card.message.clone().into()),
        };
        let board = Board::of(&input::load(
            source,
            Options { ascii: app.options.ascii, ..Options::default() },
        )?)?;
        let mut lesson = Self {
            script,
            card,
            board,
            wanted: VecDeque::new(),
            found: 0,
            typed: Field::default(),
            tries: Vec::new(),
            reply: None,
            is_done: false,
        };
        lesson.wanted = card.find.iter().flat_map(|name| lesson.sheet().named(name)).collect();
        if let Some((_, found)) = app.bookmarks.found.filter(|&(card, _)| card == place) {
            lesson.found = found;
            lesson.wanted.drain(..found);
        }
        Ok(lesson)
    }

    /// How many entries have been found, while there are more to find.
    pub fn found(&self) -> Option<usize> {
        (self.found > 0 && !self.wanted.is_empty()).then_some(self.found)
    }

    pub fn is_done(&self) -> bool {
        self.is_done
    }

    pub fn takes_letters(&self) -> bool {
        self.wanted.front().is_some_and(|entry| entry.is_letters())
    }

    fn shows(&self, part: Show) -> bool {
        self.card.show.contains(&part) || (self.is_done && self.card.then.contains(&part))
    }

    fn sheet(&self) -> Sheet {
        let direction = if self.card.decode { Direction::Decode } else { Direction::Encode };
        Sheet::new(self.board.subject.clone(), &self.board.cells, direction)
    }

    /// Puts the example on the screen.
    pub fn show(&self, app: &mut App) {
        let (finished, progress) = (self.board.finished(), Progress::default());
        let letter =
            self.card.letter.as_ref().and_then(|letter| self.board.subject.find(letter.as_bytes()));
        let estimating =
            || finished.turned(Direction::Decode, &progress)?.at(FIRST_ESTIMATE, &progress);
        let scene = self.card.table.as_ref().and_then(|_| estimating().ok());
        app.switch_to(
            scene.map_or_else(
                || board::at_sum_of(&finished, letter.unwrap_or(Symbol(0))),
                Into::into,
            ),
            None,
        );
    }

    pub fn type_key(&mut self, key: Key) {
        match key {
            _ if self.is_done || self.card.make.is_some() => {}
            Key::Char(c) if self.takes_letters() => {
                if c.is_ascii_alphabetic() && self.typed.text().len() < LONGEST_WORD {
                    self.typed.edit(Key::Char(narrow(c).to_ascii_lowercase()));
                }
            }
            _ => self.typed.edit_number(key),
        }
    }

    pub fn has_typing(&self) -> bool {
        !self.typed.text().is_empty()
    }

    pub fn check(&mut self, app: &mut App) {
        if self.has_typing() {
            self.mark();
            self.show(app);
        }
    }

    pub fn skip(&mut self, app: &mut App) {
        match &self.card.make {
            _ if self.is_done => return,
            Some(goal) => {
                let cells = goal
                    .chars()
                    .filter_map(|c| self.board.subject.find(c.to_string().as_bytes()))
                    .collect();
                self.board = self.board.with(cells);
                self.finish(Tone::Plain, goal);
            }
            None => self.finish(Tone::Plain, &self.answer()),
        }
        self.show(app);
    }

    pub fn move_letter(&mut self, app: &mut App, action: BoardAction) {
        let Some(goal) = self.card.make.as_ref().filter(|_| !self.is_done) else { return };
        self.board.act(action);
        let is_made = self.board.subject.bytes(&self.board.cells) == goal.as_bytes();
        if is_made && !self.board.is_holding {
            self.finish(Tone::Right, goal);
        }
        self.show(app);
    }

    fn answer(&self) -> String {
        self.wanted
            .front()
            .map_or(self.card.answer.unwrap_or(0).to_string(), |&entry| self.sheet().value(entry))
    }

    fn mark(&mut self) {
        let (typed, answer) = (mem::take(&mut self.typed), self.answer());
        let given = match typed.number() {
            _ if self.takes_letters() => typed.text().into(),
            Ok(number) => number.to_string(),
            Err(_) => typed.text().into(),
        };
        let tried = typed.number().ok().filter(|&n| self.shows(Show::Tries) && n <= HIGHEST_TRY);
        self.tries.extend(tried);
        if given == answer {
            return self.finish(Tone::Right, &answer);
        }
        // A try in a hunt is no mistake, and the list of tries answers it.
        if tried.is_some() {
            return self.reply = None;
        }
        let hint = |lang| match self.wanted.front() {
            Some(&entry) => {
                self.shared(&self.script.shared.hint, self.sheet().slip(entry, &given), entry, lang)
            }
            None => self.card.hint.as_ref().map_or("", |hint| hint.get(lang)).into(),
        };
        let reply = Phrase::new(|lang| {
            tr!(lang, "Not {given}. ", "{given} ではありません。") + &hint(lang)
        });
        self.reply = Some((Tone::Wrong, reply));
    }

    fn shared(
        &self,
        words: &HashMap<String, Words>,
        name: &str,
        entry: Entry,
        lang: Lang,
    ) -> String {
        self.sheet().fill(entry, words.get(name).map_or("", |words| words.get(lang)))
    }

    /// The task, or one entry of it, is over.
    fn finish(&mut self, tone: Tone, answer: &str) {
        self.found += usize::from(self.wanted.pop_front().is_some());
        (self.typed, self.is_done) = (Field::default(), self.wanted.is_empty());
        let said = match tone {
            Tone::Right => phrase!("{answer}. ", "{answer}。"),
            _ => phrase!("The answer is {answer}. ", "答えは {answer} です。"),
        };
        let why = self.card.why.as_ref().filter(|_| self.is_done);
        self.reply = Some((
            tone,
            Phrase::new(|lang| [said.get(lang), why.map_or("", |why| why.get(lang))].concat()),
        ));
    }

    pub fn content(&self, app: &App, title: String) -> Content {
        let (lang, card) = (app.lang, self.card);
        let is_moving = card.make.is_some() && !self.is_done;
        let mut paragraphs = vec![(Tone::Plain, card.ask.get(lang).into())];
        paragraphs.extend(self.reply.iter().map(|(tone, reply)| (*tone, reply.get(lang).into())));
        let ask = match self.wanted.front().filter(|_| card.find.as_deref() == Some("all")) {
            Some(&entry) => self.shared(&self.script.shared.ask, entry.kind(), entry, lang),
            None => tr!(lang, "Your answer:", "答え:"),
        };
        let answer = CardPrompt::Answer(AnswerBox {
            label: ask,
            typed: self.typed.clone(),
            wants_letters: self.takes_letters(),
        });
        let back = CLICKER.offer(2, ["back", "戻る"]);

        let (prompt, keys) = match () {
            () if self.is_done => (
                CardPrompt::Nothing,
                vec![CHECK.urged(["next", "次へ"]), NEXT_CARD, PREVIOUS_CARD, CLICKER],
            ),
            () if is_moving => {
                let [cursor, hold] = self.board.keys();
                (
                    CardPrompt::Move(lang.pick(self.board.how_to(app)).into()),
                    vec![cursor, hold, SKIP, back],
                )
            }
            () if self.typed.text().is_empty() => {
                (answer, vec![CHECK, SKIP_CARD, PREVIOUS_CARD, CLICKER])
            }
            () => (answer, vec![CHECK, CLICKER]),
        };
        let rows = [
            (Show::Positions, Word::Position),
            (Show::K, Word::K),
            (Show::Blocks, Word::Block),
            (Show::Estimate, Word::Estimate),
        ];
        let unshown = rows.into_iter().filter(|&(part, _)| !self.shows(part)).map(|(_, word)| word);
        let lenses =
            [(Show::List, Lens::Ways), (Show::Odds, Lens::Odds), (Show::Sizes, Lens::Sizes)];
        let lens = lenses.into_iter().find(|&(part, _)| self.shows(part)).map(|(_, lens)| lens);
        let lines = Some(self.exhibit(app)).filter(|lines| !lines.is_empty());
        let has_sheet = self.shows(Show::Sheet);
        Content {
            card: Some(Card { title: Some(title), paragraphs, prompt, ..Card::default() }),
            message: MessageContent {
                cursor: is_moving.then(|| self.board.cursor()),
                asked: None,
                hides_letters: card.decode
                    && !(self.is_done && matches!(card.find.as_deref(), Some("all" | "message"))),
            },
            table: if has_sheet {
                TableContent::Worked(self.worked())
            } else {
                TableContent::Absent
            },
            lenses: Lenses::Single(lens.unwrap_or(Lens::Pascal)),
            aid: lines.map(Aid::Lines).or(has_sheet.then_some(Aid::TOP_OF_TRIANGLE)),
            unexplained: unshown.chain([Word::Message, Word::Index, Word::Rank]).collect(),
            keys,
            ..Content::default()
        }
    }

    /// The sheet as far as it has been filled in.
    fn worked(&self) -> Worked {
        let (sheet, asked) = (self.sheet(), self.wanted.front().copied());
        let last =
            self.card.find.iter().chain(&self.card.known).flat_map(|name| sheet.named(name)).last();
        let mut known = sheet.entries();
        match asked {
            Some(asked) => {
                known.truncate(known.iter().position(|&entry| entry == asked).unwrap_or(0))
            }
            // The card that shows the number explains all that lies between.
            None if self.is_done && self.shows(Show::Number) => {}
            None => known.truncate(
                known.iter().position(|&entry| Some(entry) == last).map_or(0, |at| at + 1),
            ),
        }
        Worked { is_numbered: self.shows(Show::Number), sheet, known, asked }
    }

    fn exhibit(&self, app: &App) -> Vec<String> {
        let (Some(k), true) = (app.facts.step.k, self.shows(Show::Tries)) else {
            return if self.shows(Show::Estimate) { Vec::new() } else { self.card.board.clone() };
        };
        let sum = self.card.number;
        let row = |&n: &usize| {
            let entry = choose(n, k);
            let verdict = match self.card.answer {
                Some(answer) if n as u64 == answer => ["the last that fits", "超えない最大の n"],
                _ if entry > sum => ["too high", "超えている"],
                _ => ["fits, but is it the last?", "超えない。まだ増やせる?"],
            };
            format!("C({n}, {k}) = {entry}: {}", app.lang.pick(verdict))
        };
        let latest = &self.tries[self.tries.len().saturating_sub(TRIES)..];
        if latest.is_empty() {
            vec![format!("C(n, {k}) = ?")]
        } else {
            latest.iter().map(row).collect()
        }
    }
}
