//! Which encoding some bytes are in, if they are text at all.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{EUC_JP, Encoding, ISO_2022_JP, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE};
use unicode_properties::{
    GeneralCategory::{Control, PrivateUse, Unassigned},
    UnicodeGeneralCategory,
};

use super::charset::{Charset, shifts_to_japanese};

/// The detector is slow, and has made up its mind long before this many bytes.
const DETECTOR_BYTES: usize = 1 << 15;

/// A country's two letters, which settle what a short text leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Country([u8; 2]);

impl Country {
    /// The detector panics on anything but lower-case ASCII.
    pub fn new(letters: &str) -> Option<Self> {
        let letters: [u8; 2] = letters.as_bytes().try_into().ok()?;
        letters.iter().all(u8::is_ascii_lowercase).then_some(Self(letters))
    }

    fn writes_chinese_or_korean(self) -> bool {
        matches!(&self.0, b"cn" | b"hk" | b"kp" | b"kr" | b"mo" | b"sg" | b"tw")
    }
}

/// The text of bytes that have no byte-order mark, and the encoding that it seems to be in.
pub fn guess(bytes: &[u8], country: Option<Country>) -> Option<(Charset, String)> {
    let read = |encoding| Some((Charset::Web(encoding), Charset::Web(encoding).decode(bytes)?));
    let utf16 = || {
        [UTF_16LE, UTF_16BE]
            .into_iter()
            .filter_map(read)
            .filter_map(utf16_fit)
            .max_by_key(|fit| fit.0)
    };

    if shifts_to_japanese(bytes)
        && let Some(found) = read(ISO_2022_JP)
    {
        return Some(found);
    }
    match read(UTF_8) {
        Some(found) if !bytes.iter().any(|&byte| is_odd_control(byte.into())) => Some(found),
        // A few control characters do not stop UTF-8 being text, but UTF-16 may explain them.
        Some(found) => match utf16() {
            Some((_, utf16)) => Some(utf16),
            None => is_text(&found.1, 3).then_some(found),
        },
        None => utf16().map(|fit| fit.1).or_else(|| {
            let found = read(legacy_encoding(bytes, country)?)?;
            is_text(&found.1, 100).then_some(found)
        }),
    }
}

/// The text of UTF-8 that stops inside its last character, as `head -c` leaves it, less that
/// character. The rest must go beyond ASCII, since `café` in Windows-1252 stops in the same way.
pub fn cut_utf8(bytes: &[u8]) -> Option<String> {
    let line_end = ["\r\n", "\n", ""].into_iter().find(|end| bytes.ends_with(end.as_bytes()))?;
    let error = str::from_utf8(&bytes[..bytes.len() - line_end.len()]).err()?;
    let rest = str::from_utf8(&bytes[..error.valid_up_to()]).ok()?;
    let is_unfinished = error.error_len().is_none();
    (is_unfinished && !rest.is_ascii() && is_text(rest, 3)).then(|| [rest, line_end].concat())
}

/// A control character that files of text seldom hold. Escape is common enough, in logs.
fn is_odd_control(c: char) -> bool {
    matches!(c, '\0'..='\x06' | '\x0e'..='\x19' | '\x1c'..='\x1f' | '\x7f')
}

/// Hardly any NULs, and at most one character in `one_in` is an odd control.
fn is_text(text: &str, one_in: usize) -> bool {
    let odd = text.chars().filter(|&c| is_odd_control(c) || ('\u{80}'..'\u{a0}').contains(&c));
    let len = text.chars().count();
    text.matches('\0').count() * 1000 <= len && odd.count() * one_in <= len
}

/// Nearly any bytes are valid UTF-16, so this asks for the characters that real writing has.
fn utf16_fit(found: (Charset, String)) -> Option<(usize, (Charset, String))> {
    let (mut total, mut telling, mut east_asian, mut has_control_byte) = (0, 0, 0, false);
    for c in found.1.chars() {
        let strange = matches!(c.general_category(), Control | PrivateUse | Unassigned);
        if strange && !matches!(c, '\t' | '\n' | '\r' | '\x0c' | '\x1b') {
            return None;
        }
        total += 1;
        // Alphabets, kana and emoji have high bytes that text in other encodings lacks.
        telling += usize::from(
            matches!(c, '\0'..='\u{eff}' | '、' | '。' | '「'..='』' | 'ぁ'..='ー' | '\u{1f300}'..='\u{1faff}'),
        );
        east_asian += usize::from(
            matches!(c, '\u{4e00}'..='\u{9fff}' | '\u{ac00}'..='\u{d7a3}' | '\u{ff01}'..='\u{ff5e}'),
        );
        has_control_byte |=
            (c as u16).to_le_bytes().iter().any(|&byte| is_odd_control(byte.into()));
    }
    let ideographic =
        has_control_byte && telling > 0 && total >= 8 && 20 * (telling + east_asian) >= 19 * total;
    (3 * telling > total || ideographic).then_some((2 * telling + east_asian, found))
}

/// `None` for UTF-8 with a few bad bytes, which any legacy encoding would turn into nonsense.
fn legacy_encoding(bytes: &[u8], country: Option<Country>) -> Option<&'static Encoding> {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    if good >= 3 * bad {
        return None;
    }
    let end = bytes.len().min(Encoding::ascii_valid_up_to(bytes) + DETECTOR_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..end], end == bytes.len());
    let domain = country.as_ref().map(|country| &country.0[..]);
    let guess = detector.guess(domain, Utf8Detection::Deny);
    // Common Chinese characters and Korean letters have the bytes of EUC-JP's kana.
    if !guess.is_single_byte() && country.is_some_and(Country::writes_chinese_or_korean) {
        return Some(guess);
    }
    // The detector is misled by repeated kana, but an alphabet hardly ever passes for them.
    let in_kana = |&encoding: &&'static Encoding| {
        Charset::Web(encoding).decode(bytes).is_some_and(|text| is_mostly_kana(&text))
    };
    Some([SHIFT_JIS, EUC_JP].into_iter().find(in_kana).unwrap_or(guess))
}

/// Whether most letters outside ASCII are kana. Half-width kana count against that, since most
/// accented and Cyrillic capitals read as those.
fn is_mostly_kana(text: &str) -> bool {
    let letters = || text.chars().filter(|c| !c.is_ascii() && c.is_alphabetic());
    2 * letters().filter(|c| ('ぁ'..='ー').contains(c)).count() > letters().count()
}
