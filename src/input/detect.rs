//! Which encoding some bytes are in, if they are text at all.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE};
use unicode_properties::{
    GeneralCategory::{Control, PrivateUse, Unassigned},
    UnicodeGeneralCategory,
};

/// The detector is slow, and has made up its mind long before this many bytes.
const DETECTOR_BYTES: usize = 1 << 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    Web(&'static Encoding),
    /// encoding_rs follows the web's standard, which leaves out UTF-32.
    Utf32 {
        big_endian: bool,
    },
}

pub const UTF8: Charset = Charset::Web(UTF_8);

impl Charset {
    pub fn named(label: &str) -> Option<Self> {
        let label = label.to_ascii_lowercase().replace('_', "-");
        let web = |label: &str| Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Web);
        match label.replace('-', "").as_str() {
            "utf32" | "utf32le" => Some(Self::Utf32 { big_endian: false }),
            "utf32be" => Some(Self::Utf32 { big_endian: true }),
            "utf16" | "utf16le" => web("utf-16le"),
            "utf16be" => web("utf-16be"),
            "cp932" => web("shift_jis"),
            "eucjp" => web("euc-jp"),
            joined => web(&label).or_else(|| web(joined)),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Web(encoding) => encoding.name(),
            Self::Utf32 { big_endian: false } => "UTF-32LE",
            Self::Utf32 { big_endian: true } => "UTF-32BE",
        }
    }

    /// The one that a byte-order mark names.
    pub fn marked(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0xff, 0xfe, 0, 0, ..] => Some(Self::Utf32 { big_endian: false }),
            [0, 0, 0xfe, 0xff, ..] => Some(Self::Utf32 { big_endian: true }),
            _ => Encoding::for_bom(bytes).map(|(encoding, _)| Self::Web(encoding)),
        }
    }

    /// `None` rather than a replacement character. A byte-order mark is kept.
    pub fn decode(self, bytes: &[u8]) -> Option<String> {
        match self {
            Self::Web(encoding) => {
                encoding.decode_without_bom_handling_and_without_replacement(bytes).map(Into::into)
            }
            Self::Utf32 { big_endian } => {
                let value = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                bytes.chunks(4).map(|unit| char::from_u32(value(unit.try_into().ok()?))).collect()
            }
        }
    }
}

/// The text of bytes that have no byte-order mark, and the encoding that it seems to be in.
pub fn guess(bytes: &[u8]) -> Option<(Charset, String)> {
    let read = |encoding| Some((Charset::Web(encoding), Charset::Web(encoding).decode(bytes)?));
    let utf16 = || {
        [UTF_16LE, UTF_16BE]
            .into_iter()
            .filter_map(read)
            .filter_map(utf16_fit)
            .max_by_key(|fit| fit.0)
    };
    let shifts_to_jis = bytes.contains(&0x1b) && bytes.windows(3).any(|three| three == b"\x1b$B");

    if let Some(found) = shifts_to_jis.then(|| read(ISO_2022_JP)).flatten() {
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
            let found = read(legacy_encoding(bytes)?)?;
            is_text(&found.1, 100).then_some(found)
        }),
    }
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
fn legacy_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    let end = bytes.len().min(Encoding::ascii_valid_up_to(bytes) + DETECTOR_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..end], end == bytes.len());
    (good < 3 * bad).then(|| detector.guess(None, Utf8Detection::Deny))
}
