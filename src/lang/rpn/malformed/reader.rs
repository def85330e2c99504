//! Reads a refused statement again, with a stack of operands, up to its first problem.
//!
//! This is how postfix is evaluated by hand. A number or name is pushed, an operator pops its
//! operands and pushes itself, and a `)` makes one operand of all that its group holds.
//!
//! ```text
//! (3 +)        at `+` the stack has    3            too few: see operands.rs
//! (1 2 + 3)    at `)` the stack has    1 2 +, 3     too many: see bodies.rs
//! ```

use super::{
    bodies, operands,
    problem::SyntaxProblem,
    refused::{Operand, Refused},
};
use crate::{
    lang::rpn::{
        actions::head_length,
        dialect::{Dialect, IfOperands, names_where},
        features::Feature,
        token::{Token, TokenKind},
    },
    source::Span,
};

/// The statement starts with a `(`, and ends with the `)` that matches it.
pub(super) fn first_problem(refused: &Refused) -> Option<SyntaxProblem> {
    let mut reader = Reader { refused, stack: Vec::new(), groups: Vec::new() };
    (0..refused.tokens.len()).find_map(|index| reader.read(index).err())
}

/// The first `(` that a `}` ends, as in `{ (1 A }`: that is where a `)` is missing.
pub(super) fn unclosed_inside_braces(refused: &Refused) -> Option<SyntaxProblem> {
    let mut open = Vec::new();
    for &token in &refused.tokens {
        if token.kind.opens() {
            open.push(token);
        } else if token.kind.closes() {
            let inner = open.pop()?;
            if token.kind == TokenKind::CloseBrace && inner.kind == TokenKind::Open {
                let is_braced = open.iter().any(|outer| outer.kind == TokenKind::OpenBrace);
                return is_braced.then(|| mismatched(inner, token));
            }
        }
    }
    None
}

struct Reader<'a> {
    refused: &'a Refused<'a>,
    stack: Vec<Operand>,
    /// The innermost is last.
    groups: Vec<Group>,
}

/// A parenthesis or brace that is open.
struct Group {
    open: Token,
    /// How many operands stand before it.
    base: usize,
    /// The keyword that it starts with, under `prefix-control`.
    prefix: Option<Token>,
}

impl Reader<'_> {
    /// Reads the token at `index`.
    fn read(&mut self, index: usize) -> Result<(), SyntaxProblem> {
        let refused = self.refused;
        let token = refused.tokens[index];
        if token.kind.opens() {
            self.groups.push(Group { open: token, base: self.stack.len(), prefix: None });
            return Ok(());
        }
        // Only the last token closes the outermost group.
        let Some(group) = self.groups.last_mut() else { return Ok(()) };
        let before = &self.stack[group.base..];
        match token.kind {
            TokenKind::Close | TokenKind::CloseBrace => {
                check_group(refused, group, token, before)?;
                let span = group.open.span.to(token.span);
                self.stack.truncate(group.base);
                self.stack.push(Operand { span, ends_with: token.kind });
                self.groups.pop();
            }
            _ if refused.is_prefix(index) && refused.dialect.has(Feature::PrefixControl) => {
                group.prefix = Some(token);
            }
            TokenKind::Foreign => return Err(foreign_keyword(refused, token.span)),
            TokenKind::Start | TokenKind::End => {
                return Err(SyntaxProblem::MisplacedMark { mark: token.span });
            }
            _ => {
                let needed = arity(refused, index, before, group);
                if before.len() < needed {
                    return Err(operands::too_few(refused, index, before, needed));
                }
                let first_used = self.stack.len() - needed;
                let first = self.stack.get(first_used).map_or(token.span, |operand| operand.span);
                self.stack.truncate(first_used);
                self.stack.push(Operand { span: first.to(token.span), ends_with: token.kind });
            }
        }
        Ok(())
    }
}

/// How many of the operands `before` it the token at `index` takes.
fn arity(refused: &Refused, index: usize, before: &[Operand], group: &Group) -> usize {
    let dialect = &refused.dialect;
    let kind = refused.tokens[index].kind;
    let ends_group = refused.tokens.get(index + 1).is_some_and(|next| next.kind.closes());
    // A short `if` and a long loop are forms only as a whole group.
    let takes_all = match kind {
        TokenKind::If => {
            dialect.if_operands == IfOperands::Either
                && before.len() == 2
                && group.open.kind == TokenKind::Open
        }
        _ => kind.is_loop() && is_loop(dialect, kind, false, before),
    };
    if ends_group && group.prefix.is_none() && takes_all {
        before.len()
    } else {
        kind.arity().unwrap_or(0)
    }
}

/// Whether the dialect has a loop with these operands.
fn is_loop(dialect: &Dialect, keyword: TokenKind, is_prefix: bool, operands: &[Operand]) -> bool {
    let is_group = |place: usize| operands[place].ends_with.closes();
    head_length(dialect, keyword, is_prefix, operands.len(), is_group).is_some()
}

/// Checks a group that holds `operands` when `close` ends it.
fn check_group(
    refused: &Refused,
    group: &Group,
    close: Token,
    operands: &[Operand],
) -> Result<(), SyntaxProblem> {
    if (group.open.kind == TokenKind::Open) != (close.kind == TokenKind::Close) {
        return Err(mismatched(group.open, close));
    }
    let Some(keyword) = group.prefix else {
        return bodies::check(refused, group.open.span.to(close.span), operands);
    };
    let found = operands.len();
    let is_form = match keyword.kind {
        TokenKind::If if found == 2 => refused.dialect.if_operands == IfOperands::Either,
        kind if kind.is_loop() => is_loop(&refused.dialect, kind, true, operands),
        kind => kind.arity() == Some(found),
    };
    if is_form { Ok(()) } else { Err(SyntaxProblem::WrongPrefix { keyword, found }) }
}

fn mismatched(open: Token, close: Token) -> SyntaxProblem {
    let expected = if open.kind == TokenKind::Open { ')' } else { '}' };
    SyntaxProblem::Mismatched { open: open.span, close: close.span, expected }
}

fn foreign_keyword(refused: &Refused, keyword: Span) -> SyntaxProblem {
    let is_while = refused.source.slice(keyword).eq_ignore_ascii_case("while");
    let others = names_where(|other| if is_while { other.has_while } else { other.has_for() });
    SyntaxProblem::KeywordNotInDialect { keyword, dialect: refused.dialect.name, others }
}
