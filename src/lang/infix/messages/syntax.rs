//! The words of the invalid tokens and the syntax errors.

use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording, did_you_mean},
    lang::{
        infix::problem::{Gap, Hint, Hinted, Stray, SyntaxProblem},
        messages::{self as shared, no_strings},
    },
    locale::{Phrase, messages, tr},
    source::Span,
};

messages! {
    remove_it: "remove it", "remova-o";
    expected(token): "expected `{token}`", "esperado `{token}`";
}

impl<A: Into<Phrase>> Describe for Hinted<A> {
    fn describe(self, words: &Wording) -> Diagnostic {
        let diagnostic = self.problem.describe(words);
        match self.hint {
            Some(Hint::Advice(advice)) => {
                diagnostic.with_help(advice.into().in_locale(words.locale))
            }
            Some(Hint::Keyword(keyword)) => {
                diagnostic.with_help(did_you_mean(words.locale, keyword))
            }
            None => diagnostic,
        }
    }
}

impl Describe for SyntaxProblem {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        match self {
            Self::UnclosedComment { opener } => unclosed_comment(words, opener),
            // The hint, if there is one, respells a look-alike.
            Self::Habit { habit } => shared::habit(words, habit, false, |_| None),
            Self::InvalidNumber { word } => invalid_number(words, word),
            Self::InvalidName { word } => invalid_name(words, word),
            Self::Quote { mark } => foreign_symbol(words, mark).with_help(no_strings(locale)),
            Self::ForeignSymbol { symbol } => foreign_symbol(words, symbol),
            Self::UnmatchedParenthesis { parenthesis } => unmatched_parenthesis(words, parenthesis),
            Self::MissingName { gap } => missing_name(words, gap),
            Self::MissingToken { token, gap } => missing_token(words, token, gap),
            Self::MissingSemicolonOrOperator { gap } => {
                missing_token(words, ";", gap).with_help(tr!(
                    locale,
                    "end the statement with `;`, or add the missing operator",
                    "termine o comando com `;`, ou acrescente o operador que falta"
                ))
            }
            Self::MissingBraces { gap } => missing_token(words, "{", gap).with_help(tr!(
                locale,
                "put the body between `{{` and `}}`, even if it is one statement",
                "ponha o corpo entre `{{` e `}}`, mesmo que seja um só comando"
            )),
            Self::MissingOperand { gap } => missing_operand(words, gap),
            Self::KeywordAsVariable { keyword } => keyword_as_variable(words, keyword),
            Self::ChainedComparison { operator, unchained } => {
                chained_comparison(words, operator, unchained)
            }
            Self::UngroupedNot { not, previous } => ungrouped_not(words, not, previous),
            Self::AfterProgram { found, closer } => after_program(words, found, closer),
            Self::UnclosedBlock { opener, end, closer } => {
                unclosed_block(words, opener, end, closer)
            }
            Self::NotAStatement { found, stray } => not_a_statement(words, found, stray),
            Self::Refused { found } => {
                let message = tr!(
                    locale,
                    "the grammar does not allow this here",
                    "a gramática não permite isto aqui"
                );
                words.at(Code::SyntaxError, found, message)
            }
        }
    }
}

fn unclosed_comment(words: &Wording, opener: Span) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(locale, "this comment is never closed", "este comentário nunca é fechado");
    words.at(Code::InvalidToken, opener, message).with_help(tr!(
        locale,
        "end it with `*/`; comments nest, so each `/*` needs one",
        "termine-o com `*/`; comentários se aninham, e cada `/*` precisa de um"
    ))
}

fn invalid_number(words: &Wording, span: Span) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(span);
    let message = tr!(locale, "`{word}` is not a valid number", "`{word}` não é um número válido");
    let help = tr!(locale, "a number is whole: only digits", "um número é inteiro: apenas dígitos");
    words.at(Code::InvalidToken, span, message).with_help(help)
}

/// Its help depends on the language, and so comes as a hint.
fn invalid_name(words: &Wording, span: Span) -> Diagnostic {
    let word = words.source.quote(span);
    let message =
        tr!(words.locale, "`{word}` is not a valid name", "`{word}` não é um nome válido");
    words.at(Code::InvalidToken, span, message)
}

fn foreign_symbol(words: &Wording, span: Span) -> Diagnostic {
    let locale = words.locale;
    let word = words.source.quote(span);
    let message = tr!(
        locale,
        "`{word}` is not part of this language",
        "`{word}` não faz parte desta linguagem"
    );
    words.at(Code::InvalidToken, span, message).with_help(remove_it(locale))
}

fn token_or_end(words: &Wording, span: Span) -> String {
    let word = words.source.quote(span);
    if word.is_empty() {
        tr!(words.locale, "the end of the file", "o fim do arquivo")
    } else {
        format!("`{word}`")
    }
}

fn unmatched_parenthesis(words: &Wording, parenthesis: Span) -> Diagnostic {
    let locale = words.locale;
    let message =
        tr!(locale, "this `)` has no `(` to close", "este `)` não tem um `(` para fechar");
    let help =
        tr!(locale, "remove it, or add the missing `(`", "remova-o, ou acrescente o `(` que falta");
    words
        .at(Code::SyntaxError, parenthesis, message)
        .labelled(expected(locale, ";"))
        .with_help(help)
}

