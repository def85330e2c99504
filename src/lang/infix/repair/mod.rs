//! Recovery: finds each malformed statement, and puts a stand-in in its place.
//!
//! The stand-in keeps what the statement declared and the block that it opened, so that nothing
//! after it is blamed for it. The pass is linear, and runs only on a program with a syntax error.

mod mend;

use super::{Class, Classified};
use crate::{
    diagnostic::Reporter,
    parse::{Lexer, Lexicon, Token, Tokens},
    source::{Source, Span},
};

/// What a language tells the repair pass.
pub(crate) trait Repairable: Lexicon<Kind: Classified> {
    /// The header of an `if`, up to its opener. `NUMBER` stands for the condition.
    const STAND_IN: &'static [Self::Kind];
    const CLOSER: Self::Kind;
    /// Whether `not` may stand wherever a minus sign may.
    const NOT_BINDS_TIGHTLY: bool;
    /// How to write `a < b < c`.
    const UNCHAINED: &'static str;
    /// What a name is, in English and in Portuguese.
    const NAME_RULE: [&'static str; 2];

    /// Takes one statement, or one header, opener, `else` or closer of a compound statement.
    fn statement(repair: &mut Repair<Self>) -> Result<(), Expected>;

    /// What to keep of two dropped tokens that bring in a variable. `word` starts their statement.
    fn salvage(word: &str, first: Self::Kind, second: Self::Kind) -> Option<Salvage<Self::Kind>>;

    /// What to write for `word`, if it is a habit from another language.
    fn advice(report: &Reporter, word: &str) -> Option<String>;
}

/// A statement made of some of two tokens, with made-up ones around them.
pub(crate) struct Salvage<K: 'static> {
    pub before: &'static [K],
    pub kept: std::ops::Range<usize>,
    pub rest: &'static [K],
}

/// What should have come next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expected {
    /// A terminal, as the grammar file names it.
    Token(&'static str),
    Expression,
    Statement,
    /// A name to assign to, where a keyword stands.
    Variable,
    /// Anything but a second comparison.
    NoChain,
    /// Parentheses around a `not`.
    GroupedNot,
    /// Nothing: the program's outer block has ended.
    End,
    /// The closer of the block that this opened.
    Closer(Span),
}

/// One syntax error.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slip {
    pub expected: Expected,
    /// Empty at the end of the text.
    pub found: Span,
    pub previous: Span,
    /// The first token of the statement.
    pub first: Span,
    pub invalid_token: Option<Span>,
}

#[derive(Clone, Copy, Debug)]
struct Block {
    opener: Span,
    /// Of the line where its statement starts.
    indent: u32,
    takes_else: bool,
    /// Its header was malformed and had no opener, so it may have no closer either.
    is_guessed: bool,
    has_indented_line: bool,
}

/// The tokens that start within `dropped` give way to the next `inserted` ones.
#[derive(Debug)]
struct Edit {
    dropped: Span,
    inserted: usize,
}

pub(crate) struct Repair<'s, L: Repairable> {
    source: &'s Source,
    lexer: Lexer<'s, L>,
    ahead: [Option<Token<L::Kind>>; 2],
    previous: Span,
    /// The indentation of the line of the next token, and whether that token starts the line.
    indent: u32,
    starts_line: bool,
    /// The tokens and the indentation of the current statement.
    taken: Vec<Token<L::Kind>>,
    statement_indent: u32,
    blocks: Vec<Block>,
    outer_opener: Option<Span>,
    /// Set by a closer that an `else` may follow, for one statement.
    else_may_follow: bool,
    previous_was_malformed: bool,
    /// How many closers the text lacks, if that is known.
    missing_closers: usize,
    /// Each guessed block may leave one closer too many or too few, which is no new mistake.
    excused_surplus: usize,
    excused_lack: usize,
    edits: Vec<Edit>,
    inserted: Vec<Token<L::Kind>>,
    pub(super) slips: Vec<Slip>,
}

