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
    case::{Attributes, Case, Section, SectionKind},
    expectation::{DiagnosticLine, TypeLine},
    problem::{Located, NameKind, Problem},
};
use crate::{
    diagnostic::{Code, closest},
    lang::{Dialect, Feature, Language},
    lr::Method,
    source::{Source, clipped},
};

const ATTRIBUTES: [&str; 7] = [
    ":language(NAME)",
    ":dialect(NAME)",
    ":with(NAME, ...)",
    ":grammar(PATH)",
    ":method(NAME)",
    ":error",
    ":skip",
];

type Read<T> = Result<T, Located>;

pub(super) fn cases<'s>(source: &'s Source, path: &'s Path) -> Read<Vec<Case<'s>>> {
    let reader = Reader { source, path, lines: source.text().lines().collect() };
    let length = reader.lines.len();
    let rules: Vec<usize> =
        (0..length).filter(|&index| is_header_rule(reader.lines[index])).collect();
    let defaults = reader.preamble(0..rules.first().copied().unwrap_or(length))?;
    let case = |(number, header): (usize, &[usize])| {
        let next_case = rules.get(2 * number + 2).copied().unwrap_or(length);
        reader.case(header[0], header.get(1).copied(), next_case, &defaults)
    };
    rules.chunks(2).enumerate().map(case).collect()
}

fn is_header_rule(line: &str) -> bool {
    line.starts_with("===") && line.trim_end().bytes().all(|byte| byte == b'=')
}

/// The name after a rule of dashes, which may be empty.
fn section_name(line: &str) -> Option<&str> {
    let name = line.strip_prefix("---")?.trim_matches(['-', ' ', '\t']);
    name.chars().all(|c| c.is_alphabetic() || c == ':').then_some(name)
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
}

impl<'s> Reader<'s> {
    fn preamble(&self, lines: Range<usize>) -> Read<Attributes> {
        let starts_section = |&index: &usize| {
            section_name(self.lines[index]).and_then(SectionKind::from_name).is_some()
        };
        match lines.clone().find(starts_section) {
            Some(index) => Err(at(index, Problem::SectionWithoutCase)),
            None => self.attributes(lines, &Attributes::default()),
        }
    }

    /// The header runs from the rule `open` to the rule `close`, and the case up to `end`.
    fn case(
        &self,
        open: usize,
        close: Option<usize>,
        end: usize,
        defaults: &Attributes,
    ) -> Read<Case<'s>> {
        let close = close.ok_or(at(open, Problem::IncompleteHeader))?;
        let header = open + 1..close;
        let name_lines: Vec<&str> = (self.lines[header.clone()].iter())
            .map(|line| line.trim())
            .filter(|line| !line.is_empty() && attribute(line).is_none())
            .collect();
        if name_lines.is_empty() || name_lines.iter().any(|line| section_name(line).is_some()) {
            return Err(at(open, Problem::IncompleteHeader));
        }
        let attributes = self.attributes(header, defaults)?;

        let body = close + 1..end;
        let mut rules: Vec<usize> =
            body.clone().filter(|&index| section_name(self.lines[index]).is_some()).collect();
        rules.push(end);
        Ok(Case {
            suite: self.source,
            path: self.path,
            name: name_lines.join(" "),
            line: open + 2,
            input: self.text(self.trimmed(body.start..rules[0])),
            end: self.trimmed(body).end,
            sections: self.sections(&rules, &attributes)?,
            attributes,
            grammar: None,
        })
    }

    /// Each section runs from one of the `rules` to the next.
    fn sections(&self, rules: &[usize], attributes: &Attributes) -> Read<Vec<Section>> {
        let mut sections: Vec<Section> = Vec::new();
        for &[rule, end] in rules.array_windows() {
            let section = self.section(rule, end)?;
            let kind = section.kind;
            if sections.iter().any(|other| other.kind == kind) {
                return Err(at(rule, Problem::RepeatedSection(kind.name())));
            }
            let suits_sentences = matches!(kind, SectionKind::Tree | SectionKind::Diagnostics);
            if attributes.grammar.is_some() && !suits_sentences {
                return Err(at(rule, Problem::SectionOfPrograms(kind.name())));
            }
            sections.push(section);
        }
        Ok(sections)
    }

    fn section(&self, rule: usize, end: usize) -> Read<Section> {
        // A bare `---` starts a tree, as in tree-sitter's corpus files.
        let name = section_name(self.lines[rule]).filter(|name| !name.is_empty()).unwrap_or("tree");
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

    fn attributes(&self, lines: Range<usize>, defaults: &Attributes) -> Read<Attributes> {
        let mut attributes = defaults.clone();
        // These are looked up last, since a later line may name their language.
        let mut dialect = None;
        let mut features = Vec::new();
        for index in lines {
            let Some(text) = attribute(self.lines[index]) else { continue };
            match name_and_argument(text) {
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
