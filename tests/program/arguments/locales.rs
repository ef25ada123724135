//! What the locale chooses.

use std::process::Command;

use crate::{command, feed};

/// With `settings` such as `LANG=C LANGUAGE=ja`, and no other locale.
fn snapshot(settings: &str) -> Command {
    let mut snapshot = command(&["snapshot", "--sample", "dna"]);
    for name in ["LC_ALL", "LC_CTYPE", "LC_MESSAGES", "LANG", "LANGUAGE"] {
        snapshot.env_remove(name);
    }
    snapshot.envs(settings.split(' ').filter_map(|setting| setting.split_once('=')));
    snapshot
}

#[test]
fn language_wins_over_any_locale_but_c() {
    let cases = [
        ("LANG=ja_JP.UTF-8", true),
        ("LANG=en_US.UTF-8 LANGUAGE=ja", true),
        ("LC_ALL=en_US.UTF-8 LANGUAGE=fr:ja_JP:en", true),
        ("LANG=ja_JP.UTF-8 LANGUAGE=", true),
        ("LANG=ja_JP.UTF-8 LANGUAGE=en_GB:ja", false),
        ("LANG=en_US.UTF-8 LC_MESSAGES=C LANGUAGE=ja", false),
        ("LANG=C LANGUAGE=ja", false),
        ("LANG=ja_JP.eucJP", false),
    ];
    for (settings, is_japanese) in cases {
        let screen = feed(&mut snapshot(settings), b"").text();
        assert_eq!(screen.contains("ENCODE"), !is_japanese, "{settings}");
    }
}

#[test]
fn the_screen_is_ascii_only_where_the_locale_is_not_utf8() {
    let cases = [
        ("LANG=en_IN", false),
        ("LANG=de_DE.utf8@euro", false),
        ("LANG=C LC_CTYPE=UTF-8", false),
        ("LANG=POSIX", true),
        ("LANG=en_IN LC_ALL=de_DE.ISO-8859-1", true),
    ];
    for (settings, is_ascii) in cases {
        assert_eq!(feed(&mut snapshot(settings), b"").text().is_ascii(), is_ascii, "{settings}");
    }
}

#[cfg(unix)]
#[test]
fn the_system_is_asked_about_a_name_without_a_codeset() {
    let folder = tempfile::tempdir().unwrap();
    let stand_in = r"printf '#!/bin/sh\necho ISO-8859-1\n' > locale; chmod +x locale";
    assert!(
        Command::new("sh").args(["-c", stand_in]).current_dir(&folder).status().unwrap().success()
    );
    assert!(feed(snapshot("LANG=de_DE").env("PATH", folder.path()), b"").text().is_ascii());
}
