use std::fs;

use crate::{valli, valli_in};

fn svg(args: &[&str]) -> String {
    let folder = tempfile::tempdir().unwrap();
    valli_in(&folder, &[&["snapshot", "-o", "out.svg"], args].concat()).bytes();
    fs::read_to_string(folder.path().join("out.svg")).unwrap()
}

/// Each picture in `assets`, and the command that draws it.
const PICTURES: [(&str, &str); 4] = [
    ("animation.svg", "export --sample hidehohedehe"),
    ("ways.svg", "snapshot --sample hidehohedehe --size 120x35 --step 21 --lens ways"),
    ("page.svg", "snapshot --sample prose --size 120x35 --step 900 --message page --lens auto"),
    ("offset.svg", "snapshot --sample prose --size 100x30 --decode --step 8456"),
];

#[test]
fn the_pictures_in_the_readme_are_current() {
    let folder = tempfile::tempdir().unwrap();
    for (name, command) in PICTURES {
        let args: Vec<_> = command.split(' ').chain(["-o", name]).collect();
        valli_in(&folder, &args).bytes();
        let (fresh, kept) = (fs::read(folder.path().join(name)).unwrap(), format!("assets/{name}"));
        assert!(fresh.len() <= 300_000, "{name} has {} bytes", fresh.len());
        if std::env::var_os("REDRAW").is_some() {
            fs::write(&kept, &fresh).unwrap();
        }
        assert!(
            fs::read(&kept).unwrap() == fresh,
            "{kept} is stale: run REDRAW=1 cargo test readme"
        );
    }
}

#[test]
fn a_message_stays_text_in_an_svg() {
    let picture = svg(&["--text", "<script>&\x1b\u{ffff}"]);
    assert!(picture.contains("&lt;script&gt;&amp;"));
    assert!(!picture.contains(['\x1b', '\u{ffff}']));
    let tags = picture.split('<').skip(1).map(|tag| tag.split([' ', '>']).next().unwrap());
    assert!(
        tags.into_iter()
            .all(|tag| ["svg", "g", "/g", "rect", "path", "text", "/text", "/svg"].contains(&tag))
    );
}

#[test]
fn text_goes_to_stdout_at_the_size_asked() {
    let screen = |flags: &[&str]| valli(&[&["snapshot", "--text", "abca"], flags].concat()).text();
    assert_eq!(screen(&[]).lines().count(), 30);
    assert_eq!(screen(&["--size", "0x0"]), "");
    assert!(screen(&["--size", "20x5"]).contains("Needs 50×12"));
    assert!(screen(&["--lens", "sizes", "--decode", "--step", "last"]).contains("Huffman"));
    valli(&["snapshot", "--text", "a", "-o", "out.png"]).refuses("end the name in .svg or .txt");
}

#[test]
fn a_file_is_replaced_only_by_force() {
    let folder = tempfile::tempdir().unwrap();
    let (path, args) = (folder.path().join("a.txt"), ["snapshot", "--text", "ab", "-o", "a.txt"]);
    fs::write(&path, "my notes").unwrap();
    valli_in(&folder, &args).refuses("--force");
    valli_in(&folder, &[&args[..], &["--force"]].concat()).bytes();
    assert!(fs::read_to_string(path).unwrap().contains("ENCODE"));
}

#[test]
fn the_ledger_is_shown_unless_a_lens_is_chosen() {
    let screen = |flags: &[&str]| {
        let args = ["snapshot", "--text", "hidehohedehe", "--step", "15", "--size", "80x24"];
        valli(&[&args, flags].concat()).text()
    };
    assert!(screen(&[]).contains("49 + 132 × 16 = 2161"));
    assert_eq!(screen(&[]), screen(&["--lens", "ledger"]));
    assert!(screen(&["--lens", "auto"]).contains("[Why: Digits]"));
}
