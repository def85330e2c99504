//! The words for what is wrong with token rules.

use super::problem::{Blamed, LikelyTokenProblem, TokenProblem};
use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording},
    locale::{Locale, tr},
    source::clipped,
};

const MOST_NAMES: usize = 8;

impl Describe for Blamed<TokenProblem> {
    fn describe(self, words: &Wording) -> Diagnostic {
        let is_limit = matches!(self.problem, TokenProblem::TooLarge);
        let code = if is_limit { Code::LimitExceeded } else { Code::InvalidGrammar };
        let [message, fix] = self.problem.message_and_fix(words.locale);
        words.at(code, self.span, message).with_help(fix)
    }
}

impl Describe for Blamed<LikelyTokenProblem> {
    fn describe(self, words: &Wording) -> Diagnostic {
        let [message, fix] = self.problem.message_and_fix(words.locale);
        words.at(Code::SuspiciousGrammar, self.span, message).with_help(fix)
    }
}

/// The start of what is left of a pattern.
fn start_of(rest: &str) -> String {
    clipped(&rest.lines().next().unwrap_or_default().chars().take(20).collect::<String>(), 20)
}

impl TokenProblem {
    fn message_and_fix(self, locale: Locale) -> [String; 2] {
        match self {
            Self::MalformedPattern { rest } => [
                match start_of(&rest).as_str() {
                    "" => {
                        tr!(locale, "this pattern ends too soon", "este padrão termina cedo demais")
                    }
                    rest => tr!(
                        locale,
                        "this pattern cannot be read at `{rest}`",
                        "não foi possível ler este padrão em `{rest}`"
                    ),
                },
                tr!(
                    locale,
                    "close each bracket and quote, and put a `\\` before a sign that stands for itself",
                    "feche cada parêntese, colchete e aspas, e ponha `\\` antes de um sinal que vale por si"
                ),
            ],
            Self::NotRegular { rest } => {
                let rest = start_of(&rest);
                [
                    tr!(locale, "a DFA cannot match `{rest}`", "um AFD não reconhece `{rest}`"),
                    tr!(
                        locale,
                        "write the pattern with no back-reference, such as with one alternative for each kind of quote",
                        "escreva o padrão sem retrorreferência, por exemplo com uma alternativa para cada tipo de aspas"
                    ),
                ]
            }
            Self::UnknownProperty { rest } => {
                let rest = start_of(&rest);
                [
                    tr!(
                        locale,
                        "unknown Unicode property at `{rest}`",
                        "propriedade Unicode desconhecida em `{rest}`"
                    ),
                    tr!(
                        locale,
                        "name a category or a script, such as `\\p{{Lu}}` or `\\p{{Greek}}`, or list the characters",
                        "cite uma categoria ou uma escrita, como `\\p{{Lu}}` ou `\\p{{Greek}}`, ou liste os caracteres"
                    ),
                ]
            }
            Self::UnknownPart { name } => {
                let name = clipped(&name, 40);
                [
                    tr!(
                        locale,
                        "this pattern uses `{name}`, which is not defined",
                        "este padrão usa `{name}`, que não está definido"
                    ),
                    tr!(
                        locale,
                        "define it in this file, or correct the name",
                        "defina-o neste arquivo, ou corrija o nome"
                    ),
                ]
            }
            Self::UnknownMode { name } => {
                let name = clipped(&name, 40);
                [
                    tr!(
                        locale,
                        "the lexer has no mode `{name}`",
                        "o analisador léxico não tem o modo `{name}`"
                    ),
                    tr!(
                        locale,
                        "declare it: `%x {name}` in flex, `mode {name};` in ANTLR",
                        "declare-o: `%x {name}` no flex, `mode {name};` no ANTLR"
                    ),
                ]
            }
            Self::RecursivePattern { name } => {
                let name = clipped(&name, 40);
                [
                    tr!(
                        locale,
                        "the pattern `{name}` uses itself",
                        "o padrão `{name}` usa a si mesmo"
                    ),
                    tr!(
                        locale,
                        "repeat with `*` or `+`, or make it a rule of the grammar",
                        "repita com `*` ou `+`, ou faça dele uma regra da gramática"
                    ),
                ]
            }
            Self::TooLarge => [
                tr!(
                    locale,
                    "this pattern is too large for a lexer",
                    "este padrão é grande demais para um analisador léxico"
                ),
                tr!(
                    locale,
                    "use `*` or `+` in place of a large count, and nest fewer than 100 parts",
                    "use `*` ou `+` no lugar de uma contagem grande, e aninhe menos de 100 partes"
                ),
            ],
            Self::NoLexRules => [
                tr!(
                    locale,
                    "this lexer has no rule",
                    "este analisador léxico não tem nenhuma regra"
                ),
                tr!(
                    locale,
                    "a file for flex or grmtools has a line `%%`, and then rules such as `[0-9]+ return NUM;`; an ANTLR grammar names its lexer with `tokenVocab`",
                    "um arquivo do flex ou do grmtools tem uma linha `%%`, e depois regras como `[0-9]+ return NUM;`; uma gramática do ANTLR indica o seu com `tokenVocab`"
                ),
            ],
            Self::UnclosedAction => [
                tr!(
                    locale,
                    "this rule's action is never closed",
                    "a ação desta regra nunca é fechada"
                ),
                tr!(locale, "end it with `}}`", "termine-a com `}}`"),
            ],
        }
    }
}

