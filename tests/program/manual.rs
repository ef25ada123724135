//! The ledgers and pictures in the manual are the program's own. Each stands in a code block, under
//! a comment that holds its command:
//!
//!     <!-- valli trace --brief -->
//!     <!-- valli snapshot --lens ways | pane Message -->
//!
//! `REDRAW=1 cargo test manual` writes them afresh.

use std::fs;

use unicode_width::UnicodeWidthChar;

use crate::valli;

const COMMAND: &str = "<!-- valli ";

#[test]
fn the_worked_example_in_the_manual_is_current() {
    for page in ["docs/algorithm.md", "docs/ja.md"] {
        let kept = fs::read_to_string(page).unwrap();
        assert!(kept.contains(COMMAND), "{page} has no commands");
        let fresh = redrawn(&kept);
        if std::env::var_os("REDRAW").is_some() {
            fs::write(page, &fresh).unwrap();
        }
        let is_current = fs::read_to_string(page).unwrap() == fresh;
        assert!(is_current, "{page} is stale: run REDRAW=1 cargo test manual, and reread it");
    }
}

fn redrawn(page: &str) -> String {
    let mut parts = page.split(COMMAND);
    let mut fresh = parts.next().unwrap().to_owned();
    for part in parts {
        let (command, block) = part.split_once(" -->\n```text\n").expect("a block under a command");
        let (_, rest) = block.split_once("```").unwrap();
        fresh += &format!("{COMMAND}{command} -->\n```text\n{}```{rest}", output(command));
    }
    fresh
}

fn output(command: &str) -> String {
    let run = |args: &str| valli(&Vec::from_iter(args.split(' '))).text();
    match command.split_once(" | pane ") {
        Some((args, title)) => pane(&run(args), title),
        None => run(command),
    }
}

/// What is inside the pane that has this title on its top border, less any blank rows at its ends.
fn pane(screen: &str, title: &str) -> String {
    let mut rows = screen.lines().skip_while(|row| !(row.starts_with('├') && row.contains(title)));
    let border = rows.next().unwrap_or_else(|| panic!("no pane {title} in\n{screen}"));
    let title_column = columns(border.split(title).next().unwrap()).len();
    let is_corner = |cell: &String| ["├", "┬", "┼", "┤"].contains(&cell.as_str());
    let border = columns(border);
    let left = border[..title_column].iter().rposition(is_corner).unwrap();
    let right = title_column + border[title_column..].iter().position(is_corner).unwrap();

    let is_inside = |row: &Vec<String>| ["│", "┤"].contains(&row[left].as_str());
    let inside = rows.map(columns).take_while(is_inside).map(|row| row[left + 1..right].concat());
    let text: String = inside.map(|row| row.trim_end().to_owned() + "\n").collect();
    text.trim_matches('\n').to_owned() + "\n"
}

/// What each column of a row holds. The second column of a wide character holds nothing.
fn columns(row: &str) -> Vec<String> {
    let cells = |c: char| [c.to_string(), String::new()].into_iter().take(c.width().unwrap_or(1));
    row.chars().flat_map(cells).collect()
}
