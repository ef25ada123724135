//! The encodings that text may be in: their names, and decoding without loss.

use encoding_rs::{EUC_JP, Encoding, ISO_2022_JP, SHIFT_JIS, UTF_8};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    Web(&'static Encoding),
    /// encoding_rs follows the web's standard, which leaves out UTF-32.
    Utf32 {
        big_endian: bool,
    },
}

pub const UTF8: Charset = Charset::Web(UTF_8);

/// Each of these switches ISO-2022-JP to Japanese: JIS X 0208 of 1978 and 1983, and half-width kana.
const SHIFTS_IN: [&[u8]; 3] = [b"\x1b$@", b"\x1b$B", b"\x1b(I"];
const SHIFTS_OUT: [&[u8]; 2] = [b"\x1b(B", b"\x1b(J"];

impl Charset {
    /// Takes the labels of the WHATWG Encoding Standard, and what Windows, iconv and Python say.
    pub fn named(label: &str) -> Option<Self> {
        let web = |label: &str| Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Web);
        let joined = label.trim().to_ascii_lowercase().replace(['-', '_'], "");
        let alias = match joined.as_str() {
            "utf32" | "utf32le" => return Some(Self::Utf32 { big_endian: false }),
            "utf32be" => return Some(Self::Utf32 { big_endian: true }),
            "utf8sig" | "utf8bom" | "cp65001" => "utf-8",
            "utf16" | "utf16le" => "utf-16le",
            "utf16be" => "utf-16be",
            "shiftjis" | "cp932" | "windows932" => "shift_jis",
            "eucjp" | "cp51932" => "euc-jp",
            "iso2022jp" | "jis" | "cp50220" => "iso-2022-jp",
            "cp936" | "ms936" | "windows936" | "euccn" => "gbk",
            "cp949" | "ms949" | "uhc" | "euckr" => "euc-kr",
            "cp950" | "ms950" | "windows950" => "big5",
            "cp874" => "windows-874",
            "macroman" => "macintosh",
            other => other,
        };
        web(label).or_else(|| web(&label.replace('_', "-"))).or_else(|| web(alias))
    }

    /// The standard knows this label, but gives it no decoder: ISO-2022-KR, ISO-2022-CN and HZ.
    pub fn is_retired(label: &str) -> bool {
        Encoding::for_label(label.as_bytes()) == Some(encoding_rs::REPLACEMENT)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Web(encoding) => encoding.name(),
            Self::Utf32 { big_endian: false } => "UTF-32LE",
            Self::Utf32 { big_endian: true } => "UTF-32BE",
        }
    }

    pub fn is_jis(self) -> bool {
        [SHIFT_JIS, EUC_JP, ISO_2022_JP].map(Self::Web).contains(&self)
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
        let strictly = |encoding: &'static Encoding, bytes: &[u8]| {
            encoding.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
        };
        match self {
            Self::Web(encoding) if encoding == ISO_2022_JP => {
                strictly(encoding, &without_idle_shifts(bytes))
            }
            Self::Web(encoding) => strictly(encoding, bytes),
            Self::Utf32 { big_endian } => {
                let value = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                bytes.chunks(4).map(|unit| char::from_u32(value(unit.try_into().ok()?))).collect()
            }
        }
    }
}

/// Whether ISO-2022-JP would find Japanese here. A shift out proves nothing: terminals use one too.
pub fn shifts_to_japanese(bytes: &[u8]) -> bool {
    bytes.contains(&0x1b) && bytes.windows(3).any(|three| SHIFTS_IN.contains(&three))
}

/// Joining two pieces of ISO-2022-JP puts one shift straight after another. The first does nothing,
/// but the web's decoder calls it an error.
fn without_idle_shifts(mut bytes: &[u8]) -> Vec<u8> {
    let is_shift = |three: &[u8]| SHIFTS_IN.contains(&three) || SHIFTS_OUT.contains(&three);
    let mut kept = Vec::with_capacity(bytes.len());
    while let Some((&first, rest)) = bytes.split_first() {
        if bytes.get(..6).is_some_and(|six| six.chunks(3).all(is_shift)) {
            bytes = &bytes[3..];
        } else {
            kept.push(first);
            bytes = rest;
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn labels_are_taken_as_the_standard_and_other_tools_write_them() {
        let labels = [
            ("Shift_JIS", "ms_kanji cp932 shift-jis shiftjis SJIS"),
            ("EUC-JP", "eucJP euc_jp"),
            ("ISO-2022-JP", "iso2022jp iso2022_jp"),
            ("GBK", "cp936 gb_2312-80 gb_2312"),
            ("EUC-KR", "cp949 ks_c_5601-1987 ks_c_5601-1989 euc_kr"),
            ("Big5", "cp950"),
            ("UTF-8", "utf-8-sig utf_8_sig utf8"),
            ("windows-1252", "ansi_x3.4-1968 iso_8859-1:1987 latin_1"),
            ("ISO-8859-2", "iso_8859-2:1987"),
            ("ISO-8859-3", "iso_8859-3:1988"),
            ("ISO-8859-4", "iso_8859-4:1988"),
            ("ISO-8859-5", "iso_8859-5:1988"),
            ("ISO-8859-6", "iso_8859-6:1987"),
            ("ISO-8859-7", "iso_8859-7:1987 elot_928 sun_eu_greek"),
            ("ISO-8859-8", "iso_8859-8:1988"),
            ("windows-1254", "iso_8859-9:1989"),
            ("UTF-32BE", "utf_32_be"),
        ];
        for (name, labels) in labels {
            for label in labels.split(' ').chain([name]) {
                assert_eq!(Charset::named(label).map(Charset::name), Some(name), "{label}");
            }
        }
        assert_eq!(Charset::named("iso-2022-kr"), None);
    }

    proptest! {
        #![proptest_config(crate::seeded(500))]

        #[test]
        fn pieces_of_iso_2022_jp_can_be_joined(pieces in prop::collection::vec("[ぁ-ん日本a-c(B$@\n]{0,4}", 0..5)) {
            let bytes: Vec<u8> =
                pieces.iter().flat_map(|piece| ISO_2022_JP.encode(piece).0.into_owned()).collect();
            prop_assert_eq!(Charset::Web(ISO_2022_JP).decode(&bytes), Some(pieces.concat()));
        }
    }
}
