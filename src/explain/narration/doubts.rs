//! What the last step of a decode adds when the number came from a file with no checksum.

use super::Telling;
use crate::{
    explain::{Detail, Facts},
    subject::Doubt,
    text::{Lang, tr},
};

pub fn qualify((what, reason, mut why): Telling, facts: &Facts, lang: Lang) -> Telling {
    let (Detail::Decoded { opening }, Some(doubt)) = (&facts.detail, facts.subject.doubt) else {
        return (what, reason, why);
    };
    match doubt {
        Doubt::NoChecksum => {
            why.push(tr!(
                lang,
                "The file has no checksum, so damage to it could go unnoticed.",
                "このファイルにはチェックサムがないので、壊れていても気づけないことがあります。",
            ));
            (what, reason, why)
        }
        Doubt::LooksCutShort => {
            let what = tr!(
                lang,
                "The number gives ‘{opening}’, which may not be the message that was saved.",
                "復号の結果は「{opening}」ですが、保存したメッセージとは違うかもしれません。",
            );
            let why = tr!(
                lang,
                "The file may be cut short, and it has no checksum to settle that. A part of a number is still a number, so it gives the same symbols in another order.",
                "ファイルが途中で切れているようですが、確かめるためのチェックサムがありません。符号値は途中で切れても復号でき、同じ記号の別の並べ方になります。",
            );
            (what, reason, vec![why])
        }
    }
}
