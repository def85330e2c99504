//! `lr summary` and `lr sets`.

use serde_json::{Map, Value, json};

use super::braced;
use crate::{
    grammar::{Grammar, Splitting, Symbol, TerminalSet},
    locale::{Locale, tr},
    lr::{Automaton, Method, TooManyStates, table::Counts},
    render::{Block, Document, Table},
};

/// How a grammar fares under each method that was asked for.
pub(crate) struct Summary<'g> {
    grammar: &'g Grammar,
    ll1_conflicts: Option<usize>,
    methods: Vec<(Method, Measured)>,
}

/// An automaton's states and conflicts.
type Measured = Result<(usize, Counts), TooManyStates>;

impl<'g> Summary<'g> {
    pub fn new(
        grammar: &'g Grammar,
        with_ll1: bool,
        methods: &[Method],
        max_states: usize,
    ) -> Self {
        // The first three methods share their states.
        let mut shared = None;
        let measure = |&method: &Method| {
            let automaton = match shared.take().filter(|_| method != Method::Lr1) {
                Some(Ok::<Automaton, _>(earlier)) => Ok(earlier.with_method(method)),
                Some(Err(limit)) => Err(limit),
                None => Automaton::build(grammar, method, max_states),
            };
            let measured = automaton
                .as_ref()
                .map(|automaton| (automaton.len(), automaton.conflict_counts()))
                .map_err(|limit| *limit);
            shared = Some(automaton);
            (method, measured)
        };
        Self {
            grammar,
            ll1_conflicts: with_ll1.then(|| super::table::ll1_conflicts(grammar)),
            methods: methods.iter().map(measure).collect(),
        }
    }

    /// Whether `method` has a conflict, or is too large to tell.
    pub fn has_conflicts(&self, method: Option<Method>) -> bool {
        let mut asked = self.methods.iter().filter(|(own, _)| Some(*own) == method);
        asked.any(|(_, measured)| !measured.is_ok_and(|(_, counts)| counts.total() == 0))
            || method.is_none() && self.ll1_conflicts > Some(0)
    }

    pub fn document(&self, locale: Locale) -> Document {
        let grammar = self.grammar;
        let mut document = Document { blocks: super::rules(grammar, locale) };
        let listed = |label: [&str; 2], symbols: Vec<Symbol>| {
            (!symbols.is_empty()).then(|| {
                format!("{}: `{}`", locale.pick(label[0], label[1]), grammar.spell(&symbols))
            })
        };
        let facts = [
            listed(["Start symbol", "Símbolo inicial"], vec![grammar.start()]),
            listed(
                ["Terminals", "Terminais"],
                grammar.terminals().filter(|&terminal| terminal != grammar.end()).collect(),
            ),
            listed(["Nonterminals", "Não terminais"], grammar.nonterminals().collect()),
            listed(
                ["Unreachable from the start symbol", "Inalcançáveis a partir do símbolo inicial"],
                grammar.unreachable(),
            ),
            listed(
                [
                    "Unproductive (they derive no sentence)",
                    "Improdutivos (não derivam nenhuma sentença)",
                ],
                grammar.unproductive(),
            ),
            listed(
                ["Cyclic (they derive themselves)", "Cíclicos (derivam a si mesmos)"],
                grammar.cyclic(),
            ),
        ];
        let mut table = Table::new(locale.pick(
            ["Method", "Fits", "States", "Conflicts"],
            ["Método", "Serve", "Estados", "Conflitos"],
        ));
        table.right_aligned = vec![2];
        let fits = |conflicts: usize| {
            if conflicts == 0 { locale.pick("yes", "sim") } else { locale.pick("no", "não") }
                .to_owned()
        };
        table.rows.extend(
            self.ll1_conflicts
                .map(|count| vec!["LL(1)".into(), fits(count), String::new(), count.to_string()]),
        );
        table.rows.extend(self.methods.iter().map(|&(method, measured)| match measured {
            Ok((states, counts)) => {
                let detail = format!(
                    "{} ({} shift/reduce, {} reduce/reduce)",
                    counts.total(),
                    counts.shift_reduce,
                    counts.reduce_reduce
                );
                vec![
                    method.title().into(),
                    fits(counts.total()),
                    states.to_string(),
                    if counts.total() == 0 { "0".into() } else { detail },
                ]
            }
            Err(TooManyStates(limit)) => {
                let reason = tr!(
                    locale,
                    "limit-exceeded: raise --max-states to find out",
                    "limit-exceeded: aumente --max-states para saber"
                );
                vec![method.title().into(), "?".into(), format!("> {limit}"), reason]
            }
        }));
        document.push(Block::List(facts.into_iter().flatten().collect())).table(table);
        document
    }

