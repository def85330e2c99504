//! `lr summary`

use serde::{Serialize, Serializer};

use super::{Sets, data::Object, messages, parts};
use crate::{
    diagnostic::Code,
    grammar::Grammar,
    ll,
    locale::Locale,
    lr::{Automaton, ConflictCounts, Method, TooManyStates},
    render::{Block, Document, Format, Table, View},
};

/// A grammar's rules and useless symbols, and how it fares under some methods.
#[derive(Clone, Debug)]
pub struct Summary<'a> {
    grammar: &'a Grammar,
    /// `None` if LL(1) was not asked for.
    ll1_conflicts: Option<usize>,
    methods: Vec<(Method, Result<Measure, TooManyStates>)>,
}

#[derive(Clone, Debug)]
struct Measure {
    states: usize,
    conflicts: ConflictCounts,
}

impl<'a> Summary<'a> {
    /// Tries each of `methods`. One that passes `max_states` is shown as too large to tell.
    pub fn new(
        grammar: &'a Grammar,
        methods: impl IntoIterator<Item = Method>,
        max_states: usize,
    ) -> Self {
        let mut measures = Vec::new();
        let mut previous: Option<Result<Automaton, TooManyStates>> = None;
        let mut previous_has_lr0_states = false;
        for method in methods {
            // Methods that have the same states build them once.
            let shares_states = previous_has_lr0_states && method.has_lr0_states();
            let built = match previous.take() {
                Some(built) if shares_states => built.map(|earlier| earlier.with_method(method)),
                _ => Automaton::build(grammar, method, max_states),
            };
            measures.push((method, built.as_ref().map(Measure::of).map_err(Clone::clone)));
            previous_has_lr0_states = method.has_lr0_states();
            previous = Some(built);
        }
        Self { grammar, ll1_conflicts: None, methods: measures }
    }

    /// Tries LL(1) too.
    #[must_use]
    pub fn with_ll1(self) -> Self {
        Self { ll1_conflicts: Some(ll::Table::new(self.grammar).conflicts().count()), ..self }
    }

    /// Whether `method` has no conflict. `None` if it was not tried, or is too large to tell.
    pub fn fits(&self, method: Method) -> Option<bool> {
        let (_, measure) = self.methods.iter().find(|(tried, _)| *tried == method)?;
        Some(measure.as_ref().ok()?.conflicts.total() == 0)
    }

    /// A line for each kind of symbol that the grammar has.
    fn symbol_lines(&self, locale: Locale) -> Vec<String> {
        let grammar = self.grammar;
        let kinds = [
            (messages::start_symbol(locale), vec![grammar.start()]),
            (messages::terminals(locale), grammar.input_terminals().collect()),
            (messages::nonterminals(locale), grammar.nonterminals().collect()),
            (messages::unreachable(locale), grammar.unreachable()),
            (messages::unproductive(locale), grammar.unproductive()),
            (messages::cyclic(locale), grammar.cyclic()),
        ];
        let present = kinds.iter().filter(|(_, symbols)| !symbols.is_empty());
        present.map(|(kind, symbols)| format!("{kind}: `{}`", grammar.spell(symbols))).collect()
    }

    fn methods_table(&self, locale: Locale) -> Table {
        let header = [
            messages::method(locale),
            messages::fits(locale),
            messages::states(locale),
            messages::conflicts(locale),
        ];
        let mut table = Table::new(header).right_aligned([2]);
        if let Some(conflicts) = self.ll1_conflicts {
            let fits = messages::yes_or_no(locale, conflicts == 0);
            table.push_row(["LL(1)".into(), fits, String::new(), conflicts.to_string()]);
        }
        for (method, measure) in &self.methods {
            let title = method.title().to_owned();
            table.push_row(match measure {
                Ok(Measure { states, conflicts }) => [
                    title,
                    messages::yes_or_no(locale, conflicts.total() == 0),
                    states.to_string(),
                    messages::conflicts_by_kind(*conflicts),
                ],
                Err(too_many) => [
                    title,
                    "?".into(),
                    format!("> {}", too_many.limit()),
                    messages::raise_max_states(locale),
                ],
            });
        }
        table
    }
}

impl Measure {
    fn of(automaton: &Automaton) -> Self {
        Self { states: automaton.len(), conflicts: automaton.conflict_counts() }
    }
}

impl View for Summary<'_> {
    const FORMATS: &'static [Format] = Format::FOR_PROSE;

    fn document(&self, locale: Locale) -> Document {
        let mut document = parts::starting_with_rules(self.grammar, locale);
        document.push(Block::List(self.symbol_lines(locale)));
        document.table(self.methods_table(locale));
        document
    }
}

#[derive(Serialize)]
struct Data<'a> {
    start: &'a str,
    /// Without rule 0.
    rules: usize,
    terminals: Vec<&'a str>,
    nonterminals: Vec<&'a str>,
    symbols: &'static str,
    #[serde(flatten)]
    sets: Sets<'a>,
    unreachable: Vec<&'a str>,
    unproductive: Vec<&'a str>,
    cyclic: Vec<&'a str>,
    methods: Object<&'static str, MethodData>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum MethodData {
    Ll1 {
        conflicts: usize,
    },
    Measured {
        states: usize,
        shift_reduce: usize,
        reduce_reduce: usize,
    },
    /// The counts are there, as `null`.
    TooLarge {
        states: (),
        shift_reduce: (),
        reduce_reduce: (),
        error: &'static str,
        max_states: usize,
    },
}

impl MethodData {
    fn of(measure: &Result<Measure, TooManyStates>) -> Self {
        match measure {
            Ok(Measure { states, conflicts }) => Self::Measured {
                states: *states,
                shift_reduce: conflicts.shift_reduce,
                reduce_reduce: conflicts.reduce_reduce,
            },
            Err(too_many) => Self::TooLarge {
                states: (),
                shift_reduce: (),
                reduce_reduce: (),
                error: Code::LimitExceeded.name(),
                max_states: too_many.limit(),
            },
        }
    }
}

impl Serialize for Summary<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let grammar = self.grammar;
        let mut methods = Vec::new();
        if let Some(conflicts) = self.ll1_conflicts {
            methods.push(("ll1", MethodData::Ll1 { conflicts }));
        }
        for (method, measure) in &self.methods {
            methods.push((method.name(), MethodData::of(measure)));
        }
        let data = Data {
            start: grammar.name(grammar.start()),
            rules: grammar.rules().len() - 1,
            terminals: grammar.names(grammar.input_terminals()),
            nonterminals: grammar.names(grammar.nonterminals()),
            symbols: grammar.splitting.name(),
            sets: Sets::new(grammar),
            unreachable: grammar.names(grammar.unreachable()),
            unproductive: grammar.names(grammar.unproductive()),
            cyclic: grammar.names(grammar.cyclic()),
            methods: methods.into_iter().collect(),
        };
        data.serialize(serializer)
    }
}