fn missing_name(words: &Wording, gap: Gap) -> Diagnostic {
    let locale = words.locale;
    let previous = words.source.quote(gap.previous);
    let found = token_or_end(words, gap.found);
    let message = tr!(
        locale,
        "a name is missing after `{previous}`, found {found}",
        "falta um nome depois de `{previous}`, encontrado {found}"
    );
    words.at(Code::SyntaxError, gap.at, message).labelled(expected(locale, "name")).with_help(tr!(
        locale,
        "write the variable's name; a keyword cannot be one",
        "escreva o nome da variável; uma palavra reservada não serve"
    ))
}

fn missing_token(words: &Wording, token: &str, gap: Gap) -> Diagnostic {
    let locale = words.locale;
    let previous = words.source.quote(gap.previous);
    let found = token_or_end(words, gap.found);
    let message = tr!(
        locale,
        "`{token}` is missing after `{previous}`, found {found}",
        "falta `{token}` depois de `{previous}`, encontrado {found}"
    );
    words.at(Code::SyntaxError, gap.at, message).labelled(expected(locale, token)).with_help(tr!(
        locale,
        "write `{token}` after `{previous}`",
        "escreva `{token}` depois de `{previous}`"
    ))
}

fn missing_operand(words: &Wording, gap: Gap) -> Diagnostic {
    let locale = words.locale;
    let previous = words.source.quote(gap.previous);
    let found = token_or_end(words, gap.found);
    let message = tr!(
        locale,
        "an operand is missing after `{previous}`, found {found}",
        "falta um operando depois de `{previous}`, encontrado {found}"
    );
    words.at(Code::SyntaxError, gap.at, message).with_help(tr!(
        locale,
        "write a number, a name or an expression in parentheses",
        "escreva um número, um nome ou uma expressão entre parênteses"
    ))
}

fn keyword_as_variable(words: &Wording, keyword: Span) -> Diagnostic {
    let locale = words.locale;
    let found = token_or_end(words, keyword);
    let message = tr!(
        locale,
        "{found} is a keyword, so it cannot be a variable",
        "{found} é uma palavra reservada, logo não pode ser variável"
    );
    let help = tr!(locale, "choose another name", "escolha outro nome");
    words.at(Code::SyntaxError, keyword, message).with_help(help)
}

fn chained_comparison(words: &Wording, operator: Span, unchained: &str) -> Diagnostic {
    let locale = words.locale;
    let message = tr!(locale, "comparisons do not chain", "comparações não podem ser encadeadas");
    let help =
        tr!(locale, "join two comparisons: `{unchained}`", "junte duas comparações: `{unchained}`");
    words.at(Code::SyntaxError, operator, message).with_help(help)
}

fn ungrouped_not(words: &Wording, not: Span, previous: Span) -> Diagnostic {
    let locale = words.locale;
    let previous = words.source.quote(previous);
    let message = tr!(
        locale,
        "`not` binds too loosely to follow `{previous}`",
        "`not` tem precedência baixa demais para seguir `{previous}`"
    );
    words.at(Code::SyntaxError, not, message).with_help(tr!(
        locale,
        "put it in parentheses, as in `(not b)`",
        "ponha-o entre parênteses, como em `(not b)`"
    ))
}

fn after_program(words: &Wording, span: Span, closer: &str) -> Diagnostic {
    let locale = words.locale;
    let found = token_or_end(words, span);
    let message = tr!(
        locale,
        "{found} stands after the `{closer}` that ends the program",
        "{found} está depois do `{closer}` que encerra o programa"
    );
    words.at(Code::SyntaxError, span, message).with_help(tr!(
        locale,
        "move it inside, or remove the outer braces",
        "mova-o para dentro, ou remova as chaves externas"
    ))
}

fn unclosed_block(words: &Wording, opener: Span, end: Span, closer: &str) -> Diagnostic {
    let locale = words.locale;
    let line = words.source.line(opener.start);
    let message = tr!(
        locale,
        "`{closer}` is missing: the block from line {line} is never closed",
        "falta `{closer}`: o bloco da linha {line} nunca é fechado"
    );
    words
        .at(Code::SyntaxError, end, message)
        .labelled(expected(locale, closer))
        .with_note(opener, tr!(locale, "opened here", "aberto aqui"))
        .with_help(tr!(
            locale,
            "write `{closer}` where the block ends",
            "escreva `{closer}` onde o bloco termina"
        ))
}

fn not_a_statement(words: &Wording, span: Span, stray: Stray) -> Diagnostic {
    let locale = words.locale;
    let found = token_or_end(words, span);
    let message = tr!(
        locale,
        "a statement cannot start with {found}",
        "um comando não pode começar com {found}"
    );
    let help = match stray {
        Stray::Else => tr!(
            locale,
            "an `else` belongs to an `if` that has none yet",
            "um `else` pertence a um `if` que ainda não tem um"
        ),
        Stray::Closer => {
            tr!(locale, "no block is open here; remove it", "não há bloco aberto aqui; remova-o")
        }
        Stray::Semicolon => remove_it(locale),
        Stray::Other => tr!(
            locale,
            "start with a keyword such as `print`, or with a variable to assign",
            "comece com uma palavra como `print`, ou com a variável a atribuir"
        ),
    };
    words.at(Code::SyntaxError, span, message).with_help(help)
}
