//! Reading files and pipes up to a limit, and saying what is wrong with them.

use std::{
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

use unicode_normalization::UnicodeNormalization;
use valli::{
    Error,
    vli::{self, Damage, Form},
};

use super::{remedy, too_long};
use crate::{
    subject::Doubt,
    text::{Phrase, glyph, grouped, phrase},
};

/// The most that a `.vli` file adds to its message: a header, 256 counts and 256 symbols.
const VLI_OVERHEAD: usize = 2048;

pub fn longest_vli(max_len: usize) -> usize {
    max_len.saturating_add(VLI_OVERHEAD)
}

pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// In lower case, and empty if there is none.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

pub fn has_vli_extension(path: &Path) -> bool {
    extension(path) == "vli"
}

/// A path that was typed where no shell has seen it: `~` is home, and the rest starts at `folder`.
pub fn resolve(folder: &Path, typed: &Path) -> PathBuf {
    match (typed.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => folder.join(typed),
    }
}

/// A path that is safe to print.
pub fn name(path: &Path) -> String {
    if is_standard_stream(path) {
        return "stdin".into();
    }
    let show = |chunk: std::str::Utf8Chunk| {
        // The parts of a Korean letter, as a Mac stores it, cannot be shown apart.
        glyph::printable(&String::from_iter(chunk.valid().nfc()))
            + &chunk.invalid().escape_ascii().to_string()
    };
    path.as_os_str().as_encoded_bytes().utf8_chunks().map(show).collect()
}

/// The same without its folders.
pub fn short_name(path: &Path) -> String {
    name(path.file_name().map_or(path, Path::new))
}

pub enum Unreadable {
    Missing,
    Other(Phrase),
}

impl Unreadable {
    pub fn explain(self, path: &Path) -> Phrase {
        match self {
            Self::Missing => phrase!(
                "no such file; check the name",
                "ファイルがありません。名前を確認してください"
            ),
            Self::Other(cause) => cause,
        }
        .about(&name(path))
    }

    /// For commands where the missing file's name may have been meant as the message.
    pub fn suggest_text(self, path: &Path) -> Phrase {
        match self {
            Self::Missing => Self::Other(phrase!(
                "no such file; to use these words as the message, put --text before them",
                "ファイルがありません。この文字列をメッセージにするには --text を前に付けます",
            )),
            other => other,
        }
        .explain(path)
    }
}

/// Reads at most `most` bytes. More than that cannot hold a message within `max_len`.
pub fn read(path: &Path, most: usize, max_len: usize) -> Result<Vec<u8>, Unreadable> {
    if !is_standard_stream(path) && path.is_dir() {
        return Err(Unreadable::Other(phrase!(
            "this is a folder; name a file inside it",
            "これはフォルダーです。中のファイルを指定してください",
        )));
    }
    let (mut bytes, enough) = (Vec::new(), (most as u64).saturating_add(1));
    let outcome = if is_standard_stream(path) {
        io::stdin().take(enough).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(enough).read_to_end(&mut bytes))
    };
    match outcome {
        Ok(len) if len <= most => Ok(bytes),
        Ok(_) => Err(Unreadable::Other(too_long(max_len))),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Err(Unreadable::Missing),
        Err(error) => {
            Err(Unreadable::Other(phrase!("cannot read: {error}", "読み込めません: {error}")))
        }
    }
}

pub fn parse_vli(bytes: &[u8], max_len: usize) -> Result<(vli::File, Option<Doubt>), Phrase> {
    let form = Form::of(bytes);
    let file = vli::read(bytes, max_len).map_err(|error| {
        let [english, japanese] = Phrase::from(error.clone()).0;
        let [remedy, japanese_remedy] = remedy(max_len);
        match error {
            // Its checksum was right, so the table is telling the truth.
            Error::TooLong { .. } if form == Form::Checked => too_long(max_len),
            Error::TooLong { .. } => phrase!(
                "{english}, so the file may be damaged, or not a .vli file; if it is sound, {remedy}",
                "{japanese}。ファイルが壊れているか、.vli ファイルではない可能性があります。正しいファイルであれば、{japanese_remedy}",
            ),
            Error::Damaged(Damage::UnknownVersion(_)) => {
                phrase!("{english}; it needs a newer valli", "{japanese}。新しい valli が必要です")
            }
            _ => phrase!(
                "not a .vli file, or a damaged one: {english}",
                ".vli ファイルではないか、壊れています: {japanese}"
            ),
        }
    })?;
    let doubt = Doubt::of(&file, form);
    Ok((file, doubt))
}

impl From<Error> for Phrase {
    fn from(error: Error) -> Self {
        let japanese = match error {
            Error::RepeatedSymbol => "頻度表に同じ記号が 2 回あります",
            Error::ZeroCount => "頻度表に個数 0 の記号があります",
            Error::NumberOutOfRange => "符号値が頻度表の範囲を超えています",
            Error::Cancelled => "中止しました",
            Error::TooLong { limit, .. } => {
                let limit = grouped(limit);
                return phrase!(
                    "the table claims a message longer than the limit of {limit} bytes",
                    "頻度表が示すメッセージの長さが上限の {limit} バイトを超えています",
                );
            }
            Error::Damaged(Damage::UnknownVersion(version)) => {
                &format!("未知のバージョン {version} です")
            }
            Error::Damaged(Damage::CutOffHeader) => "ヘッダーが途中で切れています",
            Error::Damaged(Damage::BadChecksum) => "チェックサムが一致しません",
            Error::Damaged(Damage::CutOffTable) => "頻度表が途中で切れています",
            Error::Damaged(Damage::WrongWidth) => "最初の個数のビット長が合いません",
            Error::Damaged(Damage::CountsOutOfOrder) => "個数の順序が正しくありません",
            Error::Damaged(Damage::SymbolsOutOfOrder) => "個数が同じ記号の順序が正しくありません",
            Error::Damaged(Damage::StrayPadding) => "個数の後ろに余分なビットがあります",
            Error::Damaged(Damage::NumberMissing) => "符号値がありません",
            Error::Damaged(Damage::NumberPadded) => "符号値の先頭に余分な 0 があります",
            _ => &format!("処理できません: {error}"),
        };
        Self([error.to_string(), japanese.into()])
    }
}
