//! What comes of each input.

use std::path::Path;

use ratatui::layout::Size;
use valli::Index;

use super::{
    LivePage,
    input::{Command, Errand, Input},
    viewport::Tab,
};
use crate::{
    exercises::tour::{self, CardNumber, TourScript},
    input::{Source, file},
    svg::{self, Theme},
    text::{Lang, Phrase, phrase, with_line_feeds},
    tui::{Look, Scroll, picture},
    viewer::{
        Request,
        action::{
            Action, BoardAction, DialogAction, GeneralAction, Going, ModeName, PuzzleAction,
            StepAction,
        },
        content::CardPrompt,
        dialogs::{Dialog, Field},
    },
};

/// The screen that is downloaded, in columns and rows.
const DOWNLOAD: Size = Size::new(100, 30);

impl LivePage {
    /// Returns whether there was any use for it. If not, the browser may have one.
    pub fn take(&mut self, input: Input) -> bool {
        match input {
            Input::Use(number, values) => {
                let Some(&command) = self.commands.get(number) else { return false };
                self.run(command, &values);
            }
            Input::Key(name) => return self.press(&name),
            Input::Undo | Input::Redo if self.has_dialog() => return false,
            Input::Undo => self.act(GeneralAction::Undo),
            Input::Redo => self.act(GeneralAction::Redo),
            Input::Grab(index) => {
                // A drag moves the letter under the finger, even if a tap has picked up another.
                self.act(BoardAction::Drop);
                self.move_letter(BoardAction::Grab, index);
            }
            Input::Carry(index) => self.move_letter(BoardAction::Carry, index),
            Input::Drop => self.act(BoardAction::Drop),
            Input::Swipe(true) => self.act(StepAction::Step(Going::On)),
            Input::Swipe(false) => self.act(StepAction::Step(Going::Back)),
            Input::Paste(text) => return self.paste(&text),
            Input::Close => self.close_dialogs(),
            Input::Visit(href) => self.visit(&href),
            Input::Stored(record) => self.take_settings(&record),
            Input::Copied(is_copied) => self.is_copied = Some(is_copied),
            Input::Surroundings(now) => {
                return std::mem::replace(&mut self.surroundings, now) != now;
            }
            Input::Printing(is_printing) => self.is_printing = is_printing,
            Input::PrintRefused => self.tell(phrase!(
                "This frame may not print. Open the page by itself.",
                "このフレームでは印刷できません。ページを単独で開いてください。"
            )),
            Input::Work => self.work(),
        }
        true
    }

    /// A file that was chosen or dropped. One that could not be read has no bytes.
    pub fn open_file(&mut self, name: &str, bytes: Option<Vec<u8>>) {
        self.begin_input();
        self.close_dialogs();
        match bytes {
            Some(bytes) => self.viewer.open(Source::Upload(name.into(), bytes)),
            None => {
                let problem = phrase!("this file cannot be read", "このファイルは読み込めません");
                self.tell(problem.about(&file::short_name(Path::new(name))));
            }
        }
    }

    pub(super) fn act(&mut self, action: impl Into<Action>) {
        self.run(Command::Act(action.into()), &[]);
    }

    /// Whatever the user does takes the last notice away, and may be meant for what waiting work brings.
    pub(super) fn begin_input(&mut self) {
        self.viewer.app.notice = None;
        if self.viewer.app.jobs.foreground.as_ref().is_some_and(|job| job.target.is_none()) {
            self.work();
            // A message that is typed and left with one click has no frame, but it is a place.
            self.follow_place();
        }
        self.settings.has_visited = true;
    }

    fn work(&mut self) {
        self.browser.work();
        self.viewer.collect();
    }

    fn tell(&mut self, notice: Phrase) {
        self.viewer.app.notice = Some(notice);
    }

    pub(super) fn run(&mut self, command: Command, values: &[String]) {
        self.begin_input();
        let value = |at: usize| values.get(at).cloned().unwrap_or_default();
        let place = value(0).parse::<usize>().ok();
        // The menu stays open for a setting, so that its effect can be seen and taken back.
        let is_setting = matches!(command, Command::Dark(_) | Command::SwitchShortcuts)
            || command == GeneralAction::Language.into();
        self.popup.take_if(|_| !is_setting);
        let app = &mut self.viewer.app;
        match command {
            Command::Act(Action::Screen(action)) => _ = self.browse(action),
            Command::Act(action) => self.act_in_viewer(action),
            Command::Seek => {
                let step = place.unwrap_or(app.step()).min(app.last_step());
                self.viewer.act(StepAction::Seek(step));
            }
            Command::ScrollMessage => self.viewport.first_cell = place.unwrap_or(0),
            Command::GoToCellFrom(Index(first)) => {
                self.viewer
                    .act(StepAction::GoToIndex(Index(first.saturating_add(place.unwrap_or(0)))));
            }
            Command::ShowRowsFrom(list, first) => self.viewport.show_rows_from(list, first),
            Command::Speed(speed) => app.set_speed(speed),
            Command::ShowTab(tab) => self.show_tab(tab),
            Command::OpenChapter(chapter) => self.open_chapter(chapter),
            Command::OpenSample(name) => self.viewer.open(Source::Sample(name.into())),
            Command::LoadText => self.viewer.open(Source::Text(value(0).into())),
            Command::LoadNumber => {
                // The introduction stands where the verdict on the number goes.
                self.is_introducing = false;
                self.viewer.open(Source::Number { number: value(0), table: value(1) });
            }
            Command::Answer => self.answer(&value(0)),
            Command::SendPrompt => {
                if let Some(Dialog::Prompt(prompt)) = &mut app.dialog {
                    prompt.field = Field::default();
                    prompt.field.paste(&value(0));
                    self.viewer.act(DialogAction::Submit);
                }
            }
            Command::Open(popup) => {
                app.playback.pause();
                self.popup = Some(popup);
            }
            Command::Remind => self.remind(),
            Command::ExplainProgress => self.explain_progress(),
            Command::EndIntroduction => self.is_introducing = false,
            Command::Close => self.close_dialogs(),
            Command::DismissNotice => {}
            Command::Dark(is_dark) => self.settings.is_dark = is_dark,
            Command::SwitchShortcuts => self.settings.shortcuts_are_off ^= true,
            Command::Forget => self.forget(),
            Command::ChooseFile => self.errands.push(Errand::ChooseFile),
            Command::CopyLink => self.errands.push(Errand::CopyLink),
            Command::Print => self.errands.push(Errand::Print),
        }
    }

