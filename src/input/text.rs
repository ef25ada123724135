//! One text, however it was saved.

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::{
    IS_PAGE,
    charset::{Charset, UTF8},
    detect::{self, Country},
};
use crate::{
    subject::Saved,
    text::{Phrase, Text, phrase, with_line_feeds},
};

/// Six characters of JIS X 0208, each as Windows and the web read it, and as JIS and iconv do.
const READ_TWO_WAYS: [(char, char); 6] =
    [('～', '〜'), ('－', '−'), ('∥', '‖'), ('￠', '¢'), ('￡', '£'), ('￢', '¬')];

/// What to do about a text that was not recognised, and about a wrong guess. A page has no flags.
const IF_TEXT: Text =
    if IS_PAGE { SAVE_AGAIN } else { ["give its --encoding", "--encoding を指定"] };
const IF_WRONG: Text =
    if IS_PAGE { SAVE_AGAIN } else { ["use --encoding", "--encoding を指定"] };
const SAVE_AGAIN: Text = ["save it as UTF-8", "UTF-8 で保存し直してください"];

/// The text, or `None` for content that is not text, and notes on what was done.
pub fn read(
    saved: &Saved,
    country: Option<Country>,
) -> Result<(Option<String>, Vec<Phrase>), Phrase> {
    let mut notes = Vec::new();
    let Some((charset, text)) = decode(saved, country, &mut notes)? else {
        let [english, japanese] = IF_TEXT;
        let note = phrase!(
            "not text, so opened as bytes; if it is text, {english}",
            "テキストではないので、バイト列として開きました (テキストなら {japanese})",
        );
        return Ok((None, vec![note]));
    };
    if charset.is_jis() {
        notes.extend(note_on_jis(&text));
    }
    Ok((Some(tidy(text, saved.is_file, &mut notes)), notes))
}

fn decode(
    saved: &Saved,
    country: Option<Country>,
    notes: &mut Vec<Phrase>,
) -> Result<Option<(Charset, String)>, Phrase> {
    let read_as = |charset: Charset| Some((charset, charset.decode(&saved.bytes)?));
    let (marked, chosen) = (Charset::marked(&saved.bytes), saved.encoding.and_then(Charset::named));
    if chosen.is_none_or(|chosen| chosen == UTF8)
        && let Some(text) = detect::cut_utf8(&saved.bytes)
    {
        notes.push(phrase!(
            "read as UTF-8; its last character was cut short, and is left out",
            "UTF-8 として読み、途中で切れた最後の文字を除きました",
        ));
        return Ok(Some((UTF8, text)));
    }
    if let Some(chosen) = chosen {
        // For UTF-16 and UTF-32, a mark settles the byte order.
        let family = |charset: Charset| charset.name().trim_end_matches(['L', 'B', 'E']);
        let charset = marked.filter(|&marked| family(marked) == family(chosen)).unwrap_or(chosen);
        let name = charset.name();
        return read_as(charset).map(Some).ok_or_else(|| {
            phrase!(
                "not valid {name}; try another --encoding, or --bytes",
                "{name} として読めません。別の --encoding か --bytes を試してください",
            )
        });
    }
    if let Some(charset) = marked {
        let name = charset.name();
        notes.extend(
            (charset != UTF8).then(|| phrase!("read as {name}", "{name} として読み込みました")),
        );
        return Ok(read_as(charset));
    }
    if !saved.is_file
        && let Some(typed) = read_as(UTF8)
    {
        return Ok(Some(typed));
    }
    let Some((charset, text)) = detect::guess(&saved.bytes, country) else { return Ok(None) };
    let name = charset.name();
    let [english, japanese] = IF_WRONG;
    notes.extend((charset != UTF8).then(|| {
        phrase!(
            "guessed {name} ({english} if that is wrong)",
            "{name} と推定しました (違うときは {japanese})"
        )
    }));
    Ok(Some((charset, text)))
}

/// The bytes cannot say which of the two the writer meant.
fn note_on_jis(text: &str) -> Option<Phrase> {
    let (read, meant): (String, String) =
        READ_TWO_WAYS.into_iter().filter(|&(read, _)| text.contains(read)).unzip();
    (!read.is_empty()).then(|| {
        phrase!(
            "JIS {meant} read as {read}, so a UTF-8 copy of this text may have a different number",
            "JIS の {meant} を {read} として読みました (UTF-8 で保存した同じ文章とは、符号値が違うことがあります)",
        )
    })
}