impl LikelyTokenProblem {
    fn message_and_fix(self, locale: Locale) -> [String; 2] {
        match self {
            Self::NeverMatches { name, winner } => {
                let name = clipped(&name, 40);
                [
                    tr!(
                        locale,
                        "the token `{name}` can never match",
                        "o token `{name}` nunca pode ser reconhecido"
                    ),
                    match winner.map(|winner| clipped(&winner, 40)) {
                        Some(winner) => tr!(
                            locale,
                            "`{winner}` comes first and matches the same text; put `{name}` before it, or remove one",
                            "`{winner}` vem antes e casa com o mesmo texto; ponha `{name}` antes dele, ou remova um"
                        ),
                        None => tr!(
                            locale,
                            "no text fits its pattern",
                            "nenhum texto cabe no seu padrão"
                        ),
                    },
                ]
            }
            Self::MatchesEmpty { name } => {
                let name = clipped(&name, 40);
                [
                    tr!(
                        locale,
                        "the token `{name}` matches the empty string",
                        "o token `{name}` casa com a cadeia vazia"
                    ),
                    tr!(
                        locale,
                        "only a match of some text is taken; write `+` for `*`, and make the token optional in the rules",
                        "só vale o casamento com algum texto; escreva `+` em vez de `*`, e torne o token opcional nas regras"
                    ),
                ]
            }
            Self::WithoutRule { names } => {
                let shown =
                    names.iter().take(MOST_NAMES).map(|name| format!("`{}`", clipped(name, 40)));
                let more = (names.len() > MOST_NAMES).then(|| "...".to_owned());
                let names = shown.chain(more).collect::<Vec<_>>().join(", ");
                [
                    tr!(
                        locale,
                        "these terminals can never match, since no token rule gives them: {names}",
                        "estes terminais nunca são reconhecidos, pois nenhuma regra de token os produz: {names}"
                    ),
                    tr!(
                        locale,
                        "give each a pattern; a text that needs one is refused",
                        "dê um padrão a cada um; um texto que precise de algum é recusado"
                    ),
                ]
            }
            Self::Unused { name } => {
                let name = clipped(&name, 40);
                [
                    tr!(
                        locale,
                        "no rule uses the token `{name}`, so it is left out",
                        "nenhuma regra usa o token `{name}`, logo ele fica de fora"
                    ),
                    tr!(
                        locale,
                        "use it in a rule, or skip it with `%ignore {name}`",
                        "use-o em uma regra, ou descarte-o com `%ignore {name}`"
                    ),
                ]
            }
            Self::NoPattern { name } => {
                let name = clipped(&name, 40);
                [
                    tr!(
                        locale,
                        "what `{name}` matches is no regular expression, and is passed over",
                        "o que `{name}` reconhece não é uma expressão regular, e é ignorado"
                    ),
                    tr!(
                        locale,
                        "write it as `{name} = /[a-z]+/`",
                        "escreva-o como `{name} = /[a-z]+/`"
                    ),
                ]
            }
            Self::CodeNotRun { name } => {
                let name = clipped(&name, 40);
                [
                    tr!(
                        locale,
                        "the code in the token `{name}` is not run",
                        "o código do token `{name}` não é executado"
                    ),
                    tr!(
                        locale,
                        "its action does nothing, and its predicate is taken to hold",
                        "a sua ação não faz nada, e o seu predicado é tomado como verdadeiro"
                    ),
                ]
            }
            Self::ActionNotFollowed { assumed } => [
                match assumed {
                    Some(token) => tr!(
                        locale,
                        "this rule's action cannot be followed, and is taken to return `{token}`",
                        "não é possível seguir a ação desta regra; supõe-se que retorne `{token}`"
                    ),
                    None => tr!(
                        locale,
                        "this rule's action cannot be followed",
                        "não é possível seguir a ação desta regra"
                    ),
                },
                tr!(
                    locale,
                    "no C is run: give each token a rule of its own, whose action only returns it",
                    "nenhum C é executado: dê a cada token uma regra própria, cuja ação apenas o retorne"
                ),
            ],
            Self::TakenAsComment { closer } => {
                let closer = closer.escape_default();
                [
                    tr!(
                        locale,
                        "this rule's action reads on by itself, and is taken to skip up to `{closer}`",
                        "a ação desta regra continua lendo por conta própria; supõe-se que pule até `{closer}`"
                    ),
                    tr!(
                        locale,
                        "no C is run: to be sure, match the whole comment with the pattern",
                        "nenhum C é executado: para ter certeza, reconheça o comentário inteiro com o padrão"
                    ),
                ]
            }
        }
    }
}
