use unicode_segmentation::UnicodeSegmentation;

use crate::{
    text::{glyph, width},
    tui::draw::{Pen, theme::TYPED},
    viewer::dialogs::Field,
};

/// The text around the cursor, however long the whole is.
pub fn draw_field(pen: &mut Pen, field: &Field, focused: bool) {
    let (before, after) = if focused { field.halves() } else { ("", field.text()) };
    let after = glyph::excerpt(after, pen.room());
    let mut room = pen.room().saturating_sub(1 + width(&after).min(10));
    let fits = |shown: &String| room.checked_sub(width(shown)).map(|left| room = left).is_some();
    let before: Vec<_> =
        before.graphemes(true).rev().map(glyph::printable).take_while(fits).collect();
    pen.put(before.into_iter().rev().collect::<String>(), TYPED);
    if focused {
        pen.cursor();
    }
    pen.put(after, TYPED);
}
