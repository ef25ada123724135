//! What the name of a locale says: `ja_JP.UTF-8`, `sr_RS@latin`, or `zh-Hant-TW` as Windows writes it.

use crate::input::Country;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Locale {
    pub language: String,
    territory: Option<String>,
    pub codeset: Option<String>,
}

impl Locale {
    pub fn new(name: &str) -> Self {
        let name = name.split('@').next().unwrap_or(name).to_ascii_lowercase();
        let (name, codeset) = match name.split_once('.') {
            Some((name, codeset)) => (name, Some(codeset)),
            // macOS sets LC_CTYPE to the codeset alone.
            None if name == "utf-8" => ("", Some("utf-8")),
            None => (name.as_str(), None),
        };
        let mut parts = name.split(['_', '-']);
        Self {
            language: parts.next().unwrap_or_default().into(),
            territory: parts.find(|part| part.len() == 2).map(String::from),
            codeset: codeset.map(|codeset| codeset.replace('-', "")),
        }
    }

    /// `C` or `POSIX`, which ask for plain ASCII and no translation.
    pub fn is_plain(&self) -> bool {
        matches!(self.language.as_str(), "c" | "posix") && self.codeset.is_none()
    }

    /// Chinese, Japanese or Korean.
    pub fn is_east_asian(&self) -> bool {
        matches!(self.language.as_str(), "zh" | "ja" | "ko" | "cmn" | "yue")
    }

    /// Where its user's old files are likely to come from.
    pub fn country(&self) -> Option<Country> {
        match (self.language.as_str(), self.territory.as_deref()) {
            ("ja", _) => Country::new("jp"),
            ("ko", _) => Country::new("kr"),
            ("zh", None) => Country::new("cn"),
            // These are the default all over the world, and would rule out Polish or Turkish.
            ("en", Some("us" | "gb")) => None,
            (_, territory) => Country::new(territory?),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_country_comes_from_the_language_or_the_territory() {
        let cases = [
            ("ja_JP.UTF-8", "jp"),
            ("ja", "jp"),
            ("en-JP", "jp"),
            ("ko_KR.eucKR", "kr"),
            ("zh-Hant-TW", "tw"),
            ("sr_RS@latin", "rs"),
        ];
        for (name, country) in cases {
            assert_eq!(Locale::new(name).country(), Some(Country::new(country).unwrap()), "{name}");
        }
        for name in ["C", "C.UTF-8", "UTF-8", "en_US.UTF-8", "es-419", "fr_é"] {
            assert_eq!(Locale::new(name).country(), None, "{name}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(1000))]

        #[test]
        fn the_parts_of_a_name_come_back(
            language in "[a-z]{2,3}",
            territory in prop::option::of("[A-Z]{2}"),
            codeset in prop::option::of("[a-z0-9]{1,8}"),
            modifier in "(@\\PC{0,6})?",
        ) {
            let after = |mark, part: &Option<String>| part.iter().map(|part| format!("{mark}{part}")).collect::<String>();
            let name = format!("{language}{}{}{modifier}", after('_', &territory), after('.', &codeset));
            let territory = territory.map(|territory| territory.to_lowercase());
            prop_assert_eq!(Locale::new(&name), Locale { language, territory, codeset });
        }
    }
}
