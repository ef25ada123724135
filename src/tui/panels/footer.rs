//! The keys that matter most just now, or else a notice, or the progress of a jump.

use ratatui::layout::Rect;

use crate::{
    subject::Direction,
    text::{tr, width},
    tui::{
        action::{Action, Way},
        app::App,
        canvas::{Canvas, Pen},
        keys::{BINDINGS, Binding},
        theme::{ACCENT, BADGE, FAINT, PLAIN, STRONG},
    },
};

const BAR: usize = 16;
/// The last bindings, help and quit, are never dropped for lack of room.
const ALWAYS: usize = 2;

struct Hint {
    keys: String,
    word: &'static str,
    action: Action,
}

impl Hint {
    fn columns(&self) -> usize {
        width(&self.keys) + width(self.word) + 3
    }
}

/// `cramped` says that there is no room for a question.
pub fn draw(app: &App, canvas: &mut Canvas, area: Rect, cramped: bool) {
    let (lang, pen) = (app.lang, &mut canvas.pen(area, 0));
    if let Some(job) = &app.jobs.foreground {
        let done = (job.task.fraction() * BAR as f64) as usize;
        pen.put("Esc", ACCENT).put(lang.pick([" cancel  ", " 中止  "]), PLAIN);
        pen.put("█".repeat(done), ACCENT).put("░".repeat(BAR - done), FAINT);
        pen.put(format!(" {:3.0}%  {}…", 100.0 * job.task.fraction(), job.label.get(lang)), STRONG);
    } else if cramped && app.predict.is_some() {
        pen.put(
            tr!(
                lang,
                "Predict mode needs more rows; p ends it.",
                "予想モードには行数が足りません。p で終了"
            ),
            STRONG,
        );
    } else if let Some(notice) = &app.notice {
        pen.put(notice.get(lang), STRONG);
    } else if app.question().is_some() {
        let keys = [
            ("Enter", ["check", "答え合わせ"]),
            ("s", ["skip", "スキップ"]),
            ("p", ["stop predicting", "予想をやめる"]),
        ];
        for (key, word) in keys {
            pen.put(key, ACCENT).put(format!(" {}  ", lang.pick(word)), PLAIN);
        }
    } else {
        draw_hints(app, pen);
    }
}

fn draw_hints(app: &App, pen: &mut Pen) {
    let mut hints: Vec<Hint> = BINDINGS.iter().filter_map(|binding| hint(app, binding)).collect();
    if let Some((words, action)) = invitation(app) {
        pen.link(width(&words), action).put(words, BADGE).skip(2);
        hints.retain(|hint| hint.action != action);
    }
    while hints.len() > ALWAYS && hints.iter().map(Hint::columns).sum::<usize>() > pen.room() + 2 {
        // Moving by symbols is the first that a newcomer can do without.
        let symbols = hints.iter().position(|hint| hint.action == Action::Symbol(Way::On));
        let spare = hints.len() - ALWAYS - 1;
        let extra = matches!(hints[spare].action, Action::Predict | Action::FullValues);
        hints.remove(symbols.filter(|_| !extra).unwrap_or(spare));
    }
    for hint in hints {
        pen.link(hint.columns() - 2, hint.action)
            .put(hint.keys, ACCENT)
            .skip(1)
            .put(hint.word, PLAIN)
            .skip(2);
    }
}

/// The one thing to do next, at each end.
fn invitation(app: &App) -> Option<(String, Action)> {
    let encoded = app.step() == app.last_step() && app.stepper.direction() == Direction::Encode;
    match app.step() {
        0 => Some((tr!(app.lang, " Press → to step ", " → キーで進む "), Action::Step(Way::On))),
        _ => encoded
            .then(|| (tr!(app.lang, " Press d to decode it ", " d キーで復号 "), Action::Turn)),
    }
}

fn hint(app: &App, binding: &Binding) -> Option<Hint> {
    let paired = matches!(binding.keys[0].1, Action::Step(_) | Action::Symbol(_));
    let action = binding.keys[usize::from(paired)].1;
    let word = match action {
        Action::Turn if app.stepper.direction() == Direction::Decode => ["encode", "符号化"],
        Action::PlayPause if app.playback.is_playing() => ["pause", "停止"],
        _ => binding.hint?,
    };
    Some(Hint {
        keys: binding.key_names()[..=usize::from(paired)].concat(),
        word: app.lang.pick(word),
        action,
    })
}
