use super::{EXAMPLE, Viewer};
use crate::{
    input::Source,
    tui::{Event, Look},
};

/// The header, which has the direction, the message's name and the step.
fn header(viewer: &mut Viewer) -> String {
    viewer.screen().lines().next().unwrap().into()
}

#[test]
fn whatever_replaces_a_file_is_undone_to_the_same_file_and_step() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.txt");
    // The longer text goes through the host's queue of slow work.
    for text in ["mississippi".into(), "a stitch in time ".repeat(700)] {
        std::fs::write(&path, &text).unwrap();
        let is_short = text.len() < 100;
        let arranged = ["ax⎋", "a↑⎋", "a⏎→⏎⎋", "ap⎋x⎋"].into_iter().filter(|_| is_short);
        for change in [">", "<", ".", ",", "u", "inoon⏎", "opangram⏎"].into_iter().chain(arranged)
        {
            for start in [":7⏎", "d:5⏎"] {
                let mut viewer = Viewer::new(EXAMPLE);
                viewer.open(Source::File(path.clone()));
                viewer.buffer();
                let before = header(viewer.press(start));
                let after = header(viewer.press(change));
                assert_ne!(after, before, "{change}");
                assert_eq!(header(viewer.press("z")), before, "{change}");
                assert_eq!(viewer.app.origin.as_ref(), Some(&path));
                assert_eq!(header(viewer.press("Z")), after, "{change}");
                viewer.press("zz").shows("ENCODE hidehohedehe");
                assert_eq!(viewer.app.origin, None);
            }
        }
    }
}

#[test]
fn neither_a_paste_nor_leaving_wipes_the_history_of_arrange() {
    let mut viewer = Viewer::new("banana");
    viewer.press(":3⏎a⏎→⏎").shows("abnana").press("⎋a").press("⏎→⏎").shows("anbana");
    viewer.event(Event::Paste("noon".into())).press("⏎").shows("ARRANGE noon");
    viewer.press("z").shows("ARRANGE anbana").press("u").shows("ARRANGE abnana").shows("[b]");
    viewer.press("z").shows("ARRANGE banana").press("⎋").shows("ENCODE banana").is_at(3);
    viewer.press("ZZZ").shows("ENCODE noon").press("Z").shows("nothing to redo");
}

#[test]
fn undo_puts_a_carried_letter_back_before_anything_else() {
    let mut viewer = Viewer::new("banana");
    viewer.press("ax⏎→→").shows("naana").press("z").shows("ARRANGE anana");
    viewer.press("z").shows("ARRANGE banana");
}

#[test]
fn a_file_outlives_more_changes_than_the_history_can_hold() {
    let text = "the quick brown fox ".repeat(25_000);
    let mut viewer = Viewer::unsettled(Source::Text(text.into()), Default::default(), Look::FULL);
    let first = viewer.app.stepper.subject.clone();
    let mut press = |key: char| {
        let before = viewer.app.stepper.subject.clone();
        viewer.tui.handle(Event::Key(super::key_code(key)));
        // The overview is not waited for.
        viewer.host.work();
        viewer.app.finish_job();
        !std::sync::Arc::ptr_eq(&viewer.app.stepper.subject, &before)
    };
    (0..20).for_each(|_| assert!(press('.')));
    let undone = (0..30).take_while(|_| press('z')).count();
    assert!((2..20).contains(&undone), "{undone} changes were kept");
    assert!(std::sync::Arc::ptr_eq(&viewer.app.stepper.subject, &first));
}

#[test]
fn a_key_that_is_pressed_again_before_its_work_ends_is_not_lost() {
    // The text is long enough to go through the host's queue of slow work.
    let text = "a stitch in time ".repeat(700);
    for (start, keys) in [
        ("..", "zz"),
        ("..", "zzz"),
        ("..zz", "ZZ"),
        ("...", "zzzZ"),
        (".", "zZ"),
        ("", "..,."),
        ("", ".,"),
    ] {
        let [mut patient, mut hurried] = [(); 2].map(|()| Viewer::new(&text));
        patient.press(start).press(keys);
        hurried.press(start);
        keys.chars().for_each(|key| _ = hurried.tui.handle(Event::Key(super::key_code(key))));
        hurried.finish_work();
        assert!(hurried.app.stepper.cells() == patient.app.stepper.cells(), "{start} {keys}");
        if keys.contains(['z', 'Z']) {
            let [a, b] = [&mut hurried, &mut patient].map(|v| v.press("Z").app.stepper.cells());
            assert!(a == b, "a redo after {start} {keys}");
        }
    }
}
