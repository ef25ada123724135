//! Every text is written in both languages at once, so a missing translation does not compile.

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Lang {
    /// English
    En,
    /// Japanese
    Ja,
}

impl Lang {
    pub fn of_locale(locale: &str) -> Self {
        if locale.split(['-', '_', '.']).next() == Some("ja") { Self::Ja } else { Self::En }
    }

    pub fn pick<T>(self, [english, japanese]: [T; 2]) -> T {
        match self {
            Self::En => english,
            Self::Ja => japanese,
        }
    }
}

/// Fixed words, in English and Japanese. Words with a value or a name in them need a [`Phrase`].
pub type Text = [&'static str; 2];

/// Words put together at run time, in English and Japanese, where a [`Text`] is fixed in the source.
/// It keeps both until the language to show is known. Every error is one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Phrase(pub [String; 2]);

impl Phrase {
    pub fn new(write: impl Fn(Lang) -> String) -> Self {
        Self([write(Lang::En), write(Lang::Ja)])
    }

    pub fn get(&self, lang: Lang) -> &str {
        lang.pick(self.0.each_ref()).as_str()
    }

    /// One sentence after another.
    pub fn then(&self, next: &Self) -> Self {
        Self::new(|lang| [self.get(lang), next.get(lang)].join(lang.pick([" ", ""])))
    }

    /// The same, behind the name of what it is about. A very long name would push it out of view.
    pub fn about(&self, name: &str) -> Self {
        let name = super::glyph::abridged(name);
        Self::new(|lang| format!("{name}: {}", self.get(lang)))
    }
}

/// Formats the English or the Japanese text.
macro_rules! tr {
    ($lang:expr, $english:literal, $japanese:literal $(,)?) => {
        match $lang {
            $crate::text::Lang::En => format!($english),
            $crate::text::Lang::Ja => format!($japanese),
        }
    };
}

/// Formats both.
macro_rules! phrase {
    ($english:literal, $japanese:literal $(,)?) => {
        $crate::text::Phrase([format!($english), format!($japanese)])
    };
}

pub(crate) use {phrase, tr};
