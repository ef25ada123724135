//! A picture between its heading and its legend.

use ratatui::layout::Rect;

use crate::{
    explain::pictures::captions::Caption,
    tui::{
        draw::{Canvas, Row, layout::below, theme::PLAIN},
        panels::prose,
    },
    viewer::app::App,
};

/// A picture and its legend count as at least this wide, so that they stay still from step to step.
const STEADY_COLUMNS: usize = 51;

/// A caption broken into lines, and the rows that it leaves for the picture.
pub struct Captioned {
    pub heading: Vec<Row>,
    pub legend: Vec<Row>,
    pub rows: usize,
    /// All of the caption, even what there is no room for.
    paragraph: String,
}

impl Captioned {
    /// A sentence is never cut. A part that would leave the picture fewer than `least_rows` is
    /// left out, and the heading has first claim.
    pub fn new(app: &App, caption: &Caption, area: Rect, least_rows: usize) -> Self {
        let mut rows = usize::from(area.height);
        let [heading, legend] = [&caption.heading, &caption.legend].map(|text| {
            if text.is_empty() {
                return Vec::new();
            }
            let lines = prose::lines(app, text, area.width.into(), usize::MAX, PLAIN);
            if lines.len() + least_rows > rows {
                return Vec::new();
            }
            rows -= lines.len();
            lines
        });
        Self { heading, legend, rows, paragraph: caption.paragraph(app.lang) }
    }

    pub fn draw(self, canvas: &mut Canvas, area: Rect, mut picture: Vec<Row>) {
        canvas.map.description = self.paragraph;
        canvas.rows(area, &self.heading);
        picture.truncate(self.rows);
        if !self.legend.is_empty() && picture.len() < self.rows {
            picture.push(Row::default());
        }
        let columns = if self.legend.is_empty() { 0 } else { STEADY_COLUMNS };
        picture.extend(self.legend);
        canvas.centre(below(area, self.heading.len()), &picture, columns);
    }
}
