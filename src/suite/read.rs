//! Reads a suite. A line that it cannot place is an error, never a check that is silently lost.
//!
//! ```text
//! :language(rpn)      the preamble, whose attributes are every case's defaults
//! ===                 a header rule
//! A sum               the name, and any attributes
//! ===
//! (1 2 +)             the input
//! --- stdout          a section rule
//! 3
//! ```
//!
//! Lines are named by their index, from 0.

use std::{ops::Range, path::Path};

use super::{
    case::{Attributes, Case, Origin, Section, SectionKind},
    expectation::{DiagnosticLine, TypeLine},
    layout::{self, Frame, section_name},
    problem::{Located, NameKind, Problem},
};
use crate::{
    diagnostic::{Code, closest},
    lang::{Dialect, Feature, Language},
    lr::Method,
    source::{Source, clipped},
};

const ATTRIBUTES: [&str; 12] = [
    ":language(NAME)",
    ":dialect(NAME)",
    ":with(NAME, ...)",
    ":grammar(PATH)",
    ":lexer(PATH)",
    ":start(NAME)",
    ":method(NAME)",
    ":error",
    ":skip",
    ":platform(NAME)",
    ":fail-fast",
    ":cst",
];

type Read<T> = Result<T, Located>;

/// Where a grammar `is_given` for the whole run, a `:language` that is none of ours is tree-sitter's
/// name for it.
pub(super) fn cases<'s>(source: &'s Source, path: &'s Path, is_given: bool) -> Read<Vec<Case<'s>>> {
    let reader = Reader { source, path, lines: source.text().lines().collect(), is_given };
    let frames = layout::frames(&reader.lines);
    let preamble = 0..frames.first().map_or(reader.lines.len(), |first| first.open);
    reader.check_preamble(preamble.clone())?;
    let mut cases = Vec::new();
    // A case runs once for each language that it names, or else that the preamble does.
    let all_defaults = reader.each_language(preamble, &[Attributes::default()])?;
    for frame in &frames {
        let close = frame.close.ok_or(at(frame.open, Problem::IncompleteHeader))?;
        let each = reader.each_language(frame.open + 1..close, &all_defaults)?;
        let is_shared = each.len() > 1;
        for attributes in each {
            cases.push(reader.case(frame, close, attributes, is_shared)?);
        }
    }
    Ok(cases)
}

/// `:name` or `:name(argument)`.
fn attribute(line: &str) -> Option<&str> {
    line.trim().strip_prefix(':').filter(|rest| rest.starts_with(char::is_alphabetic))
}

fn at(index: usize, problem: Problem) -> Located {
    Located { line: index + 1, problem }
}

/// Offers the closest of the `known` names, or else all of them.
fn unknown(
    index: usize,
    kind: NameKind,
    name: &str,
    known: impl IntoIterator<Item = &'static str>,
) -> Located {
    let name = clipped(name, 40);
    let known: Vec<_> = known.into_iter().collect();
    let choices = closest(&name, known.iter().copied()).map_or(known, |close| vec![close]);
    at(index, Problem::Unknown { kind, name, choices })
}

struct Reader<'s> {
    source: &'s Source,
    path: &'s Path,
    lines: Vec<&'s str>,
    is_given: bool,
}

impl<'s> Reader<'s> {
    fn check_preamble(&self, mut lines: Range<usize>) -> Read<()> {
        let starts_section = |&index: &usize| {
            section_name(self.lines[index]).and_then(SectionKind::from_name).is_some()
        };
        lines
            .find(starts_section)
            .map_or(Ok(()), |index| Err(at(index, Problem::SectionWithoutCase)))
    }

    /// The attributes of `lines`, for each language among them. If they name none, for each of `defaults`.
    fn each_language(&self, lines: Range<usize>, defaults: &[Attributes]) -> Read<Vec<Attributes>> {
        let language_at = |index: usize| match name_and_argument(attribute(self.lines[index])?) {
            ("language", Some(name)) => Language::from_name(name),
            _ => None,
        };
        let mut named: Vec<Language> = lines.clone().filter_map(language_at).collect();
        named.sort();
        named.dedup();
        if named.is_empty() {
            return defaults.iter().map(|it| self.attributes(lines.clone(), it)).collect();
        }
        let of_language = |language: Language| {
            let own =
                lines.clone().filter(|&index| language_at(index).is_none_or(|it| it == language));
            let defaults =
                defaults.iter().find(|it| it.language == Some(language)).unwrap_or(&defaults[0]);
            self.attributes(own, defaults)
        };
        named.into_iter().map(of_language).collect()
    }

