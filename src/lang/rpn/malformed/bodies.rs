//! Finds why a group has no operand, or too many.

use super::{
    problem::{MissingOperatorAdvice, SyntaxProblem},
    refused::{Operand, Refused},
};
use crate::{
    lang::rpn::{
        dialect::{Blocks, names_where},
        features::{Feature, is_mem},
        keywords,
        token::TokenKind,
    },
    source::Span,
};

/// A group must hold one expression, a store or a block.
pub(super) fn check(
    refused: &Refused,
    group: Span,
    operands: &[Operand],
) -> Result<(), SyntaxProblem> {
    let dialect = &refused.dialect;
    match operands {
        [] => return Err(SyntaxProblem::EmptyGroup { group }),
        [_] | [_, Operand { ends_with: TokenKind::Name, .. }] => return Ok(()),
        _ if dialect.has(Feature::MemWord) && is_mem_store(refused, operands) => return Ok(()),
        _ => {}
    }
    let are_groups = operands.iter().all(|operand| operand.ends_with.closes());
    match dialect.blocks {
        Blocks::AnySequence => Ok(()),
        Blocks::OfGroups if are_groups => Ok(()),
        Blocks::None if are_groups && dialect.has(Feature::LongBodies) => Ok(()),
        Blocks::None if are_groups => Err(SyntaxProblem::BlockNotInDialect {
            block: group,
            dialect: dialect.name,
            others: names_where(|other| other.blocks != Blocks::None),
        }),
        _ => Err(keyword_among(refused, operands)
            .unwrap_or_else(|| missing_operator(refused, group, operands))),
    }
}

/// `(6 K MEM)` or `(6 MEM K)`
fn is_mem_store(refused: &Refused, operands: &[Operand]) -> bool {
    let [_value, second, third] = operands else { return false };
    let names = [second, third];
    names.iter().all(|name| name.ends_with == TokenKind::Name)
        && names.iter().any(|name| is_mem(refused.source.slice(name.span)))
}

/// An unknown keyword is read as a name, and so as one operand too many.
fn keyword_among(refused: &Refused, operands: &[Operand]) -> Option<SyntaxProblem> {
    // Before the value of a store, as in `(MOD 5)`, such a word is more likely a variable.
    if let [_, Operand { ends_with: TokenKind::Number, .. }] = operands {
        return None;
    }
    let mut names = operands.iter().filter(|operand| operand.ends_with == TokenKind::Name);
    names.find_map(|name| refused.unknown_keyword(name.span))
}

/// The group holds two operands or more.
fn missing_operator(refused: &Refused, group: Span, operands: &[Operand]) -> SyntaxProblem {
    if let [name, value] = operands
        && name.ends_with == TokenKind::Name
        && !matches!(value.ends_with, TokenKind::Boolean | TokenKind::Not)
    {
        return SyntaxProblem::SwappedStore { name: name.span, value: value.span };
    }
    let count = operands.len();
    SyntaxProblem::MissingOperator {
        close: Span::new(group.end - 1, group.end),
        count,
        unused: operands[count - 2].span,
        advice: advice(refused, operands),
    }
}

/// The last operand tells the most of what was meant.
fn advice(refused: &Refused, operands: &[Operand]) -> MissingOperatorAdvice {
    use MissingOperatorAdvice as Advice;
    let count = operands.len();
    let last = operands[count - 1];
    let text = refused.source.quote(last.span);
    let has = |feature| refused.dialect.has(feature);
    match last.ends_with {
        TokenKind::Number if text.starts_with('-') => {
            Advice::Subtract { left: operands[count - 2].span, negative: last.span }
        }
        TokenKind::Name if is_mem_store(refused, operands) => Advice::AddMemWord,
        TokenKind::Name if let Some(hint) = keywords::misspelt(&text) => Advice::Keyword(hint),
        TokenKind::Name if text.starts_with("IF") => Advice::WriteChoice { word: last.span },
        TokenKind::Name => Advice::StoreOneValue { name: last.span },
        TokenKind::Boolean if count == 2 => Advice::BooleanIsNoName { boolean: last.span },
        TokenKind::Not => Advice::NotTakesOne,
        TokenKind::If | TokenKind::IfElse => Advice::RemoveExtra,
        // `for` took two of the four operands of a range.
        TokenKind::For if count == 3 && !has(Feature::LongFor) => Advice::AddLongFor,
        TokenKind::For if has(Feature::LongBodies) => Advice::GroupBodiesOrRange,
        TokenKind::While if has(Feature::LongBodies) => Advice::GroupBodies,
        TokenKind::While | TokenKind::For => Advice::AddLongBodies,
        _ => Advice::AddOperators { operands: operands[0].span.to(last.span), count: count - 1 },
    }
}
