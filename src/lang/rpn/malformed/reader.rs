//! Reads a refused statement again, with a stack of operands, up to its first fault.

use super::invalid_token;
use crate::{
    diagnostic::{Code, Diagnostic, Reporter},
    lang::rpn::{
        Feature, Token, TokenKind,
        actions::head_length,
        dialect::{Dialect, ForTakes, IfOperands, names_where},
        keywords,
    },
    locale::tr,
    parse::Lexer,
    source::Span,
};

/// An expression that waits for its operator.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    pub span: Span,
    /// Its last token.
    pub ends_with: TokenKind,
}

/// A parenthesis or brace that is open.
struct Group {
    open: Token,
    /// How many operands stand before it.
    base: usize,
    /// The keyword that it starts with, under `prefix-control`.
    prefix: Option<Token>,
}

pub(super) struct Reader<'a, 's> {
    pub report: &'a Reporter<'s>,
    pub dialect: Dialect,
    pub tokens: Vec<Token>,
}

impl<'a, 's> Reader<'a, 's> {
    pub fn new(report: &'a Reporter<'s>, dialect: Dialect, span: Span) -> Self {
        let tokens = Lexer::new(dialect, report.source.text()).over(span).collect();
        Self { report, dialect, tokens }
    }

    pub fn syntax_error(&self, span: Span, message: String) -> Diagnostic {
        self.report.at(Code::SyntaxError, span, message)
    }

    pub fn quote(&self, span: Span) -> String {
        self.report.source.quote(span)
    }

    pub fn invalid_token(&self) -> Option<Diagnostic> {
        let is_invalid =
            |token: &&Token| matches!(token.kind, TokenKind::Invalid | TokenKind::OpenComment);
        let invalid = self.tokens.iter().find(is_invalid)?;
        Some(invalid_token::describe(self.report, &self.dialect, invalid.span))
    }

    /// The first of `tokens` that is a name here, and a keyword elsewhere.
    pub fn unknown_keyword(&self, tokens: &[Token]) -> Option<Diagnostic> {
        let locale = self.report.locale;
        tokens.iter().filter(|token| token.kind == TokenKind::Name).find_map(|name| {
            let word = self.quote(name.span);
            let help = keywords::nearest_form(&self.dialect, &word, locale)?;
            Some(self.syntax_error(name.span, keywords::no_keyword(&word, locale)).with_help(help))
        })
    }

    pub fn first_fault(&self) -> Option<Diagnostic> {
        let (mut operands, mut groups) = (Vec::<Operand>::new(), Vec::<Group>::new());
        for (index, &token) in self.tokens.iter().enumerate() {
            let base = groups.last().map_or(0, |group| group.base);
            let (mut span, before) = (token.span, &operands[base..]);
            let needed = match token.kind {
                kind if kind.opens() => {
                    groups.push(Group { open: token, base: operands.len(), prefix: None });
                    continue;
                }
                kind if kind.closes() => {
                    let group = groups.pop()?;
                    span = group.open.span.to(span);
                    if let Some(fault) = self.group_fault(&group, token, before) {
                        return Some(fault);
                    }
                    before.len()
                }
                _ if self.is_prefix(index) && self.dialect.has(Feature::PrefixControl) => {
                    groups.last_mut()?.prefix = Some(token);
                    continue;
                }
                TokenKind::Foreign => return Some(self.foreign_keyword(token.span)),
                TokenKind::Start | TokenKind::End => return Some(self.misplaced_mark(token.span)),
                _ => self.arity(index, before, groups.last()?),
            };
            if before.len() < needed {
                return Some(self.too_few_operands(index, before, needed));
            }
            let used = operands.drain(operands.len() - needed..).next();
            span.start = used.map_or(span.start, |first| first.span.start.min(span.start));
            operands.push(Operand { span, ends_with: token.kind });
        }
        None
    }

    /// Whether the token at `index` is the keyword of a branch or loop, and stands first.
    pub fn is_prefix(&self, index: usize) -> bool {
        self.tokens[index].kind.is_control() && self.tokens[index - 1].kind == TokenKind::Open
    }

