//! The words for what is wrong with a text that a grammar is to parse.

use super::problem::{Change, ParseProblem, Shown};
use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording},
    locale::{Locale, tr},
    source::{Span, clipped},
};

/// A message lists no more terminals, and no more steps of a repair, than these.
const MOST_EXPECTED: usize = 16;
const MOST_CHANGES: usize = 8;

impl Describe for ParseProblem {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        match self {
            Self::Unexpected { found, is_token, name, expected, repair } => {
                let expected = choices(&expected, locale);
                let token = token(words, found, name);
                let (code, message) = if !is_token {
                    (
                        Code::InvalidToken,
                        tr!(
                            locale,
                            "{token} is no token of this grammar; expected {expected}",
                            "{token} não é um token desta gramática; esperava-se {expected}"
                        ),
                    )
                } else if found.range().is_empty() {
                    (
                        Code::SyntaxError,
                        tr!(
                            locale,
                            "the text ends too soon; expected {expected}",
                            "o texto termina cedo demais; esperava-se {expected}"
                        ),
                    )
                } else {
                    (
                        Code::SyntaxError,
                        tr!(
                            locale,
                            "unexpected {token}; expected {expected}",
                            "{token} inesperado; esperava-se {expected}"
                        ),
                    )
                };
                let help = steps(words, &repair).unwrap_or_else(|| {
                    tr!(
                        locale,
                        "no repair was found, so the rest of the text is not checked",
                        "nenhum reparo foi encontrado, logo o resto do texto não é verificado"
                    )
                });
                words.at(code, found, message).with_help(help)
            }
            Self::Ambiguous { span, readings: [first, second] } => {
                let message = tr!(
                    locale,
                    "the grammar reads this text as `{first}`, and also as `{second}`",
                    "a gramática lê este texto como `{first}`, e também como `{second}`"
                );
                words
                    .at(Code::AmbiguousInput, span, message)
                    .labelled(tr!(locale, "the readings part here", "as leituras divergem aqui"))
                    .with_help(tr!(
                        locale,
                        "the first is taken, and `--trees 2` shows both; declare a precedence, or rewrite the rules",
                        "vale a primeira, e `--trees 2` mostra as duas; declare uma precedência, ou reescreva as regras"
                    ))
            }
            Self::PassedOver { span } => {
                let text = token(words, span, None);
                let message = tr!(
                    locale,
                    "no rule of the lexer matches {text}, so it is passed over, as by flex",
                    "nenhuma regra do analisador léxico reconhece {text}, logo ele é ignorado, como no flex"
                );
                words.at(Code::SuspiciousGrammar, span, message).with_help(tr!(
                    locale,
                    "to refuse such text, end the lexer with `. return yytext[0];`",
                    "para recusar um texto assim, termine o analisador léxico com `. return yytext[0];`"
                ))
            }
            Self::TooAmbiguous { at, rule } => {
                let rule = rule_at(locale, rule);
                let message = tr!(
                    locale,
                    "the text has too many readings by here, and passes the limit of steps; {rule} forks most",
                    "o texto tem leituras demais até aqui, e passa do limite de passos; {rule} é a que mais se ramifica"
                );
                words.at(Code::LimitExceeded, at, message).with_help(tr!(
                    locale,
                    "declare a precedence or rewrite that rule (see `lrfront lr conflicts`), or take one action with `--no-glr`",
                    "declare uma precedência ou reescreva essa regra (veja `lrfront lr conflicts`), ou tome uma só ação com `--no-glr`"
                ))
            }
            Self::Loop { at, rule } => {
                let rule = rule_at(locale, rule);
                let message = tr!(
                    locale,
                    "the parser passes the limit of 1,000,000 moves without reading a token, the last by {rule}",
                    "o analisador passa do limite de 1.000.000 de passos sem ler um token, o último pel{rule}"
                );
                words.at(Code::LimitExceeded, at, message).with_help(tr!(
                    locale,
                    "remove the cycle or the nest of empty rules; if the grammar has conflicts, try `--glr`",
                    "remova o ciclo ou o ninho de regras vazias; se a gramática tem conflitos, tente `--glr`"
                ))
            }
            Self::LexerOvergrown { at } => {
                let message = tr!(
                    locale,
                    "the lexer passes its limit of states or steps on this token",
                    "o analisador léxico passa do seu limite de estados ou de passos neste token"
                );
                words.at(Code::LimitExceeded, at, message).with_help(tr!(
                    locale,
                    "simplify the pattern that starts here: a count after a loop, as in `(a|b)*a(a|b){{30}}`, needs a huge DFA",
                    "simplifique o padrão que começa aqui: uma contagem depois de um laço, como em `(a|b)*a(a|b){{30}}`, exige um AFD enorme"
                ))
            }
        }
    }
}

