//! No screen gives away the answer that it asks for, except in a table that is there to be looked up.

use std::collections::{BTreeMap, BTreeSet};

use super::{EXAMPLE, Viewer};
use crate::{
    explain::{exhibit::Body, quiz::Idea},
    text::Lang,
    tui::{Lens, MessageView},
};

/// Numbers and words. The k in `2nd` is a word.
fn tokens(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|token| !token.is_empty()).collect()
}

fn is_number(token: &str) -> bool {
    token.bytes().all(|byte| byte.is_ascii_digit())
}

/// Each number on a line, with what it is called there: the word before it, and how many numbers
/// stand between the two.
fn captioned(line: &str) -> Vec<((String, usize), &str)> {
    let (mut caption, mut found) = ((String::new(), 0), Vec::new());
    for token in tokens(line) {
        if is_number(token) {
            found.push((caption.clone(), token));
            caption.1 += 1;
        } else if token.len() > 1 || token == "C" {
            caption = (token.into(), 0);
        }
    }
    found
}

/// The screen without Pascal's triangle, whose rows start like `7│`, and without a question's choices.
fn outside_references(viewer: &mut Viewer) -> Vec<String> {
    let choices = viewer.question().unwrap().choices.clone();
    let screen = choices.iter().fold(viewer.screen(), |screen, choice| screen.replace(choice, ""));
    let mut panes = Vec::new();
    for line in screen.lines() {
        let parts: Vec<_> = line.split(['│', '⋮', '├', '┤']).collect();
        let is_row_number = |part: &str| part.ends_with(|c: char| c.is_ascii_digit() || c == 'C');
        for (at, part) in parts.iter().enumerate() {
            let is_in_triangle = is_row_number(part) || (at > 0 && is_row_number(parts[at - 1]));
            if !is_in_triangle || parts.len() == 1 {
                panes.push(part.to_string());
            }
        }
    }
    panes
}

/// Every number with a caption, in every lens and view, on a small screen and a large one.
fn numbers_in_view(viewer: &mut Viewer) -> BTreeSet<((String, usize), String)> {
    let mut found = BTreeSet::new();
    let lenses = <Lens as clap::ValueEnum>::value_variants();
    for (columns, rows) in [(80, 24), (200, 50)] {
        for (&lens, view) in lenses.iter().zip(MessageView::ALL.into_iter().cycle()) {
            (viewer.size, viewer.app.lens, viewer.app.view) =
                ((columns, rows).into(), lens, Some(view));
            for line in outside_references(viewer) {
                found.extend(captioned(&line).into_iter().map(|(caption, n)| (caption, n.into())));
            }
        }
    }
    found
}

/// A small answer is often on the screen by chance, so a leak shows in either of two ways: a large
/// answer is there at all, or the number under some caption is the answer more often than not.
#[test]
fn the_quiz_never_shows_the_answer_that_it_asks_for() {
    let messages = [
        EXAMPLE,
        "mississippi",
        "bookkeeper",
        "abracadabra",
        "possessiveness",
        "senselessness",
        "inconveniences",
        "the tattooed tot",
        "aabbabbbabbbaabbabab",
    ];
    let mut tally: BTreeMap<(Idea, (String, usize)), [usize; 2]> = BTreeMap::new();
    let mut leaks = Vec::new();
    for (message, start) in
        messages.into_iter().flat_map(|message| [(message, "p"), (message, "dp")])
    {
        let mut viewer = Viewer::new(message);
        viewer.press(start);
        let mut earlier = BTreeSet::new();
        while viewer.app.dialog.is_none() {
            let Some(asked) = viewer.question() else {
                viewer.press("⏎");
                continue;
            };
            let (idea, answer) = (asked.idea, asked.question.answer.to_string());
            // C(n, 1) is n, which the question has to state. Adding 0 or multiplying by 1 changes
            // nothing, so such an answer is an earlier one again.
            let is_given = asked.entry.is_some_and(|(_, k)| k == 1)
                || !earlier.insert((idea, answer.clone()))
                    && matches!(idea, Idea::Accumulator | Idea::Combiner);
            // An order question's answer is only the name of one of its two choices.
            if !is_given && idea != Idea::Order {
                for (caption, number) in numbers_in_view(&mut viewer) {
                    if number == answer && answer.len() > 2 {
                        leaks.push(format!(
                            "{message} step {}: {answer} after {caption:?}",
                            viewer.app.step()
                        ));
                    }
                    let [hits, seen] = tally.entry((idea, caption)).or_default();
                    (*hits, *seen) = (*hits + usize::from(number == answer), *seen + 1);
                }
            }
            viewer.resize(80, 24).press(&answer).press("⏎");
        }
    }
    let ideas: BTreeSet<_> = tally.keys().map(|(idea, _)| idea).collect();
    assert_eq!(ideas.len(), 7);
    let telling = tally.iter().filter(|(_, [hits, seen])| *seen >= 8 && 2 * hits > *seen);
    leaks.extend(telling.map(|leak| format!("{leak:?}")));
    assert_eq!(leaks, [""; 0]);
}

