//! A folder imports only from those below it in the map of `docs/code.md`.

use std::{fs, path::Path};

const MAP: &str = include_str!("../../docs/code.md");
const VIEWER: &str = "viewer";

/// The folders of the map, from the top.
fn layers() -> Vec<&'static str> {
    let rows = MAP.lines().skip_while(|row| !row.starts_with("| Folder in `src/`"));
    let rows = rows.take_while(|row| row.starts_with('|'));
    rows.filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect()
}

/// Each source file under a folder, without its tests and comments.
fn sources(folder: &Path) -> Vec<(String, String)> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.file_stem().is_some_and(|name| name == "tests") {
            continue;
        } else if path.is_dir() {
            found.extend(sources(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.lines().take_while(|line| *line != "mod tests {");
            let code = code.filter(|line| !line.trim_start().starts_with("//"));
            found.push((path.display().to_string(), code.collect()));
        }
    }
    found
}

/// The first name of each path that follows `root`, as in `crate::a::b` or `crate::{a::b, c}`.
fn names_after<'a>(root: &str, code: &'a str) -> Vec<&'a str> {
    let name = |path: &'a str| {
        path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
    };
    let mut names = Vec::new();
    for (start, _) in code.match_indices(root) {
        let (rest, mut depth) = (&code[start + root.len()..], 0);
        names.push(name(rest));
        for (at, c) in rest.char_indices() {
            depth += i32::from(c == '{') - i32::from(c == '}');
            match (depth, c) {
                (..=0, _) => break,
                (1, '{' | ',') => names.push(name(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    names.retain(|name| !name.is_empty());
    names
}

#[test]
fn imports_are_found_in_every_form() {
    let code = "use crate::{tui::{Look, picture}, web,}; fn f() { crate::svg::draw(a, b); }";
    assert_eq!(names_after("crate::", code), ["tui", "web", "svg"]);
}

#[test]
fn the_map_has_every_folder() {
    let entries = fs::read_dir("src").unwrap().map(Result::unwrap);
    let folders = entries.filter(|entry| entry.path().is_dir());
    let mut folders: Vec<_> = folders.map(|entry| entry.file_name()).collect();
    let mut mapped = layers();
    folders.sort();
    mapped.sort();
    assert_eq!(folders, mapped);
}

#[test]
fn no_folder_imports_from_one_above_it() {
    let layers = layers();
    for (place, layer) in layers.iter().enumerate() {
        let folder = Path::new("src").join(layer);
        for (path, code) in sources(&folder) {
            let mut imports = names_after("crate::", &code);
            if Path::new(&path) == folder.join("mod.rs") {
                imports.extend(names_after("super::", &code));
            }
            let above = imports.iter().find(|import| layers[..place].contains(import));
            assert_eq!(above, None, "{path} imports from a folder above it");
        }
    }
}

#[test]
fn the_viewer_and_what_is_below_it_name_no_terminal_crate() {
    for layer in layers().into_iter().skip_while(|&layer| layer != VIEWER) {
        for (path, code) in sources(&Path::new("src").join(layer)) {
            assert!(!code.contains("ratatui") && !code.contains("crossterm"), "{path}");
        }
    }
}

#[test]
fn the_viewer_and_its_drawing_start_no_thread_and_open_no_file() {
    for layer in ["svg", "tui", VIEWER, "exercises", "explain"] {
        for (path, code) in sources(&Path::new("src").join(layer)) {
            let used = names_after("std::", &code);
            assert!(!used.contains(&"thread") && !used.contains(&"fs"), "{path}");
        }
    }
}