fn tidy(mut text: String, is_file: bool, notes: &mut Vec<Phrase>) -> String {
    if text.starts_with('\u{feff}') {
        text.remove(0);
        notes.push(phrase!("byte-order mark dropped", "BOM を除きました"));
    }
    if text.contains('\r') {
        text = with_line_feeds(&text);
        notes.push(phrase!("line ends read as LF", "改行を LF にそろえました"));
    }
    if !text.is_ascii() && !is_nfc(&text) {
        text = text.nfc().collect();
        notes.push(phrase!(
            "accents joined to their letters (NFC)",
            "濁点などを前の文字と合成しました (NFC)"
        ));
    }
    if is_file && text.ends_with('\n') {
        text.pop();
        notes.push(phrase!("final newline dropped", "末尾の改行を除きました"));
    }
    text
}

#[cfg(test)]
mod tests {
    use encoding_rs::{
        BIG5, EUC_JP, EUC_KR, GBK, ISO_2022_JP, KOI8_R, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252,
    };
    use rand::prelude::*;

    use super::*;
    use crate::text::Lang;

    const JAPANESE: &str = "図書館には、同じ活字で組んだ本がすべて並んでいる。";
    const FRENCH: &str = "Où est passé le dernier caractère? Il était déjà là.";
    const RUSSIAN: &str = "Все книги в этой библиотеке набраны одними и теми же буквами.";
    const CHINESE: &str = "这座图书馆里的每一本书，都是用同一盒铅字排成的。";
    const KOREAN: &str = "이 도서관의 모든 책은 같은 활자로 만들어졌습니다.";

    fn text_of(bytes: &[u8]) -> Option<String> {
        read(&Saved { bytes: bytes.to_vec(), is_file: true, encoding: None }, None).unwrap().0
    }

