//! Words what is wrong with a suite.

use std::fmt;

use super::problem::{GrammarProblem, Located, NameKind, Problem, UpdateError};
use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording},
    locale::{Locale, Phrase, tr},
};

impl Describe for Located {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        let span = words.source.numbered_line(self.line);
        let error =
            |message, help: String| words.at(Code::InvalidSuite, span, message).with_help(help);
        match self.problem {
            Problem::SectionWithoutCase => error(
                tr!(
                    locale,
                    "this section belongs to no case",
                    "esta seção não pertence a nenhum caso"
                ),
                tr!(
                    locale,
                    "start the case with its name between two lines of `===`",
                    "comece o caso com o seu nome entre duas linhas de `===`"
                ),
            ),
            Problem::IncompleteHeader => error(
                tr!(
                    locale,
                    "this case's header is not complete",
                    "o cabeçalho deste caso está incompleto"
                ),
                tr!(
                    locale,
                    "a header is a line of `===`, the case's name, any attributes, and `===` again",
                    "um cabeçalho é uma linha de `===`, o nome do caso, os atributos e `===` de novo"
                ),
            ),
            Problem::RepeatedSection(name) => error(
                tr!(
                    locale,
                    "this case already has a section `{name}`",
                    "este caso já tem uma seção `{name}`"
                ),
                tr!(locale, "join the two", "junte as duas"),
            ),
            Problem::SectionOfPrograms(name) => error(
                tr!(
                    locale,
                    "a sentence of a grammar has no `{name}`",
                    "uma sentença de uma gramática não tem `{name}`"
                ),
                tr!(
                    locale,
                    "remove the section, or give the case a `:language`",
                    "remova a seção, ou dê ao caso uma `:language`"
                ),
            ),
            Problem::MalformedLine { section, forms } => error(
                tr!(
                    locale,
                    "this is not a line of a `{section}` section",
                    "esta não é uma linha de uma seção `{section}`"
                ),
                tr!(locale, "write lines such as {forms}", "escreva linhas como {forms}"),
            ),
            Problem::Unknown { kind, name, choices } => {
                let what = noun(kind).in_locale(locale);
                let choices = locale.one_of_quoted(choices);
                error(
                    tr!(locale, "unknown {what} `{name}`", "não existe {what} `{name}`"),
                    tr!(locale, "write {choices}", "escreva {choices}"),
                )
            }
            Problem::WithoutGrammar(name) => error(
                tr!(
                    locale,
                    "this case has `:{name}`, but no `:grammar`",
                    "este caso tem `:{name}`, mas nenhuma `:grammar`"
                ),
                tr!(
                    locale,
                    "name the grammar that it is for",
                    "indique a gramática a que isso se refere"
                ),
            ),
            Problem::UnknownFeature(unknown) => unknown.at(words, Code::InvalidSuite, span),
            Problem::UnusableGrammar { path, cause } => {
                let path = path.display();
                let cause = why_unusable(&cause, locale);
                error(
                    tr!(
                        locale,
                        "cannot use this case's grammar, `{path}`: {cause}",
                        "não foi possível usar a gramática deste caso, `{path}`: {cause}"
                    ),
                    tr!(
                        locale,
                        "the path is relative to the suite; try it with `lrfront lr summary`",
                        "o caminho é relativo à suíte; teste-o com `lrfront lr summary`"
                    ),
                )
            }
        }
    }
}

fn noun(kind: NameKind) -> Phrase {
    match kind {
        NameKind::Section => Phrase::new("section", "a seção"),
        NameKind::Code => Phrase::new("code", "o código"),
        NameKind::Attribute => Phrase::new("attribute", "o atributo"),
        NameKind::Language => Phrase::new("language", "a linguagem"),
        NameKind::Dialect => Phrase::new("dialect", "o dialeto"),
        NameKind::Method => Phrase::new("method", "o método"),
    }
}

fn why_unusable(cause: &GrammarProblem, locale: Locale) -> String {
    match cause {
        GrammarProblem::Unreadable(error) => error.message(locale),
        GrammarProblem::Invalid(error) => error.to_string(),
        GrammarProblem::UnreadableLexer { path, cause } => {
            format!("`{}`: {}", path.display(), cause.message(locale))
        }
        GrammarProblem::InvalidLexer { path, cause } => format!("{}:{cause}", path.display()),
        GrammarProblem::TooManyStates { limit } => tr!(
            locale,
            "it passes the limit of {limit} states",
            "ela passa do limite de {limit} estados"
        ),
    }
}

impl UpdateError {
    /// The cause and the fix, to follow "cannot update FILE: ".
    pub fn message(&self, locale: Locale) -> String {
        match self {
            Self::Changed => tr!(
                locale,
                "it changed during the run; run again",
                "ele mudou durante a execução; execute de novo"
            ),
            Self::Unencodable => tr!(
                locale,
                "its encoding cannot hold the new text; save it as UTF-8",
                "a sua codificação não comporta o novo texto; salve-o como UTF-8"
            ),
        }
    }
}

impl fmt::Display for UpdateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Locale::English))
    }
}