impl<'s, L: Repairable> Repair<'s, L> {
    pub(super) fn of(lexicon: L, source: &'s Source) -> Self {
        // Indentation is only trusted to place closers that are known to be missing.
        let mut repair = Self::pass(lexicon, source, 0);
        let missing = repair.blocks.iter().filter(|block| !block.is_guessed).count();
        if missing > repair.excused_lack {
            repair = Self::pass(lexicon, source, missing - repair.excused_lack);
        }
        while !repair.blocks.is_empty() {
            repair.supply_closer();
        }
        repair
    }

    fn pass(lexicon: L, source: &'s Source, missing_closers: usize) -> Self {
        let mut repair = Self {
            source,
            lexer: Lexer::new(lexicon, source.text()),
            ahead: [None; 2],
            previous: Span::at(0),
            indent: 0,
            starts_line: true,
            taken: Vec::new(),
            statement_indent: 0,
            blocks: Vec::new(),
            outer_opener: None,
            else_may_follow: false,
            previous_was_malformed: false,
            missing_closers,
            excused_surplus: 0,
            excused_lack: 0,
            edits: Vec::new(),
            inserted: Vec::new(),
            slips: Vec::new(),
        };
        repair.advance();
        repair.advance();
        while repair.peek().is_some() {
            repair.close_dedented_blocks();
            repair.taken.clear();
            repair.statement_indent = repair.indent;
            let is_misused_keyword =
                matches!(repair.class(0), Class::BlockOpener | Class::BlockCloser)
                    && repair.class(1) == Class::Assign;
            let result = if is_misused_keyword {
                Err(Expected::Variable)
            } else {
                L::statement(&mut repair)
            };
            repair.else_may_follow &=
                repair.taken.last().is_some_and(|last| last.kind == L::CLOSER);
            result.unwrap_or_else(|expected| repair.replace_statement(expected));
            repair.previous_was_malformed = result.is_err();
        }
        repair
    }

