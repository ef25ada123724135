//! Writing Markdown: text that stays text, and tables.

use crate::text::{padded, width};

/// Makes text stay text within a line: no markup, HTML, table cell, formula, emoji or link.
pub fn escape(text: &str) -> String {
    let characters: Vec<_> =
        text.char_indices().map(|(at, c)| (c, needs_code(&text[..at], &text[at..]))).collect();
    let mut escaped = String::new();
    for run in characters.chunk_by(|a, b| a.1 == b.1) {
        let piece: String = run.iter().map(|&(c, _)| c).collect();
        escaped += &if run[0].1 { code(&piece) } else { backslashed(&piece) };
    }
    escaped
}

/// Whether the character that starts `rest` is safe only as code. Renderers look for addresses and
/// emoji after they have undone the backslashes, and they drop spaces that do not part two words.
fn needs_code(before: &str, rest: &str) -> bool {
    let mut characters = rest.chars();
    match (characters.next(), characters.next()) {
        (Some('@'), _) => true,
        (Some(':'), Some(next)) => next.is_ascii_alphanumeric() || "/+-".contains(next),
        (Some('.'), _) => {
            before.chars().rev().take_while(|c| matches!(c, 'w' | 'W')).nth(2).is_some()
        }
        (Some(' '), None | Some(' ')) => true,
        (Some(' '), _) => before.is_empty() || before.ends_with(' '),
        _ => false,
    }
}

fn code(text: &str) -> String {
    let loses_spaces = text.starts_with(' ') && text.ends_with(' ') && !text.trim().is_empty();
    if loses_spaces { format!("` {text} `") } else { format!("`{text}`") }
}

fn backslashed(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '#' | '$' => escaped.extend(['\\', c]),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// A table with centred columns, which lines up as plain text too. The first row is its head.
pub fn table(rows: &[Vec<String>]) -> String {
    let Some((head, body)) = rows.split_first() else { return String::new() };
    let widest =
        |column| rows.iter().flat_map(|row| row.get(column)).map(|cell: &String| width(cell)).max();
    let widths: Vec<_> = (0..head.len()).map(|column| widest(column).unwrap_or(0).max(3)).collect();
    let line = |cells: &Vec<String>| {
        let cell = |(column, &width)| padded(cells.get(column).map_or("", String::as_str), width);
        format!("| {} |\n", widths.iter().enumerate().map(cell).collect::<Vec<_>>().join(" | "))
    };
    let rule = widths.iter().map(|width| format!(":{}:", "-".repeat(width - 2))).collect();
    [head, &rule].into_iter().chain(body).map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::escape;

    #[test]
    fn what_would_become_a_link_or_vanish_is_set_as_code() {
        let cases = [
            ("bob@example.com", "bob`@`example.com"),
            ("https://WWW.example.com", "https`:`//WWW`.`example.com"),
            (":smile: and: so", "`:`smile: and: so"),
            (" a b  c ", "` `a b`  `c` `"),
            (" @@ ", "`  @@  `"),
            ("`@`", r"\``@`\`"),
        ];
        for (text, escaped) in cases {
            assert_eq!(escape(text), escaped);
        }
    }
}
