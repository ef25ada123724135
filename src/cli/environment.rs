//! What the locale and `NO_COLOR` ask for.

use std::env;

use crate::{
    text::Lang,
    tui::{Look, Repertoire},
};

/// The value that POSIX gives a locale category.
fn locale(category: &str) -> Option<String> {
    ["LC_ALL", category, "LANG"]
        .into_iter()
        .find_map(|name| env::var(name).ok().filter(|value| !value.is_empty()))
}

/// With no locale at all, as on Windows and in many containers, the terminal most likely has UTF-8.
fn is_utf8() -> bool {
    locale("LC_CTYPE")
        .is_none_or(|locale| locale.to_ascii_lowercase().replace('-', "").contains("utf8"))
}

pub fn language() -> Lang {
    let locale = locale("LC_MESSAGES").or_else(sys_locale::get_locale);
    locale.filter(|_| is_utf8()).map_or(Lang::En, |locale| Lang::of_locale(&locale))
}

/// Asking for Japanese vouches for the terminal, whatever the locale says.
pub fn look(lang: Lang) -> Look {
    Look {
        colour: env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
        repertoire: if is_utf8() || lang == Lang::Ja {
            Repertoire::Unicode
        } else {
            Repertoire::Ascii
        },
    }
}