    /// Calls `parse` with the repaired text.
    pub(super) fn feed<R>(&mut self, parse: impl FnOnce(Tokens<'_, L::Kind>) -> R) -> R {
        let mut original = self.lexer.over(Span::new(0, self.source.len())).peekable();
        let (mut edits, mut inserted) = (self.edits.iter().peekable(), self.inserted.iter());
        parse(Tokens::new(&mut |batch| {
            batch.clear();
            while batch.len() < 512 && (original.peek().is_some() || edits.peek().is_some()) {
                match edits.next_if(|edit| {
                    original.peek().is_none_or(|token| edit.dropped.start <= token.span.start)
                }) {
                    Some(edit) => {
                        while original
                            .next_if(|token| token.span.start < edit.dropped.end)
                            .is_some()
                        {}
                        batch.extend(inserted.by_ref().take(edit.inserted));
                    }
                    None => batch.extend(original.next()),
                }
            }
        }))
    }

    // What a language's `statement` is made of.

    pub fn peek(&self) -> Option<L::Kind> {
        self.ahead[0].map(|token| token.kind)
    }

    /// Takes the next token if it is a `kind`.
    pub fn eat(&mut self, kind: L::Kind) -> bool {
        let is_next = self.peek() == Some(kind);
        if is_next {
            self.advance();
        }
        is_next
    }

    pub fn expect(&mut self, kind: L::Kind) -> Result<(), Expected> {
        if self.eat(kind) { Ok(()) } else { Err(Expected::Token(kind.text())) }
    }

    pub fn expression(&mut self) -> Result<(), Expected> {
        // For each open parenthesis and for the outside: whether a comparison is under way.
        let (mut compared, mut wants_operand, mut allows_not) = (vec![false], true, true);
        loop {
            let (class, level) = (self.class(0), compared.len() - 1);
            match (wants_operand, class) {
                (true, Class::Literal | Class::Name) => wants_operand = false,
                (true, Class::Call) => {
                    for (class, text) in [(Class::Open, "("), (Class::Close, ")")] {
                        self.advance();
                        if self.class(0) != class {
                            return Err(Expected::Token(text));
                        }
                    }
                    wants_operand = false;
                }
                (true, Class::Open) => compared.push(false),
                (true, Class::Not) if !(allows_not || L::NOT_BINDS_TIGHTLY) => {
                    return Err(Expected::GroupedNot);
                }
                (true, Class::Not | Class::Minus) => {}
                (true, _) => return Err(Expected::Expression),
                (false, Class::Close) if level > 0 => _ = compared.pop(),
                (false, Class::Comparison) if compared[level] => return Err(Expected::NoChain),
                (false, Class::Comparison | Class::Logical) => {
                    (compared[level], wants_operand) = (class == Class::Comparison, true)
                }
                (false, Class::Arithmetic | Class::Minus) => wants_operand = true,
                (false, _) if level > 0 => return Err(Expected::Token(")")),
                (false, _) => return Ok(()),
            }
            allows_not = matches!(class, Class::Open | Class::Logical | Class::Not);
            self.advance();
        }
    }

    /// Takes `opener`, and opens its block.
    pub fn open_block(&mut self, opener: L::Kind, takes_else: bool) -> Result<(), Expected> {
        self.expect(opener)?;
        self.push_block(takes_else, false);
        Ok(())
    }

    /// Takes an opener that is the program's first token. Its block must hold the whole program.
    pub fn open_outer_block(&mut self) -> Result<(), Expected> {
        self.advance();
        self.push_block(false, false);
        self.outer_opener = Some(self.previous);
        self.edits.push(Edit { dropped: self.previous, inserted: 0 });
        Ok(())
    }

    /// Takes the closer that is next.
    pub fn close_block(&mut self) -> Result<(), Expected> {
        let block = self.blocks.pop().ok_or(Expected::Statement)?;
        self.excused_lack += usize::from(block.is_guessed);
        self.else_may_follow = block.takes_else;
        self.advance();
        // The repaired text goes without the outer block, so what follows it can be analysed too.
        if self.outer_opener == Some(block.opener) {
            self.edits.push(Edit { dropped: self.previous, inserted: 0 });
            if let Some(next) = self.ahead[0].filter(|_| self.excused_surplus == 0) {
                let (found, previous) = (next.span, self.previous);
                self.slips.push(Slip {
                    expected: Expected::End,
                    found,
                    previous,
                    first: found,
                    invalid_token: None,
                });
                self.excused_surplus += 1;
            }
        }
        Ok(())
    }

    /// Before an `else` that must follow a closer: supplies one, if an `if` is still open.
    pub fn close_open_if(&mut self) {
        if !self.else_may_follow && self.blocks.last().is_some_and(|block| block.takes_else) {
            self.missing_closers += 1;
            self.supply_closer();
        }
    }

    /// Whether the last statement was the closer of an `if`.
    pub fn follows_if(&self) -> bool {
        self.else_may_follow
    }

    /// Takes an `else` that divides the innermost block in two.
    pub fn divide_block(&mut self) -> Result<(), Expected> {
        self.blocks
            .last_mut()
            .filter(|block| block.takes_else)
            .ok_or(Expected::Statement)?
            .takes_else = false;
        self.advance();
        Ok(())
    }

    pub fn is_at_start(&self) -> bool {
        self.previous == Span::at(0)
    }

    // Moving through the text.

    fn class(&self, ahead: usize) -> Class {
        self.ahead[ahead].map_or(Class::Other, |token| token.kind.class())
    }

    fn advance(&mut self) {
        if let Some(token) = self.ahead[0] {
            self.taken.push(token);
            self.previous = token.span;
        }
        self.ahead = [self.ahead[1], self.lexer.next()];
        if let Some(next) = self.ahead[0] {
            let gap = self.source.slice(Span::new(self.previous.end, next.span.start));
            let line =
                gap.rsplit_once('\n').map(|(_, line)| line).or(self.is_at_start().then_some(gap));
            self.starts_line = line.is_some();
            let width =
                |line: &str| line.bytes().map(|byte| if byte == b'\t' { 4 } else { 1 }).sum();
            self.indent = line.map_or(self.indent, width);
        }
    }

    fn is_at_statement(&self) -> bool {
        matches!(self.class(0), Class::Starter | Class::Header | Class::Else)
            || matches!(self.class(0), Class::Name | Class::Invalid)
                && self.class(1) == Class::Assign
    }
}
