//! Writing HTML: text that stays text, and a page without a script.

use crate::{svg, text::Lang};

/// Makes text stay text, between tags or in an attribute's double quotes.
pub fn escape(text: &str) -> String {
    svg::escape(text).replace('"', "&quot;")
}

pub fn page(lang: Lang, title: &str, style: &str, body: &str) -> String {
    format!(
        include_str!("../../assets/pages/page.html"),
        lang = lang.pick(["en", "ja"]),
        title = escape(title),
        style = style,
        body = body,
    )
}