    /// How many of the operands `before` it the token at `index` takes.
    fn arity(&self, index: usize, before: &[Operand], group: &Group) -> usize {
        let (kind, next) =
            (self.tokens[index].kind, self.tokens.get(index + 1).map(|next| next.kind));
        let is_whole_group = group.prefix.is_none() && next.is_some_and(TokenKind::closes);
        let takes_all = match kind {
            TokenKind::If => {
                self.dialect.if_operands == IfOperands::Either
                    && before.len() == 2
                    && group.open.kind == TokenKind::Open
            }
            _ => kind.is_loop() && self.is_loop(kind, false, before),
        };
        if is_whole_group && takes_all { before.len() } else { kind.arity().unwrap_or(0) }
    }

    fn is_loop(&self, keyword: TokenKind, is_prefix: bool, operands: &[Operand]) -> bool {
        let is_group = |place: usize| operands[place].ends_with.closes();
        head_length(&self.dialect, keyword, is_prefix, operands.len(), is_group).is_some()
    }

    fn group_fault(&self, group: &Group, close: Token, operands: &[Operand]) -> Option<Diagnostic> {
        if (group.open.kind == TokenKind::Open) != (close.kind == TokenKind::Close) {
            return Some(self.mismatched(group.open, close));
        }
        let Some(keyword) = group.prefix else {
            return self.body_fault(group.open.span.to(close.span), operands);
        };
        let is_right = match (keyword.kind, operands.len()) {
            (TokenKind::If, 2) => self.dialect.if_operands == IfOperands::Either,
            (kind, _) if kind.is_loop() => self.is_loop(kind, true, operands),
            (kind, count) => kind.arity() == Some(count),
        };
        (!is_right).then(|| self.wrong_prefix(keyword, operands.len()))
    }

    /// The first `(` that a `}` ends, as in `{ (1 A }`: that is where a `)` is missing.
    pub fn unclosed_inside_braces(&self) -> Option<Diagnostic> {
        let mut open = Vec::new();
        for &token in &self.tokens {
            if token.kind.opens() {
                open.push(token);
            } else if token.kind.closes() {
                let inner = open.pop()?;
                if token.kind == TokenKind::CloseBrace && inner.kind == TokenKind::Open {
                    let is_braced = open.iter().any(|outer| outer.kind == TokenKind::OpenBrace);
                    return is_braced.then(|| self.mismatched(inner, token));
                }
            }
        }
        None
    }

    fn mismatched(&self, open: Token, close: Token) -> Diagnostic {
        let (locale, found) = (self.report.locale, self.quote(close.span));
        let expected = if open.kind == TokenKind::Open { ')' } else { '}' };
        let message = tr!(
            locale,
            "expected `{expected}`, found `{found}`",
            "esperado `{expected}`, encontrado `{found}`"
        );
        self.syntax_error(close.span, message)
            .with_note(open.span, locale.pick("opened here", "aberto aqui"))
            .with_help(locale.pick(
                "close each `(` with `)` and each `{` with `}`, the inner one first",
                "feche cada `(` com `)` e cada `{` com `}`, o mais interno primeiro",
            ))
    }

    fn misplaced_mark(&self, span: Span) -> Diagnostic {
        let (locale, word) = (self.report.locale, self.quote(span));
        let message = tr!(
            locale,
            "`{word}` marks the program's start or end, and is no operand or name",
            "`{word}` marca o início ou o fim do programa, e não é operando nem nome"
        );
        self.syntax_error(span, message).with_help(tr!(
            locale,
            "write `({word})` alone, outside every statement; give a variable another name",
            "escreva `({word})` sozinho, fora de qualquer comando; dê outro nome a uma variável"
        ))
    }

    fn foreign_keyword(&self, span: Span) -> Diagnostic {
        let keyword = self.quote(span);
        let is_while = keyword.eq_ignore_ascii_case("while");
        let has_it = |other: &Dialect| {
            if is_while { other.has_while } else { other.for_takes != ForTakes::Nothing }
        };
        self.not_in_dialect(span, &format!("`{keyword}`"), has_it)
    }

    pub fn not_in_dialect(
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
}
