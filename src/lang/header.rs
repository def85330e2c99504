//! The comments before a program's first token that say how to read it:
//!
//! ```text
//! # dialect: 2026
//! # with: unset-zero, retype
//! ```

use std::iter::successors;

use super::{
    Dialect, Features, Language, Variant,
    problem::{NameKind, Problem},
};
use crate::{
    diagnostic::Reporter,
    source::{Source, Span},
};

/// What starts a comment, in any of the languages.
const COMMENT_MARKS: [char; 6] = ['#', '/', '*', '{', ' ', '\t'];

pub(crate) struct Header<'s> {
    language: Language,
    source: &'s Source,
    /// Where the first token starts.
    pub end: usize,
}

impl<'s> Header<'s> {
    pub fn of(language: Language, source: &'s Source) -> Self {
        // With every feature, so that every kind of comment is one.
        let variant = Variant::from(language.default_dialect()).with(Features::ALL);
        let first = variant.lexer(source.text()).next_terminal();
        Self { language, source, end: first.map_or(source.len(), |(_, span)| span.start) as usize }
    }

    /// The dialect that a comment names, if the language has it.
    pub fn dialect(&self) -> Option<Dialect> {
        let name = self.source.slice(self.dialect_name()?);
        // In `dialect: static-typed`, what follows the name is prose.
        self.language.dialect(name).or_else(|| self.language.dialect(name.split('-').next()?))
    }

    /// The same, and an error if the language has no such dialect.
    pub fn read_dialect(&self, report: &mut Reporter) -> Option<Dialect> {
        let span = self.dialect_name()?;
        self.dialect().or_else(|| {
            let unknown = self.language.unknown(NameKind::Dialect, self.source.slice(span));
            report.error(Problem::Unknown(span, unknown));
            None
        })
    }

    /// The features that the comments name. Each unknown one is reported.
    pub fn read_features(&self, report: &mut Reporter) -> Features {
        let language = self.language;
        let mut features = Features::NONE;
        if language.features().next().is_none() {
            return features;
        }
        let lines_of = |list| successors(Some(list), |&line| self.continuation(line));
        for list in self.values("with:").flat_map(lines_of) {
            let is_request = self.is_request(list);
            for span in self.names(list).take(if is_request { usize::MAX } else { 1 }) {
                match language.parse_feature(self.source.slice(span)) {
                    Ok(feature) => features = features | feature.into(),
                    Err(unknown) if is_request => report.error(Problem::Unknown(span, unknown)),
                    Err(unknown) => report.warning(Problem::LooksLikeProse(span, unknown)),
                }
            }
        }
        features
    }

    /// Whether some name resembles a feature's. `# with: thanks to the monitor` is prose.
    fn is_request(&self, list: Span) -> bool {
        self.names(list).map(|span| self.source.slice(span)).any(|name| {
            self.language.feature(name).is_some() || self.language.closest_feature(name).is_some()
        })
    }

    /// The next line, if `list` breaks off after its key or a comma, and that line has no key.
    fn continuation(&self, list: Span) -> Option<Span> {
        let written = self.source.slice(list).trim_end();
        let breaks_off = written.is_empty() || written.ends_with(',') && self.is_request(list);
        let start = list.end as usize;
        let line = self.source.text()[start..self.end].split_inclusive('\n').next()?;
        let end = start + line.len();
        let comment = line.trim_start_matches(COMMENT_MARKS);
        let goes_on = breaks_off && !comment.trim_end().is_empty() && !comment.contains(':');
        goes_on.then(|| (end - comment.len()..end).into())
    }

    fn dialect_name(&self) -> Option<Span> {
        self.values("dialect:")
            .find_map(|value| self.names(value).next().filter(|name| name.start == value.start))
    }

    /// What follows `key` on each line that starts with it, or with `dialect:` and then has it.
    fn values(&self, key: &'static str) -> impl Iterator<Item = Span> {
        let mut line_end = 0;
        self.source.text()[..self.end].split_inclusive('\n').filter_map(move |line| {
            line_end += line.len();
            let comment = line.trim_start_matches(COMMENT_MARKS).to_ascii_lowercase();
            let start =
                comment.find(key).filter(|&at| at == 0 || comment.starts_with("dialect:"))?;
            let value = comment[start + key.len()..].trim_start_matches([' ', '\t']);
            Some((line_end - value.len()..line_end).into())
        })
    }

    /// The names in `a-b, c d }*`, up to the first other character.
    fn names(&self, list: Span) -> impl Iterator<Item = Span> {
        let is_separator = |c: char| matches!(c, ',' | ' ' | '\t');
        let text = self.source.slice(list);
        let is_in_list = |c: char| c.is_alphanumeric() || c == '-' || is_separator(c);
        let text = &text[..text.find(|c| !is_in_list(c)).unwrap_or(text.len())];
        let mut start = list.start;
        text.split(is_separator).filter_map(move |name| {
            let span = Span::new(start, start + name.len() as u32);
            start = span.end + 1;
            name.starts_with(char::is_alphanumeric).then_some(span)
        })
    }
}
