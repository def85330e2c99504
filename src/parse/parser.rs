//! A grammar's table and lexer, ready to parse any number of texts.

use super::{
    fast,
    glr::Choices,
    hints::Looks,
    input::Input,
    listener::Listener,
    machine::{Ending, Limit, Machine},
    scanner::Scanner,
    table::{AtConflict, Table},
};
use crate::{
    grammar::{Grammar, Notation, Symbol},
    lr::Automaton,
    source::Span,
};

/// Parses texts by a grammar. One parser can serve many threads.
#[derive(Debug)]
pub struct Parser<'a> {
    pub(super) table: Table<'a>,
    /// For a text that ANTLR's order of alternatives would refuse.
    lenient_table: Option<Table<'a>>,
    /// With none, a text is a list of the names of terminals.
    pub(crate) scanner: Option<&'a Scanner>,
    pub(super) looks: Looks,
}

/// What one run over a text came to.
pub(super) struct Run<'p, L> {
    pub table: &'p Table<'p>,
    pub ending: Result<Ending, Limit>,
    pub listener: L,
    pub choices: Choices,
    /// See [`Stream`](super::scanner::Stream).
    pub overgrown_at: Option<Span>,
    pub passed_over: Vec<Span>,
}

impl<L> Run<'_, L> {
    pub fn is_accepted(&self) -> bool {
        matches!(self.ending, Ok(Ending::Accepted)) && self.overgrown_at.is_none()
    }
}

impl<'a> Parser<'a> {
    /// `scanner` must be made for the automaton's grammar.
    ///
    /// At a conflict the parser follows every action, unless the grammar is a yacc file with no
    /// `%glr-parser`. [`glr`](Self::glr) changes that.
    pub fn new(automaton: &Automaton<'a>, scanner: &'a Scanner) -> Self {
        Self::with(automaton, Some(scanner))
    }

    pub(crate) fn with(automaton: &Automaton<'a>, scanner: Option<&'a Scanner>) -> Self {
        let grammar = automaton.grammar();
        let follows_all = grammar.notation() != Notation::Yacc || grammar.written.asks_for_glr;
        let (table, lenient_table) = Self::tables(automaton, follows_all);
        Self { table, lenient_table, scanner, looks: Looks::of(grammar, scanner) }
    }

    /// Whether to follow every action at a conflict, and so accept every sentence of the grammar. If
    /// not, it does as Bison does: it shifts, or else reduces by the earliest rule.
    #[must_use]
    pub fn glr(self, follows_all: bool) -> Self {
        let (table, lenient_table) = Self::tables(self.automaton(), follows_all);
        Self { table, lenient_table, ..self }
    }

    /// The table, and the lenient one if the grammar needs it.
    fn tables(automaton: &Automaton<'a>, follows_all: bool) -> (Table<'a>, Option<Table<'a>>) {
        let at_conflict = if follows_all { AtConflict::FollowAll } else { AtConflict::TakeFirst };
        let table = |at_conflict| Table::new(automaton, at_conflict);
        let has_ranks = automaton.grammar().rules().any(|(_, rule)| rule.rank.is_some());
        (table(at_conflict), (follows_all && has_ranks).then(|| table(AtConflict::FollowOutranked)))
    }

    /// The grammar that it parses by.
    pub fn grammar(&self) -> &'a Grammar {
        self.table.grammar()
    }

    pub(crate) fn automaton(&self) -> &Automaton<'a> {
        &self.table.automaton
    }

    /// Whether `text` is a sentence. It is not if a limit is passed.
    pub fn accepts(&self, text: &str) -> bool {
        self.run(text, || ()).is_accepted()
    }

    /// Whether `text` is surely no sentence.
    pub(crate) fn refuses(&self, text: &str) -> bool {
        let run = self.run(text, || ());
        matches!(run.ending, Ok(Ending::Refused { .. })) && run.overgrown_at.is_none()
    }

    pub(crate) fn has_many_texts(&self, terminal: Symbol) -> bool {
        self.looks.text(terminal).is_none()
    }

    /// Tells a listener the moves of a parse, which ends at the first error.
    pub(crate) fn listen<L: Listener>(&self, text: &str, listener: impl Fn() -> L) -> L {
        self.run(text, listener).listener
    }

    pub(super) fn input<'t>(&'t self, text: &'t str) -> Input<'t> {
        Input::new(self.grammar(), self.scanner, text)
    }

    pub(super) fn run<L: Listener>(&self, text: &str, listener: impl Fn() -> L) -> Run<'_, L> {
        if let Some(scanner) = self.scanner
            && let Some((listener, passed_over)) =
                fast::accept(&self.table, scanner, text, &listener)
        {
            return Run {
                table: &self.table,
                ending: Ok(Ending::Accepted),
                listener,
                choices: Choices::default(),
                overgrown_at: None,
                passed_over,
            };
        }
        let strict = self.run_on(&self.table, text, listener(), Choices::default());
        let Ok(Ending::Refused { read }) = strict.ending else { return strict };
        let lenient = self
            .lenient_table
            .as_ref()
            .map(|table| self.run_on(table, text, listener(), Choices::default()));
        let gets_further = |run: &Run<L>| match run.ending {
            Ok(Ending::Refused { read: further }) => further > read,
            ending => ending.is_ok(),
        };
        lenient.filter(gets_further).unwrap_or(strict)
    }

    pub(super) fn run_on<'p, L: Listener>(
        &self,
        table: &'p Table<'p>,
        text: &str,
        listener: L,
        choices: Choices,
    ) -> Run<'p, L> {
        let mut input = self.input(text);
        let mut machine = Machine::new(table, listener, choices);
        let ending = machine.run(&mut input, usize::MAX);
        Run {
            table,
            ending,
            listener: machine.listener,
            choices: machine.choices,
            overgrown_at: input.stream().and_then(|stream| stream.overgrown_at),
            passed_over: input
                .stream()
                .map(|stream| stream.passed_over.clone())
                .unwrap_or_default(),
        }
    }
}
