//! `lr table`: ACTION and GOTO, or the LL(1) table.

use std::fmt::Write;

use serde_json::{Map, Value, json};

use crate::{
    grammar::{Grammar, RuleId, Symbol},
    locale::{Locale, tr},
    lr::{Automaton, StateId},
    render::{Document, Table, to_csv},
};

fn header(grammar: &Grammar, first: &str, with_nonterminals: bool) -> Vec<String> {
    let symbols = grammar.terminals().chain(grammar.nonterminals().filter(|_| with_nonterminals));
    [first].into_iter().chain(grammar.names(symbols)).map(str::to_owned).collect()
}

/// Writes a state's row as CSV. No cell needs quotes, and a large table has millions.
fn write_row(out: &mut String, automaton: &Automaton, state: StateId) -> std::fmt::Result {
    const COMMAS: &str = ",,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,";
    let mut column = 0;
    let mut move_to = |out: &mut String, symbol: usize| {
        let mut missing = symbol + 1 - std::mem::replace(&mut column, symbol + 1);
        let is_same_cell = missing == 0;
        while missing > 0 {
            out.push_str(&COMMAS[..missing.min(COMMAS.len())]);
            missing = missing.saturating_sub(COMMAS.len());
        }
        is_same_cell
    };
    write!(out, "{}", state.0)?;
    // A reduction fills many cells in a row, and is spelled once for them all.
    let mut spelled = (None, String::new());
    for (terminal, action) in automaton.row(state) {
        if move_to(out, terminal.index()) {
            out.push('/');
        }
        if spelled.0.replace(action) != Some(action) {
            spelled.1.clear();
            write!(spelled.1, "{action}")?;
        }
        out.push_str(&spelled.1);
    }
    for &(nonterminal, target) in automaton.gotos(state) {
        move_to(out, nonterminal.index());
        write!(out, "{}", target.0)?;
    }
    move_to(out, automaton.grammar.symbol_count() - 2);
    Ok(())
}

pub(crate) fn csv(automaton: &Automaton) -> String {
    let mut out = to_csv([&header(automaton.grammar, "state", true)]);
    for state in automaton.states() {
        write_row(&mut out, automaton, state).expect("writing to memory cannot fail");
        out.push('\n');
    }
    out
}

pub(crate) fn document(automaton: &Automaton, only: Option<StateId>, locale: Locale) -> Document {
    let grammar = automaton.grammar;
    let mut table = Table::new(header(grammar, locale.pick("state", "estado"), true));
    table.groups = vec![
        (String::new(), 1),
        ("ACTION".into(), grammar.terminal_count()),
        ("GOTO".into(), grammar.nonterminals().len()),
    ];
    table.right_aligned = vec![0];
    for state in automaton.states().filter(|&state| only.is_none_or(|only| only == state)) {
        let mut row = String::new();
        write_row(&mut row, automaton, state).expect("writing to memory cannot fail");
        let conflicts = row.split(',').enumerate().filter(|(_, cell)| cell.contains('/'));
        table.marked.extend(conflicts.map(|(column, _)| (table.rows.len(), column)));
        table.rows.push(row.split(',').map(str::to_owned).collect());
    }
    let mut document = Document { blocks: super::rules(grammar, locale) };
    document.table(table).paragraph(super::verdict(automaton, locale));
    document
}

pub(super) fn rules_json(grammar: &Grammar) -> Value {
    grammar.rules().map(|(_, rule)| json!({"lhs": grammar.name(rule.lhs), "rhs": grammar.names(rule.rhs.iter().copied())})).collect()
}

/// One state a line. A large table would not fit in memory as a JSON value.
pub(crate) fn json(automaton: &Automaton) -> String {
    let (grammar, method) = (automaton.grammar, automaton.method.key());
    let keys: Vec<_> = (0..grammar.symbol_count())
        .map(|symbol| json!(grammar.name(Symbol::new(symbol))).to_string())
        .collect();
    let state = |state: StateId| {
        let row = automaton.row(state);
        let cell = |cell: &[(Symbol, _)]| {
            let actions: Vec<_> = cell.iter().map(|(_, action)| format!("\"{action}\"")).collect();
            format!("{}:[{}]", keys[cell[0].0.index()], actions.join(","))
        };
        let action: Vec<_> = row.chunk_by(|a, b| a.0 == b.0).map(cell).collect();
        let goto: Vec<_> = automaton
            .gotos(state)
            .iter()
            .map(|(symbol, target)| format!("{}:{}", keys[symbol.index()], target.0))
            .collect();
        format!("{{\"action\":{{{}}},\"goto\":{{{}}}}}", action.join(","), goto.join(","))
    };
    let states = automaton.states().map(state).collect::<Vec<_>>().join(",\n");
    format!(
        "{{\"method\":\"{method}\",\"rules\":{},\"states\":[\n{states}\n]}}\n",
        rules_json(grammar)
    )
}

/// How many cells of the LL(1) table have several rules.
pub(crate) fn ll1_conflicts(grammar: &Grammar) -> usize {
    grammar
        .nonterminals()
        .flat_map(|symbol| grammar.predictions(symbol))
        .filter(|rules| rules.len() > 1)
        .count()
}

pub(crate) fn ll1_table(grammar: &Grammar, corner: &str) -> Table {
    let mut table = Table::new(header(grammar, corner, false));
    for (row, symbol) in grammar.nonterminals().enumerate() {
        let predictions = grammar.predictions(symbol);
        table.marked.extend(
            (0..predictions.len())
                .filter(|&column| predictions[column].len() > 1)
                .map(|column| (row, column + 1)),
        );
        let cell = |rules: &Vec<RuleId>| {
            rules.iter().map(|&rule| grammar.spell_rule(rule)).collect::<Vec<_>>().join(" / ")
        };
        table.rows.push(
            [grammar.name(symbol).to_owned()]
                .into_iter()
                .chain(predictions.iter().map(cell))
                .collect(),
        );
    }
    table
}

pub(crate) fn ll1_document(grammar: &Grammar, locale: Locale) -> Document {
    let table = ll1_table(grammar, "");
    let verdict = match table.marked.len() {
        0 => tr!(locale, "The grammar is LL(1).", "A gramática é LL(1)."),
        count => tr!(
            locale,
            "The grammar is not LL(1). Cells with several rules: {count}.",
            "A gramática não é LL(1). Células com várias regras: {count}."
        ),
    };
    let mut document = Document { blocks: super::rules(grammar, locale) };
    document.table(table).paragraph(verdict);
    document
}

pub(crate) fn ll1_json(grammar: &Grammar) -> Value {
    let row = |symbol: Symbol| {
        let cells = grammar
            .terminals()
            .zip(grammar.predictions(symbol))
            .filter(|(_, rules)| !rules.is_empty());
        let cells: Map<_, _> = cells
            .map(|(terminal, rules)| {
                (grammar.name(terminal).to_owned(), rules.iter().map(|rule| rule.0).collect())
            })
            .collect();
        (grammar.name(symbol).to_owned(), cells.into())
    };
    let table: Map<_, _> = grammar.nonterminals().map(row).collect();
    json!({"method": "ll1", "rules": rules_json(grammar), "table": table, "conflicts": ll1_conflicts(grammar)})
}