fn rule_at(locale: Locale, rule: Option<(String, usize)>) -> String {
    match rule.map(|(text, line)| (clipped(&text, 80), line)) {
        Some((text, line)) => {
            tr!(locale, "the rule `{text}` (line {line})", "a regra `{text}` (linha {line})")
        }
        None => tr!(locale, "the rule with `$`", "a regra com `$`"),
    }
}

/// A text in backticks. What cannot be seen is written as an escape.
fn quoted(text: &str) -> String {
    let is_unseen = |c: char| c.is_whitespace() || c.is_control() || c.escape_debug().len() > 2;
    let head = &text[..text.floor_char_boundary(400)];
    let shown: String = match text.chars().all(is_unseen) {
        true => head.escape_default().collect(),
        false => head.into(),
    };
    if shown.trim().is_empty() {
        format!("`{shown}`")
    } else {
        format!("`{}`", clipped(&shown, 40))
    }
}

fn token(words: &Wording, span: Span, name: Option<String>) -> String {
    match name {
        _ if span.range().is_empty() => end(words.locale),
        Some(name) => format!("{} {}", clipped(&name, 40), quoted(words.source.slice(span))),
        None => quoted(words.source.slice(span)),
    }
}

fn end(locale: Locale) -> String {
    tr!(locale, "the end of the text", "o fim do texto")
}

fn terminal(shown: &Shown, locale: Locale) -> String {
    match shown {
        Shown::Text(text) => quoted(text),
        Shown::Name(name) => clipped(name, 40),
        Shown::End => end(locale),
    }
}

fn choices(expected: &[Shown], locale: Locale) -> String {
    let hidden = expected.len().saturating_sub(MOST_EXPECTED);
    let shown = expected.iter().take(MOST_EXPECTED).map(|it| terminal(it, locale));
    let more = (hidden > 0).then(|| tr!(locale, "{hidden} more", "outros {hidden}"));
    if expected.is_empty() {
        tr!(locale, "nothing", "nada")
    } else {
        locale.one_of(shown.chain(more))
    }
}

/// ``insert `)` `;`, then delete `x` ``
fn steps(words: &Wording, repair: &[Change]) -> Option<String> {
    let locale = words.locale;
    let text = |span: &Span| quoted(words.source.slice(*span));
    let is_alike = |a: &Change, b: &Change| {
        matches!(
            (a, b),
            (Change::Insert(_), Change::Insert(_)) | (Change::Delete(_), Change::Delete(_))
        )
    };
    let step = |run: &[Change]| {
        let each = run.iter().take(MOST_CHANGES).map(|change| match change {
            Change::Insert(shown) => terminal(shown, locale),
            Change::Delete(span) | Change::Replace(span, _) => text(span),
        });
        let more = (run.len() > MOST_CHANGES).then(|| "...".to_owned());
        let tokens = each.chain(more).collect::<Vec<_>>().join(" ");
        match &run[0] {
            Change::Insert(_) => tr!(locale, "insert {tokens}", "insira {tokens}"),
            Change::Delete(_) => tr!(locale, "delete {tokens}", "apague {tokens}"),
            Change::Replace(_, shown) => {
                let other = terminal(shown, locale);
                tr!(locale, "replace {tokens} with {other}", "troque {tokens} por {other}")
            }
        }
    };
    let steps: Vec<String> = repair.chunk_by(is_alike).map(step).collect();
    (!steps.is_empty()).then(|| steps.join(&tr!(locale, ", then ", ", depois ")))
}
