//! Tells two mistakes that cancel out from one statement that spans lines.
//!
//! ```text
//! (3 5 +
//! (4 2 *))
//! ```
//!
//! The parentheses match, so this could be one statement that lacks an operator. But both lines
//! start at the margin, and the first is a whole expression. More likely it lacks a `)`, and the
//! second has one too many.

use super::{
    dialect::{Blocks, Dialect},
    features::Feature,
    token::{Token, TokenKind},
};

/// Watches the tokens of one statement after another.
pub(super) struct Layout {
    /// In this dialect any expressions make a block, so those lines are no mistake.
    takes_any_sequence: bool,
    /// In this dialect a group may have any number of operands.
    has_long_forms: bool,
    previous: Option<Token>,
    statement: Statement,
}

#[derive(Default)]
struct Statement {
    /// Its `(` is the first character of its line.
    starts_at_margin: bool,
    /// Known once a later line starts with `(` at the margin too: whether what stood before was at
    /// most one expression, and did not end with `)`.
    is_interrupted: Option<bool>,
    /// How many expressions stand directly in it.
    operands: i64,
    /// It ends as a store does.
    is_store: bool,
    /// It has a loop or braces, in a dialect where those hide how many operands are used.
    may_be_long: bool,
}

impl Layout {
    pub fn new(dialect: Dialect) -> Self {
        let long_forms = [Feature::LongBodies, Feature::LongFor, Feature::PrefixControl];
        Self {
            takes_any_sequence: dialect.blocks == Blocks::AnySequence,
            has_long_forms: long_forms.into_iter().any(|feature| dialect.has(feature)),
            previous: None,
            statement: Statement::default(),
        }
    }

    /// `depth` is how many parentheses are open before `token`.
    pub fn step(&mut self, text: &str, token: Token, depth: usize) {
        let start = token.span.start as usize;
        let opens_at_margin =
            token.kind == TokenKind::Open && (start == 0 || text.as_bytes()[start - 1] == b'\n');
        match depth {
            0 => {
                self.statement =
                    Statement { starts_at_margin: opens_at_margin, ..Statement::default() }
            }
            1 => self.step_inside(token.kind, opens_at_margin),
            _ => {}
        }
        self.previous = Some(token);
    }

    /// Takes a token that stands directly in the statement.
    fn step_inside(&mut self, kind: TokenKind, opens_at_margin: bool) {
        let statement = &mut self.statement;
        if opens_at_margin && statement.is_interrupted.is_none() {
            let lacks_close = self.previous.is_some_and(|last| last.kind != TokenKind::Close);
            statement.is_interrupted = Some(statement.operands <= 1 && lacks_close);
        }
        if kind != TokenKind::Close {
            statement.is_store = kind == TokenKind::Name && statement.operands == 1;
        }
        if self.has_long_forms && (kind.is_loop() || kind == TokenKind::OpenBrace) {
            statement.may_be_long = true;
        }
        if let Some(used) = kind.arity() {
            statement.operands += 1 - used as i64;
        } else if kind == TokenKind::Open {
            statement.operands += 1;
        }
    }

    /// At the statement's last `)`: whether it is malformed, and better read as two mistakes.
    pub fn is_two_slips(&self) -> bool {
        let statement = &self.statement;
        // Such a first line is no part of a block, so only a store could leave two operands.
        !self.takes_any_sequence
            && statement.starts_at_margin
            && statement.is_interrupted == Some(true)
            && statement.operands > 1
            && !statement.is_store
            && !statement.may_be_long
    }
}
