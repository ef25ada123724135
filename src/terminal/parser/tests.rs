use proptest::prelude::*;

use super::*;

/// Bytes that terminals send, and what each must come out as.
const SENT: &[(&[u8], &str)] = &[
    (b"q", "q"),
    (b"[", "["),
    ("ｌ".as_bytes(), "ｌ"),
    (b"\r", "Enter"),
    (b"\x03", "Ctrl('c')"),
    (b"\x1bq", ""),
    (b"\x1b\x7f", "Ctrl('w')"),
    (b"\x1b[C", "Right"),
    (b"\x1bOD", "Left"),
    (b"\x1b[Z", "BackTab"),
    (b"\x1b[1;5D", "WordLeft"),
    (b"\x1b[6~", "PageDown"),
    (b"\x1b[<0;12;7M", "Press@11,6"),
    (b"\x1b[<65;300;1M", "Wheel(On)@299,0"),
    (b"\x1b[M q\xff", "Press@80,222"),
    (b"\x1b[2;7R", "cursor@6,1"),
    ("\x1b[200~q\x1b[Aあ\x1b[201~".as_bytes(), "\"q\\u{1b}[Aあ\""),
    (b"\x1b[<0;12;7m", "Release@11,6"),
    (b"\x1bOM", "Enter"),
    (b"\x1bOp", "0"),
    (b"\x1bOy", "9"),
    (b"\x1b\t", "BackTab"),
    (b"\x1b[32;2u", " "),
    (b"\x1b[27;2;32~", " "),
    (b"\x1b[103;2u", "G"),
    (b"\x1b[9;2u", "BackTab"),
    (b"\x1b[27;2;13~", "Enter"),
    (b"\x1b[99;5u", "Ctrl('c')"),
    (b"\x1b[27u", "Esc"),
    // A plain motion, function keys, focus, and answers to other programs' queries.
    (b"\x1b[<35;12;7M", ""),
    (b"\x1b[15;2~", ""),
    (b"\x1bO2P", ""),
    (b"\x1b[3$", ""),
    (b"\x1b[I", ""),
    (b"\x1b[>41;379;0c", ""),
    (b"\x1b[?2026;2$y", ""),
    (b"\x1b[113;1:3u", ""),
    (b"\x1b[99999999999999999999;1A", ""),
    (b"\x1b]11;rgb:dddd/cccc/bbbb\x07", ""),
    (b"\x1bP>|XTerm(379)\x1b\\", ""),
    (b"\x1b_Gi=1;OK\x1b\\", ""),
];

fn describe(wakeups: Vec<Wakeup>) -> String {
    let name = |wakeup| match wakeup {
        Wakeup::Event(Event::Key(Key::Char(c))) => c.into(),
        Wakeup::Event(Event::Key(key)) => format!("{key:?}"),
        Wakeup::Event(Event::Mouse(gesture, at)) => format!("{gesture:?}@{},{}", at.x, at.y),
        Wakeup::Event(Event::Paste(text)) => format!("{text:?}"),
        Wakeup::Cursor { row, column } => format!("cursor@{column},{row}"),
        _ => panic!("the parser makes no other"),
    };
    wakeups.into_iter().map(name).collect::<Vec<_>>().join(" ")
}

/// Each read is followed by `gap` of silence, and the last by any amount.
fn hear<'a>(reads: impl IntoIterator<Item = &'a [u8]>, gap: Duration) -> String {
    let mut parser = Parser::default();
    let mut found = Vec::new();
    for read in reads {
        found.extend(parser.feed(read));
        while parser.patience().is_some_and(|patience| patience < gap) {
            found.extend(parser.pause());
        }
    }
    found.extend(parser.pause());
    describe(found)
}

fn at_once(bytes: &[u8]) -> String {
    hear([bytes], Duration::ZERO)
}

fn typed(keys: &[&str], gap: Duration) -> String {
    hear(keys.iter().map(|key| key.as_bytes()), gap)
}

#[test]
fn two_escapes_are_alt_before_a_key_and_the_escape_key_before_anything_else() {
    assert_eq!(at_once(b"\x1b\x1b[A\x1b\x1bOD"), "WordLeft");
    assert_eq!(at_once(b"\x1b\x1b[<35;12;7M"), "Esc");
    assert_eq!(at_once(b"\x1b\x1b[<0;1;1M"), "Esc Press@0,0");
    assert_eq!(at_once(b"\x1b\x1b[200~q\x1b[201~"), "Esc \"q\"");
    assert_eq!(at_once(b"\x1b\x1b\x1b"), "Esc Esc Esc");
    assert_eq!(at_once(b"\x1b\x1b[[A\x1b[[Bq"), "q");
}

#[test]
fn a_sequence_is_whole_even_across_a_pause() {
    for &(bytes, meaning) in SENT.iter().filter(|(bytes, _)| bytes.starts_with(b"\x1b[")) {
        let late = if meaning.is_empty() { "Esc".into() } else { format!("Esc {meaning}") };
        let slowly = hear(bytes.chunks(1), 2 * SHORT_PAUSE);
        assert_eq!(slowly, late);
        for cut in 1..bytes.len() {
            // `ESC [` and, much later, one letter are a chord and a key.
            let gap = if (cut, bytes.len()) == (2, 3) { 2 * SHORT_PAUSE } else { STALLED_PASTE };
            assert_eq!(
                hear([&bytes[..cut], &bytes[cut..]], gap),
                if cut == 1 { &late } else { meaning }
            );
        }
    }
    assert_eq!(typed(&["\x1b", "]11;rgb:d/c/b\x07"], Duration::MAX), "Esc");
}

