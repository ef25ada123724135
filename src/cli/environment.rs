//! What the locale and `NO_COLOR` ask for.

use std::{
    env,
    process::{Command, Stdio},
    sync::LazyLock,
};

use super::locale::Locale;
use crate::{
    input::Country,
    text::Lang,
    tui::{Colours, Look, Repertoire},
};

fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

/// The value that POSIX gives a locale category.
fn posix_locale(category: &str) -> Option<Locale> {
    ["LC_ALL", category, "LANG"].into_iter().find_map(variable).map(|name| Locale::new(&name))
}

/// The same, or else the setting of Windows or macOS.
fn locale(category: &str) -> Option<Locale> {
    posix_locale(category).or_else(|| Some(Locale::new(&sys_locale::get_locale()?)))
}

/// With no locale at all, as on Windows and in many containers, the terminal most likely has UTF-8.
static IS_UTF8: LazyLock<bool> = LazyLock::new(|| match posix_locale("LC_CTYPE") {
    Some(Locale { codeset: Some(codeset), .. }) => codeset == "utf8",
    Some(locale) => !locale.is_plain() && !system_names_a_legacy_codeset(),
    None => true,
});

/// A name alone does not tell: to glibc, `en_IN` is UTF-8 and `en_US` is Latin-1.
fn system_names_a_legacy_codeset() -> bool {
    let answer = Command::new("locale").arg("charmap").stdin(Stdio::null()).output();
    let codeset = answer.map(|answer| answer.stdout).unwrap_or_default();
    // ASCII is the answer for a locale that is not installed, which says nothing of the terminal.
    !matches!(codeset.trim_ascii(), b"UTF-8" | b"ANSI_X3.4-1968" | b"US-ASCII" | b"ASCII" | b"")
}

/// As in gettext, the list in `LANGUAGE` wins over any locale but `C`.
pub fn language() -> Lang {
    let locale = locale("LC_MESSAGES");
    if !*IS_UTF8 || locale.as_ref().is_some_and(Locale::is_plain) {
        return Lang::En;
    }
    let wishes = match variable("LANGUAGE") {
        Some(list) => list.split(':').map(Locale::new).collect(),
        None => Vec::from_iter(locale),
    };
    let first_known = wishes.iter().find(|wish| matches!(wish.language.as_str(), "en" | "ja"));
    first_known.map_or(Lang::En, |wish| Lang::of_locale(&wish.language))
}

/// The locale that the user's text and terminal belong to.
fn home(lang: Lang) -> Option<Locale> {
    if lang == Lang::Ja {
        return Some(Locale::new("ja"));
    }
    // A bare codeset in LC_CTYPE leaves the place to the other variables.
    locale("LC_CTYPE").filter(|locale| !locale.language.is_empty()).or_else(|| locale("LANG"))
}

pub fn country(lang: Lang) -> Option<Country> {
    home(lang)?.country()
}

/// Terminals there often draw characters of ambiguous width, such as our frames, two columns wide.
pub fn is_east_asian(lang: Lang) -> bool {
    home(lang).is_some_and(|locale| locale.is_east_asian())
}

fn colours() -> Colours {
    match variable("TERM").as_deref() {
        _ if env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) => Colours::None,
        // GNU screen calls itself `screen-256color` where it has more.
        Some("linux" | "screen" | "screen.linux" | "ansi") => Colours::Few,
        _ => Colours::Many,
    }
}

/// Asking for Japanese vouches for the terminal, whatever the locale says.
pub fn look(lang: Lang) -> Look {
    let has_unicode = lang == Lang::Ja || *IS_UTF8;
    Look {
        colours: colours(),
        repertoire: if has_unicode { Repertoire::Unicode } else { Repertoire::Ascii },
    }
}
