//! Nothing on the screen is cut short, collides or goes without its heading.

use std::collections::{BTreeSet, HashSet};

use super::{super::LAST, EXAMPLE, Viewer};
use crate::{
    input::Source,
    subject::Direction::{self, Decode, Encode},
    text::{Lang, width},
    tui::Look,
    viewer::{
        Lens, MessageView,
        action::{GeneralAction, StepAction, ViewAction},
    },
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

/// The first and the last step, and each kind of step in the first round and in the last two. Of
/// those that a round repeats, the last round has its first and its last.
fn one_of_each_kind(viewer: &mut Viewer, direction: Direction) -> Vec<(Direction, usize)> {
    let plan = viewer.at_step(direction, 0).app.stepper.machine().plan().clone();
    let (rounds, mut steps) = (plan.rounds(), BTreeSet::from([0, plan.last()]));
    for round in [0, rounds.len() - 2, rounds.len() - 1].map(|row| rounds[row]) {
        let own = (plan.start(round.symbol)..).take_while(|&step| plan.round(step) == Some(round));
        let (own, mut kinds) = (Vec::from_iter(own), HashSet::new());
        steps.extend(own.iter().filter(|&&step| kinds.insert(plan.kind(step))));
        if Some(&round) == rounds.last() {
            kinds.clear();
            steps.extend(own.iter().rev().filter(|&&step| kinds.insert(plan.kind(step))));
        }
    }
    steps.into_iter().map(|step| (direction, step)).collect()
}

#[test]
fn no_caption_or_heading_is_cut() {
    let mut cuts = BTreeSet::new();
    for mut viewer in messages() {
        for (direction, step) in
            [Encode, Decode].map(|way| one_of_each_kind(&mut viewer, way)).concat()
        {
            viewer.at_step(direction, step);
            for size in [(50, 12), (52, 30), (60, 18), (80, 24), (120, 35), (200, 50)] {
                // A large screen shows several pictures at once, and a small one none.
                let lenses = if size.1 < 20 || size.1 > 40 { &PICTURES[4..] } else { &PICTURES };
                for (&lens, lang) in lenses.iter().flat_map(|l| [(l, Lang::En), (l, Lang::Ja)]) {
                    viewer.size = size.into();
                    let screen = viewer.lang(lang).lens(lens).screen();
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
    let dialogs: [fn(&mut Viewer) -> &mut Viewer; 11] = [
        |it| it.does(GeneralAction::Help),
        |it| it.does(GeneralAction::AskFile),
        |it| it.does(StepAction::AskStep),
        |it| it.does(StepAction::AskFind),
        |it| it.does(StepAction::AskFind).press("x⏎"),
        |it| it.does(GeneralAction::AskSave),
        |it| it.at_step(Decode, 9).does(ViewAction::FullValues),
        // Each field has its own advice, and a table that cannot be read has an error.
        |it| it.does(GeneralAction::AskMessage),
        |it| it.does(GeneralAction::AskMessage).press("⇥"),
        |it| it.does(GeneralAction::AskMessage).press("⇥⇥"),
        |it| it.does(GeneralAction::AskMessage).press("⇥9⏎a=1,b⏎"),
    ];
    for open in dialogs {
        for (size, lang) in
            [(50, 12), (80, 24)].into_iter().flat_map(|s| [(s, Lang::En), (s, Lang::Ja)])
        {
            let mut viewer = Viewer::new(EXAMPLE);
            let screen = open(viewer.resize(size.0, size.1).lang(lang)).screen();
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
        viewer.lang(lang);
        let screen = viewer.resize(columns, 90).does(GeneralAction::Help).screen();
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
        (Lang::En, ["i type", "o open", "Space play", " d "]),
        (Lang::Ja, ["i 入力", "o 開く", "Space 再生", " d "]),
    ];
    for (lang, offers) in footers {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer.lang(lang);
        let steps = [0, 1, 19, LAST].map(|step| (Encode, step));
        for (direction, step) in steps.into_iter().chain([0, 1, LAST].map(|step| (Decode, step))) {
            let screen = viewer.at_step(direction, step).screen();
            let footer = screen.lines().last().unwrap();
            assert!(offers.iter().all(|offer| footer.contains(offer)), "{footer}");
        }
    }
}

#[test]
fn the_narrowest_footer_says_how_to_get_help_and_how_to_quit() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .resize(50, 12)
        .at_step(Encode, 1)
        .shows("? help q quit")
        .lang(Lang::Ja)
        .shows("? ヘルプ q 終了");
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
        .at_step(Encode, LAST)
        .shows("count radix sum")
        .shows("o 3 84 43")
        .shows("6 not coded");
    Viewer::new(EXAMPLE).lang(Lang::Ja).shows("個数 基数 二項和");
    for mut viewer in messages() {
        viewer
            .at_step(Encode, LAST)
            .shows("count")
            .shows(" not coded")
            .lang(Lang::Ja)
            .shows("個数");
    }
}

#[test]
fn a_tight_table_shows_that_it_has_more_rows_and_keeps_a_decoded_sum_whole() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .resize(80, 22)
        .at_step(Encode, 1)
        .shows("e 4 70 ↓")
        .lacks_until("↑", "G")
        .shows("o 1 11 4↑");
    viewer.at_step(Decode, 18).shows("▶ e 4 70 52").at_step(Decode, LAST).shows("✓ e 4 70 52");
}

#[test]
fn each_position_of_a_way_has_a_heading_over_its_own_column() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .resize(80, 28)
        .lens(Lens::Ways)
        .at_step(Encode, 1)
        .shows("position 0 1 2 3 4 5 6 7 8 9 10 11 how many ways");
    let screen = viewer.screen();
    let last_way = screen.lines().find(|line| line.contains("11 · ·")).unwrap();
    let column = width(&last_way[..last_way.rfind('i').unwrap()]);
    assert_eq!(usize::from(viewer.find("11   how many").0) + 1, column);
    viewer.at_step(Encode, 7).shows("9 10 how many");
}

#[test]
fn sizes_never_ends_on_a_title_and_scrolls_to_all_that_it_has() {
    for rows in 22..34 {
        let mut viewer = Viewer::new(EXAMPLE);
        viewer
            .lens(Lens::Sizes)
            .resize(80, rows)
            .does(StepAction::SwitchUnit)
            .at_step(Encode, LAST);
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
        for words in ["An adaptive coder", "415800 = 18.67", "01101000", "04 BF 01", "1.53"] {
            assert!(seen.contains(words), "no {words:?} in {rows} rows");
        }
    }
}

#[test]
fn the_footer_offers_more_only_when_there_is_more_below() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.lens(Lens::Ledger).at_step(Encode, 21).shows("t tour");
    viewer.lacks_until("j more", "k").press("j").lacks("j more");
}

#[test]
fn sizes_says_how_to_reach_what_is_out_of_view() {
    for mut viewer in messages() {
        viewer.lens(Lens::Sizes).at_step(Encode, LAST).shows("↓").resize(90, 24).shows("j more");
        viewer.resize(80, 28).shows("↓ Press j for what each coder is");
    }
    let mut viewer = Viewer::new(EXAMPLE);
    viewer
        .lens(Lens::Ledger)
        .resize(120, 40)
        .at_step(Encode, LAST)
        .shows("The Sizes tab has")
        .lacks("Press j");
}

#[test]
fn a_pages_margin_says_what_it_counts_and_counts_one_thing() {
    let mut viewer = Viewer::new(&"abc de\n".repeat(6));
    viewer
        .resize(80, 40)
        .does(ViewAction::ShowView(MessageView::Page))
        .at_step(Encode, 1)
        .shows("margin: index")
        .shows("35 abc de");
    // The leftmost ‘b’ is in the first line, after one ‘a’. The later lines have nothing to count.
    let plan = viewer.at_step(Decode, 0).app.stepper.machine().plan().clone();
    let placing = plan.handling(viewer.app.facts.subject.find(b"b").unwrap(), 1).unwrap();
    viewer.at_step(Decode, placing - 1).shows("margin: cells skipped").lacks("35 a").lacks("28 a");
}

#[test]
fn the_header_leaves_out_a_number_that_does_not_fit() {
    let mut viewer = Viewer::sample("prose");
    viewer.at_step(Decode, 6002).shows("DECODE number 9.22e3392 · 2,666 characters");
    for columns in 50..80 {
        let screen = viewer.resize(columns, 12).screen();
        let header = screen.lines().next().unwrap();
        assert!(header.contains("number 9.22e3392 ") || !header.contains("num"), "{header}");
        assert!(!header.contains('…') && header.ends_with("step 6,002 / 8,572"), "{header}");
    }
}

#[test]
fn the_shortest_pane_of_sizes_still_has_vallis_own_bar() {
    Viewer::sample("prose").lens(Lens::Sizes).at_step(Encode, LAST).shows("│ Valli ■");
}
