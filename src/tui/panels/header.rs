use ratatui::layout::Rect;

use crate::{
    text::{grouped, tr, width},
    tui::draw::{
        Canvas,
        theme::{ACCENT, FAINT, STRONG, TYPED},
    },
    viewer::{
        action::StepAction,
        app::{App, Speed},
    },
};

pub fn draw(app: &App, canvas: &mut Canvas, area: Rect) {
    let (lang, subject) = (app.lang, &app.stepper.subject);
    let (step, last) = (grouped(app.step()), grouped(app.last_step()));
    let (name, counter) = match &app.content.activity {
        Some(activity) => (lang.pick(activity.name).into(), String::new()),
        None => (
            app.stepper.direction().name(lang),
            tr!(lang, "step {step} / {last}", "ステップ {step} / {last}"),
        ),
    };
    let activity = activity(app).map_or(String::new(), |activity| activity + "  ");
    let direction = format!(" {} ", name.to_uppercase());

    let mut pen = canvas.pen(area, 0);
    pen.put("valli ", STRONG)
        .link(width(&direction), StepAction::SwitchDirection)
        .put(direction, ACCENT)
        .skip(1);
    let title = match app.content.message.hides_letters {
        true => tr!(lang, "(hidden)", "(伏せてあります)"),
        false => app.stepper.name(lang),
    };
    // What does not fit is left out, because a number or a name that is cut reads as another.
    let room = pen.room().saturating_sub(width(&activity) + width(&counter) + 1);
    let length = subject.unit.count(subject.len, lang);
    let parts = [(&*title, format!(" · {length}")), (&title, String::new()), ("", length)];
    if let Some((title, rest)) =
        parts.iter().find(|(title, rest)| width(title) + width(rest) <= room)
    {
        pen.put(title, TYPED).put(rest, FAINT);
    }
    pen.skip(pen.room().saturating_sub(width(&activity) + width(&counter)));
    pen.put(activity, ACCENT).link(width(&counter), StepAction::AskStep).put(counter, STRONG);
}

fn activity(app: &App) -> Option<String> {
    if app.content.status.is_some() {
        return app.content.status.clone();
    }
    if app.playback.is_playing() {
        let Speed::PerSecond(steps) = app.playback.speed else {
            return Some(tr!(app.lang, "▶ reading pace", "▶ 読む速さ"));
        };
        let speed = grouped(steps);
        return Some(tr!(app.lang, "▶ {speed}/s", "▶ {speed}/秒"));
    }
    let percent = (100.0 * app.jobs.background.as_ref()?.fraction()) as u32;
    Some(tr!(app.lang, "preparing {percent}%", "準備中 {percent}%"))
}
