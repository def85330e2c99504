//! The messages that read the same in every language.

use std::fmt;

use super::{
    Dialect, UnknownName, Variant,
    habits::{Habit, LookAlike},
    problem::{InvalidSettings, NameKind, Problem, SettingsProblem},
};
use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording, did_you_mean},
    locale::{Locale, Phrase, messages, tr},
    source::Span,
};

messages! {
    operator_needs(operator, types):
        "operator {operator} needs: {types}", "operador {operator} requer: {types}";
    no_strings: "this language has no strings; remove the quotes",
        "esta linguagem não tem cadeias de texto; remova as aspas";
}

impl Describe for Problem {
    fn describe(self, words: &Wording) -> Diagnostic {
        match self {
            Self::Unknown(span, unknown) => unknown.at(words, Code::NotInDialect, span),
            Self::LooksLikeProse(span, unknown) => unknown.at(words, Code::UnknownFeature, span),
        }
    }
}

impl UnknownName {
    /// What is wrong, and what to write instead.
    pub fn message(&self, locale: Locale) -> String {
        format!("{}; {}", self.cause(locale), self.help(locale))
    }

    pub(crate) fn at(&self, words: &Wording, code: Code, span: Span) -> Diagnostic {
        words.at(code, span, self.cause(words.locale)).with_help(self.help(words.locale))
    }

    fn cause(&self, locale: Locale) -> String {
        let language = self.language.name();
        let name = &self.name;
        match self.kind {
            NameKind::Dialect => tr!(
                locale,
                "`{language}` has no dialect `{name}`",
                "`{language}` não tem o dialeto `{name}`"
            ),
            NameKind::Feature => tr!(
                locale,
                "`{language}` has no feature `{name}`",
                "`{language}` não tem o recurso `{name}`"
            ),
        }
    }

    fn help(&self, locale: Locale) -> String {
        match (self.kind, self.language.closest_feature(&self.name)) {
            (NameKind::Dialect, _) => {
                let known = locale.one_of_quoted(self.language.dialects().map(Dialect::name));
                tr!(locale, "write {known}", "escreva {known}")
            }
            (NameKind::Feature, Some(close)) => did_you_mean(locale, close),
            (NameKind::Feature, None) => tr!(
                locale,
                "`lrfront explain` lists the features",
                "`lrfront explain` lista os recursos"
            ),
        }
    }
}

impl fmt::Display for UnknownName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Locale::English))
    }
}

impl InvalidSettings {
    /// The file and line, what is wrong there, and what to write instead.
    pub fn message(&self, locale: Locale) -> String {
        let place = format!("{}:{}", self.file, self.line);
        let cause = match &self.problem {
            SettingsProblem::Unknown(unknown) => {
                return format!("{place}: {}", unknown.message(locale));
            }
            // The TOML library words its causes only in English.
            SettingsProblem::NotToml { cause, column } => {
                tr!(locale, "this is not TOML ({cause})", "isto não é TOML (coluna {column})")
            }
            SettingsProblem::CurlyQuotes => tr!(
                locale,
                "TOML takes straight quotes, `\"`, not curly ones",
                "TOML aceita aspas retas, `\"`, e não curvas"
            ),
            SettingsProblem::UnknownKey(name) => {
                tr!(locale, "`{name}` has no meaning here", "`{name}` não tem significado aqui")
            }
            SettingsProblem::NotAName => {
                tr!(locale, "expected a name in quotes", "esperado um nome entre aspas")
            }
        };
        let help = tr!(
            locale,
            "write a line `[rpn]`, and under it `dialect = \"2026\"` or `with = [\"unset-zero\"]`",
            "escreva uma linha `[rpn]`, e abaixo dela `dialect = \"2026\"` ou `with = [\"unset-zero\"]`"
        );
        format!("{place}: {cause}; {help}")
    }
}

impl fmt::Display for InvalidSettings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Locale::English))
    }
}

impl Variant {
    /// ``dialect `2026`, with `logic` and `ifelse` ``
    pub fn describe(self, locale: Locale) -> String {
        let name = self.dialect.name();
        let added = locale.all_of(self.added_names().iter().map(|name| format!("`{name}`")));
        if added.is_empty() {
            tr!(locale, "dialect `{name}`", "dialeto `{name}`")
        } else {
            tr!(locale, "dialect `{name}`, with {added}", "dialeto `{name}`, com {added}")
        }
    }
}

/// Words a habit for one language. `respell` gives that language's own advice for the plain form
/// of a look-alike, if it does not have that form.
pub(crate) fn habit(
    words: &Wording,
    habit: Habit,
    has_reals: bool,
    respell: impl Fn(&str) -> Option<String>,
) -> Diagnostic {
    let locale = words.locale;
    let code_point = |character: char| format!("U+{:04X}", u32::from(character));
    match habit {
        Habit::DecimalComma { number } => decimal_comma(words, number, has_reals),
        Habit::ControlCharacter { span, character } => {
            let point = code_point(character);
            let message = tr!(locale, "control character {point}", "caractere de controle {point}");
            words.at(Code::InvalidToken, span, message).with_help(tr!(
                locale,
                "delete it",
                "apague-o"
            ))
        }
        Habit::LookAlike { span, character, kind, plain } => {
            let name = look_alike(kind).in_locale(locale);
            let point = code_point(character);
            let message = tr!(
                locale,
                "`{character}` is {name} ({point}), not `{plain}`",
                "`{character}` é {name} ({point}), não `{plain}`"
            );
            let help = match plain {
                "\"" | "'" => no_strings(locale),
                _ => respell(plain).unwrap_or_else(|| {
                    tr!(locale, "replace it with `{plain}`", "troque-o por `{plain}`")
                }),
            };
            words.at(Code::InvalidToken, span, message).with_help(help)
        }
    }
}

