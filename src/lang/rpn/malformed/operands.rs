//! Finds why an operator or keyword has too few operands.

use super::{
    problem::{MissingOperandAdvice, SyntaxProblem},
    refused::{Operand, Refused},
};
use crate::{
    lang::rpn::{
        keywords,
        token::{Token, TokenKind},
    },
    runtime::value::Operator,
    source::Span,
};

/// As in `(FOR 2 8 3 body)`.
const MOST_PREFIX_OPERANDS: usize = 4;

/// The operator or keyword at `index` finds only `before`. The others may stand after it.
pub(super) fn too_few(
    refused: &Refused,
    index: usize,
    before: &[Operand],
    needed: usize,
) -> SyntaxProblem {
    let operator = refused.tokens[index];
    let found: Vec<Span> = before.iter().map(|operand| operand.span).collect();
    let is_prefix = refused.is_prefix(index);
    let most = if is_prefix { MOST_PREFIX_OPERANDS } else { needed - found.len() };
    let after = leading_operands(&refused.tokens[index + 1..], most);
    if is_prefix && is_counting_for(refused, operator, &after) {
        return SyntaxProblem::CounterNeedsPrefix { keyword: operator.span };
    }
    // Even `if` has a form with two operands.
    let least = if is_prefix { 2 } else { needed };
    if found.len() < 2 && found.len() + after.len() >= least {
        let operands = [found, after].concat();
        return SyntaxProblem::OperatorNotLast { operator: operator.span, operands, is_prefix };
    }
    let advice = advice(refused, index, found.len());
    SyntaxProblem::MissingOperand { operator, needed, found, advice }
}

fn advice(refused: &Refused, index: usize, found: usize) -> MissingOperandAdvice {
    if let Some(pair) = doubled_operator(&refused.tokens, index) {
        let missing = keywords::missing_feature(&refused.dialect, &refused.source.quote(pair));
        return MissingOperandAdvice::TwoOperators { pair, missing };
    }
    let token = refused.tokens[index];
    match token.kind {
        TokenKind::Operator if matches!(token.operator(), Operator::And | Operator::Or) => {
            MissingOperandAdvice::ConditionsFirst
        }
        TokenKind::If if found == 2 => MissingOperandAdvice::AddElse,
        kind if kind.is_control() => MissingOperandAdvice::OneStatement,
        _ => MissingOperandAdvice::OperandsFirst,
    }
}

/// Two operators that touch, such as `**` or `<>`, of which one is at `index`.
fn doubled_operator(tokens: &[Token], index: usize) -> Option<Span> {
    let pair_at = |place: usize| {
        let first = tokens[place];
        let second = tokens.get(place + 1)?;
        let are_operators = first.kind == TokenKind::Operator && second.kind == TokenKind::Operator;
        (are_operators && first.span.end == second.span.start).then(|| first.span.to(second.span))
    };
    pair_at(index - 1).or_else(|| pair_at(index))
}

/// `(FOR 2 6 K body)`. Moving its keyword to the end would make `K` the step.
fn is_counting_for(refused: &Refused, keyword: Token, operands: &[Span]) -> bool {
    let [_first, _last, counter, _body] = operands else { return false };
    let is_counter = |token: &Token| token.kind == TokenKind::Name && token.span == *counter;
    keyword.kind == TokenKind::For && refused.tokens.iter().any(is_counter)
}

/// Up to `most` numbers, names or groups at the start of `tokens`.
fn leading_operands(tokens: &[Token], most: usize) -> Vec<Span> {
    let mut found = Vec::new();
    let mut depth = 0_u32;
    let mut start = 0;
    for token in tokens {
        if depth == 0 {
            let starts_operand = token.kind.opens() || token.kind.arity() == Some(0);
            if !starts_operand || found.len() == most {
                break;
            }
            start = token.span.start;
        }
        if token.kind.opens() {
            depth += 1;
        } else if token.kind.closes() {
            depth -= 1;
        }
        if depth == 0 {
            found.push(Span::new(start, token.span.end));
        }
    }
    found
}
