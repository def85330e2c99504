//! Says what is wrong with a statement that the parser refused.
//!
//! The parser knows only which tokens it expected, and in RPN that is nearly always "any". So the
//! statement is read again with a stack of operands, as a student would read it.

use super::{
    Token, TokenKind,
    dialect::{Blocks, Dialect, ForTakes, IfOperands, names_where},
    invalid_token,
};
use crate::{Code, Diagnostic, diagnostic::Reporter, locale::tr, source::Span, syntax::Lexer};

/// An expression that waits for its operator.
#[derive(Clone, Copy)]
struct Operand {
    span: Span,
    /// Its last token.
    ends_with: TokenKind,
}

struct Reader<'a, 's> {
    report: &'a Reporter<'s>,
    dialect: &'static Dialect,
    tokens: Vec<Token>,
}

impl<'a, 's> Reader<'a, 's> {
    fn new(report: &'a Reporter<'s>, dialect: &'static Dialect, span: Span) -> Self {
        Self {
            report,
            dialect,
            tokens: Lexer::new(dialect, report.source.text()).over(span).collect(),
        }
    }
}

/// A statement whose parentheses match.
pub(super) fn group(report: &Reporter, dialect: &'static Dialect, span: Span) -> Diagnostic {
    let reader = Reader::new(report, dialect, span);
    let found = reader.invalid_token().or_else(|| reader.first_fault());
    let fallback = || {
        reader.syntax_error(span, tr!(report.locale, "malformed statement", "comando malformado"))
    };
    Diagnostic { context: Some(span), ..found.unwrap_or_else(fallback) }
}

/// A statement that starts with a `(` that is never closed.
pub(super) fn unclosed(report: &Reporter, dialect: &'static Dialect, span: Span) -> Diagnostic {
    let (reader, locale) = (Reader::new(report, dialect, span), report.locale);
    let end = reader.tokens.last().map_or(span.end, |last| last.span.end);
    let rest_of_line = report.source.slice(Span::new(end, report.source.line_span(end).end));
    let help = if rest_of_line.contains(')') {
        locale.pick(
            "`#` starts a comment, which hides the `)` after it; remove the `#` or move it",
            "`#` inicia um comentário, que esconde o `)` seguinte; remova ou mova o `#`",
        )
    } else {
        locale
            .pick("add a `)` where the statement ends", "acrescente um `)` onde o comando termina")
    };
    let message = tr!(
        locale,
        "this `(` is never closed: a `)` is missing",
        "este `(` nunca é fechado: falta um `)`"
    );
    let diagnostic = reader
        .syntax_error(Span::new(span.start, span.start + 1), message)
        .labelled(locale.pick("opened here", "aberto aqui"))
        .with_note(Span::at(end), locale.pick("expected `)`", "esperado `)`"))
        .with_help(help);
    Diagnostic { context: Some(span), ..diagnostic }
}

/// Text outside parentheses.
pub(super) fn stray(report: &Reporter, dialect: &'static Dialect, span: Span) -> Diagnostic {
    let (reader, locale, text) =
        (Reader::new(report, dialect, span), report.locale, report.source.quote(span));
    let is_close = |token: &Token| token.kind == TokenKind::Close;
    let outside =
        || tr!(locale, "`{text}` stands outside parentheses", "`{text}` está fora de parênteses");
    let (message, help) = if text.starts_with("//") || text.starts_with("/*") {
        (outside(), tr!(locale, "a comment starts with `#`", "um comentário começa com `#`"))
    } else if let Some(invalid) = reader.invalid_token() {
        return invalid;
    } else if reader.tokens.first().is_some_and(is_close) {
        (
            tr!(locale, "this `)` has no `(` to close", "este `)` não tem um `(` para fechar"),
            tr!(
                locale,
                "remove it, or add the missing `(`",
                "remova-o, ou acrescente o `(` que falta"
            ),
        )
    } else if reader.tokens.last().is_some_and(is_close) {
        (
            tr!(locale, "a `(` is missing before `{text}`", "falta um `(` antes de `{text}`"),
            tr!(locale, "write `({text}`", "escreva `({text}`"),
        )
    } else {
        let help = tr!(
            locale,
            "add parentheses around the whole statement: `({text})`",
            "ponha o comando inteiro entre parênteses: `({text})`"
        );
        (outside(), help)
    };
    reader.syntax_error(span, message).with_help(help)
}

impl Reader<'_, '_> {
    fn syntax_error(&self, span: Span, message: String) -> Diagnostic {
        self.report.at(Code::SyntaxError, span, message)
    }

    fn quote(&self, span: Span) -> String {
        self.report.source.quote(span)
    }

    fn invalid_token(&self) -> Option<Diagnostic> {
        let invalid = self.tokens.iter().find(|token| token.kind == TokenKind::Invalid)?;
        Some(invalid_token::describe(self.report, invalid.span))
    }

