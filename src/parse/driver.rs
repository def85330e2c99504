//! The LR parsing loop, over the tables and reductions that LALRPOP generates.
//!
//! build.rs puts it in place of LALRPOP's own loop, which carries error recovery that these
//! grammars do not use, and lists the expected tokens at each error in a time that grows with the
//! stack.

use lalrpop_util::{
    ParseError,
    state_machine::{
        ParseError as Error, ParseResult, ParserAction, ParserDefinition, TokenTriple,
    },
};

/// Stops at the first token that the table refuses.
#[inline(always)]
pub(crate) fn drive<D: ParserDefinition>(
    mut parser: D,
    tokens: impl Iterator<Item = Result<TokenTriple<D>, Error<D>>>,
) -> ParseResult<D> {
    let mut state = parser.start_state();
    let (mut states, mut symbols) = (vec![state], Vec::new());
    for token in tokens {
        let (start, token, end) = token?;
        let Some(terminal) = parser.token_to_index(&token) else {
            return Err(refused((start, token, end)));
        };
        loop {
            let action = parser.action(state, terminal);
            if let Some(next) = action.as_shift() {
                state = next;
                states.push(next);
                symbols.push((start, parser.token_to_symbol(terminal, token), end));
                break;
            }
            let Some(rule) = action.as_reduce() else { return Err(refused((start, token, end))) };
            if parser.reduce(rule, None, &mut states, &mut symbols).is_some() {
                return Err(refused((start, token, end)));
            }
            state = states[states.len() - 1];
        }
    }
    finish(parser, states, symbols)
}

/// Reduces at the end of the input. Apart, so that the loop above stays small.
#[inline(never)]
fn finish<D: ParserDefinition>(
    mut parser: D,
    mut states: Vec<D::StateIndex>,
    mut symbols: Vec<(D::Location, D::Symbol, D::Location)>,
) -> ParseResult<D> {
    while let Some(rule) = parser.eof_action(states[states.len() - 1]).as_reduce() {
        if let Some(result) = parser.reduce(rule, None, &mut states, &mut symbols) {
            return result;
        }
    }
    Err(ParseError::UnrecognizedEof { location: parser.start_location(), expected: Vec::new() })
}

fn refused<L, T, E>(token: (L, T, L)) -> ParseError<L, T, E> {
    ParseError::UnrecognizedToken { token, expected: Vec::new() }
}