    #[test]
    fn unicode_is_read_in_every_form() {
        for text in [
            "hidehohedehe",
            "ab",
            "すもももももももものうち",
            "é界😀",
            "soft\u{ad}hyphen and\u{200b}space",
            JAPANESE,
            FRENCH,
            RUSSIAN,
            CHINESE,
            KOREAN,
        ] {
            let marked = format!("\u{feff}{text}\r\n");
            let forms: [Vec<u8>; 8] = [
                marked.clone().into(),
                text.nfd().collect::<String>().into(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                marked.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for (form, bytes) in forms.iter().enumerate() {
                assert_eq!(text_of(bytes).as_deref(), Some(text), "form {form}");
            }
        }
    }

    #[test]
    fn a_legacy_encoding_is_guessed_and_named() {
        let cases = [
            (JAPANESE, SHIFT_JIS),
            (JAPANESE, EUC_JP),
            (JAPANESE, ISO_2022_JP),
            (FRENCH, WINDOWS_1252),
            // As UTF-16, pairs of zeros would be in the same block as kana.
            ("Temp °C: 20.0, 100.0, 0.00", WINDOWS_1252),
            ("déjà 10000000 fois", WINDOWS_1252),
            ("その本の値段は 1000000円でした", SHIFT_JIS),
            (RUSSIAN, WINDOWS_1251),
            (CHINESE, GBK),
            (KOREAN, EUC_KR),
        ];
        for (text, encoding) in cases {
            let saved =
                Saved { bytes: encoding.encode(text).0.into(), is_file: true, encoding: None };
            let (found, notes) = read(&saved, None).unwrap();
            assert_eq!(found.as_deref(), Some(text));
            assert!(notes[0].get(Lang::En).contains(encoding.name()));
        }
    }

    #[test]
    fn a_country_settles_a_short_text_and_does_not_overrule_a_sentence() {
        let cases = [
            ("jp", "日本語", SHIFT_JIS),
            ("jp", "日本語", EUC_JP),
            ("jp", "すもももももももものうち", SHIFT_JIS),
            ("jp", "すもももももももものうち", EUC_JP),
            ("jp", "合計は 1000000円です", SHIFT_JIS),
            ("jp", "ｶﾞｲﾄﾞ", SHIFT_JIS),
            ("kr", "한국어", EUC_KR),
            ("cn", "中文", GBK),
            ("tw", "中文", BIG5),
            ("ru", "привет", WINDOWS_1251),
            ("jp", FRENCH, WINDOWS_1252),
            ("fr", JAPANESE, SHIFT_JIS),
        ];
        for (country, text, encoding) in cases {
            let saved =
                Saved { bytes: encoding.encode(text).0.into(), is_file: true, encoding: None };
            let found = read(&saved, Country::new(country)).unwrap().0;
            assert_eq!(found.as_deref(), Some(text), "{country}, {}", encoding.name());
        }
    }

    #[test]
    fn text_that_is_mostly_kana_is_japanese_in_any_country() {
        let texts =
            ["すもももももももものうち。今日はいい天気ですね。", "ももももも", "バナナとココア"];
        for text in texts {
            for encoding in [SHIFT_JIS, EUC_JP] {
                for country in ["", "ru", "fr", "gr"] {
                    let bytes = encoding.encode(text).0.into();
                    let saved = Saved { bytes, is_file: true, encoding: None };
                    let found = read(&saved, Country::new(country)).unwrap().0;
                    assert_eq!(found.as_deref(), Some(text), "{country}, {}", encoding.name());
                }
            }
        }
    }

    #[test]
    fn an_alphabet_that_is_also_valid_japanese_is_not_taken_for_it() {
        let cases = [
            ("ВСЕ КНИГИ В ЭТОЙ БИБЛИОТЕКЕ НА МЕСТЕ", WINDOWS_1251, SHIFT_JIS),
            ("мама мыла раму, пока папа спал", WINDOWS_1251, EUC_JP),
            ("все книги в этой библиотеке на месте", KOI8_R, SHIFT_JIS),
            ("Les élèves préfèrent les fenêtres fermées.", WINDOWS_1252, SHIFT_JIS),
        ];
        for (text, encoding, also) in cases {
            let bytes = encoding.encode(text).0;
            assert!(Charset::Web(also).decode(&bytes).is_some(), "{text}");
            assert_eq!(text_of(&bytes).as_deref(), Some(text));
        }
    }

    #[test]
    fn a_terminals_log_is_not_taken_for_iso_2022_jp() {
        let log = "\x1b[1mbold\x1b(B\x1b[m";
        assert_eq!(text_of(log.as_bytes()).as_deref(), Some(log));
    }

    #[test]
    fn only_one_final_newline_goes_and_other_spaces_stay() {
        assert_eq!(text_of(b" A\ta \n\n").as_deref(), Some(" A\ta \n"));
        assert_eq!(text_of(b"a\x1b[2J\x01b").as_deref(), Some("a\x1b[2J\x01b"));
        let typed = Saved { bytes: b"a\n".into(), is_file: false, encoding: None };
        assert_eq!(read(&typed, None).unwrap().0.as_deref(), Some("a\n"));
    }

    #[test]
    fn a_stray_nul_does_not_stop_a_book_being_text() {
        let book = "A long story. ".repeat(200) + "\0The end.";
        assert_eq!(text_of(book.as_bytes()), Some(book));
        assert_eq!(text_of(b"A short\0story."), None);
    }

    #[test]
    fn utf8_that_is_cut_inside_its_last_character_loses_only_that_and_says_so() {
        let cases = [("Un café, une crème, un th", "é"), ("é", "😀"), (JAPANESE, "本")];
        for (whole, last) in cases {
            for kept in 1..last.len() {
                // `cut -b` and most editors end the line again.
                for (mark, end) in [("", ""), ("\u{feff}", ""), ("", "\n"), ("", "\r\n")] {
                    let start = format!("{mark}{whole}");
                    let bytes = [start.as_bytes(), &last.as_bytes()[..kept], end.as_bytes()];
                    for encoding in [None, Some("UTF-8")] {
                        let saved = Saved { bytes: bytes.concat(), is_file: true, encoding };
                        let (text, notes) = read(&saved, None).unwrap();
                        assert_eq!(text.as_deref(), Some(whole), "{bytes:?}");
                        assert!(notes[0].get(Lang::En).contains("last character was cut"));
                    }
                }
            }
        }
    }

    #[test]
    fn a_last_byte_that_could_begin_a_character_does_not_make_a_text_utf8() {
        assert_eq!(text_of(b"caf\xe9").as_deref(), Some("café"));
        assert_eq!(text_of(b"cr\xe8me, caf\xe9\n").as_deref(), Some("crème, café"));
        assert_eq!(text_of(b"\0\0\0\xc3\xa9\0\0\0\0\0\xc3"), None);
        let named =
            Saved { bytes: b"\xc3\xa9\xc3".into(), is_file: true, encoding: Some("latin1") };
        assert_eq!(read(&named, None).unwrap().0.as_deref(), Some("Ã©Ã"));
    }

    #[test]
    fn other_content_is_not_text() {
        let broken_utf8 = &[JAPANESE.as_bytes(), b"\xe3", JAPANESE.as_bytes()].concat();
        for bytes in [&[0u8; 64][..], b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", b"\xff\xfea", broken_utf8] {
            assert_eq!(text_of(bytes), None, "{bytes:?}");
        }
        let rng = &mut SmallRng::seed_from_u64(1);
        for _ in 0..300 {
            assert_eq!(text_of(&(0..100).map(|_| rng.random::<u8>()).collect::<Vec<_>>()), None);
        }
    }
}