#[test]
fn the_estimate_is_not_shown_until_the_position_has_been_asked_for() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("d:7⏎p").shows("falls among").lacks("estimate 6").press("6⏎").shows("✓").is_at(8);
    viewer.press("⏎").lacks("Your answer").is_at(9);
}

#[test]
fn a_veiled_picture_does_not_contradict_the_table() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.lens(Lens::Ways).press(":17⏎p→s").is_at(18);
    viewer.lacks("ways to place 1 ‘e’").shows("8 ways to place just the first ‘e’");
}

#[test]
fn no_card_of_the_tour_shows_the_answer_that_it_asks_for() {
    let (mut viewer, mut leaks) = (Viewer::at_card(1, 1), Vec::new());
    let mut earlier: Vec<String> = Vec::new();
    while let Some(lesson) = viewer.lesson() {
        earlier.truncate(lesson.progress().found);
        if let Some(question) = lesson.question() {
            let (answer, (chapter, card)) =
                (question.answer.to_string(), viewer.app.bookmarks.card);
            for lang in [Lang::En, Lang::Ja] {
                let mut texts = vec![lesson.ask().get(lang).to_owned()];
                for exhibit in lesson.exhibits(lang).into_iter().filter(|it| !it.is_reference) {
                    texts.push(exhibit.title);
                    match exhibit.body {
                        // The positions of the cells are a ruler, which is there to be read off.
                        Body::Cells(cells) => {
                            texts.push(cells.into_iter().map(|cell| cell.letter.text).collect())
                        }
                        // The pupil's own working stays in view, since the next step builds on it.
                        Body::Lines(lines) => texts.extend(lines.into_iter().filter(|line| {
                            !earlier.iter().any(|found| tokens(line).contains(&&**found))
                        })),
                        Body::Table(table) => {
                            texts.extend(table.rows.concat().into_iter().map(|item| item.text))
                        }
                    }
                }
                // A digit is in view by chance on most cards. So what is looked for is a longer
                // answer anywhere, or any answer as the result of a formula.
                let is_result = |text: &String| {
                    text.split("= ").skip(1).any(|rest| tokens(rest).first() == Some(&&*answer))
                };
                let is_shown = |text: &String| answer.len() > 1 && tokens(text).contains(&&*answer);
                let found = texts.iter().filter(|text| is_result(text) || is_shown(text));
                leaks.extend(found.map(|text| {
                    format!(
                        "{}.{} {}: {answer} in {text}",
                        chapter + 1,
                        card + 1,
                        lesson.label(lang)
                    )
                }));
            }
            assert!(!question.wants_letters() || !tokens(&viewer.screen()).contains(&&*answer));
            earlier.push(answer);
        }
        viewer.press("⇟");
    }
    assert_eq!(leaks, [""; 0]);
}
