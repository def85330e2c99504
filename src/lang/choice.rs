//! Names a language and a dialect, and tells which ones a source is written in.

use std::{fmt, path::Path};

use super::{Definition, REGISTRY};
use crate::{
    Locale,
    locale::tr,
    source::{Source, Span},
};

/// One of the course languages: `rpn`, `imp` or `expr`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Language(usize);

/// A variant of a [`Language`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dialect {
    language: Language,
    index: usize,
}

impl Language {
    /// Every language.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..REGISTRY.len()).map(Self)
    }

    /// The language of this name, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().find(|language| language.name().eq_ignore_ascii_case(name))
    }

    /// Its name, which is also its file extension.
    pub fn name(self) -> &'static str {
        self.definition().name
    }

    /// Its dialects. The first is the default.
    pub fn dialects(self) -> impl Iterator<Item = Dialect> {
        (0..self.definition().dialects.len()).map(move |index| Dialect { language: self, index })
    }

    /// Its dialect of this name, in any letter case.
    pub fn dialect(self, name: &str) -> Option<Dialect> {
        self.dialects().find(|dialect| dialect.name().eq_ignore_ascii_case(name))
    }

    /// The message and the help for a dialect that it does not have.
    pub(crate) fn unknown_dialect(self, name: &str, locale: Locale) -> (String, String) {
        let known: Vec<_> =
            self.dialects().map(|dialect| format!("`{}`", dialect.name())).collect();
        let (language, known) = (self.name(), locale.one_of(&known));
        (
            tr!(
                locale,
                "`{language}` has no dialect `{name}`",
                "`{language}` não tem o dialeto `{name}`"
            ),
            tr!(locale, "write {known}", "escreva {known}"),
        )
    }

    pub(crate) fn default_dialect(self) -> Dialect {
        Dialect { language: self, index: 0 }
    }

    pub(crate) fn definition(self) -> &'static Definition {
        REGISTRY[self.0]
    }

    pub(crate) fn from_extension(path: &Path) -> Option<Self> {
        Self::from_name(path.extension()?.to_str()?)
    }

    /// The language of `source`: by its extension, else by the dialect asked for, else by content.
    pub(crate) fn of(source: &Source, dialect: Option<&str>) -> Self {
        const SAMPLE_BYTES: usize = 1 << 14;
        if let Some(language) = Self::from_extension(source.name().as_ref()) {
            return language;
        }
        let rank = |language: &Self| {
            let first_token = language.first_token(source);
            let named = dialect.or_else(|| Some(source.slice(language.dialect_comment(source)?)));
            // A long header of comments does not use up the sample.
            let end = (0..=(first_token + SAMPLE_BYTES).min(source.text().len()))
                .rfind(|&end| source.text().is_char_boundary(end));
            let likeness = (language.definition().likeness)(&source.text()[..end.unwrap_or(0)]);
            (
                named.is_some_and(|name| language.dialect(name).is_some()),
                likeness,
                -(language.0 as i32),
            )
        };
        Self::all().max_by_key(rank).unwrap_or(Self(0))
    }

    fn first_token(self, source: &Source) -> usize {
        let first = (self.definition().lexer)(source.text(), 0).next_terminal();
        first.map_or(source.len(), |(_, span)| span.start) as usize
    }

    /// The name in a comment `dialect: NAME` before the first token.
    pub(crate) fn dialect_comment(self, source: &Source) -> Option<Span> {
        const KEY: &str = "dialect:";
        let mut start = 0;
        source.text()[..self.first_token(source)].split_inclusive('\n').find_map(|line| {
            start += line.len();
            let (key, rest) =
                line.trim_start_matches(['#', '/', '*', ' ', '\t']).split_at_checked(KEY.len())?;
            let rest = rest.trim_start_matches([' ', '\t']);
            let length = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len());
            let name = start - rest.len();
            (key.eq_ignore_ascii_case(KEY) && length > 0).then(|| (name..name + length).into())
        })
    }
}

impl Dialect {
    /// Its name, such as `course`.
    pub fn name(self) -> &'static str {
        self.language.definition().dialects[self.index]
    }

    /// The language that it is a dialect of.
    pub fn language(self) -> Language {
        self.language
    }

    pub(crate) fn index(self) -> usize {
        self.index
    }

    /// The course document that defines `static` allows only ASCII in messages.
    pub(crate) fn forbids_accents(self) -> bool {
        self.name() == "static"
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Debug for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.language.name(), self.name())
    }
}