    fn first_fault(&self) -> Option<Diagnostic> {
        let mut operands: Vec<Operand> = Vec::new();
        // Each open parenthesis, and how many operands stand before it.
        let mut groups: Vec<(Span, usize)> = Vec::new();
        for (index, token) in self.tokens.iter().enumerate() {
            let base = groups.last().map_or(0, |&(_, base)| base);
            let (mut span, available) = (token.span, operands.len() - base);
            let ends_group =
                self.tokens.get(index + 1).is_some_and(|next| next.kind == TokenKind::Close);
            let may_be_short = self.dialect.if_operands == IfOperands::Either && ends_group;
            let needed = match token.kind {
                TokenKind::Open => {
                    groups.push((token.span, operands.len()));
                    continue;
                }
                TokenKind::Close => {
                    span = groups.pop()?.0.to(span);
                    if let Some(fault) = self.body_fault(span, &operands[base..]) {
                        return Some(fault);
                    }
                    available
                }
                TokenKind::Foreign => return Some(self.foreign_keyword(token.span)),
                TokenKind::Number | TokenKind::Name | TokenKind::Invalid => 0,
                TokenKind::Res => 1,
                TokenKind::If if !(may_be_short && available == 2) => 3,
                _ => 2,
            };
            if available < needed {
                return Some(self.too_few_operands(index, &operands[base..], needed));
            }
            let used = operands.drain(operands.len() - needed..).next();
            span.start = used.map_or(span.start, |first| first.span.start.min(span.start));
            operands.push(Operand { span, ends_with: token.kind });
        }
        None
    }

    fn foreign_keyword(&self, span: Span) -> Diagnostic {
        let keyword = self.quote(span);
        let is_while = keyword.eq_ignore_ascii_case("while");
        let has_it = |other: &Dialect| {
            if is_while { other.has_while } else { other.for_takes != ForTakes::Nothing }
        };
        self.not_in_dialect(span, &format!("`{keyword}`"), has_it)
    }

    fn not_in_dialect(
        &self,
        span: Span,
        feature: &str,
        has_it: impl Fn(&Dialect) -> bool,
    ) -> Diagnostic {
        let (locale, name) = (self.report.locale, self.dialect.name);
        let others = locale.one_of(&names_where(has_it));
        let message = tr!(
            locale,
            "the dialect `{name}` has no {feature}",
            "o dialeto `{name}` não tem {feature}"
        );
        self.report.at(Code::NotInDialect, span, message).with_help(tr!(
            locale,
            "choose {others} with `--dialect`, or with a first line such as `# dialect: course`",
            "escolha {others} com `--dialect`, ou com uma primeira linha como `# dialect: course`"
        ))
    }

    /// What is wrong with a group that ends with these operands.
    fn body_fault(&self, group: Span, operands: &[Operand]) -> Option<Diagnostic> {
        let locale = self.report.locale;
        let all_groups = operands.iter().all(|operand| operand.ends_with == TokenKind::Close);
        match operands {
            [] => Some(
                self.syntax_error(
                    group,
                    tr!(
                        locale,
                        "empty parentheses: an expression is missing",
                        "parênteses vazios: falta uma expressão"
                    ),
                )
                .with_help(locale.pick(
                    "put an expression inside, as in `(3 5 +)`, or remove them",
                    "ponha uma expressão dentro, como em `(3 5 +)`, ou remova-os",
                )),
            ),
            [_] | [_, Operand { ends_with: TokenKind::Name, .. }] => None,
            _ => match self.dialect.blocks {
                Blocks::AnySequence => None,
                Blocks::OfGroups if all_groups => None,
                Blocks::None if all_groups => {
                    Some(self.not_in_dialect(group, locale.pick("blocks", "blocos"), |other| {
                        other.blocks != Blocks::None
                    }))
                }
                _ => Some(self.missing_operator(group, operands)),
            },
        }
    }

