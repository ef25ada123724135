//! The path of a file that was dropped on the terminal, which writes it as a shell would need it.

use std::path::PathBuf;

/// Undoes quotes, backslashes and `file://`. `None` if `typed` is not well formed.
pub fn path(typed: &str) -> Option<PathBuf> {
    // PowerShell runs a quoted path with `&`.
    let typed = typed.trim().trim_start_matches("& ");
    let word = unquoted(typed, !cfg!(windows))?;
    match word.get(..7) {
        Some(scheme) if scheme.eq_ignore_ascii_case("file://") => of_address(&word[7..]),
        _ => Some(word.into()),
    }
}

/// Without `escapes`, as on Windows, a backslash is itself, and so is a quote inside a name.
fn unquoted(typed: &str, escapes: bool) -> Option<String> {
    if !escapes {
        let inside = |quote| typed.strip_prefix(quote)?.strip_suffix(quote);
        let single = || Some(inside('\'')?.replace("''", "'"));
        return inside('"').map(String::from).or_else(single).or(Some(typed.into()));
    }
    let (mut word, mut quote) = (String::new(), None);
    let mut chars = typed.chars().peekable();
    while let Some(c) = chars.next() {
        match (quote, c) {
            (None, '\'' | '"') if !word.starts_with("file://") => quote = Some(c),
            (Some(open), _) if c == open => quote = None,
            (None, '\\') => word.push(chars.next()?),
            (Some('"'), '\\') => word.push(chars.next_if(|&c| "\"\\$`".contains(c)).unwrap_or(c)),
            _ => word.push(c),
        }
    }
    quote.is_none().then_some(word)
}

/// What follows `file://`: a host, which is mostly empty, and a path with `%20` for a space.
fn of_address(address: &str) -> Option<PathBuf> {
    let (host, path) = address.split_at(address.find('/')?);
    let mut parts = path.split('%');
    let mut bytes = Vec::from(parts.next()?);
    for part in parts {
        let (digits, rest) = part.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?);
        bytes.extend(rest.bytes());
    }
    on_this_system(host, bytes)
}

/// Some desktops write this machine's own name as the host.
#[cfg(unix)]
fn on_this_system(_host: &str, bytes: Vec<u8>) -> Option<PathBuf> {
    use std::{ffi::OsString, os::unix::ffi::OsStringExt};
    Some(OsString::from_vec(bytes).into())
}

#[cfg(not(unix))]
fn on_this_system(host: &str, bytes: Vec<u8>) -> Option<PathBuf> {
    let path = String::from_utf8(bytes).ok()?;
    Some(match host {
        "" | "localhost" => path.trim_start_matches('/').into(),
        server => format!("//{server}{path}").into(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_keeps_its_backslashes() {
        for typed in [r#""C:\it's\a b""#, r"'C:\it''s\a b'", r"C:\it's\a b"] {
            assert_eq!(unquoted(typed, false).as_deref(), Some(r"C:\it's\a b"));
        }
    }

    #[cfg(unix)]
    #[test]
    fn each_terminals_way_gives_the_path() {
        for typed in [
            r"'/a b/it'\''s 日.txt' ",
            r#""/a b/it's 日.txt""#,
            r"/a\ b/it\'s\ 日.txt ",
            "file:///a%20b/it's%20%E6%97%A5.txt\r\n",
            "'file://localhost/a%20b/it%27s%20日.txt'",
        ] {
            assert_eq!(path(typed), Some("/a b/it's 日.txt".into()), "{typed}");
        }
        for typed in ["'/a", r"/a\", "file:///a%2", "file:///%zz", "file://"] {
            assert_eq!(path(typed), None, "{typed}");
        }
    }

    #[cfg(unix)]
    proptest::proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn a_path_comes_back_from_every_quoting(name in r#"/([a-c '"\\%$&/]|\PC){0,8}x"#) {
            let escaped = |special: fn(char) -> bool| -> String {
                name.chars().flat_map(|c| special(c).then_some('\\').into_iter().chain([c])).collect()
            };
            let percents: String = name[1..].bytes().map(|byte| format!("%{byte:02X}")).collect();
            for typed in [
                format!("'{}' ", name.replace('\'', r"'\''")),
                format!("\"{}\"", escaped(|c| "\"\\$`".contains(c))),
                escaped(|c| !c.is_alphanumeric()),
                format!("file:///{percents}"),
            ] {
                proptest::prop_assert_eq!(path(&typed), Some(PathBuf::from(&name)));
            }
        }

        #[test]
        fn undoing_never_lengthens(typed in r#"(file://|[/%'"\\0-9a-f]|\PC){0,8}"#) {
            proptest::prop_assert!(path(&typed).is_none_or(|path| path.as_os_str().len() <= typed.len()));
        }
    }
}
