//! Getting each frame onto the terminal.

use std::io::{self, BufWriter, Stdout, Write};

use ratatui::{
    backend::{Backend, CrosstermBackend},
    buffer::Buffer,
};

use super::modes;
use crate::tui::{Tui, picture};

/// ratatui's `Terminal` sends single cells, which goes wrong wherever it and the terminal disagree
/// on a width, as for half-width voiced kana. This sends whole rows, and never has to clear.
pub struct Screen {
    backend: CrosstermBackend<BufWriter<Stdout>>,
    /// What the terminal shows, if that is known.
    shown: Option<Buffer>,
    shown_line: Option<(u16, String)>,
    has_mouse: Option<bool>,
}

impl Screen {
    pub fn open() -> io::Result<Self> {
        modes::leave();
        modes::enter()?;
        let backend = CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout()));
        Ok(Self { backend, shown: None, shown_line: None, has_mouse: None })
    }

    /// Something else may have written here, so the next frame trusts nothing.
    pub fn forget(&mut self) {
        self.shown = None;
        self.has_mouse = None;
    }

    pub fn draw(&mut self, tui: &mut Tui) -> io::Result<()> {
        if self.shown.is_none() {
            modes::set_for_drawing(&mut self.backend)?;
        }
        let frame = tui.screen(self.backend.size()?);
        let line_to_copy = &tui.map.line_to_copy;
        // The terminal needs the mouse back to let the user select text.
        let wants_mouse = tui.mouse && line_to_copy.is_none();
        if self.has_mouse.replace(wants_mouse) != Some(wants_mouse) {
            modes::take_mouse(&mut self.backend, wants_mouse);
        }
        let shown = self.shown.take().filter(|shown| shown.area == frame.area);
        let mut old_rows = shown.iter().flat_map(picture::whole_rows);
        let changed =
            picture::whole_rows(&frame).zip(0..).filter(|&(row, _)| old_rows.next() != Some(row));
        let cells = changed
            .flat_map(|(row, y)| picture::uncovered(row).map(move |(x, cell)| (x as u16, y, cell)));
        self.backend.draw(cells)?;
        // Writing the same line again would clear the user's selection.
        if self.shown_line != *line_to_copy || shown.is_none() {
            if let Some((row, line)) = line_to_copy {
                modes::write_wrapping(&mut self.backend, *row, line, frame.area.width)?;
            }
            self.shown_line.clone_from(line_to_copy);
        }
        self.shown = Some(frame);
        match tui.map.cursor {
            Some(at) => {
                self.backend.show_cursor()?;
                self.backend.set_cursor_position(at)?;
            }
            None => self.backend.hide_cursor()?,
        }
        Write::flush(&mut self.backend)
    }
}
