//! Reads a suite. A line that it cannot place is an error, never a check that is silently lost.

use std::ops::Range;

use super::{
    Case, Section, SectionKind, Settings,
    expectation::{DiagnosticLine, TypeLine},
};
use crate::{
    diagnostic::{Code, Diagnostic, closest},
    lang::{Dialect, Language},
    locale::{Locale, tr},
    lr::Method,
    source::{Source, clipped},
};

type Read<T> = Result<T, Box<Diagnostic>>;

pub(crate) fn read(source: &Source, locale: Locale) -> Read<Vec<Case>> {
    let reader = Reader { source, locale, lines: source.text().lines().collect() };
    let rules: Vec<usize> =
        (0..reader.lines.len()).filter(|&index| is_header_rule(reader.lines[index])).collect();
    let preamble = 0..rules.first().copied().unwrap_or(reader.lines.len());
    if let Some(index) = preamble.clone().find(|&index| {
        section_name(reader.lines[index])
            .is_some_and(|name| SectionKind::ALL.iter().any(|kind| kind.name() == name))
    }) {
        let message =
            tr!(locale, "this section belongs to no case", "esta seção não pertence a nenhum caso");
        return Err(reader.error(
            index,
            message,
            tr!(
                locale,
                "start the case with its name between two lines of `===`",
                "comece o caso com o seu nome entre duas linhas de `===`"
            ),
        ));
    }
    let defaults = reader.settings(preamble, &Settings::default())?;
    let case = |(index, header): (usize, &[usize])| {
        let end = rules.get(2 * index + 2).copied().unwrap_or(reader.lines.len());
        reader.case(header[0], header.get(1).copied(), end, &defaults)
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

struct Reader<'s> {
    source: &'s Source,
    locale: Locale,
    lines: Vec<&'s str>,
}

impl Reader<'_> {
    fn error(&self, index: usize, message: String, help: String) -> Box<Diagnostic> {
        let span = self.source.numbered_line(index + 1);
        Box::new(Diagnostic::new(self.source, Code::InvalidSuite, span, message).with_help(help))
    }

    fn unknown(&self, index: usize, what: &str, name: &str, known: &[&str]) -> Box<Diagnostic> {
        let (locale, name) = (self.locale, clipped(name, 40));
        let choices = closest(&name, known.iter().copied())
            .map_or_else(|| known.to_vec(), |close| vec![close]);
        let choices =
            locale.one_of(&choices.iter().map(|choice| format!("`{choice}`")).collect::<Vec<_>>());
        let message = tr!(locale, "unknown {what} `{name}`", "não existe {what} `{name}`");
        self.error(index, message, tr!(locale, "write {choices}", "escreva {choices}"))
    }

    /// The header runs from the rule `open` to the rule `close`, and the case up to `end`.
    fn case(
        &self,
        open: usize,
        close: Option<usize>,
        end: usize,
        defaults: &Settings,
    ) -> Read<Case> {
        let locale = self.locale;
        let header = open + 1..close.unwrap_or(end);
        let names: Vec<&str> = (self.lines[header.clone()].iter())
            .filter(|line| attribute(line).is_none() && !line.trim().is_empty())
            .map(|line| line.trim())
            .collect();
        let is_whole = !names.is_empty() && names.iter().all(|line| section_name(line).is_none());
        let Some(close) = close.filter(|_| is_whole) else {
            return Err(self.error(
                open,
                tr!(locale, "this case's header is not complete", "o cabeçalho deste caso está incompleto"),
                tr!(
                    locale,
                    "a header is a line of `===`, the case's name, any attributes, and `===` again",
                    "um cabeçalho é uma linha de `===`, o nome do caso, os atributos e `===` de novo"
                ),
            ));
        };
        let settings = self.settings(header, defaults)?;
        let mut rules: Vec<usize> =
            (close + 1..end).filter(|&index| section_name(self.lines[index]).is_some()).collect();
        rules.push(end);
        let mut sections: Vec<Section> = Vec::new();
        for pair in rules.windows(2) {
            let section = self.section(pair[0], pair[1])?;
            if sections.iter().any(|other| other.kind == section.kind) {
                let name = section.kind.name();
                let message = tr!(
                    locale,
                    "this case already has a section `{name}`",
                    "este caso já tem uma seção `{name}`"
                );
                return Err(self.error(
                    pair[0],
                    message,
                    tr!(locale, "join the two", "junte as duas"),
                ));
            }
            if settings.grammar.is_some()
                && !matches!(section.kind, SectionKind::Tree | SectionKind::Diagnostics)
            {
                let name = section.kind.name();
                let message = tr!(
                    locale,
                    "a sentence of a grammar has no `{name}`",
                    "uma sentença de uma gramática não tem `{name}`"
                );
                return Err(self.error(
                    pair[0],
                    message,
                    tr!(
                        locale,
                        "remove the section, or give the case a `:language`",
                        "remova a seção, ou dê ao caso uma `:language`"
                    ),
                ));
            }
            sections.push(section);
        }
        let (source, end) =
            (self.text(self.trimmed(close + 1..rules[0])), self.trimmed(close + 1..end).end);
        Ok(Case { name: names.join(" "), line: open + 2, settings, source, end, sections })
    }

    fn trimmed(&self, lines: Range<usize>) -> Range<usize> {
        let last = lines.clone().rfind(|&index| !self.lines[index].trim().is_empty());
        lines.start..last.map_or(lines.start, |last| last + 1)
    }

    fn text(&self, lines: Range<usize>) -> String {
        self.lines[lines].iter().flat_map(|line| [*line, "\n"]).collect()
    }

    fn section(&self, rule: usize, end: usize) -> Read<Section> {
        let locale = self.locale;
        let name = section_name(self.lines[rule]).filter(|name| !name.is_empty()).unwrap_or("tree");
        let kind =
            SectionKind::ALL.into_iter().find(|kind| kind.name() == name).ok_or_else(|| {
                self.unknown(
                    rule,
                    locale.pick("section", "a seção"),
                    name,
                    &SectionKind::ALL.map(SectionKind::name),
                )
            })?;
        let lines = self.trimmed(rule + 1..end);
        for index in lines.clone().filter(|&index| !self.lines[index].trim().is_empty()) {
            let line = self.lines[index];
            let forms = match kind {
                SectionKind::Types if TypeLine::parse(line).is_none() => {
                    "`1: int`, `1: real = 2.5`, `1: invalid`"
                }
                SectionKind::Diagnostics if DiagnosticLine::parse(line).is_none() => {
                    if let Some((start, code)) = line.trim().rsplit_once(' ')
                        && DiagnosticLine::parse(start).is_some_and(|start| start.code.is_none())
                    {
                        let codes: Vec<_> = Code::ALL.iter().map(|code| code.name()).collect();
                        return Err(self.unknown(
                            index,
                            locale.pick("code", "o código"),
                            code,
                            &codes,
                        ));
                    }
                    "`1: error type-mismatch`, `1: warning`, `1: runtime division-by-zero`"
                }
                _ => continue,
            };
            let message = tr!(
                locale,
                "this is not a line of a `{name}` section",
                "esta não é uma linha de uma seção `{name}`"
            );
            return Err(self.error(
                index,
                message,
                tr!(locale, "write lines such as {forms}", "escreva linhas como {forms}"),
            ));
        }
        Ok(Section { kind, text: self.text(lines.clone()), lines })
    }

    fn settings(&self, lines: Range<usize>, defaults: &Settings) -> Read<Settings> {
        const ATTRIBUTES: [&str; 7] = [
            ":language(NAME)",
            ":dialect(NAME)",
            ":with(NAME, ...)",
            ":grammar(PATH)",
            ":method(NAME)",
            ":error",
            ":skip",
        ];
        let (locale, mut settings, mut dialect) = (self.locale, defaults.clone(), None);
        let mut features = Vec::new();
        for (index, text) in lines.filter_map(|index| Some((index, attribute(self.lines[index])?)))
        {
            let call = text.strip_suffix(')').and_then(|call| call.split_once('('));
            match call.map_or((text, None), |(name, argument)| (name.trim(), Some(argument.trim())))
            {
                ("language", Some(name)) => {
                    let known: Vec<_> = Language::all().map(Language::name).collect();
                    let unknown = || {
                        self.unknown(index, locale.pick("language", "a linguagem"), name, &known)
                    };
                    let language = Language::from_name(name).ok_or_else(unknown)?;
                    settings.dialect =
                        settings.dialect.filter(|dialect| dialect.language() == language);
                    settings.features.retain(|feature| feature.language() == language);
                    (settings.language, settings.grammar) = (Some(language), None);
                }
                ("dialect", Some(name)) => dialect = Some((index, name)),
                ("with", Some(names)) => {
                    features.extend(names.split(',').map(|name| (index, name.trim())))
                }
                ("grammar", Some(path)) => settings.grammar = Some(path.to_owned()),
                ("method", Some(name)) => {
                    let unknown = || {
                        self.unknown(
                            index,
                            locale.pick("method", "o método"),
                            name,
                            &Method::ALL.map(Method::key),
                        )
                    };
                    settings.method = Some(Method::from_key(name).ok_or_else(unknown)?);
                }
                ("error", None) => settings.must_be_refused = true,
                ("skip", None) => settings.skip = true,
                _ => {
                    return Err(self.unknown(
                        index,
                        locale.pick("attribute", "o atributo"),
                        &format!(":{text}"),
                        &ATTRIBUTES,
                    ));
                }
            }
        }
        let chosen = settings.language;
        let languages =
            || Language::all().filter(move |&own| chosen.is_none_or(|chosen| chosen == own));
        if let Some((index, name)) = dialect {
            let mut known = languages().flat_map(Language::dialects);
            settings.by_sight = name == "auto";
            settings.dialect = known.find(|dialect| dialect.name() == name);
            if settings.dialect.is_none() && !settings.by_sight {
                let known = languages().flat_map(Language::dialects).map(Dialect::name);
                let names: Vec<_> = known.chain(["auto"]).collect();
                return Err(self.unknown(index, locale.pick("dialect", "o dialeto"), name, &names));
            }
        }
        for (index, name) in features {
            let feature = languages().find_map(|language| language.feature(name));
            settings.features.push(feature.ok_or_else(|| {
                let language = languages().next().expect("a chosen language is one of them all");
                Box::new(language.parse_feature(name).unwrap_err().at(
                    &crate::diagnostic::Wording { source: self.source, locale },
                    Code::InvalidSuite,
                    self.source.numbered_line(index + 1),
                ))
            })?);
        }
        Ok(settings)
    }
}
