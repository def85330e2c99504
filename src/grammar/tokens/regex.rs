//! Regular expressions as Python, Perl and Rust write them, and literal texts as patterns.

use regex_syntax::{
    Error, ParserBuilder, ast,
    hir::{self, Capture, Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind},
};

use super::{
    assertion::{self, Assertion, with_groups},
    problem::TokenProblem,
    scan::Scanned,
};

const DEEPEST: u32 = 100;

/// `flags` are letters such as `i` and `s`. `^` and `$` are about lines.
pub(super) fn parse(pattern: &str, flags: &str) -> Scanned<Hir> {
    let pattern = in_common_syntax(pattern, flags.contains('x'));
    let parsed = ParserBuilder::new()
        .nest_limit(DEEPEST)
        .multi_line(true)
        .case_insensitive(flags.contains('i'))
        .dot_matches_new_line(flags.contains('s'))
        .ignore_whitespace(flags.contains('x'))
        .build()
        .parse(&pattern);
    parsed.map(|hir| without_groups(&hir)).map_err(|error| problem(&error, &pattern))
}

/// `/regex/flags`, if `text` is that.
pub(super) fn between_slashes(text: &str) -> Option<Scanned<Hir>> {
    let (pattern, flags) = text.strip_prefix('/')?.rsplit_once('/')?;
    let flags = flags.trim();
    flags.chars().all(|flag| "imslux".contains(flag)).then(|| parse(pattern, flags))
}

/// A pattern of this project's own.
pub(super) fn known(pattern: &str) -> Hir {
    parse(pattern, "").expect("the pattern is well formed")
}

fn problem(error: &Error, pattern: &str) -> TokenProblem {
    let rest = |span: &ast::Span| pattern[span.start.offset..].to_owned();
    match error {
        Error::Parse(error) => match error.kind() {
            ast::ErrorKind::UnsupportedBackreference => {
                TokenProblem::NotRegular { rest: rest(error.span()) }
            }
            ast::ErrorKind::NestLimitExceeded(_) | ast::ErrorKind::DecimalInvalid => {
                TokenProblem::TooLarge
            }
            _ => TokenProblem::MalformedPattern { rest: rest(error.span()) },
        },
        Error::Translate(error) if *error.kind() != hir::ErrorKind::InvalidUtf8 => {
            TokenProblem::UnknownProperty { rest: rest(error.span()) }
        }
        _ => TokenProblem::MalformedPattern { rest: pattern.to_owned() },
    }
}

/// Respells what most engines take one way, and Rust's takes another way or refuses: a lone `{`, a
/// `[` inside a class, `\<`, look-around. A DFA can tell the boundary of a word only in ASCII.
fn in_common_syntax(pattern: &str, ignores_spaces: bool) -> String {
    let mut common = String::new();
    let mut class_start = None;
    let mut characters = pattern.char_indices();
    while let Some((at, c)) = characters.next() {
        let after = &pattern[at + c.len_utf8()..];
        match (c, class_start) {
            ('\\', _) => match (characters.next().map(|(_, escaped)| escaped), class_start) {
                (Some('b'), Some(_)) => common += r"\x08",
                (Some(letter @ ('b' | 'B')), None) => common += &format!(r"(?-u:\{letter})"),
                (Some('Z'), None) => common += r"\z",
                (Some('0'), _) => common += r"\x00",
                (Some(sign), _) if "<>".contains(sign) || !sign.is_ascii() => common.push(sign),
                (escaped, _) => common.extend(['\\'].into_iter().chain(escaped)),
            },
            ('(', None) if let Some((length, group)) = assertion::opener(pattern, at) => {
                common += &group;
                characters.nth(length - 2);
            }
            ('[', None) => {
                class_start = Some(at + 1 + usize::from(after.starts_with('^')));
                common.push(c);
            }
            ('[', Some(_)) if let Some(name) = named_class(after) => {
                common.extend(["[", name]);
                characters.nth(name.len() - 1);
            }
            (']', Some(start)) if at > start => {
                class_start = None;
                common.push(c);
            }
            ('[' | '&' | '~' | '#', Some(_)) => common.extend(['\\', c]),
            (' ', Some(_)) if ignores_spaces => common += r"\x20",
            ('{', None) if after.starts_with(',') => common += "{0",
            ('{', None) if !starts_count(after) && !is_argument(&pattern[..at]) => common += r"\{",
            _ => common.push(c),
        }
    }
    common
}