#[test]
fn keys_that_only_look_like_a_sequence_are_still_keys() {
    assert_eq!(typed(&["\x1b", "[", "C"], Duration::MAX), "Esc [ C");
    assert_eq!(typed(&["\x1b", "]", "]", "l"], 2 * SHORT_PAUSE), "Esc ] ] l");
    assert_eq!(typed(&["\x1b", "["], 2 * SHORT_PAUSE), "Esc [");
    assert_eq!(typed(&["\x1b]", "q"], Duration::MAX), "q");
    assert_eq!(typed(&["\x1b", "]", "G", "l"], 2 * SHORT_PAUSE), "Esc ] G l");
    assert_eq!(typed(&["\x1b", "[", ":"], 2 * SHORT_PAUSE), "Esc [ :");
    // A report that never ends must not take the keyboard with it.
    assert_eq!(typed(&["\x1b]l", "q"], Duration::MAX), "q");
}

#[test]
fn every_key_that_terminfo_lists_is_understood() {
    let meanings = "kcub1=Left kcuf1=Right kcuu1=Up kcud1=Down khome=Home kend=End kpp=PageUp \
        knp=PageDown kdch1=Delete kbs=Backspace kcbt=BackTab kent=Enter kLFT=Left kRIT=Right \
        kLFT3=WordLeft kRIT3=WordRight kLFT5=WordLeft kRIT5=WordRight kpADD=+ kpSUB=- kpMUL=* kpDIV=/ \
        kpDOT=. kpZRO=0 kc1=1 kc2=2 kc3=3 kb1=4 kb2=5 kb3=6 ka1=7 ka2=8 ka3=9";
    for line in include_str!("../../../tests/fixtures/terminfo.tsv").lines().skip(1) {
        let [name, sent, _terminals] = line.split('\t').collect::<Vec<_>>()[..] else { panic!() };
        let sent = sent.replace(r"\E", "\x1b").replace("^?", "\x7f").replace("^I", "\t");
        let meaning =
            meanings.split(' ').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
        // The key after it must come through too.
        let expected = meaning.map_or("q".into(), |meaning| format!("{meaning} q"));
        assert_eq!(at_once(format!("{sent}q").as_bytes()), expected, "{line}");
    }
}

#[test]
fn a_chord_costs_only_itself() {
    for &introducer in INTRODUCERS {
        let chord = format!("\x1b{}", char::from(introducer));
        for gap in [300, 3000].map(Duration::from_millis) {
            for key in ["l", "C", "4", "M", "]"] {
                assert_eq!(typed(&[&chord, key, "l", "q"], gap), format!("{key} l q"), "{chord:?}");
            }
            assert_eq!(typed(&[&chord, "\x1b[C"], gap), "Right");
        }
    }
}

#[test]
fn a_paste_that_never_ends_gives_the_keyboard_back() {
    let silence = 2 * STALLED_PASTE;
    assert_eq!(typed(&["\x1b[200~abc", "\r", "l"], silence), "\"abc\" Enter l");
    assert_eq!(typed(&["\x1b[200~abc", "\x1b[D", "l"], silence), "\"abc\" Left l");
    assert_eq!(typed(&["\x1b[200~abc", "\x1b", "q"], silence), "\"abc\" Esc q");
    assert_eq!(typed(&["\x1b[200~abc", "\x03"], Duration::ZERO), "Ctrl('c')");
}

#[test]
fn a_slow_paste_is_still_text() {
    let sent = "\x1b[200~qあ\r\nq\x1b[201~".as_bytes();
    for cut in PASTE_START.len() + 2..sent.len() {
        let heard = hear([&sent[..cut], &sent[cut..], b"l"], Duration::MAX);
        assert_eq!(heard.replace("\" \"", ""), r#""qあ\r\nq" l"#);
    }
    assert_eq!(typed(&["\x1b[200~", "q", "q", "\x1b[201~"], Duration::MAX), r#""q" "q""#);
}

proptest! {
    #![proptest_config(crate::seeded(3000))]

    #[test]
    fn reads_may_end_anywhere(
        sent in prop::collection::vec(prop::sample::select(SENT), 1..8),
        cuts in prop::collection::vec(any::<prop::sample::Index>(), 0..12),
    ) {
        let bytes: Vec<u8> = sent.iter().flat_map(|(bytes, _)| *bytes).copied().collect();
        let mut cuts: Vec<_> = cuts.iter().map(|cut| cut.index(bytes.len())).chain([0, bytes.len()]).collect();
        cuts.sort_unstable();
        let reads = cuts.windows(2).map(|ends| &bytes[ends[0]..ends[1]]);
        let meanings: Vec<_> = sent.iter().map(|(_, meaning)| *meaning).filter(|m| !m.is_empty()).collect();
        prop_assert_eq!(hear(reads, Duration::ZERO), meanings.join(" "));
    }

    #[test]
    fn no_control_sequence_types_a_character(sequence in "\x1b{1,2}\\[[0-?]{1,12}[ -#%-/]{0,2}[@-`e-tv-}]") {
        let found = Parser::default().feed(format!("{sequence}q").as_bytes());
        let characters = found.iter().filter_map(|wakeup| match wakeup {
            Wakeup::Event(Event::Key(Key::Char(c))) => Some(c),
            _ => None,
        });
        prop_assert_eq!(characters.collect::<String>(), "q");
    }

    #[test]
    fn ctrl_c_gets_through_after_any_noise(noise in prop::string::bytes_regex(r"(?s-u)(\x1b|\x1b[\[\]OP]|[M<;$0-9]|.){0,12}").unwrap()) {
        prop_assert!(at_once(&[&noise[..], b"\x03"].concat()).ends_with("Ctrl('c')"));
    }
}
