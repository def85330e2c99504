//! Tells two mistakes that cancel out from one statement that spans lines.

use super::{Feature, Token, TokenKind, dialect::Dialect};

/// Notices when a `)` too many only happens to close a `(` that an earlier line left open, as in
/// a file of one mistake a line. Read as one statement, those lines would get a single error.
#[derive(Default)]
pub(super) struct Layout {
    /// In this dialect a group may have any number of operands.
    has_long_forms: bool,
    previous: Option<Token>,
    /// The statement's `(` is the first character of its line.
    starts_at_margin: bool,
    /// Its first line ends with no `)`, and a later line starts with `(` at the margin too.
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
        let has_long_forms = long_forms.into_iter().any(|feature| dialect.has(feature));
        Self { has_long_forms, ..Self::default() }
    }

    /// `depth` is how many parentheses are open before `token`.
    pub fn step(&mut self, text: &str, token: Token, depth: usize) {
        let start = token.span.start as usize;
        let opens_at_margin =
            token.kind == TokenKind::Open && (start == 0 || text.as_bytes()[start - 1] == b'\n');
        if depth == 0 {
            let has_long_forms = self.has_long_forms;
            *self = Self { has_long_forms, starts_at_margin: opens_at_margin, ..Self::default() };
        } else if depth == 1 {
            if opens_at_margin && self.is_interrupted.is_none() {
                let is_finished = self.operands <= 1
                    && self.previous.is_some_and(|last| last.kind != TokenKind::Close);
                self.is_interrupted = Some(is_finished);
            }
            if token.kind != TokenKind::Close {
                self.is_store = token.kind == TokenKind::Name && self.operands == 1;
            }
            self.may_be_long |=
                self.has_long_forms && (token.kind.is_loop() || token.kind == TokenKind::OpenBrace);
            self.operands += match token.kind.arity() {
                Some(used) => 1 - used as i64,
                None => i64::from(token.kind == TokenKind::Open),
            };
        }
        self.previous = Some(token);
    }

    /// At the statement's last `)`: whether it is malformed, and better read as two mistakes.
    pub fn is_two_slips(&self) -> bool {
        // Such a first line is no part of a block, so only a store could leave two operands.
        self.starts_at_margin
            && self.is_interrupted == Some(true)
            && self.operands > 1
            && !self.is_store
            && !self.may_be_long
    }
}