    /// Its header ends with the rule `close`. That may be `shared` with the cases of other languages.
    fn case(
        &self,
        frame: &Frame,
        close: usize,
        attributes: Attributes,
        is_shared: bool,
    ) -> Read<Case<'s>> {
        let open = frame.open;
        let header = open + 1..close;
        let name_lines: Vec<&str> = (self.lines[header.clone()].iter())
            .map(|line| line.trim())
            .filter(|line| !line.is_empty() && attribute(line).is_none())
            .collect();
        if name_lines.is_empty() || name_lines.iter().any(|line| section_name(line).is_some()) {
            return Err(at(open, Problem::IncompleteHeader));
        }
        let for_grammars = [("lexer", &attributes.lexer), ("start", &attributes.start)];
        if let Some((name, _)) = for_grammars.iter().find(|(_, value)| value.is_some())
            && attributes.grammar.is_none()
            && attributes.language.is_none()
        {
            return Err(at(open + 1, Problem::WithoutGrammar(name)));
        }
        let language =
            attributes.language.filter(|_| is_shared).map(|it| format!("({})", it.name()));

        let body = close + 1..frame.end;
        let mut rules = frame.sections(&self.lines, body.clone());
        rules.push((frame.end, ""));
        Ok(Case {
            suite: self.source,
            path: self.path,
            name: name_lines.into_iter().chain(language.as_deref()).collect::<Vec<_>>().join(" "),
            line: open + 2,
            input: self.text(self.trimmed(body.start..rules[0].0)),
            end: self.trimmed(body).end,
            sections: self.sections(&rules, &attributes)?,
            origin: if is_shared { Origin::SharedHeader } else { Origin::Header },
            attributes,
            grammar: None,
        })
    }

    /// Each section runs from one of the `rules` to the next.
    fn sections(&self, rules: &[(usize, &str)], attributes: &Attributes) -> Read<Vec<Section>> {
        let mut sections: Vec<Section> = Vec::new();
        for &[(rule, name), (end, _)] in rules.array_windows() {
            let section = self.section(rule, name, end)?;
            let kind = section.kind;
            if sections.iter().any(|other| other.kind == kind) {
                return Err(at(rule, Problem::RepeatedSection(kind.name())));
            }
            let suits_sentences = matches!(kind, SectionKind::Tree | SectionKind::Diagnostics);
            if attributes.is_sentence(self.is_given) && !suits_sentences {
                return Err(at(rule, Problem::SectionOfPrograms(kind.name())));
            }
            sections.push(section);
        }
        Ok(sections)
    }

    fn section(&self, rule: usize, name: &str, end: usize) -> Read<Section> {
        // A bare `---` starts a tree, as in tree-sitter's corpus files.
        let name = if name.is_empty() { "tree" } else { name };
        let kind = SectionKind::from_name(name).ok_or_else(|| {
            unknown(rule, NameKind::Section, name, SectionKind::ALL.map(SectionKind::name))
        })?;
        let lines = self.trimmed(rule + 1..end);
        for index in lines.clone().filter(|&index| !self.lines[index].trim().is_empty()) {
            check_line(kind, self.lines[index], index)?;
        }
        Ok(Section { kind, text: self.text(lines.clone()), lines })
    }

    /// `lines` without the blank ones at the end.
    fn trimmed(&self, lines: Range<usize>) -> Range<usize> {
        let last = lines.clone().rfind(|&index| !self.lines[index].trim().is_empty());
        lines.start..last.map_or(lines.start, |last| last + 1)
    }

    fn text(&self, lines: Range<usize>) -> String {
        self.lines[lines].iter().flat_map(|line| [*line, "\n"]).collect()
    }

    fn attributes(
        &self,
        lines: impl Iterator<Item = usize>,
        defaults: &Attributes,
    ) -> Read<Attributes> {
        let mut attributes = defaults.clone();
        // These are looked up last, since a later line may name their language.
        let mut dialect = None;
        let mut features = Vec::new();
        let mut platforms = Vec::new();
        for index in lines {
            let Some(text) = attribute(self.lines[index]) else { continue };
            match name_and_argument(text) {
                ("language", Some(name))
                    if self.is_given && Language::from_name(name).is_none() => {}
                ("language", Some(name)) => {
                    let known = Language::all().map(Language::name);
                    let language = Language::from_name(name)
                        .ok_or_else(|| unknown(index, NameKind::Language, name, known))?;
                    attributes.choose(language);
                }
                ("dialect", Some(name)) => dialect = Some((index, name)),
                ("with", Some(names)) => {
                    features.extend(names.split(',').map(|name| (index, name.trim())))
                }
                ("grammar", Some(path)) => attributes.grammar = Some(path.to_owned()),
                ("method", Some(name)) => {
                    let known = Method::all().map(Method::name);
                    attributes.method = Some(
                        Method::from_name(name)
                            .ok_or_else(|| unknown(index, NameKind::Method, name, known))?,
                    );
                }
                ("lexer", Some(path)) => attributes.lexer = Some(path.to_owned()),
                ("start", Some(name)) => attributes.start = Some(name.to_owned()),
                ("platform", Some(name)) => platforms.push(name),
                ("cst", None) => attributes.has_outline = true,
                // Every case runs anyway, so that no failure hides another.
                ("fail-fast", None) => {}
                ("error", None) => attributes.must_be_refused = true,
                ("skip", None) => attributes.skip = true,
                _ => {
                    return Err(unknown(
                        index,
                        NameKind::Attribute,
                        &format!(":{text}"),
                        ATTRIBUTES,
                    ));
                }
            }
        }
        attributes.skip |= !platforms.is_empty() && !platforms.contains(&std::env::consts::OS);
        let languages: Vec<_> =
            attributes.language.map_or_else(|| Language::all().collect(), |chosen| vec![chosen]);
        if let Some((index, name)) = dialect {
            attributes.dialect = dialect_among(&languages, name, index)?;
            attributes.by_sight = attributes.dialect.is_none();
        }
        for (index, name) in features {
            attributes.features.push(feature_among(&languages, name, index)?);
        }
        Ok(attributes)
    }
}

