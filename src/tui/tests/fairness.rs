//! No screen gives away the answer that it asks for, except in a table that is there to be looked up.

use std::collections::BTreeSet;

use super::{EXAMPLE, Viewer};
use crate::{
    exercises::{
        exhibit::Body,
        quiz::leaks::{self, Sweep, tokens},
        tour::Lesson,
    },
    text::Lang,
    viewer::{Lens, MessageView},
};

/// The screen without Pascal's triangle, whose rows start like `7│`, and without a question's choices.
fn outside_references(viewer: &mut Viewer) -> Vec<String> {
    let choices = viewer.question().map_or(Vec::new(), |asked| asked.choices.clone());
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

/// In every lens and view, on a small screen and a large one.
fn lines_in_view(viewer: &mut Viewer) -> Vec<String> {
    let mut lines = Vec::new();
    let lenses = <Lens as clap::ValueEnum>::value_variants();
    for (columns, rows) in [(80, 24), (200, 50)] {
        for (&lens, view) in lenses.iter().zip(MessageView::ALL.into_iter().cycle()) {
            (viewer.size, viewer.app.lens, viewer.app.view) =
                ((columns, rows).into(), lens, Some(view));
            lines.extend(outside_references(viewer));
        }
    }
    lines
}

#[test]
fn the_quiz_never_shows_the_answer_that_it_asks_for() {
    let [mut asking, mut told] = [Sweep::default(), Sweep::default()];
    for (message, start) in
        leaks::MESSAGES.into_iter().flat_map(|message| [(message, "p"), (message, "dp")])
    {
        let (mut viewer, mut earlier) = (Viewer::new(message), BTreeSet::new());
        viewer.press(start);
        while viewer.app.dialog.is_none() {
            let Some(asked) = viewer.question() else {
                viewer.press("⏎");
                continue;
            };
            let (idea, answer) = (asked.idea, asked.question.answer.to_string());
            if leaks::is_secret(asked, &mut earlier) {
                asking.read(idea, &answer, &lines_in_view(&mut viewer));
            }
            viewer.resize(80, 24).press(&answer).press("⏎");
            told.read(idea, &answer, &outside_references(&mut viewer));
        }
    }
    asking.finds_nothing_unlike(&told);
}

#[test]
fn the_estimate_is_not_shown_until_the_position_has_been_asked_for() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.press("d:7⏎p").hides("estimate 6", Viewer::new(EXAMPLE).press("d:8⏎"));
    viewer.shows("falls among").shows("Your answer").press("6⏎").shows("✓").is_at(8);
    viewer.press("⏎").lacks("Your answer").is_at(9);
}

#[test]
fn a_veiled_picture_does_not_contradict_the_table() {
    let mut viewer = Viewer::new(EXAMPLE);
    viewer.lens(Lens::Ways).press(":17⏎p→s").is_at(18);
    viewer.hides("70 ways", Viewer::new(EXAMPLE).lens(Lens::Ways).press(":18⏎"));
    viewer.shows("8 ways to place just the first ‘e’");
}

#[test]
fn no_card_of_the_tour_shows_the_answer_that_it_asks_for() {
    let (mut viewer, mut earlier) = (Viewer::at_card(1, 1), Vec::new());
    let mut told = 0;
    while let Some(lesson) = viewer.lesson() {
        earlier.truncate(lesson.progress().found);
        let Some(question) = lesson.question() else {
            viewer.press("⇟");
            continue;
        };
        let (answer, is_word) = (question.answer.to_string(), question.wants_letters());
        assert_eq!(telling(lesson, &answer, &earlier), [""; 0], "{:?}", lesson.progress());
        let has_word = |viewer: &mut Viewer| tokens(&viewer.screen()).contains(&&*answer);
        assert!(!is_word || !has_word(&mut viewer));
        assert!(has_word(viewer.press("⇟")));
        told += usize::from(!telling(viewer.lesson().unwrap(), &answer, &earlier).is_empty());
        earlier.push(answer);
    }
    // The same search finds an answer once a card's tables and working have it.
    assert!(told >= 10, "{told}");
}

/// Those of a card's texts that give this answer away, in either language.
fn telling(lesson: &Lesson, answer: &str, earlier: &[String]) -> Vec<String> {
    let mut texts = Vec::new();
    for lang in [Lang::En, Lang::Ja] {
        texts.push(lesson.ask().get(lang).to_owned());
        for exhibit in lesson.exhibits(lang).into_iter().filter(|it| !it.is_reference) {
            texts.push(exhibit.title);
            match exhibit.body {
                // The positions of the cells are a ruler, which is there to be read off.
                Body::Cells(cells) => {
                    texts.push(cells.into_iter().map(|cell| cell.letter.text).collect())
                }
                // The pupil's own working stays in view, since the next step builds on it.
                Body::Lines(lines) => {
                    texts.extend(lines.into_iter().filter(|line| {
                        !earlier.iter().any(|found| tokens(line).contains(&&**found))
                    }))
                }
                Body::Table(table) => {
                    texts.extend(table.rows.concat().into_iter().map(|item| item.text))
                }
            }
        }
    }
    // A digit is in view by chance on most cards. So what is looked for is a longer answer
    // anywhere, or any answer as the result of a formula.
    texts.retain(|text| {
        let is_result = text.split("= ").skip(1).any(|rest| tokens(rest).first() == Some(&answer));
        is_result || (answer.len() > 1 && tokens(text).contains(&answer))
    });
    texts
}
