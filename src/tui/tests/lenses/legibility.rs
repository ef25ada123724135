//! Nothing on the screen is cut short, collides or goes without its heading.

use super::{EXAMPLE, Viewer};
use crate::{
    input::Source,
    text::{Lang, width},
    tui::Look,
    viewer::Lens,
};

const PANGRAM: &str = "the quick brown fox jumps over it.";
const PICTURES: [Lens; 6] =
    [Lens::Ways, Lens::Digits, Lens::Pascal, Lens::Neighbours, Lens::Sizes, Lens::Odds];

fn messages() -> [Viewer; 5] {
    let binary = (0..600u32).map(|n| (n * n % 251) as u8).collect();
    [
        Viewer::new(EXAMPLE),
        Viewer::new(PANGRAM),
        Viewer::sample("japanese"),
        Viewer::sample("prose"),
        Viewer::of(Source::Text(binary), Look::FULL),
    ]
}

/// A pen ends what it cuts with an ellipsis, in the last column before a border or the edge. The
/// ellipses that we write ourselves have a space before them or a digit after them.
fn cut_line(screen: &str) -> Option<&str> {
    screen.lines().skip(1).find(|line| {
        line.match_indices('…').any(|(at, mark)| {
            let after = line[at + mark.len()..].trim_start_matches(' ');
            let is_at_edge = after.is_empty() || after.starts_with(['│', '┤', '┬', '╮', '┴', '┼']);
            let gap = line.len() - at - mark.len() - after.len();
            is_at_edge && gap <= 1 && !line[..at].ends_with(' ')
        })
    })
}

#[test]
fn the_search_for_cuts_finds_one() {
    assert!(cut_line("header\n│ a sentence that is c… │").is_some());
    assert!(cut_line("header\n│ 31104…77281 │ a b … │").is_none());
}

#[test]
fn no_caption_or_heading_is_cut() {
    let mut cuts = std::collections::BTreeSet::new();
    for mut viewer in messages() {
        for keys in "→←|→|→|→|→|G[|→|G←←←←|→|→|G|d|→|→|G[[|G[|→|→|→|→|G".split('|')
        {
            viewer.press(keys);
            for size in [(50, 12), (52, 30), (60, 18), (80, 24), (120, 35), (200, 50)] {
                // A large screen shows several pictures at once, and a small one none.
                let lenses = if size.1 < 20 || size.1 > 40 { &PICTURES[4..] } else { &PICTURES };
                for (&lens, lang) in lenses.iter().flat_map(|l| [(l, Lang::En), (l, Lang::Ja)]) {
                    (viewer.size, viewer.app.lang) = (size.into(), lang);
                    let screen = viewer.lens(lens).screen();
                    // The narration has its own test, and has to be cut on the smallest screens.
                    let under_narration = screen.find("\n├").unwrap();
                    cuts.extend(cut_line(&screen[under_narration..]).map(str::to_owned));
                }
            }
        }
    }
    assert!(cuts.is_empty(), "{}", Vec::from_iter(cuts).join("\n"));
}

#[test]
fn no_dialog_is_cut() {
    for keys in ["?", "o", ":", "/", "e", "i", "i⇥", "i⇥⇥", "i⇥9⏎a=1,b⏎", "/x⏎"] {
        for (size, lang) in [(50, 12), (80, 24)].into_iter().flat_map(|s| [(s, ""), (s, "L")]) {
            let mut viewer = Viewer::new(EXAMPLE);
            let screen = viewer.resize(size.0, size.1).press(lang).press(keys).screen();
            let popup = viewer.tui.map.popup.unwrap();
            let rows = screen.lines().skip(popup.y.into()).take(popup.height.into());
            let popup: String = rows.map(|row| format!("\n{row}")).collect();
            assert_eq!(cut_line(&popup), None, "{screen}");
        }
    }
}

#[test]
fn the_help_keeps_every_key_apart_from_its_neighbours() {
    for (columns, lang) in [(50, Lang::Ja), (80, Lang::Ja), (80, Lang::En), (120, Lang::Ja)] {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.app.lang = lang;
        let screen = viewer.resize(columns, 90).press("?").screen();
        for binding in &viewer.app.content.keys {
            let keys = binding.key_names().join(" ");
            let is_set_apart = |before| screen.contains(&format!("{before} {keys}  "));
            assert!(is_set_apart('│') || is_set_apart(' '), "{keys} in\n{screen}");
        }
    }
}