fn decimal_comma(words: &Wording, number: Span, has_reals: bool) -> Diagnostic {
    let locale = words.locale;
    let written = words.source.quote(number);
    let fixed = written.replace(',', ".");
    let message = tr!(locale, "`{written}` has a decimal comma", "`{written}` tem vírgula decimal");
    if has_reals {
        let help = tr!(locale, "write a point instead: `{fixed}`", "use ponto no lugar: `{fixed}`");
        return words.at(Code::InvalidToken, number, format!("{message}; {help}")).with_help(help);
    }
    let whole = written.replace(',', "");
    words.at(Code::InvalidToken, number, message).with_help(tr!(
        locale,
        "this language has only whole numbers, and no `{fixed}` either; scale it, as in `{whole}`",
        "esta linguagem só tem números inteiros, nem mesmo `{fixed}`; mude a escala, como em `{whole}`"
    ))
}

fn look_alike(kind: LookAlike) -> Phrase {
    match kind {
        LookAlike::TypesetMinus => {
            Phrase::new("a typeset minus sign", "um sinal de menos tipográfico")
        }
        LookAlike::EnDash => Phrase::new("an en dash", "uma meia-risca"),
        LookAlike::EmDash => Phrase::new("an em dash", "um travessão"),
        LookAlike::TypesetHyphen => Phrase::new("a typeset hyphen", "um hífen tipográfico"),
        LookAlike::Times => Phrase::new("a multiplication sign", "um sinal de multiplicação"),
        LookAlike::TypesetAsterisk => Phrase::new("a typeset asterisk", "um asterisco tipográfico"),
        LookAlike::Dot => Phrase::new("a multiplication dot", "um ponto de multiplicação"),
        LookAlike::Divide => Phrase::new("a division sign", "um sinal de divisão"),
        LookAlike::TypesetSlash => Phrase::new("a typeset slash", "uma barra tipográfica"),
        LookAlike::LessOrEqual => Phrase::new("a less-or-equal sign", "um sinal de menor ou igual"),
        LookAlike::GreaterOrEqual => {
            Phrase::new("a greater-or-equal sign", "um sinal de maior ou igual")
        }
        LookAlike::NotEqual => Phrase::new("a not-equal sign", "um sinal de diferente"),
        LookAlike::Assignment => {
            Phrase::new("a typeset assignment sign", "um sinal de atribuição tipográfico")
        }
        LookAlike::Circumflex => Phrase::new("a circumflex accent", "um acento circunflexo"),
        LookAlike::TypesetBar => Phrase::new("a typeset bar", "uma barra vertical tipográfica"),
        LookAlike::And => Phrase::new("a logical-and sign", "um sinal de conjunção"),
        LookAlike::Not => Phrase::new("a negation sign", "um sinal de negação"),
        LookAlike::WidePlus => {
            Phrase::new("a full-width plus sign", "um sinal de mais de largura dupla")
        }
        LookAlike::WideParenthesis => {
            Phrase::new("a full-width parenthesis", "um parêntese de largura dupla")
        }
        LookAlike::Semicolon => {
            Phrase::new("a look-alike of the semicolon", "um sósia do ponto e vírgula")
        }
        LookAlike::CurlyQuote => Phrase::new("a curly quote", "uma aspa curva"),
    }
}

/// The variable at `read` may have no value. `store` is one that does not always run.
pub(crate) fn maybe_uninitialized(words: &Wording, read: Span, store: Option<Span>) -> Diagnostic {
    let locale = words.locale;
    let name = words.source.quote(read);
    let message = tr!(
        locale,
        "variable `{name}` may have no value here",
        "variável `{name}` pode não ter valor aqui"
    );
    let diagnostic = words.at(Code::MaybeUninitialized, read, message).with_help(tr!(
        locale,
        "give `{name}` a value before the branch or loop",
        "dê um valor a `{name}` antes do desvio ou laço"
    ));
    match store {
        Some(store) => diagnostic.with_note(
            store,
            tr!(locale, "this may not have run", "isto pode não ter sido executado"),
        ),
        None => diagnostic,
    }
}

pub(crate) fn endless_loop(words: &Wording, condition: Span) -> Diagnostic {
    let locale = words.locale;
    let message =
        tr!(locale, "the loop never changes its condition", "o laço nunca altera a sua condição");
    words
        .at(Code::EndlessLoop, condition, message)
        .labelled(tr!(locale, "once true, always true", "se for verdadeira, será sempre"))
        .with_help(tr!(
            locale,
            "change one of the condition's variables in the body",
            "altere no corpo uma das variáveis da condição"
        ))
}