    pub fn json(&self) -> Value {
        let grammar = self.grammar;
        let mut methods: Map<_, _> = self
            .ll1_conflicts
            .map(|count| ("ll1".to_owned(), json!({"conflicts": count})))
            .into_iter()
            .collect();
        methods.extend(self.methods.iter().map(|&(method, measured)| {
            let value = match measured {
                Ok((states, counts)) => json!({"states": states, "shift_reduce": counts.shift_reduce, "reduce_reduce": counts.reduce_reduce}),
                Err(TooManyStates(limit)) => {
                    json!({"states": null, "shift_reduce": null, "reduce_reduce": null, "error": "limit-exceeded", "max_states": limit})
                }
            };
            (method.key().to_owned(), value)
        }));
        let sets = sets_json(grammar);
        json!({
            "start": grammar.name(grammar.start()),
            "rules": grammar.rules().len() - 1,
            "terminals": grammar.names(grammar.terminals().filter(|&terminal| terminal != grammar.end())),
            "nonterminals": grammar.names(grammar.nonterminals()),
            "symbols": if grammar.splitting == Splitting::Chars { "chars" } else { "words" },
            "nullable": sets["nullable"],
            "first": sets["first"],
            "follow": sets["follow"],
            "unreachable": grammar.names(grammar.unreachable()),
            "unproductive": grammar.names(grammar.unproductive()),
            "cyclic": grammar.names(grammar.cyclic()),
            "methods": methods,
        })
    }
}

pub(crate) fn sets(grammar: &Grammar, locale: Locale) -> Document {
    let row = |symbol: Symbol| {
        let nullable = if grammar.sets.is_nullable(symbol) {
            locale.pick("yes", "sim")
        } else {
            locale.pick("no", "não")
        };
        let [first, follow] = [grammar.sets.first(symbol), grammar.sets.follow(symbol)]
            .map(|set| braced(grammar, set.iter()));
        vec![grammar.name(symbol).to_owned(), nullable.to_owned(), first, follow]
    };
    let header = locale.pick(
        ["Nonterminal", "Nullable", "FIRST", "FOLLOW"],
        ["Não terminal", "Anulável", "FIRST", "FOLLOW"],
    );
    let table = Block::Table(Table {
        rows: grammar.nonterminals().map(row).collect(),
        ..Table::new(header)
    });
    Document { blocks: [table].into_iter().chain(super::splitting_note(grammar, locale)).collect() }
}

pub(crate) fn sets_json(grammar: &Grammar) -> Value {
    let by_name = |set_of: fn(&Grammar, Symbol) -> &TerminalSet| -> Map<_, _> {
        grammar
            .nonterminals()
            .map(|symbol| {
                (
                    grammar.name(symbol).to_owned(),
                    json!(grammar.names(set_of(grammar, symbol).iter())),
                )
            })
            .collect()
    };
    json!({
        "nullable": grammar.names(grammar.nonterminals().filter(|&symbol| grammar.sets.is_nullable(symbol))),
        "first": by_name(|grammar, symbol| grammar.sets.first(symbol)),
        "follow": by_name(|grammar, symbol| grammar.sets.follow(symbol)),
    })
}
