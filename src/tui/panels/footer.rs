//! The keys that matter most just now, or else a notice, or the progress of a jump.

use ratatui::layout::Rect;

use crate::{
    explain::tour::Task,
    subject::Direction,
    text::{tr, width},
    tui::{
        action::{Action, Going, Region},
        app::{App, Audience, Tour},
        draw::{
            canvas::{Canvas, Pen},
            theme::{ACCENT, ALERT, BADGE, FAINT, PLAIN, STRONG},
        },
        keys::{BINDINGS, Binding},
    },
};

const BAR: usize = 16;

struct Hint {
    keys: String,
    word: &'static str,
    action: Option<Action>,
    /// When room is short, the highest goes first.
    turn: u8,
}

impl Hint {
    fn new(keys: &str, word: &'static str, action: Option<Action>) -> Self {
        Self { keys: keys.into(), word, action, turn: 0 }
    }

    fn columns(&self) -> usize {
        width(&self.keys) + width(self.word) + 3
    }
}

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect, has_lens: bool) {
    let lens_scrolls = canvas.map.lens.furthest > 0;
    let (lang, pen) = (app.lang, &mut canvas.pen(area, 0));
    if app.audience == Audience::Picture {
        pen.put(
            lang.pick([
                "Valli encoding: a message as its number among all arrangements",
                "Valli 符号: メッセージを、並べ方の一覧での番号にする",
            ]),
            FAINT,
        );
    } else if let Some(job) = &app.jobs.foreground {
        let done = (job.task.fraction() * BAR as f64) as usize;
        pen.put("Esc", ACCENT).put(lang.pick([" cancel  ", " 中止  "]), PLAIN);
        pen.put("█".repeat(done), ACCENT).put("░".repeat(BAR - done), FAINT);
        pen.put(format!(" {:3.0}%  {}…", 100.0 * job.task.fraction(), job.label.get(lang)), STRONG);
    } else if !has_lens && app.question().is_some_and(|question| !question.exhibit.is_empty()) {
        pen.put(
            tr!(
                lang,
                "This question needs more rows; s skips it.",
                "この問題には行数が足りません。s でスキップ"
            ),
            STRONG,
        );
    } else if let Some(notice) = &app.notice {
        pen.put(notice.get(lang), STRONG);
    } else if let Some(hint) = app.tour.as_ref().and_then(Tour::hint) {
        pen.put(lang.pick(hint), ALERT)
            .put(lang.pick([" Try again, or → skips.", " もう一度どうぞ (→ でスキップ)"]), PLAIN);
    } else if let Some(tour) = &app.tour {
        draw_hints(pen, tour_hints(app, tour));
    } else if app.question().is_some() {
        let hints = vec![
            Hint::new("Enter", lang.pick(["check", "答え合わせ"]), None),
            Hint::new("s", lang.pick(["skip", "スキップ"]), None),
            Hint::new("p", lang.pick(["end the quiz", "クイズをやめる"]), Some(Action::Predict)),
        ];
        draw_hints(pen, hints);
    } else {
        let mut hints: Vec<Hint> =
            BINDINGS.iter().filter_map(|binding| hint(app, binding, lens_scrolls)).collect();
        for (words, action) in invitations(app) {
            pen.link(width(words), action).put(words, BADGE).skip(2);
            hints.retain(|hint| hint.action != Some(action));
        }
        draw_hints(pen, hints);
    }
}

fn draw_hints(pen: &mut Pen, mut hints: Vec<Hint>) {
    while hints.iter().map(Hint::columns).sum::<usize>() > pen.room() + 2 {
        let spare = (0..hints.len()).max_by_key(|&i| hints[i].turn).unwrap_or(0);
        hints.remove(spare);
    }
    for hint in hints {
        if let Some(action) = hint.action {
            pen.link(hint.columns() - 2, action);
        }
        pen.put(hint.keys, ACCENT).skip(1).put(hint.word, PLAIN).skip(2);
    }
}

/// What to do next, at each end.
fn invitations(app: &App) -> Vec<(&'static str, Action)> {
    let mut offers = Vec::new();
    let is_encoding = app.facts.direction == Direction::Encode;
    if app.step() == 0 {
        if is_encoding && app.audience == Audience::Terminal && !app.has_toured {
            offers.push(([" New here? t is a tour ", " t でツアー "], Action::Tour));
        }
        offers.push(([" Press → to step ", " → キーで進む "], Action::Step(Going::On)));
    } else if is_encoding && app.step() == app.last_step() {
        offers.push(([" Press d to decode it ", " d キーで復号 "], Action::Turn));
    }
    offers.into_iter().map(|(words, action)| (app.lang.pick(words), action)).collect()
}

fn tour_hints(app: &App, tour: &Tour) -> Vec<Hint> {
    let hint = |keys, word, action| Hint::new(keys, app.lang.pick(word), action);
    let first = match tour.card().task {
        Task::OwnMessage(_) => vec![hint("Enter", ["encode it", "符号化する"], None)],
        Task::Answer { .. } if app.is_guessing() => vec![
            hint("Enter", ["check your number", "数を入力して答え合わせ"], None),
            hint("→", ["skip", "スキップ"], Some(Action::Card(Going::On))),
        ],
        _ => vec![hint("→", ["next", "次へ"], Some(Action::Card(Going::On)))],
    };
    let always = [
        hint("←", ["back", "戻る"], Some(Action::Card(Going::Back))),
        hint("Esc", ["leave the tour", "ツアーを終える"], Some(Action::Cancel)),
    ];
    first.into_iter().chain(always).collect()
}

fn hint(app: &App, binding: &Binding, lens_scrolls: bool) -> Option<Hint> {
    let (turn, word) = binding.hint?;
    let paired =
        matches!(binding.keys[0].1, Action::Step(_) | Action::Symbol(_) | Action::Scroll(..));
    let action = binding.keys[usize::from(paired)].1;
    let in_player = matches!(
        action,
        Action::Step(_)
            | Action::Symbol(_)
            | Action::PlayPause
            | Action::Turn
            | Action::CycleLens(_)
    );
    let word = match action {
        _ if app.audience == Audience::Player && !in_player => return None,
        Action::Scroll(Region::Lens, _) if !lens_scrolls => return None,
        Action::Turn if app.facts.direction == Direction::Decode => ["encode", "符号化"],
        Action::Predict if app.predict.is_some() => ["end quiz", "クイズ終了"],
        Action::PlayPause if app.playback.is_playing() => ["pause", "停止"],
        _ => word,
    };
    let first = usize::from(matches!(action, Action::Scroll(..)));
    let keys = binding.key_names()[first..=usize::from(paired)].concat();
    Some(Hint { keys, word: app.lang.pick(word), action: Some(action), turn })
}
