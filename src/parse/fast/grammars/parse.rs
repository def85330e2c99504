//! Lexes and parses a text by a grammar's own lexer and table, and tells a listener from the tape.

use super::{bytes::ByteLexer, transitions::Terminal};
use crate::{
    grammar::{RuleId, Symbol},
    lr::{Action, StateId},
    parse::{
        Lexeme, Listener, Scanner, Token,
        fast::{
            pipeline,
            segments::State,
            steps::{Move, Moves, Stepper},
            tape::{Batch, Halt},
            tuning::Tuning,
        },
        table::Table,
    },
    source::Span,
};

/// If `text` is large and is accepted with no conflict, gives a listener that has heard its parse, and
/// what the lexer passed over.
pub(in crate::parse) fn accept<L: Listener>(
    table: &Table,
    scanner: &Scanner,
    text: &str,
    listener: impl FnOnce() -> L,
) -> Option<(L, Vec<Span>)> {
    let tuning = Tuning::for_text(text.len())?;
    let moves = Heard { table, is_heard: L::HEARS };
    let invalid = table.grammar().terminal_count() as Terminal;
    let terminal_of = |token: &Token<Terminal>| token.kind as usize;
    let mut lexer = ByteLexer::new(scanner, text, invalid, tuning)?;
    let mut stepper = Stepper::new(&moves, tuning);
    let mut listener = listener();

    let mut step = |batch: &mut Batch<Terminal>| {
        batch.halt = stepper.run(&moves, &batch.tokens, terminal_of, &mut batch.tape);
        if stepper.is_futile {
            batch.halt.get_or_insert(Halt { is_accepted: false, shifted: batch.tokens.len() });
        }
    };
    let verdict = |batch: &Batch<Terminal>| match batch.halt {
        Some(halt) => Some(halt.is_accepted),
        None => batch.is_last.then_some(false),
    };
    let is_accepted = if L::HEARS {
        let mut lex_and_step = |batch: &mut Batch<Terminal>, bytes| {
            lexer.lex(batch, bytes);
            step(batch);
        };
        pipeline::run(tuning, &mut lex_and_step, &mut |batch| {
            tell(batch, &mut listener);
            verdict(batch)
        })
    } else {
        // With no actions to run, the first core takes the LR loop.
        pipeline::run(tuning, &mut |batch, bytes| lexer.lex(batch, bytes), &mut |batch| {
            step(batch);
            verdict(batch)
        })
    };
    lexer.finish().filter(|_| is_accepted).map(|passed_over| (listener, passed_over))
}

fn tell<L: Listener>(batch: &Batch<Terminal>, listener: &mut L) {
    let mut shifted = 0;
    let mut shift_up_to = |end: usize, listener: &mut L| {
        for &Token { kind, payload, span } in &batch.tokens[shifted..end] {
            listener.shift(Lexeme { kind: Some(Symbol(kind)), payload, span });
        }
        shifted = end;
    };
    for reduction in batch.tape.reductions() {
        shift_up_to(reduction.shifted(), listener);
        listener.reduce(RuleId::new(reduction.rule().into()));
    }
    shift_up_to(batch.halt.map_or(batch.tokens.len(), |halt| halt.shifted), listener);
}

/// A table, and whether anybody listens to its reductions.
struct Heard<'t> {
    table: &'t Table<'t>,
    is_heard: bool,
}

impl Moves for Heard<'_> {
    /// The last is for a token that the grammar does not have.
    fn terminals(&self) -> usize {
        self.table.grammar().terminal_count() + 1
    }

    fn action(&self, state: State, terminal: usize) -> Move {
        let grammar = self.table.grammar();
        if terminal == grammar.terminal_count() {
            return Move::Stop;
        }
        match *self.table.actions(StateId(state), Symbol::new(terminal)) {
            [Action::Shift(target)] => Move::Shift(target.0),
            [Action::Reduce(rule)] => {
                let length = grammar[rule].rhs().len();
                let reduce =
                    |rule| Move::Reduce { rule, length, on_tape: self.is_heard.then_some(rule) };
                rule.0.try_into().map_or(Move::Stop, reduce)
            }
            [Action::Accept] => Move::Accept,
            _ => Move::Stop,
        }
    }

    fn goto(&self, state: State, rule: u16) -> State {
        self.table.goto(StateId(state), RuleId::new(rule.into())).0
    }
}