/// The `:alpha:]` that starts `text`.
fn named_class(text: &str) -> Option<&str> {
    let after = text.strip_prefix(':')?.trim_start_matches(|c: char| c.is_ascii_lowercase());
    Some(&text[..text.len() - after.strip_prefix(":]")?.len()])
}

fn starts_count(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
        && text.trim_start_matches(|c: char| c.is_ascii_digit() || c == ',').starts_with('}')
}

fn is_argument(before: &str) -> bool {
    [r"\p", r"\P", r"\x", r"\u"].iter().any(|escape| before.ends_with(escape))
}

/// Only assertions stay.
fn without_groups(hir: &Hir) -> Hir {
    with_groups(hir, &mut |group| match (Assertion::of(group), without_groups(&group.sub)) {
        (Some(_), sub) => {
            Hir::capture(Capture { sub: sub.into(), name: group.name.clone(), ..*group })
        }
        (None, sub) => sub,
    })
}

pub(super) fn literal(text: &str, ignores_case: bool) -> Hir {
    if ignores_case {
        Hir::concat(text.chars().map(|c| any_of(set([(c, c)], true))).collect())
    } else {
        Hir::literal(text.as_bytes())
    }
}

/// The characters of these ranges.
pub(super) fn set(
    ranges: impl IntoIterator<Item = (char, char)>,
    ignores_case: bool,
) -> ClassUnicode {
    let ranges = ranges.into_iter().map(|(first, last)| ClassUnicodeRange::new(first, last));
    let mut set = ClassUnicode::new(ranges);
    if ignores_case {
        set.case_fold_simple();
    }
    set
}

pub(super) fn any_of(set: ClassUnicode) -> Hir {
    Hir::class(Class::Unicode(set))
}

/// The characters of a pattern that matches just one.
pub(super) fn as_set(hir: &Hir) -> Option<ClassUnicode> {
    match hir.kind() {
        HirKind::Class(Class::Unicode(set)) => Some(set.clone()),
        HirKind::Class(Class::Bytes(set)) => set.to_unicode_class(),
        HirKind::Literal(literal) => {
            let mut characters = str::from_utf8(&literal.0).ok()?.chars();
            let only = characters.next().filter(|_| characters.next().is_none())?;
            Some(set([(only, only)], false))
        }
        HirKind::Alternation(subs) => {
            subs.iter().try_fold(ClassUnicode::empty(), |mut all, sub| {
                all.union(&as_set(sub)?);
                Some(all)
            })
        }
        _ => None,
    }
}

/// Whether it matches just one text.
pub(super) fn is_literal(hir: &Hir) -> bool {
    hir.properties().is_literal()
}

/// Whether a match may start with a space, a tab or a line end.
pub(super) fn may_start_with_blank(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Literal(literal) => literal.0[0].is_ascii_whitespace(),
        HirKind::Class(_) => as_set(hir).is_some_and(|mut own| {
            own.intersect(&set([('\t', '\r'), (' ', ' ')], false));
            !own.ranges().is_empty()
        }),
        HirKind::Concat(subs) => {
            let may_be_empty = |sub: &&Hir| sub.properties().minimum_len() == Some(0);
            subs.iter()
                .take(1 + subs.iter().take_while(may_be_empty).count())
                .any(may_start_with_blank)
        }
        kind => kind.subs().iter().any(may_start_with_blank),
    }
}