/// `with(a, b)` gives `with` and `a, b`.
fn name_and_argument(attribute: &str) -> (&str, Option<&str>) {
    match attribute.strip_suffix(')').and_then(|call| call.split_once('(')) {
        Some((name, argument)) => (name.trim(), Some(argument.trim())),
        None => (attribute, None),
    }
}

/// `None` for `auto`.
fn dialect_among(languages: &[Language], name: &str, index: usize) -> Read<Option<Dialect>> {
    let dialects = || languages.iter().flat_map(|language| language.dialects());
    let dialect = dialects().find(|dialect| dialect.name() == name);
    if dialect.is_none() && name != "auto" {
        return Err(unknown(
            index,
            NameKind::Dialect,
            name,
            dialects().map(Dialect::name).chain(["auto"]),
        ));
    }
    Ok(dialect)
}

fn feature_among(languages: &[Language], name: &str, index: usize) -> Read<Feature> {
    let owner = languages.iter().find(|language| language.feature(name).is_some());
    let feature = owner.unwrap_or(&languages[0]).parse_feature(name);
    feature.map_err(|unknown| at(index, Problem::UnknownFeature(unknown)))
}

/// The lines of `types` and `diagnostics` have a form, and those of other sections are free.
fn check_line(kind: SectionKind, line: &str, index: usize) -> Read<()> {
    let forms = match kind {
        SectionKind::Types if TypeLine::parse(line).is_none() => {
            "`1: int`, `1: real = 2.5`, `1: invalid`"
        }
        SectionKind::Diagnostics if DiagnosticLine::parse(line).is_none() => {
            // In `1: error type-mismach`, only the code is wrong.
            if let Some((start, code)) = line.trim().rsplit_once(' ')
                && DiagnosticLine::parse(start).is_some_and(|start| start.code.is_none())
            {
                return Err(unknown(index, NameKind::Code, code, Code::all().map(Code::name)));
            }
            "`1: error type-mismatch`, `1: warning`, `1: runtime division-by-zero`"
        }
        _ => return Ok(()),
    };
    Err(at(index, Problem::MalformedLine { section: kind.name(), forms }))
}