#[test]
fn the_footer_names_the_keys_that_load_a_message_and_play() {
    let footers = [
        ("", ["i type", "o open", "Space play", " d "]),
        ("L", ["i 入力", "o 開く", "Space 再生", " d "]),
    ];
    for (switch, offers) in footers {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.press(switch);
        for keys in ["", "→", ":19⏎", "G", "d", "→", "G"] {
            let screen = viewer.press(keys).screen();
            let footer = screen.lines().last().unwrap();
            assert!(offers.iter().all(|offer| footer.contains(offer)), "{footer}");
        }
    }
}

#[test]
fn the_narrowest_footer_says_how_to_get_help_and_how_to_quit() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.resize(50, 12).press("→").shows("? help q quit").press("L").shows("? ヘルプ q 終了");
}

#[test]
fn a_long_notice_is_shown_whole() {
    let mut viewer = Viewer::new(EXAMPLE);
    let notice = "This notice is far too long for one row of a screen that has only fifty columns.";
    viewer.resize(50, 12).app.notice = Some(crate::text::Phrase::new(|_| notice.into()));
    viewer.reads(notice);
}

#[test]
fn the_table_has_a_heading_over_each_column_and_room_between_them() {
    Viewer::new(PANGRAM)
        .press("G")
        .shows("count radix sum")
        .shows("o 3 84 43")
        .shows("6 not coded");
    Viewer::new(EXAMPLE).press("L").shows("個数 基数 二項和");
    for mut viewer in messages() {
        viewer.press("G").shows("count").shows(" not coded").press("L").shows("個数");
    }
}

#[test]
fn a_tight_table_shows_that_it_has_more_rows_and_keeps_a_decoded_sum_whole() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.resize(80, 22).press("→").shows("e 4 70 ↓").lacks_until("↑", "G").shows("o 1 11 4↑");
    viewer.press("d:18⏎").shows("▶ e 4 70 52").press("G").shows("✓ e 4 70 52");
}

#[test]
fn each_position_of_a_way_has_a_heading_over_its_own_column() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .resize(80, 28)
        .lens(Lens::Ways)
        .press("→")
        .shows("position 0 1 2 3 4 5 6 7 8 9 10 11 how many ways");
    let screen = viewer.screen();
    let last_way = screen.lines().find(|line| line.contains("11 · ·")).unwrap();
    let column = width(&last_way[..last_way.rfind('i').unwrap()]);
    assert_eq!(usize::from(viewer.find("11   how many").0) + 1, column);
    viewer.press(":7⏎").shows("9 10 how many");
}

#[test]
fn sizes_never_ends_on_a_title_and_scrolls_to_all_that_it_has() {
    for rows in 22..34 {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.lens(Lens::Sizes).resize(80, rows).press("uG");
        let mut seen = String::new();
        for _ in 0..70 {
            let screen = viewer.screen();
            let mut texts =
                screen.lines().filter_map(|line| line.rsplit('│').nth(1)).map(str::trim);
            let last = texts.rfind(|text| !text.is_empty()).unwrap();
            assert!(!last.ends_with(':'), "{screen}");
            seen += &screen;
            viewer.press("j");
        }
        for words in ["An adaptive coder", "415800 = 18.67", "01101000", "04 bf 01", "1.53"] {
            assert!(seen.contains(words), "no {words:?} in {rows} rows");
        }
    }
}

#[test]
fn the_footer_offers_more_only_when_there_is_more_below() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.lens(Lens::Ledger).press(&"→".repeat(21)).shows("t tour");
    viewer.lacks_until("j more", "k").press("j").lacks("j more");
}

#[test]
fn sizes_says_how_to_reach_what_is_out_of_view() {
    for mut viewer in messages() {
        viewer.lens(Lens::Sizes).press("G").shows("↓").resize(90, 24).shows("j more");
        viewer.resize(80, 28).shows("↓ Press j for what each coder is");
    }
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .lens(Lens::Ledger)
        .resize(120, 40)
        .press("G")
        .shows("The Sizes tab has")
        .lacks("Press j");
}

#[test]
fn a_pages_margin_says_what_it_counts_and_counts_one_thing() {
    let mut viewer = Viewer::new(&"abc de\n".repeat(6));
    viewer.resize(80, 40).press("mm→").shows("margin: index").shows("35 abc de");
    // The leftmost ‘b’ is in the first line, after one ‘a’. The later lines have nothing to count.
    viewer.press("d/c⏎←←").shows("margin: cells skipped").lacks("35 a").lacks("28 a");
}
