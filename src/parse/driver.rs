//! The LR parsing loop (the textbook, Algorithm 4.44).
//!
//! The loop is the same for every grammar. LALRPOP makes the rest from a grammar file: the ACTION
//! and GOTO tables, and the code of each reduction. With the rules `E → E + n` and `E → n`, the
//! input `n + n` is parsed like this:
//!
//! ```text
//! states    symbols   input     action
//! 0                   n + n $   shift 2
//! 0 2       n           + n $   reduce E → n, and GOTO[0, E] is 1
//! 0 1       E           + n $   shift 3
//! 0 1 3     E +           n $   shift 4
//! 0 1 3 4   E + n           $   reduce E → E + n, and GOTO[0, E] is 1
//! 0 1       E               $   accept
//! ```
//!
//! `build.rs` puts this loop in place of LALRPOP's own. That one carries error recovery that these
//! grammars do not use, and lists the expected tokens at each error, in a time that grows with the
//! stack.

use lalrpop_util::{
    ParseError,
    state_machine::{
        ParseError as Error, ParseResult, ParserAction, ParserDefinition, TokenTriple,
    },
};

use super::Token;

/// What a generated parser returns.
pub(crate) type Outcome<K> = Result<(), ParseError<(), Token<K>, &'static str>>;

/// Parses `tokens`, and stops at the first that the table refuses. Recovery is up to the caller.
#[inline(always)]
pub(crate) fn drive<D: ParserDefinition>(
    mut parser: D,
    tokens: impl Iterator<Item = Result<TokenTriple<D>, Error<D>>>,
) -> ParseResult<D> {
    // The state on top of the stack.
    let mut state = parser.start_state();
    let mut states = vec![state];
    // For each state but the first, the symbol that led to it, with its attributes.
    let mut symbols = Vec::new();

    for token in tokens {
        let (start, token, end) = token?;
        let Some(lookahead) = parser.token_to_index(&token) else {
            // An invalid token is no terminal of the grammar.
            return Err(syntax_error((start, token, end)));
        };
        // Reduces until the lookahead can be shifted.
        loop {
            let action = parser.action(state, lookahead);
            if let Some(target) = action.as_shift() {
                state = target;
                states.push(target);
                symbols.push((start, parser.token_to_symbol(lookahead, token), end));
                break;
            } else if let Some(rule) = action.as_reduce() {
                // For A → β: pops β, runs the semantic action, and pushes A and GOTO[top, A].
                let accepted = parser.reduce(rule, None, &mut states, &mut symbols);
                if accepted.is_some() {
                    // The program is complete, and yet this token follows it.
                    return Err(syntax_error((start, token, end)));
                }
                state = top(&states);
            } else {
                return Err(syntax_error((start, token, end)));
            }
        }
    }
    reduce_at_end(parser, states, symbols)
}

/// The same loop when the lookahead is `$`, which is never shifted. To reduce by `S' → S` is to
/// accept. It is a function apart so that the loop above stays small.
#[inline(never)]
fn reduce_at_end<D: ParserDefinition>(
    mut parser: D,
    mut states: Vec<D::StateIndex>,
    mut symbols: Vec<(D::Location, D::Symbol, D::Location)>,
) -> ParseResult<D> {
    while let Some(rule) = parser.eof_action(top(&states)).as_reduce() {
        if let Some(accepted) = parser.reduce(rule, None, &mut states, &mut symbols) {
            return accepted;
        }
    }
    Err(ParseError::UnrecognizedEof { location: parser.start_location(), expected: Vec::new() })
}

#[inline(always)]
fn top<State: Copy>(states: &[State]) -> State {
    states[states.len() - 1]
}

fn syntax_error<L, T, E>(token: (L, T, L)) -> ParseError<L, T, E> {
    ParseError::UnrecognizedToken { token, expected: Vec::new() }
}