    pub(super) fn show_tab(&mut self, tab: Tab) {
        let app = &mut self.viewer.app;
        if let Tab::Lens(lens) = tab {
            app.lens = lens;
        }
        self.viewport.choose(tab, app);
        self.viewport.follow(app, self.surroundings);
        // On a narrow page the one pane is below the message, and may be out of view.
        self.errands.push(Errand::Reveal("pane"));
    }

    /// At its first card that is not solved.
    fn open_chapter(&mut self, chapter: usize) {
        let app = &mut self.viewer.app;
        let cards = tour::script().map(TourScript::numbers).unwrap_or_default();
        let is_next =
            |card: &CardNumber| card.0 == chapter && !app.achievements.solved_cards.contains(card);
        app.bookmarks.card = Some(cards.into_iter().find(is_next).unwrap_or((chapter, 0)));
        self.viewer.act(GeneralAction::Enter(ModeName::Tour));
    }

    fn act_in_viewer(&mut self, action: Action) {
        match self.viewer.act(action) {
            Some(Request::Copy) => {
                self.is_copied = None;
                self.errands.push(Errand::CopyLink);
            }
            Some(Request::Save) => self.download(),
            _ => {}
        }
        // Back leads to a friend's puzzle that was left, so these controls need not.
        if action == GeneralAction::Enter(ModeName::Puzzle).into()
            && self.mode() == ModeName::FriendsPuzzle
        {
            self.viewer.act(PuzzleAction::Next);
        }
        if action == GeneralAction::Language.into() {
            self.settings.is_japanese = Some(self.viewer.app.lang == Lang::Ja);
        }
    }

    fn move_letter(&mut self, action: fn(Index) -> BoardAction, index: usize) {
        if index < self.viewer.app.facts.subject.len {
            self.act(action(Index(index)));
        }
    }

    fn answer(&mut self, typed: &str) {
        // A second tap on Check finds the box empty, and must not wipe out the hint from the first.
        if typed.trim().is_empty() {
            self.remind();
        } else if self.viewer.answer(typed) {
            self.errands.push(Errand::ClearAnswer);
        }
    }

    fn remind(&mut self) {
        match self.viewer.app.content.card.as_ref().map(|card| &card.prompt) {
            Some(CardPrompt::Answer(_)) => {
                self.errands.push(Errand::Focus("answer"));
                self.tell(phrase!(
                    "Type your answer in the box, and then press Check.",
                    "答えを入力欄に書いて、「答え合わせ」を押してください。"
                ));
            }
            Some(CardPrompt::Move(how)) => self.tell(Phrase::new(|_| how.clone())),
            _ => self.tell(phrase!(
                "This one is done. Press Next to go on.",
                "この問題は終わりました。「次へ」で進みます。"
            )),
        }
    }

    fn explain_progress(&mut self) {
        self.tell(match self.mode() {
            ModeName::Tour => phrase!(
                "This bar shows how much of this chapter you have solved. The menu lists the chapters.",
                "このバーは、この章で解けたカードの割合です。章はメニューから選べます。"
            ),
            ModeName::Arranging => phrase!(
                "This bar shows where your message stands among all the arrangements.",
                "このバーは、すべての並べ方の中でのメッセージの場所を表します。"
            ),
            _ => phrase!("This bar fills as you solve the puzzles.", "このバーは、パズルを解くたびに伸びます。"),
        });
    }

    /// Pasted text becomes the message, wherever there is a box for one.
    fn paste(&mut self, text: &str) -> bool {
        if self.has_dialog() || self.viewer.app.content.brings_message {
            return false;
        }
        // A spreadsheet ends even a single cell with a line break.
        let text = with_line_feeds(text);
        self.run(Command::LoadText, &[text.strip_suffix('\n').unwrap_or(&text).into()]);
        true
    }

    fn forget(&mut self) {
        self.viewer.forget_exercises();
        self.settings = Default::default();
        self.storage.settings.clear();
        self.storage.visit.clear();
        self.tell(phrase!(
            "This browser no longer keeps your progress or settings.",
            "このブラウザーに保存されていた進み具合と設定を消去しました。"
        ));
    }

    fn download(&mut self) {
        let theme = if self.is_dark() { Theme::Dark } else { Theme::Light };
        let screen =
            picture::without_keys(&self.viewer.app, Scroll::default(), Look::FULL, DOWNLOAD);
        self.errands.push(Errand::Download(svg::still(&screen, theme)));
    }
}
