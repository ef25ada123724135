//! The popups.

mod forms;
mod full_values;
mod help;
mod readers;
mod score;

use crate::{
    tui::draw::Canvas,
    viewer::{app::App, dialogs::Dialog},
};

pub fn draw(app: &App, dialog: &Dialog, canvas: &mut Canvas) {
    canvas.map.cursor = None;
    match dialog {
        Dialog::Help => readers::draw_help(app, canvas),
        Dialog::Values(values) => full_values::draw(app, canvas, values),
        Dialog::Share(text) => readers::draw_share(app.lang, canvas, text),
        Dialog::Score(score) => readers::draw_score(app.lang, canvas, score),
        Dialog::Prompt(prompt) => forms::draw_prompt(app, canvas, prompt),
        Dialog::MessageForm(form) => forms::draw_message_form(app.lang, canvas, form),
        Dialog::Picker(picker) => forms::draw_picker(app.lang, canvas, picker),
    }
}
