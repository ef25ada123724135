//! The one HTML page that the player and the live viewer share. Its parts are in `assets/player`.

/// Each is HTML, CSS, JSON or script that is already safe in its place.
pub struct Page<'a> {
    /// The body's class.
    pub kind: &'a str,
    pub lang: &'a str,
    pub title: &'a str,
    pub inks: &'a str,
    pub controls: &'a str,
    pub data: &'a str,
    pub glue: &'a str,
    pub script: &'a str,
}

impl Page<'_> {
    pub fn html(&self) -> String {
        let Self { kind, lang, title, inks, controls, data, glue, script } = self;
        format!(
            include_str!("../../assets/player/page.html"),
            kind = kind,
            lang = lang,
            title = title,
            style = include_str!("../../assets/player/page.css"),
            inks = inks,
            controls = controls,
            // With no `<` in it, the data can neither end its element nor open a comment.
            data = data.replace('<', r"\u003c"),
            glue = glue,
            drawing = include_str!("../../assets/player/drawing.js"),
            shared = include_str!("../../assets/player/shared.js"),
            script = script,
        )
    }
}