    fn missing_operator(&self, group: Span, operands: &[Operand]) -> Diagnostic {
        let (locale, count) = (self.report.locale, operands.len());
        let (before, last) = (operands[count - 2], operands[count - 1]);
        let (left, right) = (self.quote(before.span), self.quote(last.span));
        let all = self.quote(operands[0].span.to(last.span));
        if count == 2 && before.ends_with == TokenKind::Name {
            let message = tr!(
                locale,
                "the name goes last in a store, or an operator is missing",
                "o nome vai por último em um armazenamento, ou falta um operador"
            );
            return self.syntax_error(before.span, message).with_help(tr!(
                locale,
                "to store, write `({right} {left})`; to compute, add an operator, as in `({all} +)`",
                "para armazenar, escreva `({right} {left})`; para calcular, acrescente um operador, como em `({all} +)`"
            ));
        }
        let help = match last.ends_with {
            TokenKind::Number if right.starts_with('-') => {
                let digits = &right[1..];
                tr!(
                    locale,
                    "`{right}` is a negative number; to subtract, write `({left} {digits} -)`",
                    "`{right}` é um número negativo; para subtrair, escreva `({left} {digits} -)`"
                )
            }
            TokenKind::Name if right.starts_with("IF") => tr!(
                locale,
                "`{right}` is read as a variable; a choice is written `(condition (then) (else) if)`",
                "`{right}` é lido como variável; uma escolha se escreve `(condição (então) (senão) if)`"
            ),
            TokenKind::Name => tr!(
                locale,
                "a store takes one value; combine the values before `{right}` with an operator",
                "um armazenamento recebe um só valor; combine os valores antes de `{right}` com um operador"
            ),
            TokenKind::If | TokenKind::While | TokenKind::For => tr!(
                locale,
                "remove what is extra: the forms are `(condition then else if)`, `(condition body while)` and `(count body for)`",
                "remova o que sobra: as formas são `(condição então senão if)`, `(condição corpo while)` e `(vezes corpo for)`"
            ),
            _ => {
                let operators = " +".repeat((count - 1).min(4));
                tr!(
                    locale,
                    "put an operator after its two operands, as in `({all}{operators})`",
                    "ponha um operador depois dos seus dois operandos, como em `({all}{operators})`"
                )
            }
        };
        let message = tr!(
            locale,
            "an operator is missing: {count} values are left in the parentheses",
            "falta um operador: sobram {count} valores nos parênteses"
        );
        self.syntax_error(Span::new(group.end - 1, group.end), message)
            .labelled(locale.pick("expected an operator", "esperado um operador"))
            .with_note(before.span, locale.pick("nothing uses this value", "nada usa este valor"))
            .with_help(help)
    }

    /// The operator or keyword at `index` finds only `before`.
    fn too_few_operands(&self, index: usize, before: &[Operand], needed: usize) -> Diagnostic {
        let (locale, token) = (self.report.locale, self.tokens[index]);
        let word = self.quote(token.span);
        let after = self.operands_after(index, needed - before.len());
        if before.len() < 2 && before.len() + after.len() == needed {
            let spans = before.iter().map(|operand| operand.span).chain(after);
            let operands = spans.map(|span| self.quote(span)).collect::<Vec<_>>().join(" ");
            let message = tr!(
                locale,
                "operators go last: `{word}` must come after its operands",
                "operadores vão por último: `{word}` deve vir depois dos seus operandos"
            );
            let help = tr!(locale, "write `({operands} {word})`", "escreva `({operands} {word})`");
            return self.syntax_error(token.span, message).with_help(help);
        }
        let form = match token.kind {
            TokenKind::Res => ["1", "1"],
            TokenKind::If => ["condition then else", "condição então senão"],
            TokenKind::ShortIf | TokenKind::While => ["condition body", "condição corpo"],
            TokenKind::For => ["count body", "vezes corpo"],
            _ => ["3 5", "3 5"],
        };
        let (form, found) = (locale.pick(form[0], form[1]), before.len());
        let needed = locale.count(needed, ["operand", "operands"], ["operando", "operandos"]);
        let message = tr!(
            locale,
            "an operand is missing: `{word}` needs {needed}, found {found}",
            "falta um operando: `{word}` requer {needed}, encontrado {found}"
        );
        let doubled = self.tokens[index - 1..].windows(2).take(2).find(|pair| {
            pair.iter().all(|token| token.kind == TokenKind::Operator)
                && pair[0].span.end == pair[1].span.start
        });
        let help = if let Some([first, second]) = doubled {
            let pair = self.quote(first.span.to(second.span));
            let operators = invalid_token::OPERATORS;
            tr!(
                locale,
                "`{pair}` is read as two operators; the operators are {operators}",
                "`{pair}` é lido como dois operadores; os operadores são {operators}"
            )
        } else if token.kind == TokenKind::If && found == 2 {
            tr!(
                locale,
                "add the `else` branch; `(condition body if)`, alone in its parentheses, needs the dialect `course` or `static`",
                "acrescente o ramo `senão`; `(condição corpo if)`, sozinho nos parênteses, requer o dialeto `course` ou `static`"
            )
        } else {
            tr!(
                locale,
                "the operands come first, as in `({form} {word})`",
                "os operandos vêm antes, como em `({form} {word})`"
            )
        };
        let diagnostic = self.syntax_error(token.span, message).labelled(tr!(
            locale,
            "needs {needed}",
            "requer {needed}"
        ));
        match before {
            [only] => {
                diagnostic.with_note(only.span, locale.pick("the only operand", "o único operando"))
            }
            _ => diagnostic,
        }
        .with_help(help)
    }

    /// Up to `most` numbers, names or groups that directly follow the token at `index`.
    fn operands_after(&self, index: usize, most: usize) -> Vec<Span> {
        let (mut found, mut depth, mut start) = (Vec::new(), 0, 0);
        for token in &self.tokens[index + 1..] {
            if depth == 0 {
                let starts_operand =
                    matches!(token.kind, TokenKind::Number | TokenKind::Name | TokenKind::Open);
                if !starts_operand || found.len() == most {
                    break;
                }
                start = token.span.start;
            }
            depth += i64::from(token.kind == TokenKind::Open)
                - i64::from(token.kind == TokenKind::Close);
            if depth == 0 {
                found.push(Span::new(start, token.span.end));
            }
        }
        found
    }
}
