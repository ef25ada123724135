//! A Windows console sends a paste as ordinary keys. Only their speed gives it away.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

/// Events that came faster than anyone types, with each run of text made one paste.
pub fn with_pastes(mut burst: Vec<Event>) -> Vec<Event> {
    burst.retain(|event| !matches!(event, Event::Key(key) if key.kind == KeyEventKind::Release));
    let both_text = |a: &Event, b: &Event| text(a).is_some() && text(b).is_some();
    let joined = |run: &[Event]| match run {
        [alone] => alone.clone(),
        _ => Event::Paste(run.iter().filter_map(text).collect()),
    };
    burst.chunk_by(both_text).map(joined).collect()
}

fn text(event: &Event) -> Option<char> {
    let &Event::Key(KeyEvent { code, modifiers, .. }) = event else { return None };
    // Control with Alt is AltGr.
    let chord = modifiers.contains(KeyModifiers::CONTROL) != modifiers.contains(KeyModifiers::ALT);
    match code {
        KeyCode::Char(c) if !chord => Some(c),
        // A pasted line feed comes as Control with Enter.
        KeyCode::Enter => Some(if chord { '\n' } else { '\r' }),
        KeyCode::Tab => Some('\t'),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn stroke(code: KeyCode, modifiers: KeyModifiers) -> [Event; 2] {
        [KeyEventKind::Press, KeyEventKind::Release]
            .map(|kind| Event::Key(KeyEvent::new_with_kind(code, modifiers, kind)))
    }

    #[test]
    fn one_key_arrows_and_chords_stay_keys() {
        let strokes = [
            stroke(KeyCode::Char('q'), KeyModifiers::NONE),
            stroke(KeyCode::Char('c'), KeyModifiers::CONTROL),
            stroke(KeyCode::Right, KeyModifiers::NONE),
            stroke(KeyCode::Right, KeyModifiers::NONE),
        ];
        assert_eq!(with_pastes(strokes.concat()), strokes.map(|[press, _]| press));
    }

    proptest! {
        #![proptest_config(crate::seeded(300))]

        #[test]
        fn text_that_comes_at_once_is_a_paste(pasted in "[qQ あ\r\t@]{2,20}") {
            let keys = pasted.chars().flat_map(|c| match c {
                '\r' => stroke(KeyCode::Enter, KeyModifiers::NONE),
                '\t' => stroke(KeyCode::Tab, KeyModifiers::NONE),
                '@' => stroke(KeyCode::Char(c), KeyModifiers::CONTROL | KeyModifiers::ALT),
                _ => stroke(KeyCode::Char(c), KeyModifiers::NONE),
            });
            prop_assert_eq!(with_pastes(keys.collect()), [Event::Paste(pasted)]);
        }
    }
}
